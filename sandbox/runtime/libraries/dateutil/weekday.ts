import { defineType, type Keywords, PyObject, type PyType, type Value } from '../../object.js';
import { asInt, bindArguments, defineFunction, getItem, PyTuple } from '../../python/index.js';

export const WEEKDAY_CODES = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

/** A day of the week, or with `n` its nth occurrence: `FR(-1)` is the last Friday. */
export class PyWeekday extends PyObject {
  readonly weekday: number;
  readonly n: number | null;

  constructor(weekday: number, n: number | null = null) {
    super();
    this.weekday = weekday;
    this.n = n;
  }

  get type(): PyType {
    return weekdayType;
  }

  override call(args: Value[], keywords: Keywords): Value {
    const [n = null] = bindArguments('weekday', ['n'], 1, args, keywords);
    return new PyWeekday(this.weekday, n === null ? null : asInt(n));
  }

  override repr(): string {
    return `${WEEKDAY_CODES[this.weekday]}${this.n ? `(${signed(this.n)})` : ''}`;
  }

  override equals(other: Value): boolean {
    return other instanceof PyWeekday && other.hashKey() === this.hashKey();
  }

  override hashKey(): string {
    return `weekday ${this.weekday} ${this.n}`;
  }
}

export function signed(count: number): string {
  return count < 0 ? String(count) : `+${count}`;
}

const weekdayType: PyType = defineType<PyWeekday>('weekday', {
  construct: defineFunction('weekday(weekday, n?)', (day, n = null) => asWeekday(day).call([n], undefined)),
  properties: { weekday: (self) => self.weekday, n: (self) => self.n },
});

const weekdays = new PyTuple(WEEKDAY_CODES.map((_, i) => new PyWeekday(i)));

export function asWeekday(value: Value): PyWeekday {
  return value instanceof PyWeekday ? value : asWeekday(getItem(weekdays, asInt(value)));
}

export function weekdayMembers(): Record<string, Value> {
  const days = WEEKDAY_CODES.map((code, i): [string, Value] => [code, asWeekday(i)]);
  return { ...Object.fromEntries(days), weekday: weekdayType, weekdays };
}
