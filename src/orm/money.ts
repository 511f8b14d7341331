import { Decimal } from 'decimal.js';

const Exact = Decimal.clone({ precision: 40, rounding: Decimal.ROUND_HALF_UP });

/** Rounds to a multiple of `step`, halves away from zero. A float a hair short of a half counts as that half. */
export function roundToStep(amount: number, step: number): number {
  if (!step || (Number.isInteger(amount) && Number.isInteger(1 / step))) return amount;
  const digits = Math.abs(amount / step) < 1e13 ? amount.toPrecision(15) : amount;
  return new Exact(digits).toNearest(step).toNumber() + 0;
}
