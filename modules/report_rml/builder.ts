// Builds the filled-in document, as its program runs.
import { asValues, type Environment, HostFunction, isRecords, isUnset, str, type Value, type Values } from 'inlay';
import { formatters } from './formats.js';
import type { Expression, Program } from './program.js';
import type { Tag } from './tree.js';

function printed(value: Value | undefined): string {
  if (isUnset(value)) return '';
  return isRecords(value) ? value.map((record) => record.text('display_name')).join(', ') : str(value);
}

export class Builder {
  /** For each expression that failed, its first error. */
  readonly failures = new Map<Expression, string>();
  readonly #program: Program;
  /** The elements that are being filled, after a holder for the root. */
  readonly #open: Tag[] = [{ name: '', attributes: {}, children: [], line: 0 }];
  readonly #removed = new Set<Tag>();
  #env: Environment;

  constructor(program: Program, env: Environment) {
    this.#program = program;
    this.#env = env;
  }

  get document(): Tag | undefined {
    return this.#open[0]?.children[0] as Tag | undefined;
  }

  /** What the program and the report's expressions can call. */
  functions(): Values {
    const { tags, texts, expressions } = this.#program;
    const at = <Item>(items: Item[], number: Value | undefined): Item => items[Number(number)] as Item;
    const all: [string, string[], (args: Values) => unknown][] = [
      ['rml_open', ['n'], ({ n }) => this.#open.push({ ...at(tags, n), children: [] })],
      ['rml_close', [], () => this.#close()],
      ['rml_copy', ['n'], ({ n }) => this.#add(at(tags, n))],
      ['rml_text', ['n'], ({ n }) => this.#add(at(texts, n))],
      ['rml_value', ['value'], ({ value }) => this.#add({ text: printed(value), line: 0 })],
      ['rml_failed', ['n', 'error'], ({ n, error }) => this.#fail(at(expressions, n), str(error))],
      ['removeParentNode', ['tag?'], ({ tag }) => this.#remove(tag)],
      ['setTag', ['oldtag', 'newtag', 'attrs?'], (args) => this.#rename(args)],
      ['setLang', ['lang'], ({ lang }) => this.#speak(lang)],
    ];
    const silent = all.map(([name, params, run]) => new HostFunction(name, params, (args) => void run(args)));
    const language = new HostFunction('rml_language', [], () => this.#env.lang);
    return Object.fromEntries([...silent, language, ...formatters(() => this.#env)].map((one) => [one.value, one]));
  }

  #add(node: Tag['children'][number] | undefined): void {
    if (node) this.#open.at(-1)?.children.push(node);
  }

  #close(): void {
    const tag = this.#open.length > 1 ? this.#open.pop() : undefined;
    if (tag && !this.#removed.delete(tag)) this.#add(tag);
  }

  #fail(expression: Expression | undefined, error: string): void {
    if (expression && !this.failures.has(expression)) this.failures.set(expression, error);
  }

  /** Without a name, it is the element that holds the expression. */
  #nearest(name: Value | undefined): Tag | undefined {
    return this.#open.findLast((tag) => !name || tag.name === name);
  }

  #remove(name: Value | undefined): void {
    const tag = this.#nearest(name);
    if (tag) this.#removed.add(tag);
  }

  #rename({ oldtag, newtag, attrs }: Values): void {
    const tag = this.#nearest(oldtag);
    if (!tag) return;
    const added = Object.entries(asValues(attrs, 'The attributes of setTag')).map(([name, value]) => [
      name,
      str(value),
    ]);
    tag.name = str(newtag);
    tag.attributes = { ...tag.attributes, ...Object.fromEntries(added) };
  }

  #speak(lang: Value | undefined): void {
    this.#env = this.#env.withContext({ lang: lang ? str(lang) : this.#env.user.text('lang') });
  }
}
