import { type Fault, syntaxFault } from '../faults.js';
import { readEscape } from './escapes.js';
import type { Mark, Scanner } from './scanner.js';

export const STRING_START = /(?:[bf]r?|r[bf]?|u)?(?:'''|"""|'|")/iy;
const ORDINARY = /[^\\'"{}\n]+/y;

/** Reads one string literal. The fields of an f-string become ordinary tokens, which `readExpression` makes. */
export class StringReader {
  readonly #scanner: Scanner;
  readonly #start: Mark;
  readonly #prefix: string;
  readonly #quote: string;
  readonly #readExpression: (brace: Mark) => void;

  constructor(scanner: Scanner, start: Mark, opening: string, readExpression: (brace: Mark) => void) {
    this.#scanner = scanner;
    this.#start = start;
    this.#quote = opening.slice(opening.search(/['"]/));
    this.#prefix = opening.slice(0, -this.#quote.length).toLowerCase();
    this.#readExpression = readExpression;
  }

  read(): void {
    const scanner = this.#scanner;
    if (this.#prefix.includes('f')) {
      scanner.emit('F_START', '', this.#start);
      this.#readParts(0);
      if (!scanner.skip(this.#quote)) throw syntaxFault(scanner.mark(), "f-string: single '}' is not allowed");
      scanner.emit('F_END', '', scanner.mark());
      return;
    }
    const text = this.#readText(false);
    scanner.skip(this.#quote);
    const isBytes = this.#prefix.includes('b');
    if (isBytes && /[^\0-\x7f]/.test(scanner.text.slice(this.#start.offset, scanner.offset))) {
      throw syntaxFault(this.#start, 'bytes can only contain ASCII literal characters');
    }
    scanner.emit(isBytes ? 'BYTES' : 'STRING', text, this.#start);
  }

  /** `level` counts the format specifications that this is inside. */
  #readParts(level: number): void {
    for (;;) {
      const at = this.#scanner.mark();
      const text = this.#readText(level > 0);
      if (text) this.#scanner.emit('F_TEXT', text, at);
      if (this.#scanner.peek() !== '{') return;
      this.#readField(level);
    }
  }

  #readField(level: number): void {
    const scanner = this.#scanner;
    const brace = scanner.mark();
    if (level > 1) throw syntaxFault(brace, 'f-string: expressions nested too deeply');
    this.#punctuation('{');
    this.#readExpression(brace);
    if (this.#punctuation(':')) this.#readParts(level + 1);
    if (!this.#punctuation('}')) throw syntaxFault(brace, "f-string: expecting '}'");
  }

  #punctuation(text: string): boolean {
    const at = this.#scanner.mark();
    if (!this.#scanner.skip(text)) return false;
    this.#scanner.emit(text, text, at);
    return true;
  }

  /** Up to the closing quote, or in an f-string up to a brace that is not doubled. */
  #readText(inSpec: boolean): string {
    const scanner = this.#scanner;
    let text = '';
    for (;;) {
      text += scanner.take(ORDINARY) ?? '';
      const next = scanner.peek();
      if (next === '' || (next === '\n' && this.#quote.length === 1)) throw this.#unterminated();
      if (scanner.text.startsWith(this.#quote, scanner.offset)) return text;
      if ((next === '{' || next === '}') && this.#prefix.includes('f')) {
        if (inSpec || scanner.peek(1) !== next) return text;
        scanner.offset += 1;
      }
      scanner.offset += 1;
      text += next === '\\' ? this.#afterBackslash() : next;
      if (scanner.peek(-1) === '\n') scanner.skip(scanner.margin);
    }
  }

  #afterBackslash(): string {
    if (this.#prefix.includes('r')) return `\\${this.#scanner.take(/[\\'"\n]/y) ?? ''}`;
    return this.#scanner.skip('\n') ? '' : readEscape(this.#scanner, this.#prefix.includes('b'));
  }

  #unterminated(): Fault {
    const kind = this.#quote.length === 1 ? 'string' : 'triple-quoted string';
    return syntaxFault(this.#start, `unterminated ${kind} literal (detected at line ${this.#scanner.mark().line})`);
  }
}
