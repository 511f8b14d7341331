// Assignment to several targets, and the `*` and `**` forms.
import { type Keywords, PyBuiltin, PyType, type Value } from '../object.js';
import { BoundMethod } from './attributes.js';
import { mappingEntries } from './dict.js';
import { typeError, valueError } from './errors.js';
import { PyFunction } from './function.js';
import { isIterable, iteratorOf, toList } from './iteration.js';
import { textOf } from './markup.js';
import { str } from './repr.js';
import { PyTuple } from './tuple.js';
import { typeName } from './types.js';

function checkUnpackable(value: Value): void {
  if (!isIterable(value)) throw typeError(`cannot unpack non-iterable ${typeName(value)} object`);
}

/** Exactly `count` items. */
export function unpack(value: Value, count: number): Value[] {
  if (value instanceof PyTuple && value.items.length === count) return value.items;
  checkUnpackable(value);
  const source = iteratorOf(value);
  const items: Value[] = [];
  for (let item = source.step(); item !== undefined; item = source.step()) {
    if (items.length === count) throw valueError(`too many values to unpack (expected ${count})`);
    items.push(item);
  }
  if (items.length < count) throw valueError(`not enough values to unpack (expected ${count}, got ${items.length})`);
  return items;
}

/** An item for each of `count` targets, of which the one at `star` gets a list of what is left over. */
export function unpackStarred(value: Value, count: number, star: number): Value[] {
  checkUnpackable(value);
  const items = toList(value);
  const spare = items.length - (count - 1);
  if (spare < 0) throw valueError(`not enough values to unpack (expected at least ${count - 1}, got ${items.length})`);
  return [...items.slice(0, star), items.slice(star, star + spare), ...items.slice(star + spare)];
}

export function spread(value: Value): Value[] {
  if (!isIterable(value)) throw typeError(`Value after * must be an iterable, not ${typeName(value)}`);
  return toList(value);
}

/** The callee as CPython names it in a complaint. */
function titleOf(callee: Value): string {
  const isNamed = callee instanceof PyFunction || callee instanceof PyBuiltin || callee instanceof PyType;
  if (isNamed) return `${callee.name}()`;
  return callee instanceof BoundMethod ? `${callee.title}()` : str(callee);
}

/** A `*value` that is all the positional arguments of a call. */
export function spreadArguments(value: Value, callee: Value): Value[] {
  if (isIterable(value)) return toList(value);
  throw typeError(`${titleOf(callee)} argument after * must be an iterable, not ${typeName(value)}`);
}

export function spreadKeywords(value: Value, callee: Value): [Value, Value][] {
  const entries = mappingEntries(value);
  if (!entries) throw typeError(`${titleOf(callee)} argument after ** must be a mapping, not ${typeName(value)}`);
  return entries;
}

export function spreadMapping(value: Value): [Value, Value][] {
  const entries = mappingEntries(value);
  if (!entries) throw typeError(`'${typeName(value)}' object is not a mapping`);
  return entries;
}

/** The keywords of a call that has a `**` argument. */
export function mergeKeywords(entries: [Value, Value][], callee: Value): Keywords {
  const keywords = new Map<string, Value>();
  for (const [key, value] of entries) {
    const name = textOf(key);
    if (name === undefined) throw typeError('keywords must be strings');
    if (keywords.has(name)) throw typeError(`${titleOf(callee)} got multiple values for keyword argument '${name}'`);
    keywords.set(name, value);
  }
  return keywords.size > 0 ? keywords : undefined;
}
