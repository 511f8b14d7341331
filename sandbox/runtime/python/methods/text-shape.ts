// Padding, joining, letter case and character classes, shared by str and bytes.
import type { Value } from '../../object.js';
import type { Signatures } from '../arguments.js';
import { textLength } from '../code-points.js';
import { asInt } from '../convert.js';
import { typeError } from '../errors.js';
import { pad } from '../format/spec.js';
import { isIterable, toList } from '../iteration.js';
import { typeName } from '../types.js';
import type { Alphabet } from './text-search.js';

const TITLE_CASES = new Map([
  ['Ǆ', 'ǅ'],
  ['Ǉ', 'ǈ'],
  ['Ǌ', 'ǋ'],
  ['Ǳ', 'ǲ'],
]);

export const CASE_CHANGES: Record<string, (text: string) => string> = {
  upper: (text) => text.toUpperCase(),
  lower: (text) => text.toLowerCase(),
  capitalize,
  title: (text) => text.replace(/\p{Cased}+/gu, capitalize),
  swapcase: (text) =>
    text.replace(/(\p{Uppercase}+)|\p{Lowercase}+/gu, (run, upper) => (upper ? run.toLowerCase() : run.toUpperCase())),
};

export const CLASS_TESTS: Record<string, (text: string) => boolean> = {
  isalpha: (text) => /^\p{L}+$/u.test(text),
  isalnum: (text) => /^[\p{L}\p{N}]+$/u.test(text),
  isdigit: (text) => /^[\p{Nd}²³¹⁰⁴-⁹₀-₉①-⑨⑴-⑼⒈-⒐⓪⓵-⓽⓿❶-❾➀-➈➊-➒፩-፱]+$/u.test(text),
  isupper: (text) => /\p{Uppercase}/u.test(text) && !/[\p{Lowercase}\p{Lt}]/u.test(text),
  islower: (text) => /\p{Lowercase}/u.test(text) && !/[\p{Uppercase}\p{Lt}]/u.test(text),
  istitle: (text) => text.match(/\p{Cased}+/gu)?.every((word) => /^\P{Lowercase}\p{Lowercase}*$/u.test(word)) ?? false,
};

export function layoutMethods(alphabet: Alphabet): Signatures<string> {
  const { make } = alphabet;
  const filler = (fill: Value | undefined): string => {
    if (fill === undefined) return ' ';
    if (!alphabet.accepts(fill))
      throw typeError(`The fill character must be a unicode character, not ${typeName(fill)}`);
    const text = alphabet.read(fill);
    if (textLength(text) !== 1) throw typeError('The fill character must be exactly one character long');
    return text;
  };
  return {
    'ljust(width, fillchar?, /)': (self, width, fill?) => make(pad(self, asInt(width), '<', filler(fill))),
    'rjust(width, fillchar?, /)': (self, width, fill?) => make(pad(self, asInt(width), '>', filler(fill))),
    'center(width, fillchar?, /)': (self, width, fill?) => make(center(self, asInt(width), filler(fill))),
    'zfill(width, /)': (self, width) => make(zeroFill(self, asInt(width))),
    'expandtabs(tabsize?)': (self, size = 8) => make(expandTabs(self, asInt(size))),
    'join(iterable, /)': (self, items) => make(joinable(alphabet, items).join(self)),
    'isspace()': (self) => self !== '' && Array.from(self).every((character) => alphabet.spaces.includes(character)),
    'isascii()': (self) => !/[\x80-\uffff]/.test(self),
  };
}

function capitalize(text: string): string {
  const [first = ''] = text;
  const [upper = '', ...expansion] = first.toUpperCase();
  const rest = text.toLowerCase().slice(first.toLowerCase().length);
  return (TITLE_CASES.get(upper) ?? upper) + expansion.join('').toLowerCase() + rest;
}

/** An odd space goes left when the width is odd, and right when it is even. */
function center(text: string, width: number, fill: string): string {
  const room = width - textLength(text);
  if (room <= 0) return text;
  const before = width % 2 === 1 ? Math.ceil(room / 2) : Math.floor(room / 2);
  return fill.repeat(before) + text + fill.repeat(room - before);
}

function zeroFill(text: string, width: number): string {
  const sign = /^[+-]/.test(text) ? text.charAt(0) : '';
  return sign + pad(text.slice(sign.length), width - sign.length, '>', '0');
}

function expandTabs(text: string, size: number): string {
  const cells = text.split('\t');
  const padded = cells.map((cell, i) => {
    if (i === cells.length - 1 || size <= 0) return cell;
    const lastLine = cell.slice(Math.max(cell.lastIndexOf('\n'), cell.lastIndexOf('\r')) + 1);
    return cell + ' '.repeat(size - (textLength(lastLine) % size));
  });
  return padded.join('');
}

function joinable(alphabet: Alphabet, items: Value): string[] {
  if (!isIterable(items)) throw typeError('can only join an iterable');
  return toList(items).map((item, i) => {
    if (alphabet.accepts(item)) return alphabet.read(item);
    const expected = alphabet.name === 'str' ? 'str instance' : 'a bytes-like object';
    throw typeError(`sequence item ${i}: expected ${expected}, ${typeName(item)} found`);
  });
}
