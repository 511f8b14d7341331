import { ArgumentError, suggestion } from './errors.js';
import type { Value, Values } from './values.js';

/** A parameter list in the notation of `MethodSpec.params`. */
export class Signature {
  /** How many parameters must be given. */
  readonly required: number;
  readonly #owner: string;
  readonly #names: string[] = [];
  readonly #spellings = new Map<string, string>();
  readonly #takesAnyKeyword: boolean;
  readonly #rest: string | undefined;

  constructor(owner: string, params: readonly string[]) {
    const named = params.filter((param) => !param.startsWith('*'));
    this.#owner = owner;
    this.#takesAnyKeyword = params.includes('**');
    this.#rest = params.find((param) => /^\*[^*]/.test(param))?.slice(1);
    this.required = named.filter((param) => !param.endsWith('?')).length;
    for (const param of named) {
      const spellings = param.replace('?', '').split('|');
      const name = spellings[0] ?? '';
      this.#names.push(name);
      for (const spelling of spellings) this.#spellings.set(spelling, name);
    }
  }

  /** The arguments of a call by name. */
  bind(args: readonly Value[], keywords: Values = {}): Values {
    if (args.length > this.#names.length && !this.#rest) {
      throw this.#error(`takes at most ${this.#names.length} arguments, but ${args.length} were given`);
    }
    const bound: Values = {};
    for (const [index, name] of this.#names.slice(0, args.length).entries()) bound[name] = args[index];
    if (this.#rest) bound[this.#rest] = args.slice(this.#names.length);
    for (const [keyword, value] of Object.entries(keywords)) {
      const name = this.#spellings.get(keyword) ?? (this.#takesAnyKeyword && keyword !== '__proto__' && keyword);
      if (!name) throw this.#error(`has no argument named ${keyword}`, suggestion(keyword, this.#names));
      if (Object.hasOwn(bound, name)) throw this.#error(`got two values for ${keyword}`);
      bound[name] = value;
    }
    const missing = this.#names.slice(0, this.required).find((name) => bound[name] === undefined);
    if (missing) throw this.#error(`needs the argument ${missing}`);
    return bound;
  }

  #error(problem: string, hint?: string): ArgumentError {
    return new ArgumentError(`${this.#owner}() ${problem}.`, { hint });
  }
}
