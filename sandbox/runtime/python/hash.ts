import { PyObject, type Value } from '../object.js';
import { typeError } from './errors.js';
import { PyFloat } from './float.js';
import { makeInt } from './int.js';
import { PyMarkup } from './markup.js';
import { PyTuple } from './tuple.js';
import { typeName } from './types.js';

/** A key for a JavaScript Map: the same for equal values, and different for all others. */
export type HashKey = null | number | bigint | string | PyObject;

const identities = new WeakMap<PyObject, number>();
let lastIdentity = 0;

/** Keys made up for objects start with NUL, so a str that starts with one gets another. */
export function hashKeyOf(value: Value): HashKey {
  if (typeof value === 'string') return value.charCodeAt(0) === 0 ? `\0${value}` : value;
  if (typeof value === 'boolean') return value ? 1 : 0;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) throw unhashable(value);
  if (value instanceof PyTuple) return `\0(${value.items.map(hashText).join()})`;
  if (value instanceof PyFloat) return Number.isInteger(value.value) ? makeInt(value.value) : value.value;
  if (value instanceof PyMarkup) return hashKeyOf(value.text);
  return value.hashKey ? `\0:${value.hashKey()}` : value;
}

/** The key as text that can be joined to others without ambiguity. */
export function hashText(value: Value): string {
  const key = hashKeyOf(value);
  if (typeof key === 'string') return `${key.length}"${key}`;
  if (!(key instanceof PyObject)) return String(key);
  if (!identities.has(key)) identities.set(key, ++lastIdentity);
  return `#${identities.get(key)}`;
}

export function unhashable(value: Value): PyObject {
  return typeError(`unhashable type: '${typeName(value)}'`);
}
