import type { Problem } from '../../program.js';
import { depthFault, type Fault, indentationFault, NESTING_LIMIT, syntaxFault } from '../faults.js';
import { nameRefusal } from '../refusals.js';
import type { Expression, Position } from '../syntax.js';
import type { Token } from '../tokens/scanner.js';
import type { Tokens } from '../tokens/tokenizer.js';

/** The rules that the grammar's inner parts come back to. They are handed in so that imports run one way. */
export type Rules = Record<'expression' | 'disjunction' | 'arithmetic', (reader: Reader) => Expression>;

const HINTS = new Map([
  ['!', "Python spells this 'not'."],
  ['&', "Python spells && as 'and'."],
  ['|', "Python spells || as 'or'."],
  ['=', 'Compare with ==.'],
]);

export function positionOf({ line, column }: Position): Position {
  return { line, column };
}

export function none(at: Position): Expression {
  return { kind: 'constant', value: null, ...positionOf(at) };
}

/** A place among the tokens, and the problems found before it. */
export class Reader {
  readonly text: string;
  readonly rules: Rules;
  readonly problems: Problem[] = [];
  readonly #input: Tokens;
  #index = 0;
  #depth = 0;

  constructor(text: string, input: Tokens, rules: Rules) {
    this.text = text;
    this.#input = input;
    this.rules = rules;
  }

  get token(): Token {
    const token = this.#input.tokens[this.#index];
    if (!token) throw this.#input.fault;
    return token;
  }

  /** Where the last token that was taken ends. */
  get lastEnd(): number {
    return this.#input.tokens[this.#index - 1]?.end ?? 0;
  }

  kindAhead(distance: number): string | undefined {
    return this.#input.tokens[this.#index + distance]?.kind;
  }

  at(kind: string): boolean {
    return this.token.kind === kind;
  }

  next(): Token {
    const { token } = this;
    if (token.kind !== 'END') this.#index += 1;
    return token;
  }

  accept(kind: string): Token | undefined {
    return this.at(kind) ? this.next() : undefined;
  }

  expect(kind: string, message?: string): Token {
    if (!this.at(kind)) throw this.unexpected(message);
    return this.next();
  }

  /** Passes over tokens, up to one of this kind outside brackets or to the end of the line. */
  skipTo(end: string): void {
    for (let depth = 0; !this.at('NEWLINE') && (depth > 0 || !this.at(end)); ) {
      const { kind } = this.next();
      depth += Number('([{'.includes(kind)) - Number(')]}'.includes(kind));
    }
  }

  /** The name of a variable. */
  name(): Token {
    const token = this.expect('NAME');
    this.report(nameRefusal(token, token.text));
    return token;
  }

  expression(): Expression {
    return this.rules.expression(this);
  }

  /** Notes a problem that does not keep the rest from being read. */
  report(problem: Problem | undefined): void {
    if (problem) this.problems.push(problem);
  }

  nested<Result>(read: () => Result): Result {
    if (this.#depth > NESTING_LIMIT) throw depthFault(this.token);
    this.#depth += 1;
    const result = read();
    this.#depth -= 1;
    return result;
  }

  unexpected(message = 'invalid syntax'): Fault {
    const { token } = this;
    const { fault, unclosed } = this.#input;
    if (fault && unclosed && unclosed.line < token.line) return fault;
    if (token.kind === 'INDENT') return indentationFault(token, 'unexpected indent');
    return syntaxFault(token, message, HINTS.get(token.kind));
  }
}
