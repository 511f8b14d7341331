import { defineType, type Keywords, PyObject, type PyType, type Value } from '../object.js';
import { plural } from './arguments.js';
import { call } from './attributes.js';
import { PyDict } from './dict.js';
import { typeError } from './errors.js';
import { PyTuple } from './tuple.js';

/** The parameters of a `def` or a `lambda`, as the compiler describes them. */
export interface Signature {
  name: string;
  /** The positional parameters, and then the keyword-only ones. */
  names: string[];
  positional: number;
  positionalOnly: number;
  hasArgs: boolean;
  hasKwargs: boolean;
}

const functionType = defineType('function');

/** A function of the script. Its body takes a value for each name, then the `*args` and `**kwargs` that it has. */
export class PyFunction extends PyObject {
  readonly #signature: Signature;
  readonly #defaults: (Value | undefined)[];
  readonly #body: (...values: Value[]) => Value;
  /** With this many arguments and no keywords, there is nothing to bind. */
  readonly #plainCount: number;

  constructor(signature: Signature, defaults: (Value | undefined)[], body: (...values: Value[]) => Value) {
    super();
    this.#signature = signature;
    this.#defaults = defaults;
    this.#body = body;
    const plain = !signature.hasArgs && !signature.hasKwargs && signature.positional === signature.names.length;
    this.#plainCount = plain ? signature.positional : -1;
  }

  get type(): PyType {
    return functionType;
  }

  get name(): string {
    return this.#signature.name;
  }

  override call(args: Value[], keywords: Keywords): Value {
    const body = this.#body;
    return body(...(keywords === undefined && args.length === this.#plainCount ? args : this.#bind(args, keywords)));
  }

  override repr(): string {
    return `<function ${this.#signature.name}>`;
  }

  #bind(args: Value[], keywords: Keywords): Value[] {
    const { names, positional, hasArgs, hasKwargs } = this.#signature;
    const slots = names.map((_, i) => (i < positional ? args[i] : undefined));
    const extra = hasKwargs ? new PyDict() : undefined;
    for (const [name, value] of keywords ?? []) this.#bindKeyword(name, value, slots, extra);
    if (args.length > positional && !hasArgs) throw this.#tooMany(args.length, slots);
    const filled = slots.map((slot, i) => (slot === undefined ? this.#defaults[i] : slot));
    const values = filled.filter((slot) => slot !== undefined);
    if (values.length < names.length) throw this.#missing(filled);
    if (hasArgs) values.push(new PyTuple(args.slice(positional)));
    if (extra) values.push(extra);
    return values;
  }

  #bindKeyword(name: string, value: Value, slots: (Value | undefined)[], extra: PyDict | undefined): void {
    const index = this.#signature.names.indexOf(name);
    if (index >= this.#signature.positionalOnly) {
      if (slots[index] !== undefined) throw this.#complaint(`got multiple values for argument '${name}'`);
      slots[index] = value;
    } else if (extra) extra.set(name, value);
    else if (index < 0) throw this.#complaint(`got an unexpected keyword argument '${name}'`);
    else throw this.#complaint(`got some positional-only arguments passed as keyword arguments: '${name}'`);
  }

  #tooMany(given: number, slots: (Value | undefined)[]): PyObject {
    const { positional } = this.#signature;
    const optional = this.#defaults.slice(0, positional).filter((value) => value !== undefined).length;
    const takes = optional
      ? `from ${positional - optional} to ${positional} positional arguments`
      : plural(positional, 'positional argument');
    const named = slots.slice(positional).filter((slot) => slot !== undefined).length;
    const both = `${plural(given, 'positional argument')} (and ${plural(named, 'keyword-only argument')}) were`;
    return this.#complaint(`takes ${takes} but ${named ? both : `${given} ${given === 1 ? 'was' : 'were'}`} given`);
  }

  #missing(slots: (Value | undefined)[]): PyObject {
    const { names, positional } = this.#signature;
    const isPositional = slots.indexOf(undefined) < positional;
    const missing = names.filter((_, i) => slots[i] === undefined && i < positional === isPositional);
    const quoted = missing.map((name) => `'${name}'`);
    const listed = quoted.length < 3 ? quoted.join(' and ') : `${quoted.slice(0, -1).join(', ')}, and ${quoted.at(-1)}`;
    const kind = isPositional ? 'positional' : 'keyword-only';
    return this.#complaint(`missing ${plural(missing.length, `required ${kind} argument`)}: ${listed}`);
  }

  #complaint(text: string): PyObject {
    return typeError(`${this.#signature.name}() ${text}`);
  }
}

export function decorate(decorators: Value[], plain: Value): Value {
  return decorators.reduceRight((inner, decorator) => call(decorator, [inner]), plain);
}
