import { defineType, PyObject, type PyType, type Value } from '../object.js';
import { defineFunction } from './arguments.js';
import { equals } from './comparison.js';
import { typeError, valueError } from './errors.js';
import { unhashable } from './hash.js';
import { intOf } from './int.js';
import { joinReprs } from './repr.js';

export interface SliceBounds {
  start: number;
  stop: number;
  step: number;
  count: number;
}

export class PySlice extends PyObject {
  readonly start: Value;
  readonly stop: Value;
  readonly step: Value;

  constructor(start: Value, stop: Value, step: Value = null) {
    super();
    this.start = start;
    this.stop = stop;
    this.step = step;
  }

  get type(): PyType {
    return sliceType;
  }

  /** Where the slice falls in a sequence of this length. */
  bounds(length: number): SliceBounds {
    const step = sliceIndex(this.step) ?? 1;
    if (step === 0) throw valueError('slice step cannot be zero');
    const [lowest, highest] = step > 0 ? [0, length] : [-1, length - 1];
    const place = (bound: Value, omitted: number): number => {
      const index = sliceIndex(bound);
      if (index === undefined) return omitted;
      return index < 0 ? Math.max(index + length, lowest) : Math.min(index, highest);
    };
    const start = place(this.start, step > 0 ? lowest : highest);
    const stop = place(this.stop, step > 0 ? highest : lowest);
    return { start, stop, step, count: Math.max(0, Math.ceil((stop - start) / step)) };
  }

  /** The items that the slice selects, as a new array. */
  select<Item>(items: ArrayLike<Item>): Item[] {
    const { start, stop, step, count } = this.bounds(items.length);
    if (step === 1 && Array.isArray(items)) return items.slice(start, stop);
    return Array.from({ length: count }, (_, i) => items[start + i * step] as Item);
  }

  override repr(): string {
    return `slice(${joinReprs([this.start, this.stop, this.step])})`;
  }

  override equals(other: Value): boolean {
    return (
      other instanceof PySlice && equals([this.start, this.stop, this.step], [other.start, other.stop, other.step])
    );
  }

  override hashKey(): string {
    throw unhashable(this);
  }
}

/** A bound of a slice or a search; `undefined` where it is left out. */
export function sliceIndex(bound: Value | undefined): number | undefined {
  if (bound === null || bound === undefined) return undefined;
  const index = intOf(bound);
  if (index === undefined) throw typeError('slice indices must be integers or None or have an __index__ method');
  return Math.max(-Number.MAX_SAFE_INTEGER, Math.min(Number(index), Number.MAX_SAFE_INTEGER));
}

export const sliceType: PyType = defineType<PySlice>('slice', {
  construct: defineFunction('slice(start, stop?, step?, /)', (start, stop?, step?) =>
    stop === undefined ? new PySlice(null, start) : new PySlice(start, stop, step),
  ),
  properties: { start: (self) => self.start, stop: (self) => self.stop, step: (self) => self.step },
});
