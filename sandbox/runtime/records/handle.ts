import { defineType, type Keywords, PyObject, type PyType, type Value } from '../object.js';
import { pyError } from '../python/index.js';
import { ask, callHost } from './bridge.js';

const types = new Map<string, PyType>();

/** An object that stays on the host, such as `request`. */
export class PyHandle extends PyObject {
  readonly handle: number;
  readonly name: string;

  constructor(handle: number, name: string) {
    super();
    this.handle = handle;
    this.name = name;
  }

  get type(): PyType {
    const type = types.get(this.name) ?? defineType(this.name);
    types.set(this.name, type);
    return type;
  }

  override attribute(name: string): Value | undefined {
    return ask('has', this, name) === true ? ask('read', this, name) : undefined;
  }

  override getItem(key: Value): Value {
    return this.#operate('__getitem__', 'is not subscriptable', [key]);
  }

  override setItem(key: Value, value: Value): void {
    this.#operate('__setitem__', 'does not support item assignment', [key, value]);
  }

  override contains(key: Value): boolean {
    return this.#operate('__contains__', 'is not a container', [key]) === true;
  }

  /** The host gives an object an operator by an attribute with Python's name for it. */
  #operate(name: string, complaint: string, args: Value[]): Value {
    const operator = this.attribute(name);
    if (operator === undefined) throw pyError('TypeError', `'${this.name}' object ${complaint}`);
    return callHost(operator, '', args, undefined);
  }

  override equals(other: Value): boolean {
    return other instanceof PyHandle && other.handle === this.handle;
  }

  override hashKey(): string {
    return `handle ${this.handle}`;
  }

  override repr(): string {
    return `<${this.name}>`;
  }
}

export class PyCallableHandle extends PyHandle {
  get positional(): number {
    return Number(ask('read', this, ''));
  }

  override call(args: Value[], keywords: Keywords): Value {
    return callHost(this, '', args, keywords);
  }
}
