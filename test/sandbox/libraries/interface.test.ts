import { expect, test } from 'vitest';
import { dateFromWire, dateToWire } from '../../../sandbox/runtime/libraries/index.js';
import { PyDict } from '../../../sandbox/runtime/python/index.js';
import { outcomeOf } from './python.js';

test.each([
  { type: 'date', value: '0999-02-28' },
  { type: 'datetime', value: '2024-02-29 23:59:59' },
  { type: 'datetime', value: '2024-02-29 00:00:00.000120', offset: -19_800 },
] as const)('$value crosses the wire unchanged', (tagged) => {
  expect(dateToWire(dateFromWire(tagged))).toEqual(tagged);
});

test('only dates have the wire form of a date', () => {
  expect(dateToWire(new PyDict())).toBeUndefined();
});

test('Command builds the triples of x2many fields', () => {
  const commands = "[c.create({'a': 1}), c.update(2, {}), c.delete(2), c.unlink(2), c.link(2), c.clear(), c.set([2])]";
  expect(outcomeOf(`(lambda c: ${commands})(Command)`)).toBe(
    "[(0, 0, {'a': 1}), (1, 2, {}), (2, 2, 0), (3, 2, 0), (4, 2, 0), (5, 0, 0), (6, 0, [2])]",
  );
});

test("gettz gives pytz's zones, as in Odoo", () => {
  expect(outcomeOf("str(tz.gettz('Asia/Tokyo').localize(moment(2024, 1, 1)))")).toBe("'2024-01-01 00:00:00+09:00'");
});

test('now is the present, in UTC', () => {
  const before = Date.now();
  const milliseconds = Math.round(Number(outcomeOf('moment.now().timestamp()')) * 1000);
  expect(milliseconds).toBeGreaterThanOrEqual(before);
  expect(milliseconds).toBeLessThanOrEqual(Date.now());
});

test('a rule that never occurs is empty', () => {
  expect(outcomeOf('list(rr.rrule(rr.YEARLY, date(2024, 1, 1), bymonth=2, bymonthday=30))')).toBe('[]');
});

test.each([
  ['date(2024, 1)', "TypeError: date() missing required argument 'day' (pos 3)"],
  ['timedelta(months=1)', "TypeError: 'months' is an invalid keyword argument for timedelta()"],
  ['datetime.sys', "AttributeError: module 'datetime' has no attribute 'sys'"],
  ["isoparse('2024-1-1')", "ValueError: Invalid ISO 8601 string: '2024-1-1'"],
  ['rr.rrule(rr.DAILY, interval=0)', 'ValueError: interval must be at least 1'],
  ["rr.rrule(rr.DAILY, '2024-01-01')", 'TypeError: dtstart must be a date or a datetime, not str'],
  ['rr.rrule(rr.DAILY, count=1)[1]', 'IndexError: list index out of range'],
  ["json.loads('[' * 10000)", 'RecursionError: maximum recursion depth exceeded while decoding JSON'],
])('%s is refused with its cause', (expression, error) => {
  expect(outcomeOf(expression)).toBe(error);
});
