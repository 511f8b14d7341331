import { type BinaryOperator, defineType, type Ordering, type PyType, type Value } from '../object.js';
import { pyError } from './errors.js';
import { type HashKey, hashKeyOf, hashText, unhashable } from './hash.js';
import { PyIterable, type PyIterator, SteppingIterator } from './iteration.js';
import { joinReprs } from './repr.js';
import { tableOrder } from './set-order.js';
import { frozensetType, setType } from './types.js';

const iteratorType = defineType('set_iterator');
const LARGEST_ORDERED_POP = 64;

export class PySet extends PyIterable {
  readonly frozen: boolean;
  #members = new Map<HashKey, Value>();

  constructor(items?: Iterable<Value>, frozen = false) {
    super();
    this.frozen = frozen;
    if (items) for (const item of items) this.add(item);
  }

  get type(): PyType {
    return this.frozen ? frozensetType : setType;
  }

  get size(): number {
    return this.#members.size;
  }

  add(item: Value): void {
    const key = hashKeyOf(item);
    if (!this.#members.has(key)) this.#members.set(key, item);
  }

  delete(item: Value): boolean {
    return this.#members.delete(lookupKey(item));
  }

  /** Takes over the members of a set that is not used again. */
  become(other: PySet): void {
    this.#members = other.#members;
  }

  first(): Value | undefined {
    return this.size <= LARGEST_ORDERED_POP ? this.items()[0] : this.#members.values().next().value;
  }

  /** In the order of insertion, but ints in CPython's order. */
  items(): Value[] {
    const items = [...this.#members.values()];
    return items.every(isSmallInt) ? tableOrder(items) : items;
  }

  isSubsetOf(other: PySet): boolean {
    return this.size <= other.size && [...this.#members.keys()].every((key) => other.#members.has(key));
  }

  /** The result of `|`, `&`, `-` or `^`. */
  combine(operator: BinaryOperator, other: PySet): PySet {
    const result = new PySet(undefined, this.frozen);
    // Of equal members such as 1 and 1.0, an intersection keeps the one in the smaller set.
    const [walked, probed] = operator === '&' && other.size <= this.size ? [other, this] : [this, other];
    for (const [key, item] of walked.#members) {
      if (operator === '|' || probed.#members.has(key) === (operator === '&')) result.#members.set(key, item);
    }
    if (operator === '&' || operator === '-') return result;
    for (const [key, item] of other.#members) if (!this.#members.has(key)) result.#members.set(key, item);
    return result;
  }

  /** The same in place; but for `&`, it takes time in proportion to the other set only. */
  absorb(operator: BinaryOperator, other: PySet): void {
    if (operator === '&') {
      this.become(this.combine('&', other));
      return;
    }
    for (const [key, item] of [...other.#members]) {
      if (!this.#members.has(key)) {
        if (operator !== '-') this.#members.set(key, item);
      } else if (operator !== '|') this.#members.delete(key);
    }
  }

  iterator(): PyIterator {
    const items = this.items();
    let position = 0;
    return new SteppingIterator(iteratorType, () => {
      if (position <= items.length && this.size !== items.length) {
        throw pyError('RuntimeError', 'Set changed size during iteration');
      }
      return items[position++];
    });
  }

  override length(): number {
    return this.size;
  }

  override contains(item: Value): boolean {
    return this.#members.has(lookupKey(item));
  }

  override equals(other: Value): boolean {
    return other instanceof PySet && other.size === this.size && this.isSubsetOf(other);
  }

  override compare(operator: Ordering, other: Value): boolean | undefined {
    if (!(other instanceof PySet)) return undefined;
    const [inner, outer] = operator.startsWith('<') ? [this, other] : [other, this];
    return inner.isSubsetOf(outer) && (operator.endsWith('=') || inner.size < outer.size);
  }

  override binary(operator: BinaryOperator, other: Value): Value | undefined {
    return other instanceof PySet && isSetOperator(operator) ? this.combine(operator, other) : undefined;
  }

  override hashKey(): string {
    if (!this.frozen) throw unhashable(this);
    return `frozenset ${this.items().map(hashText).sort().join()}`;
  }

  override repr(): string {
    if (this.size === 0) return `${this.type.name}()`;
    const members = `{${joinReprs(this.items())}}`;
    return this.frozen ? `frozenset(${members})` : members;
  }
}

export function isSetOperator(operator: BinaryOperator): boolean {
  return operator === '|' || operator === '&' || operator === '-' || operator === '^';
}

/** A set cannot be a member, but may be looked for as the equal frozenset. */
function lookupKey(item: Value): HashKey {
  return hashKeyOf(item instanceof PySet && !item.frozen ? new PySet(item.items(), true) : item);
}

function isSmallInt(item: Value): item is number | boolean {
  return typeof item === 'boolean' || Number.isInteger(item);
}
