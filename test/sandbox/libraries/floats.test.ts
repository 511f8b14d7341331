// The expected values are those of Odoo 18.
import { describe, expect, test } from 'vitest';
import { outcomeOf } from './python.js';

describe('rounding', () => {
  test.each([
    [
      '[float_round(2.675, 2), float_round(-2.5, 0), float_round(1.03, precision_rounding=0.05), float_round(-0.001, 2)]',
      '[2.68, -3.0, 1.05, -0.0]',
    ],
    ["[float_round(2.5, 0, rounding_method=m) for m in ('HALF-DOWN', 'HALF-EVEN', 'UP', 'DOWN')]", '[2.0, 2, 3, 2]'],
    [
      "[float_round(-0.001, 2, rounding_method='DOWN'), float_round(11, precision_rounding=5.0, rounding_method='UP')]",
      '[0.0, 15.0]',
    ],
    [
      '[float_compare(0.1 + 0.2, 0.3, 2), float_compare(0.006, 0.002, 2), float_compare(14, 16, precision_rounding=10)]',
      '[0, 1, -1]',
    ],
    ['[float_is_zero(0.004, 2), float_is_zero(0.005, 2), float_is_zero(False, 2)]', '[True, False, True]'],
    ['float_round(1.5)', 'AssertionError: exactly one of precision_digits and precision_rounding must be specified'],
    ['float_round(1.5, precision_rounding=0)', 'AssertionError: precision_rounding must be positive, got 0'],
    ["float_round(1.5, 2, rounding_method='NEAR')", 'ValueError: unknown rounding method: NEAR'],
    ["float_round(float('nan'), 2)", 'ValueError: cannot convert float NaN to integer'],
  ])('%s gives %s', (expression, expected) => {
    expect(outcomeOf(expression)).toBe(expected);
  });
});
