import { type BinaryOperator, defineType, type Ordering, PyObject, type PyType, type Value } from '../../object.js';
import { compare } from '../../python/index.js';
import { DAY_SECONDS, type Day, MIDNIGHT, ordinalOf } from './calendar.js';
import { reachedDay } from './checks.js';
import { dayText } from './iso.js';
import { type Stamp, strftime } from './strftime.js';
import { PyTimeDelta } from './timedelta.js';

export const dateType = defineType('datetime.date');

export class PyDate extends PyObject {
  readonly day: Day;

  constructor(day: Day) {
    super();
    this.day = day;
  }

  get type(): PyType {
    return dateType;
  }

  get ordinal(): number {
    return ordinalOf(this.day);
  }

  stamp(): Stamp {
    return { day: this.day, clock: MIDNIGHT };
  }

  override repr(): string {
    return `datetime.date(${this.day.year}, ${this.day.month}, ${this.day.day})`;
  }

  override str(): string {
    return dayText(this.day);
  }

  override format(spec: string): string {
    return spec === '' ? this.str() : strftime(spec, this.stamp());
  }

  override equals(other: Value): boolean {
    return isPlainDate(other) && other.ordinal === this.ordinal;
  }

  override hashKey(): string {
    return `date ${this.ordinal}`;
  }

  override compare(operator: Ordering, other: Value): boolean | undefined {
    return isPlainDate(other) ? compare(operator, this.ordinal, other.ordinal) : undefined;
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (other instanceof PyTimeDelta && operator === '+') return this.shift(other, 1);
    if (operator !== '-' || reflected) return undefined;
    return other instanceof PyTimeDelta ? this.shift(other, -1) : this.since(other);
  }

  shift(span: PyTimeDelta, sign: 1 | -1): PyDate {
    return new PyDate(reachedDay(this.ordinal + sign * span.days));
  }

  since(other: Value): PyTimeDelta | undefined {
    return isPlainDate(other) ? PyTimeDelta.ofSeconds((this.ordinal - other.ordinal) * DAY_SECONDS) : undefined;
  }
}

function isPlainDate(value: Value): value is PyDate {
  return value instanceof PyDate && value.type === dateType;
}
