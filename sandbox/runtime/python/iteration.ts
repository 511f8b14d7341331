import { defineType, PyObject, type PyType, type Value } from '../object.js';
import { memoryError, typeError } from './errors.js';
import { PyTuple } from './tuple.js';
import { typeName } from './types.js';

/** V8 ends the whole process when an array outgrows about twice this. */
export const LONGEST_LIST = 50_000_000;

const iteratorType = defineType('iterator');
const listIteratorType = defineType('list_iterator');

/** Python's iterator. Unlike JavaScript's, it allocates nothing for a step and survives a `break`. */
export abstract class PyIterator extends PyObject {
  /** The next item, or `undefined` at the end. */
  abstract step(): Value | undefined;

  override *iterate(): Iterable<Value> {
    for (let item = this.step(); item !== undefined; item = this.step()) yield item;
  }
}

export class SteppingIterator extends PyIterator {
  readonly #type: PyType;
  readonly #step: () => Value | undefined;

  constructor(type: PyType, step: () => Value | undefined) {
    super();
    this.#type = type;
    this.#step = step;
  }

  get type(): PyType {
    return this.#type;
  }

  step(): Value | undefined {
    return this.#step();
  }
}

class ListIterator extends PyIterator {
  #items: Value[];
  #position = 0;

  constructor(items: Value[]) {
    super();
    this.#items = items;
  }

  get type(): PyType {
    return listIteratorType;
  }

  step(): Value | undefined {
    if (this.#position < this.#items.length) return this.#items[this.#position++];
    this.#items = [];
    return undefined;
  }
}

class ForeignIterator extends PyIterator {
  readonly #source: Iterator<Value>;

  constructor(source: Iterable<Value>) {
    super();
    this.#source = source[Symbol.iterator]();
  }

  get type(): PyType {
    return iteratorType;
  }

  step(): Value | undefined {
    const next = this.#source.next();
    return next.done ? undefined : next.value;
  }
}

/** An object that makes its own iterator, which is faster than going through `iterate`. */
export abstract class PyIterable extends PyObject {
  abstract iterator(): PyIterator;

  override iterate(): Iterable<Value> {
    return this.iterator().iterate();
  }
}

export function isIterable(value: Value): boolean {
  return (
    typeof value === 'string' || Array.isArray(value) || (value instanceof PyObject && value.iterate !== undefined)
  );
}

export function iterate(value: Value): Iterable<Value> {
  if (typeof value === 'string' || Array.isArray(value)) return value;
  if (value instanceof PyObject && value.iterate) return value.iterate();
  throw typeError(`'${typeName(value)}' object is not iterable`);
}

export function iteratorOf(value: Value): PyIterator {
  if (value instanceof PyIterator) return value;
  if (value instanceof PyIterable) return value.iterator();
  const source = iterate(value);
  return Array.isArray(source) ? new ListIterator(source) : new ForeignIterator(source);
}

/** The items of any iterable, as a new list. */
export function toList(value: Value): Value[] {
  if (Array.isArray(value)) return value.slice();
  if (value instanceof PyTuple) return value.items.slice();
  if (value instanceof PyIterable && (value.length?.() ?? 0) > LONGEST_LIST) throw memoryError();
  const source = iteratorOf(value);
  const items: Value[] = [];
  for (let item = source.step(); item !== undefined; item = source.step()) items.push(item);
  return items;
}

export function extendList(list: Value[], source: Value): void {
  const items = toList(source);
  if (list.length + items.length > LONGEST_LIST) throw memoryError();
  for (const item of items) list.push(item);
}
