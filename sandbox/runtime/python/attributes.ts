import {
  defineType,
  type Keywords,
  type Method,
  PyBuiltin,
  PyModule,
  PyObject,
  PyType,
  type Value,
} from '../object.js';
import { pyError, typeError } from './errors.js';
import { isInstance, typeName, typeOf } from './types.js';

const boundMethodType = defineType('builtin_function_or_method');

export class BoundMethod extends PyObject {
  readonly #self: Value;
  readonly #name: string;
  readonly #method: Method<Value>;

  constructor(self: Value, name: string, method: Method<Value>) {
    super();
    this.#self = self;
    this.#name = name;
    this.#method = method;
  }

  get type(): PyType {
    return boundMethodType;
  }

  get title(): string {
    return `${typeName(this.#self)}.${this.#name}`;
  }

  override call(args: Value[], keywords: Keywords): Value {
    return this.#method(this.#self, args, keywords);
  }

  override equals(other: Value): boolean {
    return other instanceof BoundMethod && other.#self === this.#self && other.#method === this.#method;
  }

  override repr(): string {
    return `<built-in method ${this.#name} of ${typeName(this.#self)} object>`;
  }
}

export function call(callee: Value, args: Value[], keywords?: Keywords): Value {
  if (callee instanceof PyObject) {
    if (callee.call) return callee.call(args, keywords);
    if (callee instanceof PyType) {
      if (callee.construct) return callee.construct(args, keywords);
      throw typeError(`cannot create '${callee.name}' instances`);
    }
  }
  throw typeError(`'${typeName(callee)}' object is not callable`);
}

export function isCallable(value: Value): boolean {
  return value instanceof PyType || (value instanceof PyObject && value.call !== undefined);
}

/** Looks in the type's methods, properties and statics, and then asks the object. */
export function findAttribute(value: Value, name: string): Value | undefined {
  // Dunder names cannot be written in a script; this keeps them from `getattr` and `str.format` too.
  if (name.startsWith('__') && name.endsWith('__')) return undefined;
  const type = typeOf(value);
  const method = methodIn(type, name);
  if (method) return new BoundMethod(value, name, method);
  const property = type.properties.get(name);
  if (property) return property(value as never);
  const shared = type.attribute(name);
  if (shared !== undefined || !(value instanceof PyObject)) return shared;
  const own = value.attribute?.(name);
  return own === undefined && value instanceof PyType ? unboundMethod(value, name) : own;
}

export function getAttribute(value: Value, name: string): Value {
  const found = findAttribute(value, name);
  if (found !== undefined) return found;
  throw pyError('AttributeError', `${describeOwner(value)} has no attribute '${name}'`);
}

/** What `value.name(...)` runs. For a method in a table, nothing is allocated. */
export function methodOf(value: Value, name: string): Method<Value> {
  return methodIn(typeOf(value), name) ?? attributeCaller(getAttribute(value, name));
}

function attributeCaller(callee: Value): Method<Value> {
  return (_, args, keywords) => call(callee, args, keywords);
}

/** The caller must pass the method an instance of this type. */
function methodIn(type: PyType, name: string): Method<Value> | undefined {
  return type.methods.get(name) as Method<Value> | undefined;
}

function unboundMethod(type: PyType, name: string): Value | undefined {
  if (!type.methods.has(name)) return undefined;
  return new PyBuiltin(name, ([self, ...args], keywords) => {
    if (self === undefined) throw typeError(`unbound method ${type.name}.${name}() needs an argument`);
    if (!isInstance(self, type)) {
      throw typeError(`descriptor '${name}' for '${type.name}' objects doesn't apply to a '${typeName(self)}' object`);
    }
    return methodOf(self, name)(self, args, keywords);
  });
}

function describeOwner(value: Value): string {
  if (value instanceof PyType) return `type object '${value.name}'`;
  return value instanceof PyModule ? `module '${value.name}'` : `'${typeName(value)}' object`;
}
