import { type BinaryOperator, PyObject, type UnaryOperator, type Value } from '../object.js';
import { arithmetic } from './arithmetic.js';
import { PyBytes } from './bytes.js';
import { PyDict } from './dict.js';
import { memoryError, type PyException, typeError } from './errors.js';
import { floatOf, makeFloat } from './float.js';
import { percentFormat } from './format/percent.js';
import { intOf, makeInt } from './int.js';
import { setItem } from './items.js';
import { extendList, LONGEST_LIST } from './iteration.js';
import { escape as escapeMarkup, PyMarkup, textOf } from './markup.js';
import { isSetOperator, PySet } from './set.js';
import { PySlice } from './slice.js';
import { PyTuple } from './tuple.js';
import { typeName } from './types.js';

export function binary(operator: BinaryOperator, left: Value, right: Value): Value {
  const result = tryBinary(operator, left, right);
  if (result === undefined) throw unsupported(operator === '**' ? '** or pow()' : operator, left, right);
  return result;
}

/** Augmented assignment: lists, dicts and sets change in place, and all else falls back to the plain operator. */
export function augment(operator: BinaryOperator, left: Value, right: Value): Value {
  if (Array.isArray(left) && operator === '+') extendList(left, right);
  else if (Array.isArray(left) && operator === '*') setItem(left, new PySlice(null, null), binary('*', left, right));
  else if (left instanceof PyDict && operator === '|') left.update(right);
  else if (left instanceof PySet && !left.frozen && right instanceof PySet && isSetOperator(operator)) {
    left.absorb(operator, right);
  } else {
    const result = tryBinary(operator, left, right);
    if (result === undefined) throw unsupported(`${operator}=`, left, right);
    return result;
  }
  return left;
}

export function unary(operator: UnaryOperator, operand: Value): Value {
  const int = intOf(operand);
  const negates = (number: number | bigint): boolean => operator === '-' || (operator === 'abs' && number < 0);
  if (int !== undefined) return makeInt(operator === '~' ? ~BigInt(int) : negates(int) ? -int : int);
  const float = floatOf(operand);
  if (float !== undefined && operator !== '~') {
    return makeFloat(operator === 'abs' ? Math.abs(float) : negates(float) ? -float : float);
  }
  const result = operand instanceof PyObject ? operand.unary?.(operator) : undefined;
  if (result !== undefined) return result;
  throw typeError(`bad operand type for ${operator === 'abs' ? 'abs()' : `unary ${operator}`}: '${typeName(operand)}'`);
}

export function unsupported(operator: string, left: Value, right: Value): PyException {
  const [first, second] = [typeName(left), typeName(right)];
  if (operator === '+' || operator === '+=') {
    if (left instanceof PyBytes) return typeError(`can't concat ${second} to bytes`);
    if (isSequence(left)) return typeError(`can only concatenate ${first} (not "${second}") to ${first}`);
  }
  if ((operator === '*' || operator === '*=') && (isSequence(left) || isSequence(right))) {
    return typeError(`can't multiply sequence by non-int of type '${isSequence(left) ? second : first}'`);
  }
  return typeError(`unsupported operand type(s) for ${operator}: '${first}' and '${second}'`);
}

export function tryBinary(operator: BinaryOperator, left: Value, right: Value): Value | undefined {
  const builtin = arithmetic(operator, left, right) ?? sequenceBinary(operator, left, right);
  if (builtin !== undefined) return builtin;
  const own = left instanceof PyObject ? left.binary?.(operator, right, false) : undefined;
  if (own !== undefined) return own;
  return right instanceof PyObject ? right.binary?.(operator, left, true) : undefined;
}

function isSequence(value: Value): boolean {
  return textOf(value) !== undefined || Array.isArray(value) || value instanceof PyTuple || value instanceof PyBytes;
}

function sequenceBinary(operator: BinaryOperator, left: Value, right: Value): Value | undefined {
  if (operator === '+') return concatenate(left, right);
  if (operator === '*') return repeat(left, right) ?? repeat(right, left);
  if (operator !== '%') return undefined;
  if (typeof left === 'string') return percentFormat(left, right, 'str');
  if (left instanceof PyMarkup) return new PyMarkup(percentFormat(left.text, right, 'markup'));
  return left instanceof PyBytes ? PyBytes.fromLatin1(percentFormat(left.latin1(), right, 'bytes')) : undefined;
}

function concatenate(left: Value, right: Value): Value | undefined {
  if (typeof left === 'string' && typeof right === 'string') return left + right;
  if (Array.isArray(left) && Array.isArray(right)) return joinItems(left, right);
  if (left instanceof PyTuple && right instanceof PyTuple) return new PyTuple(joinItems(left.items, right.items));
  if (left instanceof PyBytes && right instanceof PyBytes) {
    const bytes = new Uint8Array(left.length() + right.length());
    bytes.set(left.bytes);
    bytes.set(right.bytes, left.length());
    return new PyBytes(bytes);
  }
  if (textOf(left) === undefined || textOf(right) === undefined) return undefined;
  return new PyMarkup(escapeMarkup(left).text + escapeMarkup(right).text);
}

function joinItems(left: Value[], right: Value[]): Value[] {
  if (left.length + right.length > LONGEST_LIST) throw memoryError();
  return left.concat(right);
}

function repeat(sequence: Value, times: Value): Value | undefined {
  const int = intOf(times);
  if (int === undefined) return undefined;
  const count = Math.max(0, Number(int));
  if (typeof sequence === 'string') return sequence.repeat(count);
  if (Array.isArray(sequence)) return repeatItems(sequence, count);
  if (sequence instanceof PyTuple) return new PyTuple(repeatItems(sequence.items, count));
  if (sequence instanceof PyMarkup) return new PyMarkup(sequence.text.repeat(count));
  return sequence instanceof PyBytes ? PyBytes.fromLatin1(sequence.latin1().repeat(count)) : undefined;
}

function repeatItems(items: Value[], count: number): Value[] {
  const length = items.length * count;
  if (length > LONGEST_LIST) throw memoryError();
  const repeated: Value[] = [];
  while (repeated.length < length) for (const item of items) repeated.push(item);
  return repeated;
}
