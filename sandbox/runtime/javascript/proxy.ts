import { epochOf } from '../libraries/index.js';
import { type BinaryOperator, type PyObject, PyType, type Value } from '../object.js';
import {
  binary,
  contains,
  equals,
  findAttribute,
  getAttribute,
  getItem,
  isInstance,
  iterate,
  PyException,
  PySlice,
  pyError,
  setItem,
  str,
  typeName,
} from '../python/index.js';
import type { Membrane } from './membrane.js';

type Extra = (object: PyObject, args: Value[]) => Value;

function operator(symbol: BinaryOperator): Extra {
  return (object, [other = null]) => binary(symbol, object, other);
}

/** Methods for what Python says with syntax. An attribute of the same name comes first. */
const EXTRAS = new Map<string, Extra>([
  ['plus', operator('+')],
  ['minus', operator('-')],
  ['times', operator('*')],
  ['dividedBy', operator('/')],
  ['union', operator('|')],
  ['intersection', operator('&')],
  ['equals', (object, [other = null]) => equals(object, other)],
  ['includes', (object, [item = null]) => contains(object, item)],
  ['slice', (object, [start = null, stop = null]) => getItem(object, new PySlice(start, stop, null))],
  ['toString', (object) => str(object)],
  ['toJSON', (object) => str(object)],
]);

/** Array methods that an iterable object offers on a copy of its items. */
const ARRAY_METHODS = new Set(['at', 'every', 'filter', 'find', 'flatMap', 'forEach', 'map', 'reduce', 'some']);

const INDEX = /^(?:0|-?[1-9]\d{0,14})$/;

function keyOf(name: string): Value {
  return INDEX.test(name) ? Number(name) : name;
}

function isRaised(thrown: unknown, names: string[]): boolean {
  return thrown instanceof PyException && names.includes(thrown.type.name);
}

/** Proxies share these two targets; no trap lets a change through to them. A bound function can be used with `new`. */
const PLAIN_TARGET = Object.create(null);
const CALLABLE_TARGET = class {}.bind(undefined);

class Handler implements ProxyHandler<object> {
  readonly #object: PyObject;
  readonly #membrane: Membrane;

  constructor(object: PyObject, membrane: Membrane) {
    this.#object = object;
    this.#membrane = membrane;
  }

  get(_target: object, key: string | symbol): unknown {
    return this.#membrane.guard(() => (typeof key === 'string' ? this.#member(key) : this.#protocol(key)));
  }

  set(_target: object, key: string | symbol, value: unknown): boolean {
    if (typeof key !== 'string') return false;
    this.#membrane.guard(() => setItem(this.#object, keyOf(key), this.#membrane.toPython(value)));
    return true;
  }

  has(_target: object, key: string | symbol): boolean {
    if (typeof key !== 'string') return this.get(_target, key) !== undefined;
    const object = this.#object;
    return this.#membrane.guard(
      () => findAttribute(object, key) !== undefined || (object.contains?.(keyOf(key)) ?? false),
    );
  }

  deleteProperty(_target: object, key: string | symbol): boolean {
    if (typeof key !== 'string' || !this.#object.deleteItem) return false;
    this.#membrane.guard(() => this.#object.deleteItem?.(keyOf(key)));
    return true;
  }

  apply(_target: object, _self: unknown, args: unknown[]): unknown {
    return this.#membrane.guard(() => this.#membrane.callPython(this.#object, args));
  }

  construct(target: object, args: unknown[]): object {
    return Object(this.apply(target, undefined, args));
  }

  ownKeys(): string[] {
    return [];
  }

  getOwnPropertyDescriptor(): undefined {
    return undefined;
  }

  getPrototypeOf(): null {
    return null;
  }

  setPrototypeOf(): boolean {
    return false;
  }

  defineProperty(): boolean {
    return false;
  }

  preventExtensions(): boolean {
    return false;
  }

  #member(name: string): unknown {
    const object = this.#object;
    if (INDEX.test(name)) return this.#index(Number(name));
    if (name === 'length' && object.length) return object.length();
    if (name.startsWith('__') && name.endsWith('__')) return undefined;
    const attribute = findAttribute(object, name);
    if (attribute !== undefined) return this.#membrane.toScript(attribute);
    return this.#method(name) ?? this.#membrane.toScript(this.#item(name));
  }

  #index(index: number): unknown {
    try {
      return this.#membrane.toScript(getItem(this.#object, index));
    } catch (thrown) {
      if (isRaised(thrown, ['IndexError'])) return undefined;
      throw thrown;
    }
  }

  /** JavaScript cannot tell `a.b` from `a['b']`: a missing name that could follow a dot is reported as an attribute. */
  #item(name: string): Value {
    try {
      if (this.#object.getItem) return this.#object.getItem(name);
    } catch (thrown) {
      if (!isRaised(thrown, ['KeyError', 'TypeError']) || !/^\w+$/.test(name)) throw thrown;
    }
    return getAttribute(this.#object, name);
  }

  #method(name: string): unknown {
    const membrane = this.#membrane;
    const extra = EXTRAS.get(name);
    if (extra) {
      return (...args: unknown[]): unknown =>
        membrane.guard(() =>
          membrane.toScript(
            extra(
              this.#object,
              args.map((value) => membrane.toPython(value)),
            ),
          ),
        );
    }
    if (!ARRAY_METHODS.has(name) || !this.#object.iterate) return undefined;
    return (...args: unknown[]): unknown => Reflect.apply(Reflect.get(Array.prototype, name), [...this.#items()], args);
  }

  #protocol(key: symbol): unknown {
    const object = this.#object;
    const membrane = this.#membrane;
    if (key === Symbol.iterator && object.iterate) return (): Iterator<unknown> => this.#items();
    if (key === Symbol.toStringTag) return typeName(object);
    if (key === Symbol.toPrimitive) return (hint: string): unknown => membrane.guard(() => this.#primitive(hint));
    if (key === Symbol.hasInstance && object instanceof PyType) {
      return (value: unknown): boolean => membrane.guard(() => isInstance(membrane.toPython(value), object));
    }
    return undefined;
  }

  #primitive(hint: string): unknown {
    if (hint !== 'number') return str(this.#object);
    const number = epochOf(this.#object) ?? this.#object.toInt?.();
    if (number !== undefined) return number;
    throw pyError('TypeError', `'${typeName(this.#object)}' object cannot be used as a number`);
  }

  #items(): IteratorObject<unknown> {
    const membrane = this.#membrane;
    const source = membrane.guard(() => iterate(this.#object)[Symbol.iterator]());
    const step = (): IteratorResult<unknown> => {
      const next = source.next();
      return next.done ? { done: true, value: undefined } : { done: false, value: membrane.toScript(next.value) };
    };
    return Iterator.from({ next: (): IteratorResult<unknown> => membrane.guard(step) });
  }
}

/** A Python object as a script sees it: attributes and items are properties, and a callable is a function. */
export function createProxy(object: PyObject, membrane: Membrane): object {
  const callable = object.call !== undefined || object instanceof PyType;
  return new Proxy(callable ? CALLABLE_TARGET : PLAIN_TARGET, new Handler(object, membrane));
}
