import { PyObject, type PyType, type Value } from '../object.js';
import { containerRepr, joinReprs } from './repr.js';
import { tupleType } from './types.js';

export class PyTuple extends PyObject {
  readonly items: Value[];

  constructor(items: Value[]) {
    super();
    this.items = items;
  }

  get type(): PyType {
    return tupleType;
  }

  override repr(): string {
    return containerRepr(this, '(...)', () => `(${joinReprs(this.items)}${this.items.length === 1 ? ',' : ''})`);
  }

  override length(): number {
    return this.items.length;
  }

  override iterate(): Iterable<Value> {
    return this.items;
  }
}
