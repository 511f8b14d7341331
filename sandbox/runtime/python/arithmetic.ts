import type { BinaryOperator, Value } from '../object.js';
import { asNumber, numberOf } from './convert.js';
import { type PyException, pyError, valueError } from './errors.js';
import { makeFloat } from './float.js';
import { bitLength, type Int, intOf, magnitude, makeInt } from './int.js';

/** An operator on two numbers; `undefined` where an operand is no number or the operator is not for them. */
export function arithmetic(operator: BinaryOperator, left: Value, right: Value): Value | undefined {
  const a = intOf(left);
  const b = intOf(right);
  if (a !== undefined && b !== undefined) {
    const result = intArithmetic(operator, a, b);
    const logical = typeof left === 'boolean' && typeof right === 'boolean' && '&|^'.includes(operator);
    return logical ? result === 1 : result;
  }
  if (numberOf(left) === undefined || numberOf(right) === undefined) return undefined;
  const operation = FLOAT_OPERATIONS.get(operator);
  return operation && makeFloat(operation(asNumber(left), asNumber(right)));
}

const FLOAT_OPERATIONS = new Map<BinaryOperator, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / nonZero(b, 'float division by zero')],
  ['//', (a, b) => floatFloorDivide(a, nonZero(b, 'float floor division by zero'))],
  ['%', (a, b) => floatModulo(a, nonZero(b, 'float modulo'))],
  ['**', floatPower],
]);

function intArithmetic(operator: BinaryOperator, a: Int, b: Int): Value | undefined {
  if (operator === '/') return makeFloat(divideInts(a, nonZero(b, 'division by zero')));
  if (operator === '**' && b < 0) return makeFloat(floatPower(asNumber(a), asNumber(b)));
  if (operator === '//') nonZero(b, 'integer division or modulo by zero');
  if (operator === '%') nonZero(b, 'integer modulo by zero');
  if ((operator === '<<' || operator === '>>') && b < 0) throw valueError('negative shift count');
  const small = typeof a === 'number' && typeof b === 'number' ? smallArithmetic(operator, a, b) : Number.NaN;
  if (Number.isSafeInteger(small)) return small + 0;
  const big = bigArithmetic(operator, BigInt(a), BigInt(b));
  return big === undefined ? undefined : makeInt(big);
}

/** Right whenever the answer is a safe integer. */
function smallArithmetic(operator: BinaryOperator, a: number, b: number): number {
  if (operator === '+') return a + b;
  if (operator === '-') return a - b;
  if (operator === '*') return a * b;
  if ((a | 0) !== a || (b | 0) !== b) return Number.NaN;
  if (operator === '//') return Math.floor(a / b);
  if (operator === '%') return floatModulo(a, b);
  if (operator === '&') return a & b;
  if (operator === '|') return a | b;
  return operator === '^' ? a ^ b : Number.NaN;
}

function bigArithmetic(operator: BinaryOperator, a: bigint, b: bigint): bigint | undefined {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '//':
      return (a - bigModulo(a, b)) / b;
    case '%':
      return bigModulo(a, b);
    case '**':
      return a ** b;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    case '<<':
      return a << b;
    case '>>':
      return a >> b;
    default:
      return undefined;
  }
}

export function bigModulo(a: bigint, b: bigint): bigint {
  const rest = a % b;
  return rest !== 0n && rest < 0n !== b < 0n ? rest + b : rest;
}

/** The float nearest to the exact quotient. */
function divideInts(a: Int, b: Int): number {
  if (typeof a === 'number' && typeof b === 'number') return a / b;
  const shift = 64 - (bitLength(a) - bitLength(b));
  const dividend = magnitude(a) << BigInt(Math.max(shift, 0));
  const divisor = magnitude(b) << BigInt(Math.max(-shift, 0));
  // A remainder sets the last bit, so that it counts when the 64 bits are rounded to 53.
  const scaled = Number((dividend / divisor) | (dividend % divisor ? 1n : 0n));
  const half = Math.trunc(shift / 2);
  const quotient = a === 0 ? 0 : scaled * 2 ** -half * 2 ** (half - shift);
  if (quotient === Infinity) throw pyError('OverflowError', 'integer division result too large for a float');
  return a < 0 !== b < 0 ? -quotient : quotient;
}

function floatModulo(a: number, b: number): number {
  const rest = a % b;
  if (rest === 0) return b < 0 ? -0 : 0;
  return rest < 0 !== b < 0 ? rest + b : rest;
}

function floatFloorDivide(a: number, b: number): number {
  const rest = a % b;
  const quotient = (a - rest) / b - (rest !== 0 && rest < 0 !== b < 0 ? 1 : 0);
  if (quotient === 0) return 0 * Math.sign(a / b);
  const floor = Math.floor(quotient);
  return quotient - floor > 0.5 ? floor + 1 : floor;
}

function floatPower(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  if (!Number.isFinite(base) || !Number.isFinite(exponent)) return base ** exponent;
  if (base === 0 && exponent < 0) throw zeroDivision('0.0 cannot be raised to a negative power');
  if (base < 0 && !Number.isInteger(exponent)) {
    throw valueError('a negative number to a fractional power is complex, and complex numbers are not supported');
  }
  const power = base ** exponent;
  if (!Number.isFinite(power)) throw pyError('OverflowError', "(34, 'Numerical result out of range')");
  return power;
}

function nonZero<Divisor extends Int>(divisor: Divisor, message: string): Divisor {
  if (divisor === 0) throw zeroDivision(message);
  return divisor;
}

function zeroDivision(message: string): PyException {
  return pyError('ZeroDivisionError', message);
}
