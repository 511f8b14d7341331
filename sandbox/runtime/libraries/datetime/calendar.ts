// The proleptic Gregorian calendar. An ordinal counts days from 0001-01-01, which is day 1 and a Monday.

export interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export interface Clock {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;
}

export const MIDNIGHT: Clock = { hour: 0, minute: 0, second: 0, microsecond: 0 };
export const DAY_SECONDS = 86_400;
export const EPOCH_ORDINAL = 719_163;
export const LAST_ORDINAL = 3_652_059;
export const WEEKDAY_NAMES = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

export function digits(value: number, width = 2): string {
  return String(value).padStart(width, '0');
}

export function isLeap(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

function daysBeforeMonth(year: number, month: number): number {
  return (DAYS_BEFORE_MONTH[month - 1] ?? 0) + (month > 2 && isLeap(year) ? 1 : 0);
}

export function daysInMonth(year: number, month: number): number {
  return daysBeforeMonth(year, month + 1) - daysBeforeMonth(year, month);
}

export function dayOfYear({ year, month, day }: Day): number {
  return daysBeforeMonth(year, month) + day;
}

export function newYear(year: number): number {
  const past = year - 1;
  return past * 365 + Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400) + 1;
}

export function ordinalOf(day: Day): number {
  return newYear(day.year) + dayOfYear(day) - 1;
}

export function dayAt(ordinal: number): Day {
  const date = new Date((ordinal - EPOCH_ORDINAL) * DAY_SECONDS * 1000);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** Monday is 0. */
export function weekdayAt(ordinal: number): number {
  return modulo(ordinal - 1, 7);
}

/** The day on which week 1 starts: the first week with four days in the year. */
export function firstWeekStart(year: number, firstWeekday = 0): number {
  const fourth = newYear(year) + 3;
  return fourth - modulo(weekdayAt(fourth) - firstWeekday, 7);
}

export function weekAt(ordinal: number, firstWeekday = 0): { year: number; week: number } {
  const start = ordinal - modulo(weekdayAt(ordinal) - firstWeekday, 7);
  const { year } = dayAt(start + 3);
  return { year, week: (start - firstWeekStart(year, firstWeekday)) / 7 + 1 };
}

export function secondOfDay({ hour, minute, second }: Clock): number {
  return hour * 3600 + minute * 60 + second;
}

/** Whole seconds since 1970 on the same clock. */
export function secondsOf(day: Day, clock: Clock): number {
  return (ordinalOf(day) - EPOCH_ORDINAL) * DAY_SECONDS + secondOfDay(clock);
}

export function ordinalAt(seconds: number): number {
  return Math.floor(seconds / DAY_SECONDS) + EPOCH_ORDINAL;
}

export function clockAt(seconds: number, microsecond = 0): Clock {
  const rest = modulo(seconds, DAY_SECONDS);
  return { hour: Math.floor(rest / 3600), minute: Math.floor(rest / 60) % 60, second: rest % 60, microsecond };
}
