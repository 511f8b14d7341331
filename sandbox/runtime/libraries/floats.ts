// Rounding to a step as people expect it: 2.675 is stored a hair too low, and still counts as a tie.
import type { Value } from '../object.js';
import { valueError } from '../python/errors.js';
import { asNumber, defineFunctions, intOf, makeFloat, makeInt, pyError, repr, str } from '../python/index.js';

/** Each takes a positive count of steps, and the error that it may carry. A `bigint` marks where Odoo has an int. */
const METHODS = new Map<string, (steps: number, slack: number) => number | bigint>([
  ['HALF-UP', (steps, slack) => Math.round(steps + slack)],
  ['HALF-DOWN', (steps, slack) => Math.round(steps - slack)],
  [
    'HALF-EVEN',
    (steps, slack) => (Math.abs((steps % 1) - 0.5) < slack ? BigInt(2 * Math.round(steps / 2)) : Math.round(steps)),
  ],
  ['UP', (steps, slack) => BigInt(Math.floor(steps + (1 - slack)))],
  ['DOWN', (steps, slack) => BigInt(Math.floor(steps + slack))],
]);

function stepOf(digits: Value = null, rounding: Value = null): number {
  if ((digits === null) === (rounding === null)) {
    throw pyError('AssertionError', 'exactly one of precision_digits and precision_rounding must be specified');
  }
  const given = asNumber(digits ?? rounding);
  if (digits === null) {
    if (given > 0) return given;
    throw pyError('AssertionError', `precision_rounding must be positive, got ${repr(rounding)}`);
  }
  if (Number.isInteger(given) && given >= 0) return Number(`1e-${given}`);
  throw pyError('AssertionError', `precision_digits must be a non-negative integer, got ${repr(digits)}`);
}

/** 0.01 has no exact float and 100 has, so a small step divides by its inverse. */
function inverseOf(step: number): number {
  const inverse = Number((1 / step).toPrecision(15));
  return Number.isInteger(inverse) ? inverse : 1 / step;
}

function countSteps(value: number, step: number, method: string): number | bigint {
  if (value === 0 || step === 0) return 0;
  const round = METHODS.get(method);
  if (!round) throw valueError(`unknown rounding method: ${method}`);
  const steps = Math.abs(step < 1 ? value * inverseOf(step) : value / step);
  if (Number.isNaN(steps)) throw valueError('cannot convert float NaN to integer');
  if (steps === Infinity) throw pyError('OverflowError', 'cannot convert float infinity to integer');
  const whole = round(steps, steps * 2 ** -50);
  return value < 0 ? -whole : whole;
}

function lengthOfSteps(count: number | bigint, step: number): number {
  return step < 1 ? Number(count) / inverseOf(step) : Number(count) * step;
}

function roundToStep(value: number, step: number): number {
  return lengthOfSteps(countSteps(value, step, 'HALF-UP'), step);
}

function floatRound(value: Value, digits: Value = null, rounding: Value = null, method: Value = 'HALF-UP'): Value {
  const step = stepOf(digits, rounding);
  const count = countSteps(asNumber(value), step, str(method));
  const isInt = typeof count === 'bigint' && step >= 1 && intOf(digits ?? rounding) !== undefined;
  return isInt ? makeInt(count * BigInt(step)) : makeFloat(lengthOfSteps(count, step));
}

function isZero(value: number, step: number): boolean {
  return value === 0 || Math.abs(roundToStep(value, step)) < step;
}

function compareRounded(left: number, right: number, step: number): number {
  if (left === right) return 0;
  const difference = roundToStep(left, step) - roundToStep(right, step);
  if (isZero(difference, step)) return 0;
  return difference < 0 ? -1 : 1;
}

export const floatFunctions = defineFunctions({
  'float_round(value, precision_digits?, precision_rounding?, rounding_method?)': floatRound,
  'float_is_zero(value, precision_digits?, precision_rounding?)': (value, digits, rounding) =>
    isZero(asNumber(value), stepOf(digits, rounding)),
  'float_compare(value1, value2, precision_digits?, precision_rounding?)': (left, right, digits, rounding) =>
    compareRounded(asNumber(left), asNumber(right), stepOf(digits, rounding)),
});
