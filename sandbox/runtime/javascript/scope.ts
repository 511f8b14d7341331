import { exceptionNames } from '../../javascript/builtins.js';
import type { Value } from '../object.js';
import { equals, exceptionTypes, PyDict, PySet, str } from '../python/index.js';
import { JsValue } from './foreign.js';
import { scriptGlobals } from './globals.js';
import type { Membrane } from './membrane.js';

const UNBOUND = Symbol('unbound');

function isMutable(value: Value | undefined): value is Value {
  return Array.isArray(value) || value instanceof PyDict || value instanceof PySet;
}

/** The undeclared names of one run. Each is converted on first use, and changes reach the scope when the run ends. */
export class ScriptScope {
  readonly #scope: Map<string, Value>;
  readonly #membrane: Membrane;
  readonly #values = new Map<string, unknown>();
  readonly #assigned = new Set<string>();

  constructor(scope: Map<string, Value>, membrane: Membrane) {
    this.#scope = scope;
    this.#membrane = membrane;
  }

  /** An object with a property for each name, through which the generated code reads and assigns. */
  accessors(names: string[]): object {
    const object: object = Object.create(null);
    for (const name of names) {
      Object.defineProperty(object, name, {
        get: (): unknown => this.#read(name),
        set: (value: unknown): void => {
          this.#values.set(name, value);
          this.#assigned.add(name);
        },
      });
    }
    return object;
  }

  /** The value for `typeof`, which allows an unknown name. */
  peek(name: string): unknown {
    const value = this.#find(name);
    return value === UNBOUND ? undefined : value;
  }

  /** Puts a variable that the script declared into the scope. It may be a mere working value with no Python form. */
  keep(name: string, value: unknown): void {
    try {
      this.#scope.set(name, this.#membrane.toPython(value));
    } catch (thrown) {
      this.#scope.set(name, new JsValue(`value with no Python form: ${str(this.#membrane.exceptionOf(thrown))}`));
    }
  }

  store(): void {
    for (const [name, value] of this.#values) {
      if (this.#assigned.has(name) || this.#wasChanged(name, value))
        this.#scope.set(name, this.#membrane.toPython(value));
    }
  }

  /** Both sides make the same round trip, so that a tuple which became an array does not count as a change. */
  #wasChanged(name: string, copy: unknown): boolean {
    const original = this.#scope.get(name);
    const membrane = this.#membrane;
    return isMutable(original) && !equals(membrane.toPython(copy), membrane.toPython(membrane.toScript(original)));
  }

  #read(name: string): unknown {
    const value = this.#find(name);
    if (value === UNBOUND) throw new ReferenceError(`${name} is not defined`);
    return value;
  }

  #find(name: string): unknown {
    const known = this.#values.get(name);
    if (known !== undefined || this.#values.has(name)) return known;
    const value = this.#membrane.guard(() => this.#load(name));
    if (value !== UNBOUND) this.#values.set(name, value);
    return value;
  }

  #load(name: string): unknown {
    const given = this.#scope.get(name);
    if (given !== undefined) return this.#membrane.toScript(given);
    const globals = scriptGlobals();
    if (name in globals) return globals[name];
    const type = exceptionNames.includes(name) ? exceptionTypes.get(name) : undefined;
    return type ? this.#membrane.toScript(type) : UNBOUND;
  }
}
