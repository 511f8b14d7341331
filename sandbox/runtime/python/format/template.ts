// `str.format` and `str.format_map`.
import type { Value } from '../../object.js';
import { getAttribute } from '../attributes.js';
import { pyError, valueError } from '../errors.js';
import { getItem } from '../items.js';
import { escapeText, PyMarkup } from '../markup.js';
import { ascii, repr, str } from '../repr.js';
import { format } from './spec.js';

const FIELD = /^((?:[^!:[]|\[[^\]]*\]?)*)(?:!(.?)([^:]*))?(?::(.*))?$/su;
const ACCESSOR = /\.([^.[]*)|\[([^\]]*)(\]?)|./gsu;

export function applyConversion(value: Value, conversion: string): string {
  if (conversion === 'r') return repr(value);
  if (conversion === 's') return str(value);
  if (conversion === 'a') return ascii(value);
  throw valueError(`Unknown conversion specifier ${conversion}`);
}

/** One use of a template. `named` is any mapping; `escapes` is for Markup. */
export class TemplateFiller {
  readonly #positional: Value[];
  readonly #named: Value;
  readonly #escapes: boolean;
  #automatic = 0;
  #manual = false;

  constructor(positional: Value[], named: Value, escapes: boolean) {
    this.#positional = positional;
    this.#named = named;
    this.#escapes = escapes;
  }

  fill(template: string, depth = 0): string {
    const braces = /\{\{|\}\}|[{}]/g;
    let text = '';
    let position = 0;
    for (let match = braces.exec(template); match; match = braces.exec(template)) {
      const [brace] = match;
      text += template.slice(position, match.index);
      if (brace.length === 2) text += brace.charAt(0);
      else if (brace === '}' || braces.lastIndex === template.length) {
        throw valueError(`Single '${brace}' encountered in format string`);
      } else {
        if (depth > 1) throw valueError('Max string recursion exceeded');
        const end = fieldEnd(template, braces.lastIndex);
        text += this.#field(template.slice(braces.lastIndex, end), depth);
        braces.lastIndex = end + 1;
      }
      position = braces.lastIndex;
    }
    return text + template.slice(position);
  }

  #field(field: string, depth: number): string {
    const [, name = '', conversion, excess, spec = ''] = FIELD.exec(field) ?? [];
    if (conversion === '') throw valueError("unmatched '{' in format spec");
    if (excess) throw valueError("expected ':' after conversion specifier");
    const found = this.#resolve(name);
    const value = conversion === undefined ? found : applyConversion(found, conversion);
    const text = format(value, spec.includes('{') ? this.fill(spec, depth + 1) : spec);
    return this.#escapes && depth === 0 && !(value instanceof PyMarkup) ? escapeText(text) : text;
  }

  #resolve(name: string): Value {
    const head = /^[^.[]*/.exec(name)?.[0] ?? '';
    let value = /^\d*$/.test(head) ? this.#byPosition(head) : getItem(this.#named, head);
    for (const [, attribute, key, closed] of name.slice(head.length).matchAll(ACCESSOR)) {
      if (closed === '') throw valueError("Missing ']' in format string");
      if (attribute === '' || key === '') throw valueError('Empty attribute in format string');
      if (attribute !== undefined) value = getAttribute(value, attribute);
      else if (key !== undefined) value = getItem(value, /^\d{1,15}$/.test(key) ? Number(key) : key);
      else throw valueError("Only '.' or '[' may follow ']' in format field specifier");
    }
    return value;
  }

  #byPosition(digits: string): Value {
    if (digits === '' && this.#manual) {
      throw valueError('cannot switch from manual field specification to automatic field numbering');
    }
    if (digits !== '' && this.#automatic > 0) {
      throw valueError('cannot switch from automatic field numbering to manual field specification');
    }
    this.#manual = digits !== '';
    const index = this.#manual ? Number(digits) : this.#automatic++;
    const value = this.#positional[index];
    if (value !== undefined) return value;
    throw pyError('IndexError', `Replacement index ${index} out of range for positional args tuple`);
  }
}

/** The position of the brace that closes the field whose text begins at `start`. */
function fieldEnd(template: string, start: number): number {
  let open = 1;
  let inName = true;
  for (let i = start; i < template.length; i++) {
    const character = template[i];
    if (inName && character === '[') i = template.includes(']', i) ? template.indexOf(']', i) : template.length;
    else if (character === ':' || character === '!') inName = false;
    else if (character === '{' && inName) throw valueError("unexpected '{' in field name");
    else if (character === '{') open += 1;
    else if (character === '}' && --open === 0) return i;
  }
  throw valueError(inName ? "expected '}' before end of string" : "unmatched '{' in format spec");
}
