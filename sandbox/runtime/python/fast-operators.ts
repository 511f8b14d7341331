// What generated code calls for operators. Each settles the common operands in a body small enough for V8 to inline.
import type { BinaryOperator, Value } from '../object.js';
import { compare, equals } from './comparison.js';
import { PyDict } from './dict.js';
import { makeFloat, PyFloat } from './float.js';
import { percentFormat } from './format/percent.js';
import { contains, getItem, setItem } from './items.js';
import { augment, binary, unary } from './operators.js';

const { isInteger, isSafeInteger } = Number;

/** `result` came from `+`, `-` or `*` on bare numbers. */
function settle(operator: BinaryOperator, a: number, b: number, result: number): Value {
  if (!isInteger(a) || !isInteger(b)) return makeFloat(result);
  return isSafeInteger(result) ? result + 0 : binary(operator, a, b);
}

/** Whether one operand is a boxed float, and the other one too or a bare number. */
function areFloats(a: Value, b: Value): boolean {
  if (a instanceof PyFloat) return typeof b === 'number' || b instanceof PyFloat;
  return typeof a === 'number' && b instanceof PyFloat;
}

function unboxed(float: Value): number {
  return typeof float === 'number' ? float : (float as PyFloat).value;
}

export function add(a: Value, b: Value): Value {
  if (typeof a === 'number' && typeof b === 'number') return settle('+', a, b, a + b);
  if (areFloats(a, b)) return makeFloat(unboxed(a) + unboxed(b));
  return typeof a === 'string' && typeof b === 'string' ? a + b : binary('+', a, b);
}

export function addInPlace(a: Value, b: Value): Value {
  if (typeof a === 'number' && typeof b === 'number') return settle('+', a, b, a + b);
  if (areFloats(a, b)) return makeFloat(unboxed(a) + unboxed(b));
  return typeof a === 'string' && typeof b === 'string' ? a + b : augment('+', a, b);
}

export function subtract(a: Value, b: Value): Value {
  if (typeof a === 'number' && typeof b === 'number') return settle('-', a, b, a - b);
  return areFloats(a, b) ? makeFloat(unboxed(a) - unboxed(b)) : binary('-', a, b);
}

export function subtractInPlace(a: Value, b: Value): Value {
  if (typeof a === 'number' && typeof b === 'number') return settle('-', a, b, a - b);
  return areFloats(a, b) ? makeFloat(unboxed(a) - unboxed(b)) : augment('-', a, b);
}

export function multiply(a: Value, b: Value): Value {
  if (typeof a === 'number' && typeof b === 'number') return settle('*', a, b, a * b);
  return areFloats(a, b) ? makeFloat(unboxed(a) * unboxed(b)) : binary('*', a, b);
}

export function divide(a: Value, b: Value): Value {
  const isPlain = (typeof a === 'number' && typeof b === 'number') || areFloats(a, b);
  return isPlain && unboxed(b) !== 0 ? makeFloat(unboxed(a) / unboxed(b)) : binary('/', a, b);
}

export function floorDivide(a: Value, b: Value): Value {
  if (typeof a === 'number' && typeof b === 'number' && a >= 0 && b > 0 && isInteger(a) && isInteger(b)) {
    return (a - (a % b)) / b;
  }
  return binary('//', a, b);
}

export function modulo(a: Value, b: Value): Value {
  if (typeof a === 'number' && typeof b === 'number' && a >= 0 && b > 0 && isInteger(a) && isInteger(b)) return a % b;
  return typeof a === 'string' ? percentFormat(a, b, 'str') : binary('%', a, b);
}

export function negate(a: Value): Value {
  return typeof a === 'number' ? 0 - a : unary('-', a);
}

export function less(a: Value, b: Value): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a < b : compare('<', a, b);
}

export function lessOrEqual(a: Value, b: Value): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a <= b : compare('<=', a, b);
}

export function greater(a: Value, b: Value): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a > b : compare('>', a, b);
}

export function greaterOrEqual(a: Value, b: Value): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a >= b : compare('>=', a, b);
}

export function equal(a: Value, b: Value): boolean {
  if (typeof a === 'number' && typeof b === 'number') return a === b;
  return typeof a === 'string' && typeof b === 'string' ? a === b : equals(a, b);
}

export function identical(a: Value, b: Value): boolean {
  return Object.is(a, b);
}

export function isIn(member: Value, container: Value): boolean {
  return contains(container, member);
}

export function item(container: Value, key: Value): Value {
  if (container instanceof PyDict) return container.getItem(key);
  const found = typeof key === 'number' && key >= 0 && Array.isArray(container) ? container[key] : undefined;
  return found === undefined ? getItem(container, key) : found;
}

export function storeItem(container: Value, key: Value, value: Value): void {
  if (container instanceof PyDict) container.set(key, value);
  else setItem(container, key, value);
}
