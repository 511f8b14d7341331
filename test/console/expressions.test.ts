import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { formatDateTime, parseMoment, toStored } from '../../src/console/core/dates.js';
import { anyOf, anyOfText, pythonText } from '../../src/console/core/domain.js';
import { language } from '../../src/console/core/locale.js';
import { formatHours, formatNumber, parseHours, parseNumber } from '../../src/console/core/numbers.js';
import { evaluate, evaluateDomain, holds } from '../../src/console/core/python.js';
import { session } from '../../src/console/core/session.js';
import { periodDomain, periodName } from '../../src/console/search/periods.js';
import { evaluateScript } from '../../src/console/views/kanban/expression.js';

const ENGLISH = { ...language };
const GERMAN = { decimal_point: ',', thousands_sep: '.', date_format: '%d.%m.%Y', week_start: '1' };

function at(moment: string, tz: string): void {
  vi.useFakeTimers({ now: new Date(moment) });
  session.user_context = { tz };
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  Object.assign(language, ENGLISH);
});

describe("a view's Python", () => {
  test('sees the parent and the context, and has the truth of Python', () => {
    const scope = { lines: [], parent: { state: 'done' }, context: { mode: 'x' } };
    expect(holds("not lines and parent.state in ('done',) and context.get('mode') == 'x'", scope)).toBe(true);
    expect(holds('lines', scope)).toBe(false);
  });

  test("takes today from the user's zone, not the machine's", () => {
    at('2030-03-31T20:00:00Z', 'Asia/Tokyo');
    expect(evaluate('[today, context_today() + relativedelta(months=-1)]')).toEqual(['2030-04-01', '2030-03-01']);
    expect(evaluate('datetime.datetime.combine(context_today(), datetime.time()).to_utc()')).toBe(
      '2030-03-31 15:00:00',
    );
  });

  test('passes over a faulty condition with one warning, and refuses a faulty domain', () => {
    const warn = vi.spyOn(console, 'warn').mockReturnValue();
    expect([holds('missing > 1', {}), holds('missing > 1', {})]).toEqual([false, false]);
    expect(warn).toHaveBeenCalledOnce();
    expect(() => evaluateDomain("[('a', '=', missing)]", {})).toThrow("name 'missing' is not defined");
  });

  test('reads back any text that a favourite saved', () => {
    const survives = (text: string) =>
      void expect(evaluate(pythonText([['name', '=', text], { all: true }]))).toEqual([
        ['name', '=', text],
        { all: true },
      ]);
    fc.assert(fc.property(fc.string({ unit: 'binary' }), survives), { seed: 1 });
  });

  test('leaves the user open in a favourite that others may share', () => {
    const mine = {
      source: "[('user', '=', uid), ('open', '=', True)]",
      domain: [
        ['user', '=', 2],
        ['open', '=', true],
      ],
    };
    const text = anyOfText([mine, { domain: [['late', '=', true]] }]);
    expect(evaluate(text, { uid: 7 })).toEqual(['|', '&', ['user', '=', 7], ['open', '=', true], ['late', '=', true]]);
  });

  test('joins domains by "or" without splitting their own terms', () => {
    expect(
      anyOf([
        [['a'], ['b']],
        ['|', ['c'], '!', ['d']],
      ]),
    ).toEqual(['|', '&', ['a'], ['b'], '|', ['c'], '!', ['d']]);
    expect(anyOf([[['a']], []])).toEqual([]);
  });
});

describe("a card's JavaScript", () => {
  test('takes words for operators, but not inside text or after a dot', () => {
    expect(evaluateScript("item.or gt 1 and ['a or b'].map((text) => text + '!')[0]", { item: { or: 2 } })).toBe(
      'a or b!',
    );
  });

  test.each(["''.constructor", "item['__pro' + 'to__']", 'globalThis', 'item.a = 1'])(
    'gets nothing from %s',
    (source) => {
      vi.spyOn(console, 'warn').mockReturnValue();
      expect(evaluateScript(source, { item: {} })).toBeUndefined();
    },
  );
});

describe('numbers', () => {
  test('are rounded half up as they print, and grouped as the language says', () => {
    expect([formatNumber(1.005), formatNumber(-0.001), formatNumber(-1234567.5, 0)]).toEqual([
      '1.01',
      '0.00',
      '-1,234,568',
    ]);
    language.grouping = '[3,2,0]';
    expect(formatNumber(12345678)).toBe('1,23,45,678.00');
  });

  test.each([{}, GERMAN, { decimal_point: ',', thousands_sep: '\u202f' }])(
    'are read back as they are written in %o',
    (format) => {
      Object.assign(language, format);
      const survives = (cents: number) => void expect(parseNumber(formatNumber(cents / 100))).toBe(cents / 100);
      fc.assert(fc.property(fc.integer(), survives), { seed: 1 });
    },
  );

  test.each(['1,5', '1.2.3', '12abc', '-', '1e3'])('such as %s are refused, not guessed at', (text) => {
    expect(parseNumber(text)).toBeUndefined();
  });

  test('of hours carry their minutes', () => {
    expect([formatHours(1.999), formatHours(-0.25), parseHours('-0:45'), parseHours('1.5')]).toEqual([
      '02:00',
      '-00:15',
      -0.75,
      1.5,
    ]);
  });
});

describe('dates', () => {
  test.each([
    ['1.7.2030 9:05', '2030-07-01 07:05:00'],
    ['1.12.30', '2030-11-30 23:00:00'],
    ['24.12', '2030-12-23 23:00:00'],
    ['2031-01-02 08:00', '2031-01-02 07:00:00'],
    ['+1w', '2030-04-03 11:00:00'],
  ])('typed as %s in Berlin are stored as %s', (typed, stored) => {
    at('2030-03-27T12:00:00Z', 'Europe/Berlin');
    Object.assign(language, GERMAN);
    expect(toStored(parseMoment(typed), 'datetime')).toBe(stored);
  });

  test('that do not exist are refused', () => {
    expect(parseMoment('02/30/2030')).toBeUndefined();
  });

  test('keep a clock of twelve hours', () => {
    at('2030-01-01T00:00:00Z', 'America/New_York');
    language.time_format = '%I:%M:%S %p';
    expect(formatDateTime('2030-01-01 01:30:00')).toBe('12/31/2029 08:30 PM');
    expect(toStored(parseMoment('12/31/2029 08:30 PM'), 'datetime')).toBe('2030-01-01 01:30:00');
  });

  test("make periods on the user's calendar, across a change of the clocks", () => {
    at('2030-03-27T12:00:00Z', 'Europe/Berlin');
    Object.assign(language, GERMAN);
    const bounds = (period: string, type: string) =>
      periodDomain(periodName(period), { name: 'at', type }).map((term) => term[2]);
    expect(bounds('this_week', 'datetime')).toEqual(['2030-03-24 23:00:00', '2030-03-31 22:00:00']);
    expect(bounds('last_month', 'date')).toEqual(['2030-02-01', '2030-03-01']);
    expect(bounds('third_quarter', 'date')).toEqual(['2030-07-01', '2030-10-01']);
  });
});
