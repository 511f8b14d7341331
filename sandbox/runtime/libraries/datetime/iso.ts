// ISO 8601, as far as `isoformat` and `fromisoformat` go.
import { valueError } from '../../python/errors.js';
import { type PyException, repr } from '../../python/index.js';
import { type Clock, type Day, dayAt, digits, firstWeekStart, MIDNIGHT } from './calendar.js';
import { checkedClock, checkedDay } from './checks.js';

export interface ZonedClock {
  clock: Clock;
  offset: number | null;
}

const DATE = /^(\d{4})(-?)(?:(\d\d)\2(\d\d)|W(\d\d)(?:\2(\d))?)/;
const CLOCK = /^(\d\d)(?:(:?)(\d\d)(?:\2(\d\d))?)?(?:[.,](\d+))?$/;
const CLOCK_LENGTHS = new Map([
  ['hours', 2],
  ['minutes', 5],
  ['seconds', 8],
  ['milliseconds', 12],
  ['microseconds', 15],
]);

export function dayText({ year, month, day }: Day): string {
  return `${digits(year, 4)}-${digits(month)}-${digits(day)}`;
}

export function clockText({ hour, minute, second, microsecond }: Clock, timespec = 'auto'): string {
  const length = CLOCK_LENGTHS.get(timespec === 'auto' ? (microsecond ? 'microseconds' : 'seconds') : timespec);
  if (length === undefined) throw valueError('Unknown timespec value');
  return `${digits(hour)}:${digits(minute)}:${digits(second)}.${digits(microsecond, 6)}`.slice(0, length);
}

/** The digits after a decimal point. */
export function microsecondsIn(fraction = ''): number {
  return Number(fraction.slice(0, 6).padEnd(6, '0'));
}

function weekCount(year: number): number {
  return (firstWeekStart(year + 1) - firstWeekStart(year)) / 7;
}

export function dayInWeek(year: number, week: number, weekday: number): Day {
  if (year < 1 || year > 9999) throw valueError(`Year is out of range: ${year}`);
  if (week < 1 || week > weekCount(year)) throw valueError(`Invalid week: ${week}`);
  if (weekday < 1 || weekday > 7) throw valueError(`Invalid day: ${weekday} (range is [1, 7])`);
  const found = dayAt(firstWeekStart(year) + (week - 1) * 7 + weekday - 1);
  return checkedDay(found.year, found.month, found.day);
}

function invalid(text: string): PyException {
  return valueError(`Invalid isoformat string: ${repr(text)}`);
}

function matchedDay([, year, , month, day, week, weekday = '1']: RegExpExecArray, text: string): Day {
  if (week === undefined) return checkedDay(Number(year), Number(month), Number(day));
  if (Number(week) < 1 || Number(week) > weekCount(Number(year)) || !/[1-7]/.test(weekday)) throw invalid(text);
  return dayInWeek(Number(year), Number(week), Number(weekday));
}

export function parseIsoDay(text: string): Day {
  const match = DATE.exec(text);
  if (match?.[0] !== text) throw invalid(text);
  return matchedDay(match, text);
}

function clockParts(part: string, text: string): [number, number, number, number] {
  const match = CLOCK.exec(part);
  if (!match) throw invalid(text);
  const [, hour, , minute = 0, second = 0, fraction] = match;
  return [Number(hour), Number(minute), Number(second), microsecondsIn(fraction)];
}

function parseOffset(zone: string, text: string): number {
  if (zone === 'Z') return 0;
  if (zone.startsWith('Z')) throw invalid(text);
  const [hours, minutes, seconds] = clockParts(zone.slice(1), text);
  return (zone.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds) + 0;
}

/** `text` is the whole string, for errors. */
export function parseIsoClock(part: string, text: string): ZonedClock {
  const zoneAt = part.search(/[Z+-]/);
  if (zoneAt < 0) return { clock: checkedClock(...clockParts(part, text)), offset: null };
  const offset = parseOffset(part.slice(zoneAt), text);
  return { clock: checkedClock(...clockParts(part.slice(0, zoneAt).replace(/(?<=\d) $/, ''), text)), offset };
}

export function parseIsoMoment(text: string): ZonedClock & { day: Day } {
  const match = DATE.exec(text);
  if (!match) throw invalid(text);
  const rest = text.slice(match[0].length);
  const time = rest === '' ? { clock: MIDNIGHT, offset: null } : parseIsoClock(rest.replace(/^./su, ''), text);
  return { day: matchedDay(match, text), ...time };
}
