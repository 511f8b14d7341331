import { defineType, type Ordering, PyObject, type PyType, type Value } from '../../object.js';
import { typeError } from '../../python/errors.js';
import { compare, repr } from '../../python/index.js';
import { type Clock, secondOfDay } from './calendar.js';
import { clockText } from './iso.js';
import { type Stamp, strftime } from './strftime.js';
import { offsetText, type PyTzInfo, type Wall } from './tzinfo.js';

export const timeType = defineType('datetime.time');

/** What a `time` and a `datetime` have in common. */
export interface Zoned {
  readonly clock: Clock;
  readonly tzinfo: PyTzInfo | null;
  readonly fold: number;
  readonly wall: Wall | null;
  readonly offset: number | null;
}

export class PyTime extends PyObject implements Zoned {
  readonly clock: Clock;
  readonly tzinfo: PyTzInfo | null;
  readonly fold: number;
  readonly wall = null;

  constructor(clock: Clock, tzinfo: PyTzInfo | null = null, fold = 0) {
    super();
    this.clock = clock;
    this.tzinfo = tzinfo;
    this.fold = fold;
  }

  get type(): PyType {
    return timeType;
  }

  get offset(): number | null {
    return this.tzinfo?.offsetAt(null) ?? null;
  }

  stamp(): Stamp {
    const zoneName = (): string | null => this.tzinfo?.nameAt(null) ?? null;
    return { day: { year: 1900, month: 1, day: 1 }, clock: this.clock, offset: this.offset, zoneName };
  }

  isoformat(timespec?: string): string {
    return clockText(this.clock, timespec) + offsetText(this.offset, ':');
  }

  override repr(): string {
    return `datetime.time(${clockArguments(this.clock)}${zoneArgument(this)}${this.fold ? ', fold=1' : ''})`;
  }

  override str(): string {
    return this.isoformat();
  }

  override format(spec: string): string {
    return spec === '' ? this.str() : strftime(spec, this.stamp());
  }

  override equals(other: Value): boolean {
    return other instanceof PyTime && other.hashKey() === this.hashKey();
  }

  override hashKey(): string {
    return `time ${this.offset === null} ${this.#position()}`;
  }

  override compare(operator: Ordering, other: Value): boolean | undefined {
    if (!(other instanceof PyTime)) return undefined;
    if (!comparable(this, other)) throw typeError("can't compare offset-naive and offset-aware times");
    return compare(operator, this.#position(), other.#position());
  }

  #position(): number {
    return (secondOfDay(this.clock) - (this.offset ?? 0)) * 1e6 + this.clock.microsecond;
  }
}

export function comparable(left: Zoned, right: Zoned): boolean {
  return left.tzinfo === right.tzinfo || (left.offset === null) === (right.offset === null);
}

export function clockArguments({ hour, minute, second, microsecond }: Clock): string {
  return [hour, minute, second, microsecond].slice(0, microsecond ? 4 : second ? 3 : 2).join(', ');
}

export function zoneArgument({ tzinfo }: Zoned): string {
  return tzinfo ? `, tzinfo=${repr(tzinfo)}` : '';
}
