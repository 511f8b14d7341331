import { defineType, type Ordering, type PyType, type Value } from '../../object.js';
import { typeError } from '../../python/errors.js';
import { compare } from '../../python/index.js';
import { type Clock, clockAt, type Day, MIDNIGHT, modulo, ordinalAt, secondsOf } from './calendar.js';
import { reachedDay } from './checks.js';
import { dateType, PyDate } from './date.js';
import { clockText, dayText } from './iso.js';
import type { Stamp } from './strftime.js';
import { clockArguments, comparable, type Zoned, zoneArgument } from './time.js';
import { PyTimeDelta } from './timedelta.js';
import { offsetText, type PyTzInfo, type Wall } from './tzinfo.js';

export const datetimeType = defineType('datetime.datetime', { base: dateType });

export class PyDateTime extends PyDate implements Zoned {
  readonly clock: Clock;
  readonly tzinfo: PyTzInfo | null;
  readonly fold: number;
  /** Since 1970, on its own clock. */
  readonly seconds: number;

  constructor(day: Day, clock: Clock = MIDNIGHT, tzinfo: PyTzInfo | null = null, fold = 0) {
    super(day);
    this.clock = clock;
    this.tzinfo = tzinfo;
    this.fold = fold;
    this.seconds = secondsOf(day, clock);
  }

  static onWall(seconds: number, microsecond = 0, tzinfo: PyTzInfo | null = null, fold = 0): PyDateTime {
    return new PyDateTime(reachedDay(ordinalAt(seconds)), clockAt(seconds, microsecond), tzinfo, fold);
  }

  /** Without a zone it is naive, on the server's clock, which is UTC. */
  static atInstant(utcSeconds: number, microsecond: number, zone: PyTzInfo | null): PyDateTime {
    if (!zone) return PyDateTime.onWall(utcSeconds, microsecond);
    const { tzinfo, offset, fold } = zone.place(utcSeconds);
    return PyDateTime.onWall(utcSeconds + offset, microsecond, tzinfo, fold);
  }

  static now(zone: PyTzInfo | null = null): PyDateTime {
    const milliseconds = Date.now();
    return PyDateTime.atInstant(Math.floor(milliseconds / 1000), (milliseconds % 1000) * 1000, zone);
  }

  /** A date becomes its midnight. */
  static from(date: PyDate): PyDateTime {
    return date instanceof PyDateTime ? date : new PyDateTime(date.day);
  }

  override get type(): PyType {
    return datetimeType;
  }

  get wall(): Wall {
    return this;
  }

  get offset(): number | null {
    return this.tzinfo?.offsetAt(this) ?? null;
  }

  get utcSeconds(): number {
    return this.seconds - (this.offset ?? 0);
  }

  withZone(tzinfo: PyTzInfo | null, fold = this.fold): PyDateTime {
    return new PyDateTime(this.day, this.clock, tzinfo, fold);
  }

  inZone(zone: PyTzInfo): PyDateTime {
    return zone === this.tzinfo ? this : PyDateTime.atInstant(this.utcSeconds, this.clock.microsecond, zone);
  }

  isoformat(separator: string, timespec?: string): string {
    return dayText(this.day) + separator + clockText(this.clock, timespec) + offsetText(this.offset, ':');
  }

  override stamp(): Stamp {
    const zoneName = (): string | null => this.tzinfo?.nameAt(this) ?? null;
    return { day: this.day, clock: this.clock, offset: this.offset, zoneName };
  }

  override repr(): string {
    const { year, month, day } = this.day;
    const rest = `${clockArguments(this.clock)}${this.fold ? ', fold=1' : ''}${zoneArgument(this)}`;
    return `datetime.datetime(${year}, ${month}, ${day}, ${rest})`;
  }

  override str(): string {
    return this.isoformat(' ');
  }

  override equals(other: Value): boolean {
    if (!(other instanceof PyDateTime) || !comparable(this, other) || this.#order(other) !== 0) return false;
    return other.tzinfo === this.tzinfo || !(this.#dependsOnFold() || other.#dependsOnFold());
  }

  override hashKey(): string {
    const offset = this.tzinfo?.offsetAt({ seconds: this.seconds, fold: 0 }) ?? null;
    return `datetime ${offset === null} ${this.seconds - (offset ?? 0)} ${this.clock.microsecond}`;
  }

  override compare(operator: Ordering, other: Value): boolean | undefined {
    if (other instanceof PyDateTime) {
      if (!comparable(this, other)) throw typeError("can't compare offset-naive and offset-aware datetimes");
      return compare(operator, this.#order(other), 0);
    }
    if (other instanceof PyDate) throw typeError("can't compare datetime.datetime to datetime.date");
    return undefined;
  }

  override shift(span: PyTimeDelta, sign: 1 | -1): PyDateTime {
    const microseconds = this.clock.microsecond + sign * span.microseconds;
    const seconds = this.seconds + sign * span.wholeSeconds + Math.floor(microseconds / 1e6);
    return PyDateTime.onWall(seconds, modulo(microseconds, 1e6), this.tzinfo);
  }

  override since(other: Value): PyTimeDelta | undefined {
    if (!(other instanceof PyDateTime)) return undefined;
    if (!comparable(this, other)) throw typeError("can't subtract offset-naive and offset-aware datetimes");
    return PyTimeDelta.ofSeconds(this.#secondsSince(other), this.clock.microsecond - other.clock.microsecond);
  }

  /** Within one zone, Python goes by the wall clock. */
  #secondsSince(other: PyDateTime): number {
    return other.tzinfo === this.tzinfo ? this.seconds - other.seconds : this.utcSeconds - other.utcSeconds;
  }

  #order(other: PyDateTime): number {
    return this.#secondsSince(other) || this.clock.microsecond - other.clock.microsecond;
  }

  /** Such a datetime equals none in another zone, so that equal ones can hash alike. */
  #dependsOnFold(): boolean {
    return this.tzinfo !== null && this.tzinfo.offsetAt({ seconds: this.seconds, fold: 1 - this.fold }) !== this.offset;
  }
}
