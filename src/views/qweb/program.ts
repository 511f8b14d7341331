// The Python program that a template becomes. In it, `q` is the frame of `sandbox/runtime/libraries/qweb`.
import { parsePython } from '../../../sandbox/python/parser.js';
import type { Expression } from '../../../sandbox/python/syntax.js';
import { builtins } from '../../../sandbox/runtime/python/builtins.js';
import { attribute, type Element, type Node } from '../xml.js';

/** An attribute, or an element as a whole. */
export interface Place {
  node: Node;
  /** As it was written. */
  text: string;
}

export interface Fault extends Place {
  message: string;
  hint?: string;
}

/** Odoo's templates have fewer builtins, so these are variables unless they are called. */
const COMMON_WORDS = new Set('ascii bin format hash hex iter next object oct slice type'.split(' '));
const PLACEHOLDER = /#\{(.+?)\}|\{\{(.+?)\}\}(?!\})/gs;

/** A Python string. */
export function literal(text: string): string {
  return JSON.stringify(text.toWellFormed());
}

export function placeOf(element: Element, name: string): Place {
  const node = element.getAttributeNode(name);
  return node ? { node, text: `${name}="${node.value}"` } : { node: element, text: `<${element.tagName}>` };
}

export class Program {
  readonly places: Place[] = [];
  readonly expressions: (Place & { tree: Expression })[] = [];
  readonly faults: Fault[] = [];
  readonly warnings: Fault[] = [];
  /** The variable that holds the template's values at this point. */
  values = 'values';
  readonly #lines: string[] = [];
  #text = '';
  #depth = 1;
  #names = 0;

  get code(): string {
    this.line('pass');
    return `def render(q, values):\n${this.#lines.join('\n')}\nqweb.define(render)`;
  }

  /** Text that is written as it is. */
  write(text: string): void {
    this.#text += text;
  }

  line(statement: string): void {
    const margin = ' '.repeat(this.#depth);
    if (this.#text) this.#lines.push(`${margin}q.raw(${literal(this.#text)})`);
    this.#text = '';
    this.#lines.push(margin + statement);
  }

  block(header: string, body: () => void): void {
    this.line(`${header}:`);
    this.#depth += 1;
    body();
    this.line('pass');
    this.#depth -= 1;
  }

  /** Keeps a value in a new variable, and gives its name. */
  keep(code: string): string {
    const name = `kept${this.#names++}`;
    this.line(`${name} = ${code}`);
    return name;
  }

  /** Gives the variable that holds, as Markup, what `body` writes. */
  capture(body: () => void): string {
    this.line('q.capture()');
    body();
    return this.keep('q.captured()');
  }

  /** `code`, with its failure reported at an attribute. */
  at(element: Element, name: string, code: string): string {
    return `(q.at(${this.places.push(placeOf(element, name)) - 1}) or ${code})`;
  }

  refuse(element: Element, name: string, message: string, hint?: string): void {
    this.faults.push({ ...placeOf(element, name), message, hint });
  }

  /** The value of an attribute's expression. It sees the template's values, and none of the program's own names. */
  expression(element: Element, name: string, source: string = attribute(element, name) ?? ''): string {
    const text = source.trim() ? `(${source.trim()}${source.includes('#') ? '\n' : ''})` : 'None';
    const plain = parsePython(source.trim() || 'None', 'eval');
    const parsed = plain.ok || !source.includes('\n') ? plain : parsePython(text, 'eval');
    if (!parsed.ok) {
      for (const { message, hint } of parsed.problems) this.refuse(element, name, message, hint);
      return 'None';
    }
    this.expressions.push({ ...placeOf(element, name), tree: parsed.tree.value });
    const names = parsed.analysis.globals.map((use) => use.name);
    const lookups = names.map((one) => `${this.values}.get('${one}'${isBuiltin(one, text) ? `, ${one}` : ''})`);
    return this.at(element, name, `(lambda ${names.join(', ')}: ${text})(${lookups.join(', ')})`);
  }

  /** The text of an attribute, with its `{{ }}` and `#{ }` filled in. */
  format(element: Element, name: string): string {
    const parts = (attribute(element, name) ?? '').split(PLACEHOLDER).map((part: string | undefined, index) => {
      if (!part) return undefined;
      return index % 3 === 0 ? literal(part) : `q.text(${this.expression(element, name, part)})`;
    });
    return `(${parts.filter(Boolean).join(' + ') || "''"})`;
  }
}

function isBuiltin(name: string, source: string): boolean {
  return builtins.has(name) && (!COMMON_WORDS.has(name) || new RegExp(`\\b${name}\\s*\\(`).test(source));
}
