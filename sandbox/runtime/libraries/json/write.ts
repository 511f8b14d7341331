import type { Value } from '../../object.js';
import { typeError, valueError } from '../../python/errors.js';
import {
  asInt,
  asString,
  call,
  floatOf,
  intOf,
  PyDict,
  PyTuple,
  pyError,
  repr,
  sortValues,
  textOf,
  toList,
  truthy,
  typeName,
} from '../../python/index.js';
import type { Options } from '../options.js';

export const DEEPEST = 200;

export class JsonWriter {
  readonly #options: Options;
  readonly #indent: string | undefined;
  readonly #comma: string;
  readonly #colon: string;
  readonly #open: Value[] = [];

  constructor(options: Options) {
    const { indent = null, separators = null } = options;
    this.#options = options;
    this.#indent = indent === null ? undefined : (textOf(indent) ?? ' '.repeat(Math.max(0, asInt(indent))));
    const [comma = null, colon = null] = toList(separators ?? [indent === null ? ', ' : ',', ': ']);
    this.#comma = asString(comma, 'a separator');
    this.#colon = asString(colon, 'a separator');
  }

  write(value: Value, margin = '\n'): string {
    const text = textOf(value);
    if (text !== undefined) return this.#quote(text);
    const scalar = this.#scalar(value);
    if (scalar !== undefined) return scalar;
    if (this.#open.includes(value)) throw valueError('Circular reference detected');
    if (this.#open.length >= DEEPEST) {
      throw pyError('RecursionError', 'maximum recursion depth exceeded while encoding a JSON object');
    }
    this.#open.push(value);
    const written = this.#compound(value, margin);
    this.#open.pop();
    return written;
  }

  #flag(name: string, fallback: boolean): boolean {
    const value = this.#options[name];
    return value === undefined ? fallback : truthy(value);
  }

  #quote(text: string): string {
    const quoted = JSON.stringify(text);
    if (!this.#flag('ensure_ascii', true)) return quoted;
    return quoted.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  }

  #scalar(value: Value): string | undefined {
    if (value === null || typeof value === 'boolean') return String(value);
    const float = floatOf(value);
    if (float === undefined) return intOf(value) === undefined ? undefined : repr(value);
    if (Number.isFinite(float)) return repr(value);
    if (this.#flag('allow_nan', true)) return String(float);
    throw valueError('Out of range float values are not JSON compliant');
  }

  #compound(value: Value, margin: string): string {
    const inner = margin + (this.#indent ?? '');
    if (value instanceof PyDict) return this.#enclose('{}', this.#members(value, inner), margin, inner);
    if (Array.isArray(value) || value instanceof PyTuple) {
      const items = toList(value).map((item) => this.write(item, inner));
      return this.#enclose('[]', items, margin, inner);
    }
    const convert = this.#options.default ?? null;
    if (convert !== null) return this.write(call(convert, [value]), margin);
    throw typeError(`Object of type ${typeName(value).replace(/.*\./, '')} is not JSON serializable`);
  }

  #members(dict: PyDict, margin: string): string[] {
    const keys = this.#flag('sort_keys', false) ? sortValues(dict.keys(), dict.keys(), false) : dict.keys();
    return keys.flatMap((key) => {
      const name = textOf(key) ?? this.#scalar(key);
      if (name !== undefined) return [this.#quote(name) + this.#colon + this.write(dict.getItem(key), margin)];
      if (this.#flag('skipkeys', false)) return [];
      throw typeError(`keys must be str, int, float, bool or None, not ${typeName(key)}`);
    });
  }

  #enclose(brackets: string, parts: string[], margin: string, inner: string): string {
    if (parts.length === 0) return brackets;
    const body =
      this.#indent === undefined ? parts.join(this.#comma) : inner + parts.join(this.#comma + inner) + margin;
    return brackets.charAt(0) + body + brackets.charAt(1);
  }
}
