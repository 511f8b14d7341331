import type { Value } from '../../object.js';
import { valueError } from '../../python/errors.js';
import { asInt, pyError } from '../../python/index.js';
import { type Clock, type Day, dayAt, daysInMonth, LAST_ORDINAL } from './calendar.js';

/** An argument that CPython reads into a C int. */
export function asPart(value: Value | undefined, fallback = 0): number {
  if (value === undefined) return fallback;
  const part = asInt(value);
  if (part >= 2 ** 31) throw pyError('OverflowError', 'signed integer is greater than maximum');
  if (part < -(2 ** 31)) throw pyError('OverflowError', 'signed integer is less than minimum');
  return part;
}

export function checkedDay(year: number, month: number, day: number): Day {
  if (!(year >= 1 && year <= 9999)) throw valueError(`year ${year} is out of range`);
  if (month < 1 || month > 12) throw valueError('month must be in 1..12');
  if (day < 1 || day > daysInMonth(year, month)) throw valueError('day is out of range for month');
  return { year, month, day };
}

export function checkedClock(hour: number, minute: number, second: number, microsecond: number): Clock {
  checkPart('hour', hour, 23);
  checkPart('minute', minute, 59);
  checkPart('second', second, 59);
  checkPart('microsecond', microsecond, 999_999);
  return { hour, minute, second, microsecond };
}

function checkPart(name: string, value: number, most: number): void {
  if (value < 0 || value > most) throw valueError(`${name} must be in 0..${most}`);
}

/** From the arguments `year, month, day`; one that is left out comes from `base`. */
export function readDay([year, month, day]: Value[], base?: Day): Day {
  return checkedDay(asPart(year, base?.year), asPart(month, base?.month), asPart(day, base?.day));
}

export function readClock([hour, minute, second, microsecond]: Value[], base?: Clock): Clock {
  return checkedClock(
    asPart(hour, base?.hour),
    asPart(minute, base?.minute),
    asPart(second, base?.second),
    asPart(microsecond, base?.microsecond),
  );
}

export function readFold(value: Value | undefined, fallback = 0): number {
  const fold = asPart(value, fallback);
  if (fold !== 0 && fold !== 1) throw valueError('fold must be either 0 or 1');
  return fold;
}

export function dayFromOrdinal(ordinal: number): Day {
  if (ordinal < 1) throw valueError('ordinal must be >= 1');
  const { year, month, day } = dayAt(ordinal);
  return checkedDay(year, month, day);
}

/** The day that arithmetic has led to. */
export function reachedDay(ordinal: number): Day {
  if (ordinal < 1 || ordinal > LAST_ORDINAL) throw pyError('OverflowError', 'date value out of range');
  return dayAt(ordinal);
}
