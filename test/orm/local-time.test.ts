// Grouping on the user's clock, which Luxon is the judge of.
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { field, model, module, openSite, record, type Site, xml } from '../support/site.js';

const SHIFT = 'x_shift';
let site: Site;

const copy = (name, type, source) =>
  field(SHIFT, name, type, { store: false, depends: source, compute: `for r in self:\n  r['${name}'] = r.${source}` });

beforeAll(async () => {
  site = await openSite();
  const data = xml(
    model(SHIFT),
    ...['x_start', 'x_stop'].map((name) => field(SHIFT, name, 'datetime')),
    ...['x_first', 'x_last'].map((name) => field(SHIFT, name, 'date')),
    field(SHIFT, 'x_hours', 'integer'),
    field(SHIFT, 'x_leave', 'boolean'),
    field(SHIFT, 'x_partner_id', 'many2one', { relation: 'res.partner' }),
    copy('x_computed_stop', 'datetime', 'x_stop'),
    record('rule', 'ir.rule', {
      name: 'No secrets',
      model_id: { ref: 'model_x_shift' },
      perm_create: false,
      domain_force: "[('x_name', '!=', 'Secret')]",
    }),
  );
  site.deploy(module('shifts', { 'data.xml': data }));
});

afterAll(() => site?.close());

const stored = (moment: DateTime): string => moment.toUTC().toFormat('yyyy-MM-dd HH:mm:ss');
const create = (rows: object[]) => [['id', 'in', site.call(SHIFT, 'create', [rows])]];

/** The moments of a year at which a zone's offset changes. */
function changesOf(zone: string, year: number): DateTime[] {
  const start = DateTime.utc(year).setZone(zone);
  const at = (days: number, quarters = 0) => start.plus({ minutes: days * 1440 + quarters * 15 });
  return [...Array(366).keys()]
    .filter((day) => at(day).offset !== at(day + 1).offset)
    .map((day) => [...Array(97).keys()].map((part) => at(day, part)).find(({ offset }) => offset !== at(day).offset));
}

test.each([
  ['America/New_York', [1995, 2024]],
  ['Australia/Lord_Howe', [2024, 2090]],
  ['Africa/Casablanca', [2013]],
  ['Pacific/Apia', [2011]],
  ['America/St_Johns', [2024]],
])('in %s, the seconds around each change of the clock in %j fall in the right hours and days', (tz, years) => {
  const moments = years
    .flatMap((year) => changesOf(tz, year))
    .flatMap((change) => [-3601, -1, 0, 1799, 3600, 86_399].map((seconds) => change.plus({ seconds })));
  const domain = create([...moments.map((moment) => ({ x_start: stored(moment) })), {}]);
  const keys = ['id', 'x_start:day', 'x_start:hour_number', 'x_start:minute_number', 'x_start:second_number'];
  const groups = site.call(SHIFT, 'read_group', [domain, [], keys], { lazy: false, context: { tz } });
  expect(moments.length).toBeGreaterThan(11);
  expect(groups.map((group) => keys.slice(1).map((key) => group[key]))).toEqual([
    ...moments.map((moment) => [moment.toFormat('dd MMM yyyy'), moment.hour, moment.minute, moment.second]),
    [false, false, false, false],
  ]);
});

test("the groups of a many2one come in its model's order, either way", () => {
  const [zoe, abe] = site.call('res.partner', 'create', [[{ name: 'Zoe' }, { name: 'Abe' }]]);
  const domain = create([zoe, false, abe, zoe].map((x_partner_id) => ({ x_partner_id })));
  const names = (orderby) =>
    site
      .call(SHIFT, 'read_group', [domain, [], ['x_partner_id']], { orderby })
      .map((group) => group.x_partner_id[1] ?? 'None');
  expect(names('x_partner_id')).toEqual(['Abe', 'Zoe', 'None']);
  expect(names('x_partner_id desc')).toEqual(['None', 'Zoe', 'Abe']);
});

const ZONE = 'America/New_York';
const EVE = DateTime.fromISO('2024-03-09', { zone: ZONE });

/** From when until when a record is under way, as a gantt draws it. */
function slotOf(row, start: string, stop: string): [number, number] {
  const read = (text) => DateTime.fromSQL(text, { zone: text.length > 10 ? 'UTC' : ZONE }).setZone(ZONE);
  const written = row[stop.replace('computed_', '')];
  const from = read(row[start]);
  const end = DateTime.max(from, written ? read(written) : from);
  const isWhole = start === 'x_first' || (stop === 'x_last' && written && read(written) >= from.startOf('day'));
  return [+from, isWhole ? +end.startOf('day').plus({ days: 1 }) : +end];
}

test('a span counts in each column that it is under way in, whatever kinds of field bound it', () => {
  const moment = fc.integer({ min: -8, max: 24 }).map((step) => EVE.plus({ hours: step * 3 }));
  const shift = fc.tuple(moment, fc.option(moment), fc.nat(9), fc.boolean(), fc.constantFrom('A', 'A', 'B', 'Secret'));
  const rows = fc.sample(shift, { seed: 12, numRuns: 80 }).map(([from, to, x_hours, x_leave, x_name]) => ({
    ...{ x_start: stored(from), x_stop: to ? stored(to) : false },
    ...{ x_first: from.toISODate(), x_last: to?.toISODate() ?? false },
    ...{ x_hours, x_leave: x_leave && x_hours < 2, x_name },
  }));
  const domain = create([...rows, { x_name: 'A', x_stop: stored(EVE.plus({ days: 1 })), x_hours: 50 }]);
  const days = [0, 1, 2, 3, 9, 10].map((count) => EVE.plus({ days: count }));
  const hours = [...Array(30).keys()].map((count) => EVE.plus({ hours: count + 20 }));
  for (const edges of [days, hours])
    for (const start of ['x_start', 'x_first'])
      for (const stop of ['x_stop', 'x_last', 'x_computed_stop']) {
        const expected = ['A', 'B'].map((x_name) => {
          const own = rows.filter((row) => row.x_name === x_name).map((row) => [row, ...slotOf(row, start, stop)]);
          const columns = edges
            .slice(1)
            .map((end, index) =>
              own.filter(([, from, to]) => from < +end && (to > +edges[index] || from >= +edges[index])),
            );
          const sum = (some) => some.reduce((total, [row]) => total + (row.x_leave ? 0 : row.x_hours), 0);
          return {
            x_name,
            __totals: columns.map((some) => some.length > 0 && sum(some)),
            __excluded: columns.map((some) => some.some(([row]) => row.x_leave)),
          };
        });
        const found = site.call(SHIFT, 'read_spans', [domain, start, stop, edges.map(stored), ['x_name']], {
          ...{ measure: 'x_hours', exclude: 'x_leave' },
          context: { tz: ZONE },
        });
        found.sort((first, second) => first.x_name.localeCompare(second.x_name));
        expect(found, `${start} to ${stop}`).toEqual(expected);
      }
});

test.each([
  [['x_start', 'x_stop', ['2024-01-02', '2024-01-01']], /ascending order/],
  [['x_start', 'x_stop', ['2024-01-01', "x' OR 1"]], /ascending order/],
  [['x_start', 'x_stop', ['2024-01-01']], /from 1 to 400 columns/],
  [['x_hours', 'x_stop', ['2024-01-01', '2024-01-02']], /x_hours.* is not a date/],
  [['x_start', 'x_stop', ['2024-01-01', '2024-01-02'], [], 'x_name'], /holds no numbers/],
])('spans of %j are refused', (args, message) => {
  expect(() => site.call(SHIFT, 'read_spans', [[], ...args])).toThrow(message);
});
