import { depthFault, Fault, NESTING_LIMIT, syntaxFault } from '../faults.js';
import { Indentation } from './indentation.js';
import { type Mark, Scanner, type Token } from './scanner.js';
import { STRING_START, StringReader } from './strings.js';

const KEYWORDS = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

const SPACE = /[ \t\f]*(?:#[^\n]*)?/y;
const NAME = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const NUMBER =
  /0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|(?:\d(?:_?\d)*(?:\.(?:\d(?:_?\d)*)?)?|\.\d(?:_?\d)*)(?:e[-+]?\d(?:_?\d)*)?j?/iy;
/** A keyword may touch a number, as in `1if a else 2`. */
const AFTER_NUMBER = /(?!and|else|for|i[fns]|not|or)\w/y;
const OPERATOR = /\.\.\.|->|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=!:])=?|[~.,;()[\]{}]/y;
const OPENERS = new Map(Object.entries({ ')': '(', ']': '[', '}': '{' }));
const RADIX_NAMES = new Map(Object.entries({ '0x': 'hexadecimal', '0o': 'octal', '0b': 'binary' }));

export interface Tokens {
  tokens: Token[];
  /** Why the tokens stop before END. It is not thrown, so that problems earlier in the text are found too. */
  fault: Fault | undefined;
  /** The bracket that the text never closes, if that is the fault. */
  unclosed: Mark | undefined;
}

class Tokenizer {
  readonly #scanner: Scanner;
  readonly #brackets: (Mark & { text: string })[] = [];
  unclosed: Mark | undefined;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  run(): void {
    const scanner = this.#scanner;
    const indentation = new Indentation(scanner);
    scanner.take(/\s*/y);
    let indent = scanner.margin;
    while (scanner.peek() !== '') {
      scanner.take(SPACE);
      if (!this.#atLineEnd()) {
        indentation.moveTo(indent);
        this.#readLine();
      }
      scanner.skip('\n');
      indent = scanner.take(/[ \t\f]*/y) ?? '';
    }
    indentation.moveTo(scanner.margin);
    scanner.emit('END', '', scanner.mark());
  }

  #atLineEnd(): boolean {
    const next = this.#scanner.peek();
    return next === '' || next === '\n';
  }

  #readLine(): void {
    for (this.#skipSpace(); !this.#atLineEnd(); this.#skipSpace()) this.#readToken();
    const bracket = this.#brackets.at(-1);
    this.unclosed = bracket;
    if (bracket) throw syntaxFault(bracket, `'${bracket.text}' was never closed`);
    this.#scanner.emit('NEWLINE', '', this.#scanner.mark());
  }

  #skipSpace(): void {
    const scanner = this.#scanner;
    do scanner.take(SPACE);
    while (scanner.skip('\\\n') || (this.#brackets.length > 0 && scanner.skip('\n')));
  }

  #readToken(): void {
    const scanner = this.#scanner;
    const at = scanner.mark();
    const opening = scanner.take(STRING_START);
    if (opening) new StringReader(scanner, at, opening, (brace) => this.#readFieldExpression(brace)).read();
    else if (!this.#readName(at) && !this.#readNumber(at)) this.#readOperator(at);
  }

  #readName(at: Mark): boolean {
    const name = this.#scanner.take(NAME);
    if (name) this.#scanner.emit(KEYWORDS.has(name) ? name : 'NAME', name.normalize('NFKC'), at);
    return name !== undefined;
  }

  #readNumber(at: Mark): boolean {
    const scanner = this.#scanner;
    const number = scanner.take(NUMBER);
    if (!number) return false;
    if (scanner.take(AFTER_NUMBER)) {
      const radix = RADIX_NAMES.get(scanner.text.slice(at.offset, at.offset + 2).toLowerCase());
      throw syntaxFault(at, `invalid ${radix ?? 'decimal'} literal`);
    }
    if (/^0[0_]*[1-9][\d_]*$/.test(number)) {
      const advice = 'use an 0o prefix for octal integers';
      throw syntaxFault(at, `leading zeros in decimal integer literals are not permitted; ${advice}`);
    }
    scanner.emit('NUMBER', number.replaceAll('_', '').toLowerCase(), at);
    return true;
  }

  #readOperator(at: Mark): void {
    const operator = this.#scanner.take(OPERATOR);
    if (!operator) throw this.#strayCharacter(at);
    if ('([{'.includes(operator)) this.#open(operator, at);
    else if (OPENERS.has(operator)) this.#close(operator, at);
    this.#scanner.emit(operator, operator, at);
  }

  #open(text: string, at: Mark): void {
    if (this.#brackets.push({ ...at, text }) > NESTING_LIMIT) throw depthFault(at);
  }

  #close(closer: string, at: Mark): void {
    const opener = this.#brackets.pop();
    if (!opener) throw syntaxFault(at, `unmatched '${closer}'`);
    if (opener.text === OPENERS.get(closer)) return;
    const where = opener.line === at.line ? '' : ` on line ${opener.line}`;
    throw syntaxFault(
      at,
      `closing parenthesis '${closer}' does not match opening parenthesis '${opener.text}'${where}`,
    );
  }

  #readFieldExpression(brace: Mark): void {
    const scanner = this.#scanner;
    this.#open('{', brace);
    const depth = this.#brackets.length;
    try {
      for (this.#skipSpace(); this.#brackets.length > depth || !':}'.includes(scanner.peek()); this.#skipSpace()) {
        if (scanner.peek() === '') return;
        this.#readToken();
      }
    } catch (thrown) {
      // The quote that should end the f-string has been taken for the start of another string.
      const missesBrace = thrown instanceof Fault && thrown.problem.message.includes('unterminated');
      throw missesBrace ? syntaxFault(brace, "f-string: expecting '}'") : thrown;
    }
    this.#brackets.pop();
  }

  #strayCharacter(at: Mark): Fault {
    const code = this.#scanner.text.codePointAt(at.offset) ?? 0;
    const character = String.fromCodePoint(code);
    if (character === '\\') return syntaxFault(at, 'unexpected character after line continuation character');
    const label = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    const printable = !/[\p{C}\p{Z}]/u.test(character);
    return syntaxFault(
      at,
      printable ? `invalid character '${character}' (${label})` : `invalid non-printable character ${label}`,
    );
  }
}

/** The first line counts as not indented, and so does any other that is indented by `margin`. */
export function tokenize(text: string, margin: string): Tokens {
  const scanner = new Scanner(text, margin);
  const tokenizer = new Tokenizer(scanner);
  try {
    tokenizer.run();
    return { tokens: scanner.tokens, fault: undefined, unclosed: undefined };
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    return { tokens: scanner.tokens, fault: thrown, unclosed: tokenizer.unclosed };
  }
}
