import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { dueRecords, shifted } from '../../../modules/base_automation/time-window.js';
import { field, model, module, openSite, xml } from '../../support/site.js';

const site = await openSite();
site.deploy(
  module(
    'days',
    { 'data.xml': xml(model('x_day'), field('x_day', 'x_on', 'date'), field('x_day', 'x_at', 'datetime')) },
    { depends: ['base_automation'] },
  ),
);
afterAll(() => site.close());

const START = '2031-01-25 00:00:00';
const times = Array.from({ length: 60 }, (_, step) => shifted(START, { hours: step * 17 }));
site.run((env) => env.model('x_day').create(times.map((time) => ({ x_at: time, x_on: time.slice(0, 10) }))));

const UNITS = { hour: 'hours', day: 'days', month: 'months' };

test('however the looks fall, also around the ends of months, each record is due once and never early', () => {
  const looks = fc.uniqueArray(fc.integer({ min: -2000, max: 3000 }), { maxLength: 12 });
  const property = fc.property(
    fc.constantFrom('x_on', 'x_at'),
    fc.constantFrom(...Object.keys(UNITS)),
    fc.integer({ min: -2, max: 2 }),
    looks,
    (name, unit, delay, hours) =>
      site.run((env) => {
        const rule = env.model('base.automation').create({
          name: 'rule',
          model_id: env.ref('days.model_x_day').id,
          trigger: 'on_time',
          trg_date_id: env.ref(`days.field_x_day_${name}`).id,
          trg_date_range: delay,
          trg_date_range_type: unit,
        });
        const seen = [...hours.toSorted((one, other) => one - other), 9000].flatMap((hour) => {
          const now = shifted(START, { hours: hour });
          const due = dueRecords(rule, now);
          rule.write({ last_run: now });
          expect(due.filter((record) => shifted(record.text(name), { [UNITS[unit]]: delay }) >= now).ids).toEqual([]);
          return due.ids;
        });
        expect(seen.toSorted((one, other) => one - other)).toEqual(env.model('x_day').search().ids);
      }),
  );
  fc.assert(property, { seed: 20261221, numRuns: 150 });
});
