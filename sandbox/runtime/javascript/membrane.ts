import { dateFromEpoch } from '../libraries/index.js';
import { type Keywords, type PyObject, PyType, type Value } from '../object.js';
import {
  Abort,
  call,
  makeFloat,
  PyBytes,
  PyDict,
  PyException,
  PyFloat,
  PySet,
  PyTuple,
  pyError,
  str,
  toList,
} from '../python/index.js';
import { errorClassOf, exceptionFor, isExceptionType } from './errors.js';
import { JsFunction, JsValue } from './foreign.js';
import { createProxy } from './proxy.js';

function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

function numberToPython(value: number): Value {
  return Number.isSafeInteger(value) ? value + 0 : makeFloat(value);
}

/**
 * Converts values between one run of a script and Python. Containers are copied and other objects are wrapped, so the
 * script never holds an object of the runtime. It may have overridden any method of its own values: call none of them
 * with a Python value.
 */
export class Membrane {
  readonly #scriptSide = new WeakMap<object, unknown>();
  readonly #pythonSide = new WeakMap<WeakKey, PyObject>();
  /** Kept from the moment it is seen, so that nothing the script throws afterwards can take its place. */
  #abort: Abort | undefined;
  #failure: { thrown: unknown; line: number } | undefined;

  toScript(value: Value, copies?: Map<object, unknown>): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (value instanceof PyFloat) return value.value;
    if (Array.isArray(value)) return this.#arrayOf(value, copies ?? new Map());
    if (value instanceof PyTuple && value.type.name === 'tuple') return this.#arrayOf(value.items, copies ?? new Map());
    if (value instanceof PyDict) return this.#objectOf(value, copies ?? new Map());
    if (value instanceof PySet) return new Set(this.#arrayOf(toList(value), new Map()));
    return this.#scriptSide.get(value) ?? this.#wrap(value);
  }

  toPython(value: unknown, copies?: Map<object, Value>): Value {
    if (value === undefined || value === null) return null;
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'number') return numberToPython(value);
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    if (typeof value !== 'object' && typeof value !== 'function') return new JsValue(typeof value);
    return this.#pythonSide.get(value) ?? copies?.get(value) ?? this.#objectToPython(value, copies ?? new Map());
  }

  /** Calls a Python object. A last plain object holds keywords, unless the callee still needs a positional argument. */
  callPython(callee: PyObject, args: unknown[]): unknown {
    const last = args.at(-1);
    const required = 'positional' in callee && typeof callee.positional === 'number' ? callee.positional : 0;
    const named = args.length > required && isPlainObject(last) && !this.#pythonSide.has(last);
    const values = (named ? args.slice(0, -1) : args).map((value) => this.toPython(value));
    return this.toScript(call(callee, values, named ? this.#keywordsOf(last) : undefined));
  }

  /** Runs Python's side of an operation that the script began; what it throws becomes fit for the script. */
  guard<Result>(operation: () => Result): Result {
    this.proceed();
    try {
      return operation();
    } catch (thrown) {
      throw this.#errorOf(thrown);
    }
  }

  /** Throws the abort, if there has been one. */
  proceed(): void {
    if (this.#abort) throw this.#abort;
  }

  /** Remembers the innermost line that a thrown value passed. */
  note(thrown: unknown, line: number): unknown {
    if (!this.#failure || !Object.is(this.#failure.thrown, thrown)) this.#failure = { thrown, line };
    return thrown;
  }

  /** What a `catch` clause gets. */
  caught(thrown: unknown): unknown {
    this.proceed();
    this.#failure = undefined;
    return thrown;
  }

  /** What Python gets for a value that the script threw. Looking at the value may run script code, which may throw. */
  exceptionOf(thrown: unknown): PyException {
    try {
      return thrown instanceof PyException ? thrown : this.#translate(thrown);
    } catch {
      return pyError('Exception', 'The script threw a value that has no text');
    } finally {
      this.proceed();
    }
  }

  #translate(thrown: unknown): PyException {
    if (thrown instanceof Abort) this.#abort ??= thrown;
    const known = thrown instanceof Error ? this.#pythonSide.get(thrown) : undefined;
    if (known instanceof PyException) return known;
    const exception = exceptionFor(thrown);
    if (thrown instanceof Error) this.#pair(exception, thrown);
    else this.#scriptSide.set(exception, thrown);
    return exception;
  }

  #errorOf(thrown: unknown): unknown {
    if (thrown instanceof Abort) this.#abort ??= thrown;
    return this.#abort ?? (thrown instanceof PyException ? this.toScript(thrown) : thrown);
  }

  #pair<Side extends WeakKey>(object: PyObject, side: Side): Side {
    this.#scriptSide.set(object, side);
    this.#pythonSide.set(side, object);
    return side;
  }

  #wrap(object: PyObject): unknown {
    if (object instanceof PyException) return this.#pair(object, new (errorClassOf(object.type))(str(object)));
    if (object instanceof PyType && isExceptionType(object)) return this.#pair(object, errorClassOf(object));
    return this.#pair(object, createProxy(object, this));
  }

  #arrayOf(items: readonly Value[], copies: Map<object, unknown>): unknown[] {
    const known = copies.get(items);
    if (Array.isArray(known)) return known;
    const array: unknown[] = [];
    copies.set(items, array);
    for (const item of items) array.push(this.toScript(item, copies));
    return array;
  }

  #objectOf(dict: PyDict, copies: Map<object, unknown>): unknown {
    if (copies.has(dict)) return copies.get(dict);
    const object: Record<string, unknown> = {};
    copies.set(dict, object);
    for (const [key, item] of dict.entries()) {
      const name = str(key);
      const value = this.toScript(item, copies);
      // Assigning would set the prototype for `__proto__`, and fail for the other names of the frozen prototype.
      if (name in object)
        Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
      else object[name] = value;
    }
    return object;
  }

  #keywordsOf(object: Record<string, unknown>): Keywords {
    const given = Object.entries(object).filter(([, value]) => value !== undefined);
    return given.length > 0 ? new Map(given.map(([name, value]) => [name, this.toPython(value)])) : undefined;
  }

  #objectToPython(value: object, copies: Map<object, Value>): Value {
    if (typeof value === 'function') return this.#functionOf(value);
    if (Array.isArray(value)) return this.#listOf(value, copies);
    if (isPlainObject(value)) return this.#dictOf(value, Object.entries(value), copies);
    if (value instanceof Map) return this.#dictOf(value, Map.prototype.entries.call(value), copies);
    if (value instanceof Set) return new PySet([...value].map((item) => this.#keyOf(item, copies)));
    if (value instanceof Date) return dateFromEpoch(Date.prototype.getTime.call(value));
    if (value instanceof Uint8Array) return new PyBytes(new Uint8Array(value));
    if (value instanceof Error) return this.#translate(value);
    if (Object.prototype.toString.call(value) === '[object Object]') {
      return this.#dictOf(value, Object.entries(value), copies);
    }
    const opaque = new JsValue('object');
    this.#pair(opaque, value);
    return opaque;
  }

  #listOf(array: unknown[], copies: Map<object, Value>): Value {
    const list: Value[] = [];
    copies.set(array, list);
    for (const item of array) list.push(this.toPython(item, copies));
    return list;
  }

  #keyOf(value: unknown, copies: Map<object, Value>): Value {
    const key = this.toPython(value, copies);
    return Array.isArray(key) ? new PyTuple([...key]) : key;
  }

  #dictOf(owner: object, entries: Iterable<[unknown, unknown]>, copies: Map<object, Value>): Value {
    const dict = new PyDict();
    copies.set(owner, dict);
    for (const [key, item] of entries) dict.set(this.#keyOf(key, copies), this.toPython(item, copies));
    return dict;
  }

  #functionOf(callback: CallableFunction): PyObject {
    const wrapper = new JsFunction((values, keywords) => {
      const args = values.map((value) => this.toScript(value));
      if (keywords?.size) args.push(this.toScript(new PyDict(keywords)));
      return this.enter(() => this.toPython(Reflect.apply(callback, undefined, args)));
    });
    this.#pair(wrapper, callback);
    return wrapper;
  }

  /** Runs the script's side of an operation that Python began; what it throws becomes fit for Python. */
  enter(operation: () => Value): Value {
    this.proceed();
    try {
      const result = operation();
      this.proceed();
      return result;
    } catch (thrown) {
      const line = this.#failure?.line;
      const exception = this.exceptionOf(thrown);
      exception.line ??= line;
      throw exception;
    }
  }
}
