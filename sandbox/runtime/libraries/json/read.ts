import type { Value } from '../../object.js';
import { exceptionType } from '../../python/errors.js';
import {
  call,
  defineException,
  makeFloat,
  makeInt,
  PyDict,
  PyException,
  PyTuple,
  pyError,
  truthy,
} from '../../python/index.js';
import type { Options } from '../options.js';
import { DEEPEST } from './write.js';

export const decodeErrorType = defineException('JSONDecodeError', exceptionType('ValueError'));

const SPACE = /[ \t\n\r]*/y;
const WORD = /null|true|false|NaN|-?Infinity/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4}(?=.))/sy;

class DecodeError extends PyException {
  readonly #details: Map<string, Value>;

  constructor(msg: string, doc: string, at: number) {
    const lines = doc.slice(0, at).split('\n');
    const pos = [...doc.slice(0, at)].length;
    const [lineno, colno] = [lines.length, [...(lines.at(-1) ?? '')].length + 1];
    super(decodeErrorType, [`${msg}: line ${lineno} column ${colno} (char ${pos})`]);
    this.#details = new Map(Object.entries({ msg, doc, pos, lineno, colno }));
  }

  override attribute(name: string): Value | undefined {
    return this.#details.get(name) ?? super.attribute(name);
  }
}

/** `JSON.parse` would lose big ints, whole floats and the order of numeric keys. */
export class JsonReader {
  readonly #text: string;
  readonly #options: Options;
  #at = 0;

  constructor(text: string, options: Options) {
    this.#text = text;
    this.#options = options;
  }

  read(): Value {
    if (this.#text.startsWith('\ufeff')) throw this.#error('Unexpected UTF-8 BOM (decode using utf-8-sig)');
    const value = this.#value(0);
    this.#match(SPACE);
    if (this.#at < this.#text.length) throw this.#error('Extra data');
    return value;
  }

  #error(message: string, at = this.#at): PyException {
    return new DecodeError(message, this.#text, at);
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const text = pattern.exec(this.#text)?.[0] ?? '';
    this.#at += text.length;
    return text;
  }

  #take(character: string): boolean {
    this.#match(SPACE);
    if (this.#text[this.#at] !== character) return false;
    this.#at += 1;
    return true;
  }

  #hooked(name: string, argument: Value, usual: Value): Value {
    const hook = this.#options[name] ?? null;
    return hook === null ? usual : call(hook, [argument]);
  }

  #value(depth: number): Value {
    if (depth > DEEPEST) throw pyError('RecursionError', 'maximum recursion depth exceeded while decoding JSON');
    if (this.#take('"')) return this.#string();
    if (this.#take('[')) return this.#sequence(']', () => this.#value(depth + 1));
    if (this.#take('{')) return this.#object(depth);
    const number = this.#match(NUMBER);
    if (/[.eE]/.test(number)) return this.#hooked('parse_float', number, makeFloat(Number(number)));
    if (number) return this.#hooked('parse_int', number, makeInt(BigInt(number)));
    const word = this.#match(WORD);
    if (word === '') throw this.#error('Expecting value');
    if (/^[ntf]/.test(word)) return word === 'null' ? null : word === 'true';
    return this.#hooked('parse_constant', word, Number(word));
  }

  #sequence<Item>(closer: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    if (this.#take(closer)) return items;
    do items.push(readItem());
    while (this.#take(','));
    if (!this.#take(closer)) throw this.#error("Expecting ',' delimiter");
    return items;
  }

  #object(depth: number): Value {
    const pairs = this.#sequence('}', (): [Value, Value] => {
      if (!this.#take('"')) throw this.#error('Expecting property name enclosed in double quotes');
      const key = this.#string();
      if (!this.#take(':')) throw this.#error("Expecting ':' delimiter");
      return [key, this.#value(depth + 1)];
    });
    const pairsHook = this.#options.object_pairs_hook ?? null;
    if (pairsHook !== null) return call(pairsHook, [pairs.map((pair) => new PyTuple(pair))]);
    const dict = new PyDict(pairs);
    return this.#hooked('object_hook', dict, dict);
  }

  #string(): string {
    const start = this.#at - 1;
    let text = this.#match(PLAIN_TEXT);
    while (this.#text[this.#at] !== '"') text += this.#special(start) + this.#match(PLAIN_TEXT);
    this.#at += 1;
    return text;
  }

  #special(start: number): string {
    const sequence = this.#match(ESCAPE);
    if (sequence) return JSON.parse(`"${sequence}"`);
    const [first, second] = [this.#text[this.#at], this.#text[this.#at + 1]];
    if (first === undefined || (first === '\\' && !second)) throw this.#error('Unterminated string starting at', start);
    if (first === '\\' && second === 'u') throw this.#error('Invalid \\uXXXX escape', this.#at + 1);
    if (first === '\\') throw this.#error('Invalid \\escape');
    if (truthy(this.#options.strict ?? true)) throw this.#error('Invalid control character at');
    this.#at += 1;
    return first;
  }
}
