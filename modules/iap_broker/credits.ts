// Credits have six decimals and stay under a billion. That is 15 digits, all of which a float column keeps exactly.
import { Decimal } from 'decimal.js';
import { ArgumentError, asNumber, type FieldOptions, UserError, type Value } from 'inlay';
import { brief } from '#internal';

const DECIMALS = 6;

export const MOST_CREDITS = 999_999_999;
export const CREDITS: FieldOptions = { digits: [15, DECIMALS] };

export function total(amounts: readonly number[]): number {
  return amounts.reduce((sum, amount) => sum.plus(amount), new Decimal(0)).toNumber() + 0;
}

export function asAmount(value: Value | undefined, what: string): number {
  if (typeof value === 'boolean') throw new ArgumentError(`${what} must be a number, not ${brief(value)}.`);
  return asNumber(value, what);
}

/** A number of credits from outside, of either sign. */
export function asCredits(value: Value | undefined, what: string): number {
  const amount = asAmount(value, what);
  if (!(Math.abs(amount) <= MOST_CREDITS)) throw new UserError(`${what} must be no more than ${MOST_CREDITS}.`);
  const credits = new Decimal(amount).toDecimalPlaces(DECIMALS, Decimal.ROUND_HALF_UP).toNumber();
  if (amount && !credits) throw new UserError(`${what} is less than a millionth, the smallest part of a credit.`);
  return credits;
}

export function asPrice(value: Value | undefined, what: string): number {
  const credits = asCredits(value, what);
  if (credits < 0) throw new UserError(`${what} cannot be negative.`);
  return credits;
}
