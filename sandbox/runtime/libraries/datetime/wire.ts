import type { Tagged } from '../../../wire.js';
import type { PyObject } from '../../object.js';
import { valueError } from '../../python/errors.js';
import { modulo } from './calendar.js';
import { PyDate } from './date.js';
import { PyDateTime } from './datetime.js';
import { clockText, dayText, parseIsoDay, parseIsoMoment } from './iso.js';
import { PyTimeDelta } from './timedelta.js';
import { makeTimezone } from './tzinfo.js';

export function dateFromWire(tagged: Extract<Tagged, { type: 'date' | 'datetime' }>): PyObject {
  if (tagged.type === 'date') return new PyDate(parseIsoDay(tagged.value));
  const { day, clock } = parseIsoMoment(tagged.value);
  return new PyDateTime(day, clock, tagged.offset === undefined ? null : makeTimezone(tagged.offset));
}

export function dateToWire(value: PyObject): Tagged | undefined {
  if (!(value instanceof PyDate)) return undefined;
  if (!(value instanceof PyDateTime)) return { type: 'date', value: dayText(value.day) };
  const text = `${dayText(value.day)} ${clockText(value.clock)}`;
  const { offset } = value;
  return offset === null ? { type: 'datetime', value: text } : { type: 'datetime', value: text, offset };
}

/** The naive UTC datetime at a count of milliseconds since 1970, as JavaScript's `Date` holds it. */
export function dateFromEpoch(milliseconds: number): PyObject {
  if (Number.isNaN(milliseconds)) throw valueError('an invalid Date cannot become a datetime');
  return PyDateTime.onWall(Math.floor(milliseconds / 1000), modulo(milliseconds, 1000) * 1000);
}

/** Milliseconds since 1970 for a date or a datetime, and the length in milliseconds for a timedelta. */
export function epochOf(value: PyObject): number | undefined {
  if (value instanceof PyTimeDelta) return Number(value.total) / 1000;
  if (!(value instanceof PyDate)) return undefined;
  const moment = PyDateTime.from(value);
  return moment.utcSeconds * 1000 + moment.clock.microsecond / 1000;
}
