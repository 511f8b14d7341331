import type { Value } from '../../../object.js';
import { typeError, valueError } from '../../../python/errors.js';
import { asInt, isIterable, toList, truthy, typeName } from '../../../python/index.js';
import { weekdayAt } from '../../datetime/calendar.js';
import { PyDate } from '../../datetime/date.js';
import { PyDateTime } from '../../datetime/datetime.js';
import type { Options } from '../../options.js';
import { asWeekday, PyWeekday } from '../weekday.js';

export const FREQUENCIES = ['YEARLY', 'MONTHLY', 'WEEKLY', 'DAILY', 'HOURLY', 'MINUTELY', 'SECONDLY'];
export const [YEARLY, MONTHLY, WEEKLY, DAILY, HOURLY, MINUTELY, SECONDLY] = [0, 1, 2, 3, 4, 5, 6] as const;

export const CLOCK_FILTERS = [
  { name: 'byhour', part: 'hour', frequency: HOURLY, seconds: 3600, count: 24 },
  { name: 'byminute', part: 'minute', frequency: MINUTELY, seconds: 60, count: 60 },
  { name: 'bysecond', part: 'second', frequency: SECONDLY, seconds: 1, count: 60 },
] as const;

const NUMBER_FILTERS = 'bysetpos bymonth bymonthday byyearday byweekno byeaster byhour byminute bysecond'.split(' ');

/** The checked arguments of `rrule()`. */
export interface Pattern {
  frequency: number;
  start: PyDateTime;
  interval: number;
  weekStart: number;
  count: number | undefined;
  until: PyDateTime | undefined;
  /** By the name of the argument. None is empty. */
  filters: Partial<Record<string, number[]>>;
  weekdays: PyWeekday[];
}

function itemsOf(value: Value = null): Value[] {
  if (value === null) return [];
  return isIterable(value) ? toList(value) : [value];
}

function readMoment(name: string, value: Value = null): PyDateTime | undefined {
  if (value instanceof PyDate) return PyDateTime.from(value);
  if (truthy(value)) throw typeError(`${name} must be a date or a datetime, not ${typeName(value)}`);
  return undefined;
}

function readFilters(options: Options): Pattern['filters'] {
  const filters: Pattern['filters'] = {};
  for (const name of NUMBER_FILTERS) {
    const numbers = [...new Set(itemsOf(options[name]).map((item) => asInt(item)))];
    if (numbers.length > 0) filters[name] = name === 'bysetpos' ? numbers : numbers.sort((a, b) => a - b);
  }
  if (filters.bysetpos?.some((position) => position === 0 || Math.abs(position) > 366)) {
    throw valueError('bysetpos must be between 1 and 366, or between -366 and -1');
  }
  return filters;
}

/** Plain days first. "The second Monday" means nothing in a week or less, so there it is any Monday. */
function readWeekdays(value: Value | undefined, frequency: number): PyWeekday[] {
  const days = itemsOf(value)
    .map(asWeekday)
    .map(({ weekday, n }) => new PyWeekday(weekday, frequency > MONTHLY ? null : n || null));
  const distinct = [...new Map(days.map((day) => [day.hashKey(), day])).values()];
  return distinct.sort((a, b) => Number(!b.n) - Number(!a.n) || a.weekday - b.weekday || (a.n ?? 0) - (b.n ?? 0));
}

export function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

/** Drops the hours that an hourly rule never lands on, and so on. */
function keepReachable({ frequency, filters, interval, start }: Pattern): void {
  for (const { name, part, count, ...filter } of CLOCK_FILTERS) {
    const values = filters[name];
    if (!values) continue;
    if (values.some((value) => value < 0 || value >= count)) throw valueError(`${part} must be in 0..${count - 1}`);
    if (filter.frequency !== frequency) continue;
    filters[name] = values.filter((value) => (value - start.clock[part]) % greatestDivisor(interval, count) === 0);
    if (filters[name].length === 0) throw valueError('Invalid rrule byxxx generates an empty set.');
  }
}

export function readPattern(options: Options): Pattern {
  const frequency = asInt(options.freq ?? null);
  if (!FREQUENCIES[frequency]) throw valueError(`freq must be one of ${FREQUENCIES.join(', ')}`);
  const interval = asInt(options.interval ?? 1);
  if (interval < 1) throw valueError('interval must be at least 1');
  const until = readMoment('until', options.until);
  const first = readMoment('dtstart', options.dtstart) ?? PyDateTime.now(until?.tzinfo);
  if (until && (until.tzinfo === null) !== (first.tzinfo === null)) {
    throw valueError('RRULE UNTIL values must be specified in UTC when DTSTART is timezone-aware');
  }
  const pattern: Pattern = {
    frequency,
    start: PyDateTime.onWall(first.seconds, 0, first.tzinfo),
    interval,
    weekStart: asWeekday(options.wkst ?? 0).weekday,
    count: (options.count ?? null) === null ? undefined : asInt(options.count ?? 0),
    until,
    filters: readFilters(options),
    weekdays: readWeekdays(options.byweekday, frequency),
  };
  keepReachable(pattern);
  return pattern;
}

/** A rule that names no day falls on the day of its start. */
export function withImpliedDay(pattern: Pattern): Pattern {
  const { frequency, filters, weekdays, start } = pattern;
  if (weekdays.length > 0 || filters.byweekno || filters.byyearday || filters.bymonthday || filters.byeaster) {
    return pattern;
  }
  if (frequency === WEEKLY) return { ...pattern, weekdays: [new PyWeekday(weekdayAt(start.ordinal))] };
  if (frequency > WEEKLY) return pattern;
  const bymonth = filters.bymonth ?? (frequency === YEARLY ? [start.day.month] : undefined);
  return { ...pattern, filters: { ...filters, bymonth, bymonthday: [start.day.day] } };
}
