import type { Value } from '../object.js';
import { pyError, typeError } from './errors.js';
import { PyFloat } from './float.js';
import { type Int, intOf } from './int.js';
import { textOf } from './markup.js';
import { typeName } from './types.js';

/** An int of any size. */
export function asExactInt(value: Value): Int {
  const int = intOf(value);
  if (int === undefined) throw typeError(`'${typeName(value)}' object cannot be interpreted as an integer`);
  return int;
}

/** An int as a count or a position; one beyond 2^53 loses its last digits. */
export function asInt(value: Value): number {
  const int = asExactInt(value);
  if (typeof int === 'number') return int;
  if (int !== BigInt.asIntN(64, int)) throw pyError('OverflowError', 'Python int too large to convert to C ssize_t');
  return Number(int);
}

/** The number in a bool, an int or a float; `undefined` for every other value. */
export function numberOf(value: Value): number | bigint | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (typeof value === 'boolean') return value ? 1 : 0;
  return value instanceof PyFloat ? value.value : undefined;
}

export function asNumber(value: Value): number {
  const number = numberOf(value);
  if (number === undefined) throw typeError(`must be real number, not ${typeName(value)}`);
  if (typeof number === 'number') return number;
  const rounded = Number(number);
  if (!Number.isFinite(rounded)) throw pyError('OverflowError', 'int too large to convert to float');
  return rounded;
}

/** `subject` says in the error what the value is for, such as `replace() argument 1`. */
export function asString(value: Value, subject?: string): string {
  const text = textOf(value);
  if (text !== undefined) return text;
  if (typeof subject !== 'string') throw typeError(`must be str, not ${typeName(value)}`);
  throw typeError(`${subject} must be str, not ${value === null ? 'None' : typeName(value)}`);
}
