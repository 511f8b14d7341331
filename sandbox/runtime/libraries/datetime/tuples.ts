import { defineType, type PyType, type Value } from '../../object.js';
import { PyTuple, repr } from '../../python/index.js';
import { tupleType } from '../../python/types.js';
import { type Clock, type Day, dayOfYear, ordinalOf, weekAt, weekdayAt } from './calendar.js';

const TIME_FIELDS = 'tm_year tm_mon tm_mday tm_hour tm_min tm_sec tm_wday tm_yday tm_isdst'.split(' ');

export const structTimeType = defineType('time.struct_time', { base: tupleType });
const isoCalendarType = defineType('datetime.IsoCalendarDate', { base: tupleType });

class NamedTuple extends PyTuple {
  readonly #type: PyType;
  readonly #fields: string[];

  constructor(type: PyType, fields: string[], items: Value[]) {
    super(items);
    this.#type = type;
    this.#fields = fields;
  }

  override get type(): PyType {
    return this.#type;
  }

  override attribute(name: string): Value | undefined {
    return this.items[this.#fields.indexOf(name)];
  }

  override repr(): string {
    return `${this.#type.name}(${this.items.map((item, i) => `${this.#fields[i]}=${repr(item)}`).join(', ')})`;
  }
}

export function structTime(items: Value[]): PyTuple {
  return new NamedTuple(structTimeType, TIME_FIELDS, items);
}

export function timeTuple(day: Day, { hour, minute, second }: Clock, isDst: number): PyTuple {
  const weekday = weekdayAt(ordinalOf(day));
  return structTime([day.year, day.month, day.day, hour, minute, second, weekday, dayOfYear(day), isDst]);
}

export function isoCalendar(ordinal: number): PyTuple {
  const { year, week } = weekAt(ordinal);
  return new NamedTuple(isoCalendarType, ['year', 'week', 'weekday'], [year, week, weekdayAt(ordinal) + 1]);
}
