import {
  type BinaryOperator,
  defineType,
  type Ordering,
  PyObject,
  type PyType,
  type UnaryOperator,
  type Value,
} from '../../object.js';
import { bigModulo } from '../../python/arithmetic.js';
import { typeError, valueError } from '../../python/errors.js';
import { exactRatio } from '../../python/format/decimal.js';
import {
  binary,
  compare,
  defineFunction,
  defineMethods,
  floatOf,
  intOf,
  makeInt,
  pyError,
  typeName,
} from '../../python/index.js';
import { divideToEven } from '../../python/int.js';
import { clockAt, digits } from './calendar.js';

const SECOND = 1_000_000n;
const DAY = 86_400n * SECOND;
const MOST_DAYS = 999_999_999n;
const UNITS: [string, bigint][] = [
  ['days', DAY],
  ['seconds', SECOND],
  ['microseconds', 1n],
  ['milliseconds', 1000n],
  ['minutes', 60n * SECOND],
  ['hours', 3600n * SECOND],
  ['weeks', 7n * DAY],
];

export class PyTimeDelta extends PyObject {
  /** In microseconds. */
  readonly total: bigint;
  readonly days: number;
  readonly seconds: number;
  readonly microseconds: number;

  constructor(total: bigint) {
    super();
    const rest = bigModulo(total, DAY);
    const days = (total - rest) / DAY;
    if (days !== BigInt.asIntN(32, days)) throw pyError('OverflowError', 'Python int too large to convert to C int');
    if (days > MOST_DAYS || days < -MOST_DAYS) {
      throw pyError('OverflowError', `days=${days}; must have magnitude <= ${MOST_DAYS}`);
    }
    this.total = total;
    this.days = Number(days);
    this.seconds = Number(rest / SECOND);
    this.microseconds = Number(rest % SECOND);
  }

  static ofSeconds(seconds: number, microseconds = 0): PyTimeDelta {
    return new PyTimeDelta(BigInt(seconds) * SECOND + BigInt(microseconds));
  }

  get type(): PyType {
    return timedeltaType;
  }

  get wholeSeconds(): number {
    return this.days * 86_400 + this.seconds;
  }

  totalSeconds(): Value {
    return binary('/', makeInt(this.total), 1_000_000);
  }

  override repr(): string {
    const parts = (['days', 'seconds', 'microseconds'] as const).filter((name) => this[name] !== 0);
    return `datetime.timedelta(${parts.map((name) => `${name}=${this[name]}`).join(', ') || 0})`;
  }

  override str(): string {
    const { hour, minute, second } = clockAt(this.seconds);
    const days = this.days === 0 ? '' : `${this.days} day${Math.abs(this.days) === 1 ? '' : 's'}, `;
    const fraction = this.microseconds === 0 ? '' : `.${digits(this.microseconds, 6)}`;
    return `${days}${hour}:${digits(minute)}:${digits(second)}${fraction}`;
  }

  override truthy(): boolean {
    return this.total !== 0n;
  }

  override equals(other: Value): boolean {
    return other instanceof PyTimeDelta && other.total === this.total;
  }

  override hashKey(): string {
    return `timedelta ${this.total}`;
  }

  override compare(operator: Ordering, other: Value): boolean | undefined {
    return other instanceof PyTimeDelta ? compare(operator, this.total, other.total) : undefined;
  }

  override unary(operator: UnaryOperator): Value | undefined {
    if (operator === '~') return undefined;
    return operator === '-' || (operator === 'abs' && this.total < 0n) ? new PyTimeDelta(-this.total) : this;
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (reflected && operator !== '*') return undefined;
    if (other instanceof PyTimeDelta) return combine(operator, this.total, other.total);
    if (operator === '//' && intOf(other) !== undefined) return spanOf(binary('//', makeInt(this.total), other));
    const ratio = operator === '*' || operator === '/' ? ratioOf(other) : undefined;
    if (ratio === undefined) return undefined;
    const [top, bottom] = operator === '*' ? ratio : [ratio[1], ratio[0]];
    return new PyTimeDelta(roundedQuotient(this.total * top, bottom));
  }
}

function spanOf(microseconds: Value): PyTimeDelta {
  return new PyTimeDelta(BigInt(intOf(microseconds) ?? 0));
}

function combine(operator: BinaryOperator, left: bigint, right: bigint): Value | undefined {
  if (!['+', '-', '%', '/', '//'].includes(operator)) return undefined;
  const result = binary(operator, makeInt(left), makeInt(right));
  return operator === '/' || operator === '//' ? result : spanOf(result);
}

function ratioOf(value: Value, goal = 'integer ratio'): [bigint, bigint] | undefined {
  const int = intOf(value);
  if (int !== undefined) return [BigInt(int), 1n];
  const float = floatOf(value);
  if (float === undefined) return undefined;
  if (Number.isNaN(float)) throw valueError(`cannot convert NaN to ${goal}`);
  if (!Number.isFinite(float)) throw pyError('OverflowError', `cannot convert Infinity to ${goal}`);
  return exactRatio(float);
}

function roundedQuotient(top: bigint, bottom: bigint): bigint {
  if (bottom === 0n) throw pyError('ZeroDivisionError', 'integer division or modulo by zero');
  const size = divideToEven(top < 0n ? -top : top, bottom < 0n ? -bottom : bottom);
  return top < 0n === bottom < 0n ? size : -size;
}

/** From the arguments of `timedelta()`. Fractions of a microsecond are summed, and rounded once. */
export function makeTimeDelta(...amounts: Value[]): PyTimeDelta {
  let total = 0n;
  let leftover = 0;
  for (const [i, [name, unit]] of UNITS.entries()) {
    const amount = amounts[i];
    if (amount === undefined) continue;
    const ratio = ratioOf(amount, 'integer');
    if (!ratio) throw typeError(`unsupported type for timedelta ${name} component: ${typeName(amount)}`);
    const fraction = ((floatOf(amount) ?? 0) % 1) * Number(unit);
    total += (ratio[0] / ratio[1]) * unit + BigInt(Math.trunc(fraction));
    leftover += fraction % 1;
  }
  if (leftover === 0) return new PyTimeDelta(total);
  const [top, bottom] = exactRatio(leftover);
  return new PyTimeDelta(roundedQuotient(total * bottom + top, bottom));
}

export const timedeltaType: PyType = defineType<PyTimeDelta>('datetime.timedelta', {
  construct: defineFunction(`timedelta(${UNITS.map(([name]) => `${name}?`).join(', ')})`, makeTimeDelta),
  methods: defineMethods<PyTimeDelta>('timedelta', { 'total_seconds()': (self) => self.totalSeconds() }),
  properties: {
    days: (self) => self.days,
    seconds: (self) => self.seconds,
    microseconds: (self) => self.microseconds,
  },
  statics: () => ({
    min: new PyTimeDelta(-MOST_DAYS * DAY),
    max: new PyTimeDelta((MOST_DAYS + 1n) * DAY - 1n),
    resolution: new PyTimeDelta(1n),
  }),
});
