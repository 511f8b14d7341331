import type { Tagged } from '../../../wire.js';
import type { PyObject } from '../../object.js';
import { PyDate } from './date.js';
import { PyDateTime } from './datetime.js';
import { clockText, dayText, parseIsoDay, parseIsoMoment } from './iso.js';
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
