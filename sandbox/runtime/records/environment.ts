import { defineType, PyObject, type PyType, type Value } from '../object.js';
import { ask, hostMember, memberOf } from './bridge.js';

const environmentType: PyType = defineType('Environment');

export class PyEnvironment extends PyObject {
  readonly handle: number;

  constructor(handle: number) {
    super();
    this.handle = handle;
  }

  get type(): PyType {
    return environmentType;
  }

  override attribute(name: string): Value | undefined {
    return hostMember(this, name, memberOf('', name));
  }

  override getItem(key: Value): Value {
    return ask('item', this, key);
  }

  override contains(key: Value): boolean {
    return ask('has', this, key) === true;
  }

  override equals(other: Value): boolean {
    return other instanceof PyEnvironment && other.handle === this.handle;
  }

  override hashKey(): string {
    return `env ${this.handle}`;
  }
}
