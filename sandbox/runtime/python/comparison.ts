import { type Ordering, PyObject, type Value } from '../object.js';
import { PyBytes } from './bytes.js';
import { orderTexts } from './code-points.js';
import { numberOf } from './convert.js';
import { typeError } from './errors.js';
import { textOf } from './markup.js';
import { PyTuple } from './tuple.js';
import { typeName } from './types.js';

const MIRRORED: Record<Ordering, Ordering> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

export function equals(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left === typeof right && typeof left !== 'object') return false;
  const a = numberOf(left);
  const b = numberOf(right);
  if (a !== undefined && b !== undefined) return a <= b && a >= b;
  const text = textOf(left);
  if (text !== undefined && text === textOf(right)) return true;
  if (Array.isArray(left) && Array.isArray(right)) return sequencesEqual(left, right);
  if (left instanceof PyTuple && right instanceof PyTuple) return sequencesEqual(left.items, right.items);
  if (left instanceof PyObject && left.equals?.(right)) return true;
  return right instanceof PyObject && right.equals !== undefined && !sameClass(left, right) && right.equals(left);
}

/** Equality inside containers, where a NaN finds itself. */
export function sameItem(left: Value, right: Value): boolean {
  return equals(left, right) || Object.is(left, right);
}

export function compare(operator: Ordering, left: Value, right: Value): boolean {
  const a = numberOf(left);
  const b = numberOf(right);
  if (a !== undefined && b !== undefined) return holds(operator, a, b);
  const first = textOf(left);
  const second = textOf(right);
  if (first !== undefined && second !== undefined) return holds(operator, orderTexts(first, second), 0);
  if (Array.isArray(left) && Array.isArray(right)) return compareSequences(operator, left, right);
  if (left instanceof PyTuple && right instanceof PyTuple) return compareSequences(operator, left.items, right.items);
  if (left instanceof PyBytes && right instanceof PyBytes) return compare(operator, left.latin1(), right.latin1());
  const answer = askObject(operator, left, right) ?? askObject(MIRRORED[operator], right, left);
  if (answer !== undefined) return answer;
  throw typeError(`'${operator}' not supported between instances of '${typeName(left)}' and '${typeName(right)}'`);
}

/** A new list of the items in the order of their keys. Equal ones keep their order, also in reverse. */
export function sortValues(items: Value[], keys: Value[], reverse: boolean): Value[] {
  const order = orderFor(keys);
  const positions = items.map((_, i) => i);
  if (reverse) positions.reverse();
  positions.sort((i, j) => order(keys[i] ?? null, keys[j] ?? null));
  if (reverse) positions.reverse();
  return positions.map((i) => items[i] ?? null);
}

function orderFor(keys: Value[]): (left: Value, right: Value) => number {
  if (keys.every((key) => typeof key === 'number')) return (left, right) => Number(left) - Number(right);
  if (keys.every((key) => typeof key === 'string')) return (left, right) => orderTexts(String(left), String(right));
  // V8's sort is CPython's, and asks only whether the answer is negative.
  return (left, right) => (compare('<', left, right) ? -1 : 0);
}

function sameClass(left: Value, right: PyObject): boolean {
  return left instanceof PyObject && left.type === right.type;
}

function askObject(operator: Ordering, subject: Value, other: Value): boolean | undefined {
  return subject instanceof PyObject ? subject.compare?.(operator, other) : undefined;
}

function holds(operator: Ordering, left: number | bigint, right: number | bigint): boolean {
  switch (operator) {
    case '<':
      return left < right;
    case '<=':
      return left <= right;
    case '>':
      return left > right;
    case '>=':
      return left >= right;
  }
}

function sequencesEqual(left: Value[], right: Value[]): boolean {
  return left.length === right.length && left.every((item, i) => sameItem(item, right[i] ?? null));
}

function compareSequences(operator: Ordering, left: Value[], right: Value[]): boolean {
  const shared = Math.min(left.length, right.length);
  for (let i = 0; i < shared; i++) {
    const a = left[i] ?? null;
    const b = right[i] ?? null;
    if (!sameItem(a, b)) return compare(operator, a, b);
  }
  return holds(operator, left.length, right.length);
}
