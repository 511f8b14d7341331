import { type BinaryOperator, defineType, type PyType, type Value } from '../object.js';
import { sameItem } from './comparison.js';
import { keyError, pyError, typeError, valueError } from './errors.js';
import { type HashKey, hashKeyOf, unhashable } from './hash.js';
import { isIterable, iterate, PyIterable, type PyIterator, SteppingIterator, toList } from './iteration.js';
import { containerRepr, repr } from './repr.js';
import { dictType } from './types.js';

const iteratorType = defineType('dict_iterator');

export class PyDict extends PyIterable {
  readonly #values = new Map<HashKey, Value>();
  /** The keys that are not their own hash key. Most dicts have none. */
  #originals: Map<HashKey, Value> | undefined;

  constructor(entries?: Iterable<readonly [Value, Value]>) {
    super();
    if (entries) for (const [key, value] of entries) this.set(key, value);
  }

  get type(): PyType {
    return dictType;
  }

  get size(): number {
    return this.#values.size;
  }

  get(key: Value): Value | undefined {
    return this.#values.get(hashKeyOf(key));
  }

  has(key: Value): boolean {
    return this.#values.has(hashKeyOf(key));
  }

  set(key: Value, value: Value): void {
    const hashKey = hashKeyOf(key);
    if (hashKey !== key && !this.#values.has(hashKey)) {
      this.#originals ??= new Map();
      this.#originals.set(hashKey, key);
    }
    this.#values.set(hashKey, value);
  }

  delete(key: Value): boolean {
    const hashKey = hashKeyOf(key);
    this.#originals?.delete(hashKey);
    return this.#values.delete(hashKey);
  }

  clear(): void {
    this.#values.clear();
    this.#originals = undefined;
  }

  keys(): Value[] {
    const keys: HashKey[] = [...this.#values.keys()];
    return this.#originals ? keys.map((hashKey) => this.#original(hashKey)) : keys;
  }

  values(): Value[] {
    return [...this.#values.values()];
  }

  entries(): [Value, Value][] {
    const entries = [...this.#values];
    return this.#originals ? entries.map(([hashKey, value]) => [this.#original(hashKey), value]) : entries;
  }

  /** Adds a mapping, or an iterable of pairs. */
  update(source: Value): void {
    const entries = mappingEntries(source) ?? Array.from(iterate(source), asPair);
    for (const [key, value] of entries) this.set(key, value);
  }

  /** Steps through the entries, giving what `pick` makes of each. */
  walk(pick: (key: Value, value: Value) => Value): PyIterator {
    const { size } = this;
    const entries = this.#values.entries();
    let left = size;
    return new SteppingIterator(iteratorType, () => {
      if (left < 0) return undefined;
      if (this.size !== size) throw pyError('RuntimeError', 'dictionary changed size during iteration');
      const entry = entries.next().value;
      left -= 1;
      if (entry && left < 0) throw pyError('RuntimeError', 'dictionary keys changed during iteration');
      return entry && pick(this.#original(entry[0]), entry[1]);
    });
  }

  iterator(): PyIterator {
    return this.walk((key) => key);
  }

  override length(): number {
    return this.size;
  }

  override contains(key: Value): boolean {
    return this.has(key);
  }

  override getItem(key: Value): Value {
    const value = this.get(key);
    if (value === undefined) throw keyError(key);
    return value;
  }

  override setItem(key: Value, value: Value): void {
    this.set(key, value);
  }

  override deleteItem(key: Value): void {
    if (!this.delete(key)) throw keyError(key);
  }

  override equals(other: Value): boolean {
    if (!(other instanceof PyDict) || other.size !== this.size) return false;
    for (const [hashKey, value] of this.#values) {
      const theirs = other.#values.get(hashKey);
      if (theirs === undefined || !sameItem(value, theirs)) return false;
    }
    return true;
  }

  override hashKey(): string {
    throw unhashable(this);
  }

  override binary(operator: BinaryOperator, other: Value): Value | undefined {
    return operator === '|' && other instanceof PyDict
      ? new PyDict([...this.entries(), ...other.entries()])
      : undefined;
  }

  override repr(): string {
    const show = ([key, value]: [Value, Value]): string => `${repr(key)}: ${repr(value)}`;
    return containerRepr(this, '{...}', () => `{${this.entries().map(show).join(', ')}}`);
  }

  #original(hashKey: HashKey): Value {
    return this.#originals?.get(hashKey) ?? hashKey;
  }
}

/** The entries of a dict, or of an object with `keys()` and items; `undefined` for every other value. */
export function mappingEntries(source: Value): [Value, Value][] | undefined {
  if (source instanceof PyDict) return source.entries();
  if (typeof source !== 'object' || source === null || Array.isArray(source)) return undefined;
  const keys = source.type.methods.get('keys');
  if (!keys || !source.getItem) return undefined;
  return toList(keys(source as never, [], undefined)).map((key) => [key, source.getItem?.(key) ?? null]);
}

function asPair(item: Value, position: number): [Value, Value] {
  const subject = `dictionary update sequence element #${position}`;
  if (!isIterable(item)) throw typeError(`cannot convert ${subject} to a sequence`);
  const parts = toList(item);
  if (parts.length !== 2) throw valueError(`${subject} has length ${parts.length}; 2 is required`);
  return [parts[0] ?? null, parts[1] ?? null];
}
