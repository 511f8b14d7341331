// The Python program that fills in a document. It calls the `Builder` for each element, by the element's number.
import { compileScript } from '#internal';
import { isTag, type Tag, type Text } from './tree.js';

export interface Expression {
  source: string;
  line: number;
  /** Why it cannot run. It then prints nothing. */
  fault?: string;
  /** The variables and functions that it needs. */
  names: string[];
}

interface Loop {
  expression: Expression;
  name: string;
}

const EXPRESSION = /\[\[(.*?)\]\](?!\])/s;
const REPEAT = /\brepeatIn\s*\(.*,\s*u?['"](\w+)['"]\s*\)/s;
const REPEAT_WITH_TAG = /\brepeatIn\s*\(.*,\s*u?['"](\w+)['"]\s*,\s*u?['"](\w+)['"]\s*\)/s;
const REPEATABLE = ['story', 'section', 'tr', 'li'];

/** As in OpenERP, an expression that fails prints nothing: reports count on that for what is missing. */
const PRELUDE = `
rml_found = []
def repeatIn(items, name, tag=None):
    rml_found.append(list(items or []))
def rml_try(number, expression):
    try:
        return expression()
    except (AttributeError, LookupError, NameError, TypeError, ValueError, ArithmeticError) as error:
        rml_failed(number, repr(error))
def rml_items(number, expression):
    rml_found.clear()
    rml_try(number, expression)
    return rml_found[0] if rml_found else []
def rml_as_text(value):
    return str(value) if hasattr(value, 'strftime') else value
def rml_strptime(value, format):
    return time.strptime(rml_as_text(value), format)
def rml_in_language(value):
    return value.with_context(lang=rml_language()) if hasattr(value, 'with_context') else value
`;

/** A string, which is left alone, or one of the older forms. */
const OLDER_FORM = /'[^']*'|"[^"]*"|<>|(?<![\w.])(?:time\.strptime|(\w+(?:\.\w+)+)(?=\[[\d\s-]*:))/g;
const NEWER_FORMS: Readonly<Record<string, string>> = { '<>': '!=', 'time.strptime': 'rml_strptime' };

/** Python 2 also wrote `!=` as `<>`. OpenERP gave dates as text, which reports slice and parse. */
function modernized(source: string): string {
  const oneLine = source.replace(/\s+/g, (blank) => (blank.includes('\n') ? ' ' : blank)).trim();
  return oneLine.replace(OLDER_FORM, (form, sliced) => (sliced ? `rml_as_text(${form})` : (NEWER_FORMS[form] ?? form)));
}

function expressionOf(written: string, line: number): Expression {
  const source = modernized(written) || 'None';
  const compilation = compileScript(source, 'python', 'eval');
  if (!compilation.ok) return { source, line, names: [], fault: compilation.problems[0]?.message };
  return { source, line, names: compilation.freeNames.map(({ name }) => name) };
}

export class Program {
  readonly tags: Tag[] = [];
  readonly texts: Text[] = [];
  readonly expressions: Expression[] = [];
  readonly code: string;
  readonly #lines: string[] = [];
  /** The texts that hold expressions, cut into literal parts and those. */
  readonly #parts = new Map<Text, (string | Expression)[]>();
  readonly #loops = new Map<Tag, Loop[]>();
  readonly #changing = new Set<Tag>();

  constructor(root: Tag) {
    this.#survey(root, []);
    this.#write(root, 0, ['objects']);
    this.code = PRELUDE + this.#lines.join('\n');
  }

  /** The names that the program itself gives to expressions. */
  get ownNames(): string[] {
    return ['repeatIn', 'rml_as_text', 'rml_strptime', ...[...this.#loops.values()].flat().map(({ name }) => name)];
  }

  #survey(tag: Tag, outer: Tag[]): void {
    const lineage = [tag, ...outer];
    for (const child of tag.children) {
      if (isTag(child)) this.#survey(child, lineage);
      else if (EXPRESSION.test(child.text)) this.#surveyText(child, lineage);
    }
  }

  #surveyText(text: Text, lineage: Tag[]): void {
    let { line } = text;
    const parts = text.text.split(EXPRESSION).flatMap((part, index) => {
      const expression = index % 2 ? expressionOf(part, line) : undefined;
      line += part.split('\n').length - 1;
      if (expression) this.expressions.push(expression);
      return expression && (expression.fault || this.#startsLoop(expression, lineage)) ? [] : (expression ?? part);
    });
    this.#parts.set(text, parts);
    for (const tag of lineage) this.#changing.add(tag);
  }

  /** `repeatIn` repeats the nearest element of the name that it gives, or else the nearest row, section or story. */
  #startsLoop(expression: Expression, lineage: Tag[]): boolean {
    const [, name, wanted] = REPEAT_WITH_TAG.exec(expression.source) ?? REPEAT.exec(expression.source) ?? [];
    const target = lineage.find((tag) => tag.name === wanted) ?? lineage.find((tag) => REPEATABLE.includes(tag.name));
    if (!name || !target) return false;
    if (compileScript(`${name} = 1`, 'python', 'exec').ok)
      this.#loops.set(target, [...(this.#loops.get(target) ?? []), { expression, name }]);
    else expression.fault = `${name} cannot be the name of a variable`;
    return true;
  }

  #line(depth: number, statement: string): void {
    this.#lines.push(' '.repeat(depth) + statement);
  }

  #call(name: string, expression: Expression): string {
    const end = expression.source.includes('#') ? '\n' : '';
    return `${name}(${this.expressions.indexOf(expression)}, lambda: (${expression.source}${end}))`;
  }

  /** `names` are the variables that hold the current records. */
  #write(tag: Tag, depth: number, names: string[], loops = this.#loops.get(tag) ?? []): void {
    const [loop, ...inner] = loops;
    if (!loop) {
      this.#writeOnce(tag, depth, names);
      return;
    }
    const hides = names.includes(loop.name);
    if (hides) this.#line(depth, `rml_outer${depth} = ${loop.name}`);
    this.#line(depth, `for ${loop.name} in ${this.#call('rml_items', loop.expression)}:`);
    this.#write(tag, depth + 1, [...names, loop.name], inner);
    if (hides) this.#line(depth, `${loop.name} = rml_outer${depth}`);
  }

  #writeOnce(tag: Tag, depth: number, names: string[]): void {
    const number = this.tags.push(tag) - 1;
    const isFixed = !this.#changing.has(tag);
    this.#line(depth, `${isFixed ? 'rml_copy' : 'rml_open'}(${number})`);
    if (isFixed) return;
    for (const child of tag.children) {
      if (isTag(child)) this.#write(child, depth, names);
      else for (const part of this.#parts.get(child) ?? [child.text]) this.#writePart(part, child.line, depth, names);
    }
    this.#line(depth, 'rml_close()');
  }

  #writePart(part: string | Expression, line: number, depth: number, names: string[]): void {
    if (typeof part === 'string') {
      if (part) this.#line(depth, `rml_text(${this.texts.push({ text: part, line }) - 1})`);
      return;
    }
    this.#line(depth, `rml_value(${this.#call('rml_try', part)})`);
    if (/\bsetLang\s*\(/.test(part.source))
      for (const name of new Set(names)) this.#line(depth, `${name} = rml_in_language(${name})`);
  }
}
