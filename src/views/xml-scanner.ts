// Reads XML as a stream of events. xmldom's own reader lets malformed text through (a bare "&", a stray end tag),
// has no limit on nesting, and does not tell where an unclosed tag was opened.
import { NESTING_LIMIT } from '../orm/values.js';
import { decodeReferences, FORBIDDEN_CHARACTER, XmlError } from './xml-text.js';

export interface XmlAttribute {
  name: string;
  value: string;
  line: number;
}

export interface XmlHandler {
  open(name: string, attributes: readonly XmlAttribute[], line: number): void;
  close(name: string): void;
  /** Character data inside the root, CDATA sections included. */
  text(text: string, line: number): void;
  comment?(text: string, line: number): void;
}

const NAME_START = 'A-Za-z_\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u3001-\\ud7ff';
const NAME_PART = `[${NAME_START}][${NAME_START}0-9.\\u00b7-]*`;
const NAME = new RegExp(`${NAME_PART}(?::${NAME_PART})?`, 'y');
const ATTRIBUTE_LIMIT = 500;
/** For attributes and comments. Text may be longer, since it can hold a whole file. */
const MARKUP_LENGTH_LIMIT = 4_000_000;

export function isXmlName(text: string): boolean {
  NAME.lastIndex = 0;
  return NAME.test(text) && NAME.lastIndex === text.length;
}

/** Throws an `XmlError` at the first place where the text is not well-formed. */
export function scanXml(text: string, handler: XmlHandler, nestingLimit: number = NESTING_LIMIT): void {
  new Scanner(text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text, handler, nestingLimit).scan();
}

class Scanner {
  readonly #text: string;
  readonly #handler: XmlHandler;
  readonly #nestingLimit: number;
  readonly #open: { name: string; line: number }[] = [];
  #position = 0;
  #line = 0;
  #lineEnd = -1;
  #hasRoot = false;

  constructor(text: string, handler: XmlHandler, nestingLimit: number) {
    this.#text = text;
    this.#handler = handler;
    this.#nestingLimit = nestingLimit;
  }

  scan(): void {
    this.#checkCharacters();
    while (this.#position < this.#text.length) {
      if (this.#text[this.#position] !== '<') this.#readText();
      else if (this.#text[this.#position + 1] === '/') this.#readEndTag();
      else if (this.#text[this.#position + 1] === '!') this.#readDeclaration();
      else if (this.#text[this.#position + 1] === '?') this.#readBetween('<?', '?>');
      else this.#readStartTag();
    }
    const unclosed = this.#open.at(-1);
    if (unclosed) throw new XmlError(`<${unclosed.name}> is never closed: the text ends inside it.`, unclosed.line);
    if (!this.#hasRoot) throw new XmlError('The text holds no XML element.', 1);
  }

  /** The line of the current position, which only ever moves forward. */
  #currentLine(): number {
    while (this.#lineEnd < this.#position) {
      const next = this.#text.indexOf('\n', this.#lineEnd + 1);
      this.#lineEnd = next < 0 ? Number.POSITIVE_INFINITY : next;
      this.#line += 1;
    }
    return this.#line;
  }

  #fail(message: string): never {
    throw new XmlError(message, this.#currentLine());
  }

  #checkCharacters(): void {
    const found = FORBIDDEN_CHARACTER.exec(this.#text);
    if (!found) return;
    this.#position = found.index;
    const code = found[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    this.#fail(`XML cannot hold the invisible character U+${code}. Remove it.`);
  }

  #skip(expected: string): boolean {
    if (!this.#text.startsWith(expected, this.#position)) return false;
    this.#position += expected.length;
    return true;
  }

  #skipSpace(): boolean {
    const start = this.#position;
    while (this.#text.charCodeAt(this.#position) <= 32) this.#position += 1;
    return this.#position > start;
  }

  #readName(): string | undefined {
    const start = this.#position;
    NAME.lastIndex = start;
    if (!NAME.test(this.#text)) return undefined;
    this.#position = NAME.lastIndex;
    return this.#text.slice(start, this.#position);
  }

  #readBetween(opening: string, closing: string): string {
    const start = this.#position + opening.length;
    const end = this.#text.indexOf(closing, start);
    if (end < 0) this.#fail(`This ${opening} is never closed with ${closing}.`);
    if (end - start > MARKUP_LENGTH_LIMIT && closing !== ']]>') {
      this.#fail(`An attribute or a comment is over the limit of ${MARKUP_LENGTH_LIMIT} characters.`);
    }
    this.#position = end + closing.length;
    return this.#text.slice(start, end);
  }

  #readText(): void {
    const next = this.#text.indexOf('<', this.#position);
    const text = this.#text.slice(this.#position, next < 0 ? undefined : next);
    const line = this.#currentLine();
    if (this.#open.length > 0) this.#handler.text(decodeReferences(text, line), line);
    else if (text.trim()) this.#failOutsideRoot(text.trim());
    this.#position += text.length;
  }

  #failOutsideRoot(text: string): never {
    this.#skipSpace();
    this.#fail(`The text "${text.slice(0, 40).split('\n')[0]}" is outside the root element.`);
  }

  #readDeclaration(): void {
    const line = this.#currentLine();
    const start = this.#text.slice(this.#position, this.#position + 9);
    if (start.startsWith('<!--')) {
      const comment = this.#readBetween('<!--', '-->');
      if (this.#open.length > 0) this.#handler.comment?.(comment, line);
    } else if (start === '<![CDATA[' && this.#open.length > 0) {
      this.#handler.text(this.#readBetween('<![CDATA[', ']]>'), line);
    } else if (start.toUpperCase() !== '<!DOCTYPE') {
      this.#fail('"<!" starts only a comment, <!-- -->, or a <![CDATA[ ]]> section inside an element.');
    } else if (this.#readBetween(start, '>').includes('[')) {
      throw new XmlError('A DOCTYPE that declares entities is not allowed. Write the characters themselves.', line);
    } else if (this.#hasRoot) {
      throw new XmlError('A DOCTYPE can only come before the root element.', line);
    }
  }

  #readStartTag(): void {
    const line = this.#currentLine();
    this.#position += 1;
    const name = this.#readName() ?? this.#fail('This "<" starts no tag. Write &lt; or put the text in <![CDATA[ ]]>.');
    if (this.#hasRoot && this.#open.length === 0) this.#fail(`<${name}> comes after the end of the root element.`);
    if (this.#open.length >= this.#nestingLimit) {
      this.#fail(`The XML is nested deeper than the limit of ${this.#nestingLimit} levels.`);
    }
    this.#hasRoot = true;
    this.#handler.open(name, this.#readAttributes(name), line);
    if (this.#skip('>')) this.#open.push({ name, line });
    else if (this.#skip('/>')) this.#handler.close(name);
    else this.#failInTag(name, line);
  }

  #failInTag(tag: string, line: number): never {
    const found = this.#text[this.#position];
    if (found === undefined || found === '<') throw new XmlError(`The tag <${tag} lacks its closing ">".`, line);
    if (found === '\u00a0') this.#fail(`The tag <${tag}> holds a no-break space. Type an ordinary one.`);
    const next = this.#readName();
    if (next)
      this.#fail(`The tag <${tag}> needs a space before "${next}", or a quote before it ends a value too early.`);
    this.#fail(`The character ${found} is out of place in the tag <${tag}>. Check the quotes of its attributes.`);
  }

  #readAttributes(tag: string): XmlAttribute[] {
    const attributes: XmlAttribute[] = [];
    while (this.#skipSpace()) {
      const line = this.#currentLine();
      const name = this.#readName();
      if (name === undefined) break;
      if (attributes.some((other) => other.name === name)) this.#fail(`<${tag}> has the attribute "${name}" twice.`);
      if (attributes.length >= ATTRIBUTE_LIMIT)
        this.#fail(`<${tag}> is over the limit of ${ATTRIBUTE_LIMIT} attributes.`);
      attributes.push({ name, value: this.#readValue(tag, name, line), line });
    }
    return attributes;
  }

  #readValue(tag: string, name: string, line: number): string {
    this.#skipSpace();
    if (!this.#skip('=')) throw new XmlError(`The attribute "${name}" of <${tag}> has no value.`, line);
    this.#skipSpace();
    const quote = this.#text[this.#position];
    if (quote !== '"' && quote !== "'") this.#fail(`The value of "${name}" needs straight quotes: ${name}="...".`);
    const value = this.#readBetween(quote, quote);
    if (value.includes('<')) {
      throw new XmlError(`The value of "${name}" holds a "<". Write &lt;, or add the missing closing quote.`, line);
    }
    return decodeReferences(/[\n\t]/.test(value) ? value.replace(/[\n\t]/g, ' ') : value, line);
  }

  #readEndTag(): void {
    this.#position += 2;
    const name = this.#readName() ?? this.#fail('This "</" is not followed by the name of a tag.');
    const opened = this.#open.pop() ?? this.#fail(`</${name}> closes nothing.`);
    const line = this.#currentLine();
    if (opened.name !== name) {
      // When the end tag fits an ancestor, the fault is the inner tag that was left open.
      if (this.#open.some((ancestor) => ancestor.name === name)) {
        throw new XmlError(`<${opened.name}> is not closed before </${name}> on line ${line}.`, opened.line);
      }
      this.#fail(`</${name}> does not match <${opened.name}>, opened on line ${opened.line}.`);
    }
    this.#skipSpace();
    if (!this.#skip('>')) throw new XmlError(`The tag </${name} lacks its closing ">".`, line);
    this.#handler.close(name);
  }
}
