import { defineType, type PyType, type Value } from '../object.js';
import { defineFunction, defineMethods } from './arguments.js';
import { equals } from './comparison.js';
import { asExactInt, numberOf } from './convert.js';
import { pyError, typeError, valueError } from './errors.js';
import { intOf } from './int.js';
import { PyIterable, PyIterator } from './iteration.js';
import { repr } from './repr.js';
import { PySlice } from './slice.js';
import { typeName } from './types.js';

const iteratorType = defineType('range_iterator');

class RangeIterator extends PyIterator {
  #next = 0;
  #left = 0;
  readonly #stride: number;

  constructor(range: PyRange) {
    super();
    this.#next = range.start;
    this.#left = range.length();
    this.#stride = range.step;
  }

  get type(): PyType {
    return iteratorType;
  }

  step(): Value | undefined {
    if (this.#left === 0) return undefined;
    const item = this.#next;
    this.#left -= 1;
    this.#next += this.#stride;
    return item;
  }
}

export class PyRange extends PyIterable {
  readonly start: number;
  readonly stop: number;
  readonly step: number;

  constructor(start: number, stop: number, step: number) {
    super();
    this.start = start;
    this.stop = stop;
    this.step = step;
  }

  get type(): PyType {
    return rangeType;
  }

  iterator(): PyIterator {
    return new RangeIterator(this);
  }

  /** The position of an item, or -1. */
  find(item: Value): number {
    const position = (Number(numberOf(item)) - this.start) / this.step + 0;
    return Number.isInteger(position) && position >= 0 && position < this.length() ? position : -1;
  }

  override length(): number {
    return Math.max(0, Math.ceil((this.stop - this.start) / this.step));
  }

  override contains(item: Value): boolean {
    return this.find(item) >= 0;
  }

  override getItem(key: Value): Value {
    const length = this.length();
    if (key instanceof PySlice) {
      const { start, stop, step } = key.bounds(length);
      return new PyRange(this.start + start * this.step, this.start + stop * this.step, step * this.step);
    }
    const index = intOf(key);
    if (index === undefined) throw typeError(`range indices must be integers or slices, not ${typeName(key)}`);
    if (index >= length || index < -length) throw pyError('IndexError', 'range object index out of range');
    return this.start + (Number(index) + (index < 0 ? length : 0)) * this.step;
  }

  override equals(other: Value): boolean {
    return other instanceof PyRange && equals(this.hashKey(), other.hashKey());
  }

  override hashKey(): string {
    const length = this.length();
    return `range ${length} ${length > 0 ? this.start : ''} ${length > 1 ? this.step : ''}`;
  }

  override repr(): string {
    return `range(${this.start}, ${this.stop}${this.step === 1 ? '' : `, ${this.step}`})`;
  }
}

function asBound(value: Value): number {
  const bound = asExactInt(value);
  if (typeof bound === 'bigint') throw pyError('OverflowError', 'range() takes integers up to 2**53');
  return bound;
}

export const rangeType: PyType = defineType<PyRange>('range', {
  construct: defineFunction('range(start, stop?, step?, /)', (start, stop?, step = 1) => {
    if (stop === undefined) return new PyRange(0, asBound(start), 1);
    const range = new PyRange(asBound(start), asBound(stop), asBound(step));
    if (range.step === 0) throw valueError('range() arg 3 must not be zero');
    return range;
  }),
  properties: { start: (self) => self.start, stop: (self) => self.stop, step: (self) => self.step },
  methods: defineMethods<PyRange>('range', {
    'count(item, /)': (self, item) => Number(self.contains(item)),
    'index(item, /)': (self, item) => {
      if (!self.contains(item)) throw valueError(`${repr(item)} is not in range`);
      return self.find(item);
    },
  }),
});
