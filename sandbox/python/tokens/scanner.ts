import type { Position } from '../syntax.js';

export interface Mark extends Position {
  offset: number;
}

/**
 * The `kind` of a keyword or an operator is its text. The other kinds are NAME, NUMBER, STRING, BYTES, NEWLINE, INDENT,
 * DEDENT and END, and for an f-string F_START, F_TEXT and F_END. The `text` of a string is its value.
 */
export interface Token extends Mark {
  kind: string;
  text: string;
  end: number;
}

/** A place in the text, and the tokens before it. */
export class Scanner {
  readonly text: string;
  /** The indentation that counts as none. */
  readonly margin: string;
  readonly tokens: Token[] = [];
  offset = 0;
  #line = 1;
  #lineStart = 0;
  #nextBreak: number;

  constructor(text: string, margin: string) {
    this.text = text;
    this.margin = margin;
    this.#nextBreak = text.indexOf('\n');
  }

  /** The empty string past the end. */
  peek(ahead = 0): string {
    return this.text.charAt(this.offset + ahead);
  }

  /** Takes what a sticky pattern matches here. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return undefined;
    const taken = this.text.slice(this.offset, pattern.lastIndex);
    this.offset = pattern.lastIndex;
    return taken;
  }

  skip(expected: string): boolean {
    if (!this.text.startsWith(expected, this.offset)) return false;
    this.offset += expected.length;
    return true;
  }

  mark(): Mark {
    while (this.#nextBreak >= 0 && this.#nextBreak < this.offset) {
      this.#line += 1;
      this.#lineStart = this.#nextBreak + 1;
      this.#nextBreak = this.text.indexOf('\n', this.#lineStart);
    }
    return { line: this.#line, column: this.offset - this.#lineStart + 1, offset: this.offset };
  }

  emit(kind: string, text: string, { line, column, offset }: Mark): Token {
    const token = { kind, text, line, column, offset, end: this.offset };
    this.tokens.push(token);
    return token;
  }
}
