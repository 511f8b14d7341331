import {
  type BinaryOperator,
  defineType,
  PyObject,
  type PyType,
  type UnaryOperator,
  type Value,
} from '../../object.js';
import { valueError } from '../../python/errors.js';
import { format, makeFloat, numberOf, pyError, repr } from '../../python/index.js';
import { DAY_SECONDS, daysInMonth, isLeap, modulo, weekdayAt } from '../datetime/calendar.js';
import { asPart, checkedClock, checkedDay } from '../datetime/checks.js';
import { PyDate } from '../datetime/date.js';
import { PyDateTime } from '../datetime/datetime.js';
import { makeTimeDelta, PyTimeDelta } from '../datetime/timedelta.js';
import type { PyWeekday } from './weekday.js';

export const AMOUNTS = ['years', 'months', 'days', 'leapdays', 'hours', 'minutes', 'seconds', 'microseconds'] as const;
export const SETTINGS = ['year', 'month', 'day', 'weekday', 'hour', 'minute', 'second', 'microsecond'] as const;

export type Amount = (typeof AMOUNTS)[number];
/** What is added to a date. */
export type Amounts = Record<Amount, number>;
/** What replaces a part of a date. */
export type Settings = Partial<Record<Exclude<(typeof SETTINGS)[number], 'weekday'>, number>> & { weekday?: PyWeekday };

const CARRIES: [Amount, number, Amount][] = [
  ['microseconds', 1e6, 'seconds'],
  ['seconds', 60, 'minutes'],
  ['minutes', 60, 'hours'],
  ['hours', 24, 'days'],
  ['months', 12, 'years'],
];

export const relativedeltaType = defineType('relativedelta');

export function amountsOf(read: (name: Amount) => number): Amounts {
  return Object.fromEntries(AMOUNTS.map((name) => [name, read(name) + 0])) as Amounts;
}

export class PyRelativeDelta extends PyObject {
  readonly amounts: Amounts;
  readonly settings: Settings;
  /** The amounts that are floats, whole or not. */
  readonly floats: Set<Amount>;

  constructor(given: Partial<Amounts>, settings: Settings = {}, floats: Iterable<Amount> = []) {
    super();
    this.floats = new Set(floats);
    const amounts = amountsOf((name) => given[name] ?? 0);
    for (const [name, size, larger] of CARRIES) {
      if (this.floats.has(name) && Math.abs(amounts[name]) > size - 1) this.floats.add(larger);
      amounts[larger] += Math.trunc(amounts[name] / size);
      amounts[name] = (amounts[name] % size) + 0;
    }
    this.amounts = amounts;
    this.settings = settings;
  }

  get type(): PyType {
    return relativedeltaType;
  }

  override repr(): string {
    const amounts = AMOUNTS.filter((name) => this.amounts[name] !== 0);
    const settings = SETTINGS.filter((name) => this.settings[name] !== undefined);
    const parts = [
      ...amounts.map((name) => `${name}=${format(makeFloat(this.amounts[name]), '+g')}`),
      ...settings.map((name) => `${name}=${repr(this.settings[name] ?? null)}`),
    ];
    return `relativedelta(${parts.join(', ')})`;
  }

  override truthy(): boolean {
    return Object.values(this.amounts).some(Boolean) || Object.keys(this.settings).length > 0;
  }

  override equals(other: Value): boolean {
    return other instanceof PyRelativeDelta && other.hashKey() === this.hashKey();
  }

  override hashKey(): string {
    const { weekday, ...rest } = this.settings;
    const settings = SETTINGS.map((name) =>
      name === 'weekday' ? weekday && [weekday.weekday, weekday.n || 1] : rest[name],
    );
    return `relativedelta ${JSON.stringify([this.amounts, settings])}`;
  }

  override unary(operator: UnaryOperator): PyRelativeDelta | undefined {
    if (operator === 'abs') return this.#map(Math.abs);
    return operator === '-' ? this.#map((amount) => -amount) : undefined;
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (operator === '+') return this.#plus(other);
    if (operator === '-' && reflected) return this.#map((amount) => -amount).#plus(other);
    if (operator === '-') return other instanceof PyRelativeDelta ? this.#minus(other) : undefined;
    const number = numberOf(other);
    if (number === undefined || !(operator === '*' || (operator === '/' && !reflected))) return undefined;
    if (operator === '/' && Number(number) === 0) throw pyError('ZeroDivisionError', 'float division by zero');
    const factor = operator === '*' ? Number(number) : 1 / Number(number);
    return this.#map((amount) => Math.trunc(amount * factor), []);
  }

  /** Sets parts and adds months first, then adds days and time, and last moves to the weekday. */
  applyTo(date: PyDate): PyDate {
    const { days, leapdays, hours, minutes, seconds, microseconds } = this.amounts;
    const placed = this.#place(this.#hasTime() ? PyDateTime.from(date) : date);
    const leap = placed.day.month > 2 && isLeap(placed.day.year) ? leapdays : 0;
    const moved = placed.shift(makeTimeDelta(days + leap, seconds, microseconds, 0, minutes, hours), 1);
    const { weekday } = this.settings;
    if (!weekday) return moved;
    const n = weekday.n || 1;
    const sign = n > 0 ? 1 : -1;
    const distance = modulo(sign * (weekday.weekday - weekdayAt(moved.ordinal)), 7) + (Math.abs(n) - 1) * 7;
    return moved.shift(PyTimeDelta.ofSeconds(distance * DAY_SECONDS), sign);
  }

  #hasTime(): boolean {
    const { hours, minutes, seconds, microseconds } = this.amounts;
    const { hour, minute, second, microsecond } = this.settings;
    return (
      Boolean(hours || minutes || seconds || microseconds) || (hour ?? minute ?? second ?? microsecond) !== undefined
    );
  }

  #place(date: PyDate): PyDate {
    const { settings, amounts } = this;
    const startMonth = settings.month || date.day.month;
    if (startMonth < 1 || startMonth > 12) throw valueError(`bad month number ${startMonth}; must be 1-12`);
    const months = startMonth - 1 + amounts.months;
    const year = asPart((settings.year || date.day.year) + amounts.years + Math.floor(months / 12));
    const month = modulo(months, 12) + 1;
    const day = checkedDay(year, month, Math.min(settings.day || date.day.day, daysInMonth(year, month)));
    if (!(date instanceof PyDateTime)) return new PyDate(day);
    const { hour, minute, second, microsecond } = { ...date.clock, ...settings };
    return new PyDateTime(day, checkedClock(hour, minute, second, microsecond), date.tzinfo);
  }

  #map(change: (amount: number) => number, floats: Iterable<Amount> = this.floats): PyRelativeDelta {
    const amounts = amountsOf((name) => change(this.amounts[name]));
    return new PyRelativeDelta({ ...amounts, leapdays: this.amounts.leapdays }, this.settings, floats);
  }

  #plus(other: Value): Value | undefined {
    if (other instanceof PyDate) return this.applyTo(other);
    const added: Partial<Amounts> | undefined =
      other instanceof PyRelativeDelta ? other.amounts : other instanceof PyTimeDelta ? other : undefined;
    if (!added) return undefined;
    const amounts = amountsOf((name) => this.amounts[name] + (added[name] ?? 0));
    const settings = { ...this.settings, ...(other instanceof PyRelativeDelta ? other.settings : {}) };
    const floats = other instanceof PyRelativeDelta ? this.floats.union(other.floats) : this.floats;
    return new PyRelativeDelta({ ...amounts, leapdays: added.leapdays || this.amounts.leapdays }, settings, floats);
  }

  #minus(other: PyRelativeDelta): PyRelativeDelta {
    const amounts = amountsOf((name) => this.amounts[name] - other.amounts[name]);
    const leapdays = this.amounts.leapdays || other.amounts.leapdays;
    return new PyRelativeDelta(
      { ...amounts, leapdays },
      { ...other.settings, ...this.settings },
      this.floats.union(other.floats),
    );
  }
}
