import type { Value } from '../object.js';

export type Int = number | bigint;

const LARGEST_SMALL = BigInt(Number.MAX_SAFE_INTEGER);

/** The one form of an int: a number where that is exact, and never a negative zero. */
export function makeInt(value: Int): Int {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? value + 0 : BigInt(value);
  return value <= LARGEST_SMALL && value >= -LARGEST_SMALL ? Number(value) : value;
}

/** The number in an int or a bool; `undefined` for every other value. */
export function intOf(value: Value): Int | undefined {
  if (typeof value === 'number') return Number.isInteger(value) ? value : undefined;
  if (typeof value === 'boolean') return value ? 1 : 0;
  return typeof value === 'bigint' ? value : undefined;
}

export function magnitude(value: Int): bigint {
  return BigInt(value < 0 ? -value : value);
}

export function bitLength(value: Int): number {
  const digits = magnitude(value).toString(16);
  return digits.length * 4 - (Math.clz32(Number.parseInt(digits.charAt(0), 16)) - 28);
}

/** Divides two positive ints, sending a tie to the even quotient. */
export function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const twiceRest = (dividend % divisor) * 2n;
  const up = twiceRest > divisor || (twiceRest === divisor && quotient % 2n === 1n);
  return up ? quotient + 1n : quotient;
}
