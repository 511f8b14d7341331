import { PyObject, type Value } from '../object.js';
import { PyBytes } from './bytes.js';
import { characters, textLength } from './code-points.js';
import { sameItem } from './comparison.js';
import { pyError, typeError, valueError } from './errors.js';
import { intOf } from './int.js';
import { extendList, isIterable, iterate, toList } from './iteration.js';
import { PyMarkup, textOf } from './markup.js';
import { PySlice } from './slice.js';
import { PyTuple } from './tuple.js';
import { typeName } from './types.js';

export function lengthOf(value: Value): number {
  if (Array.isArray(value)) return value.length;
  const text = textOf(value);
  if (text !== undefined) return textLength(text);
  if (value instanceof PyObject && value.length) return value.length();
  throw typeError(`object of type '${typeName(value)}' has no len()`);
}

export function getItem(container: Value, key: Value): Value {
  if (Array.isArray(container)) return key instanceof PySlice ? key.select(container) : itemAt(container, key, 'list');
  if (typeof container === 'string') return textItem(container, key);
  if (container instanceof PyObject && container.getItem) return container.getItem(key);
  if (container instanceof PyTuple) {
    return key instanceof PySlice ? new PyTuple(key.select(container.items)) : itemAt(container.items, key, 'tuple');
  }
  if (container instanceof PyMarkup) return new PyMarkup(textItem(container.text, key));
  if (container instanceof PyBytes) return bytesItem(container.bytes, key);
  throw typeError(`'${typeName(container)}' object is not subscriptable`);
}

export function setItem(container: Value, key: Value, value: Value): void {
  if (container instanceof PyObject && container.setItem) container.setItem(key, value);
  else if (!Array.isArray(container))
    throw typeError(`'${typeName(container)}' object does not support item assignment`);
  else if (key instanceof PySlice) assignSlice(container, key, value);
  else container[position(key, container.length, 'list', 'list assignment index')] = value;
}

export function deleteItem(container: Value, key: Value): void {
  if (container instanceof PyObject && container.deleteItem) container.deleteItem(key);
  else if (!Array.isArray(container)) throw typeError(`'${typeName(container)}' object doesn't support item deletion`);
  else if (key instanceof PySlice) deleteSlice(container, key);
  else container.splice(position(key, container.length, 'list', 'list assignment index'), 1);
}

/** Python's `item in container`. */
export function contains(container: Value, item: Value): boolean {
  if (container instanceof PyObject && container.contains) return container.contains(item);
  const text = textOf(container);
  if (text !== undefined) {
    const part = textOf(item);
    if (part === undefined) throw typeError(`'in <string>' requires string as left operand, not ${typeName(item)}`);
    return text.includes(part);
  }
  if (container instanceof PyBytes) return container.latin1().includes(bytesNeedle(item));
  if (!isIterable(container)) throw typeError(`argument of type '${typeName(container)}' is not iterable`);
  for (const member of iterate(container)) if (sameItem(member, item)) return true;
  return false;
}

/** What to look for in bytes: other bytes, or one byte as an int. */
export function bytesNeedle(item: Value): string {
  if (item instanceof PyBytes) return item.latin1();
  const byte = intOf(item);
  if (byte === undefined) throw typeError(`a bytes-like object is required, not '${typeName(item)}'`);
  if (byte < 0 || byte > 255) throw valueError('byte must be in range(0, 256)');
  return String.fromCharCode(Number(byte));
}

function position(key: Value, length: number, kind: string, subject?: string): number {
  const index = intOf(key);
  if (index === undefined) {
    if (kind === 'string') throw typeError(`string indices must be integers, not '${typeName(key)}'`);
    throw typeError(`${kind} indices must be integers or slices, not ${typeName(key)}`);
  }
  if (typeof index === 'bigint' && index !== BigInt.asIntN(64, index)) {
    throw pyError('IndexError', "cannot fit 'int' into an index-sized integer");
  }
  if (typeof index === 'bigint' || index >= length || index < -length) {
    throw pyError('IndexError', `${subject ?? `${kind} index`} out of range`);
  }
  return index < 0 ? index + length : index;
}

function itemAt(items: Value[], key: Value, kind: string): Value {
  return items[position(key, items.length, kind)] ?? null;
}

function textItem(text: string, key: Value): string {
  const units = characters(text);
  if (!(key instanceof PySlice)) return units[position(key, units.length, 'string')] ?? '';
  const { start, stop, step } = key.bounds(units.length);
  return step === 1 && typeof units === 'string' ? units.slice(start, stop) : key.select(units).join('');
}

function bytesItem(bytes: Uint8Array, key: Value): Value {
  if (!(key instanceof PySlice)) return bytes[position(key, bytes.length, 'byte', 'index')] ?? 0;
  const { start, stop, step } = key.bounds(bytes.length);
  return new PyBytes(step === 1 ? bytes.slice(start, stop) : Uint8Array.from(key.select(bytes)));
}

function assignSlice(list: Value[], slice: PySlice, value: Value): void {
  const { start, step, count } = slice.bounds(list.length);
  if (!isIterable(value)) {
    throw typeError(step === 1 ? 'can only assign an iterable' : 'must assign iterable to extended slice');
  }
  const items = toList(value);
  if (step === 1) {
    const tail = list.splice(start).slice(count);
    extendList(list, items.concat(tail));
    return;
  }
  if (items.length !== count) {
    throw valueError(`attempt to assign sequence of size ${items.length} to extended slice of size ${count}`);
  }
  for (const [i, item] of items.entries()) list[start + i * step] = item;
}

function deleteSlice(list: Value[], slice: PySlice): void {
  const { start, step, count } = slice.bounds(list.length);
  const kept = list.filter((_, i) => {
    const rank = (i - start) / step;
    return !Number.isInteger(rank) || rank < 0 || rank >= count;
  });
  list.length = 0;
  extendList(list, kept);
}
