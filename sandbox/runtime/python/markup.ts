import { defineType, PyObject, type PyType, type Value } from '../object.js';
import { repr, str } from './repr.js';
import { strType } from './types.js';

export const markupType = defineType('Markup', { base: strType });

const ENTITIES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&#34;'],
  ["'", '&#39;'],
]);

/** A str that is known to be safe as HTML. */
export class PyMarkup extends PyObject {
  readonly text: string;

  constructor(text: string) {
    super();
    this.text = text;
  }

  get type(): PyType {
    return markupType;
  }

  override repr(): string {
    return `Markup(${repr(this.text)})`;
  }

  override str(): string {
    return this.text;
  }

  override truthy(): boolean {
    return this.text !== '';
  }

  override iterate(): Iterable<Value> {
    return this.text;
  }
}

export function escapeText(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES.get(character) ?? character);
}

function escapeValue(value: Value): PyMarkup {
  return value instanceof PyMarkup ? value : new PyMarkup(escapeText(str(value)));
}

export { escapeValue as escape };

/** The characters of a str or a Markup; `undefined` for every other value. */
export function textOf(value: Value): string | undefined {
  if (typeof value === 'string') return value;
  return value instanceof PyMarkup ? value.text : undefined;
}
