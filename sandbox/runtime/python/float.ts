import { PyObject, type PyType, type Value } from '../object.js';
import { floatRepr } from './repr.js';
import { floatType } from './types.js';

/** A float with no fraction, which as a bare number would be an int. */
export class PyFloat extends PyObject {
  // Declared only: a class field would first be set to `undefined`, which makes every float slower to create.
  declare readonly value: number;

  constructor(value: number) {
    super();
    this.value = value;
  }

  get type(): PyType {
    return floatType;
  }

  override repr(): string {
    return floatRepr(this.value);
  }

  override truthy(): boolean {
    return this.value !== 0;
  }
}

export function makeFloat(value: number): Value {
  return Number.isInteger(value) ? new PyFloat(value) : value;
}

/** The number in a float; `undefined` for every other value, ints included. */
export function floatOf(value: Value): number | undefined {
  if (typeof value === 'number') return Number.isInteger(value) ? undefined : value;
  return value instanceof PyFloat ? value.value : undefined;
}
