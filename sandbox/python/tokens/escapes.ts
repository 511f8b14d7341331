import { syntaxFault } from '../faults.js';
import type { Scanner } from './scanner.js';

const SIMPLE = new Map(
  Object.entries({ '\\': '\\', "'": "'", '"': '"', a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }),
);

const HEXADECIMAL = new Map([
  ['x', { digits: /[\da-f]{2}/iy, shape: '\\xXX' }],
  ['u', { digits: /[\da-f]{4}/iy, shape: '\\uXXXX' }],
  ['U', { digits: /[\da-f]{8}/iy, shape: '\\UXXXXXXXX' }],
]);

/** JavaScript has no table of Unicode's names. These are the characters that people name because they are hard to see. */
const NAMED = new Map(
  Object.entries({
    BULLET: 0x2022,
    'CHECK MARK': 0x2713,
    'COPYRIGHT SIGN': 0xa9,
    'DEGREE SIGN': 0xb0,
    'EM DASH': 0x2014,
    'EN DASH': 0x2013,
    'EURO SIGN': 0x20ac,
    'HORIZONTAL ELLIPSIS': 0x2026,
    'LEFT-TO-RIGHT MARK': 0x200e,
    'MINUS SIGN': 0x2212,
    'MULTIPLICATION SIGN': 0xd7,
    'NARROW NO-BREAK SPACE': 0x202f,
    'NO-BREAK SPACE': 0xa0,
    'NON-BREAKING HYPHEN': 0x2011,
    'RIGHT-TO-LEFT MARK': 0x200f,
    'RIGHTWARDS ARROW': 0x2192,
    'SOFT HYPHEN': 0xad,
    'THIN SPACE': 0x2009,
    'WORD JOINER': 0x2060,
    'ZERO WIDTH JOINER': 0x200d,
    'ZERO WIDTH NO-BREAK SPACE': 0xfeff,
    'ZERO WIDTH SPACE': 0x200b,
  }),
);

/** Reads what follows a backslash. One that starts no escape stays in the text. */
export function readEscape(scanner: Scanner, inBytes: boolean): string {
  const letter = scanner.peek();
  const simple = SIMPLE.get(letter);
  if (simple !== undefined && scanner.skip(letter)) return simple;
  const octal = scanner.take(/[0-7]{1,3}/y);
  if (octal) return String.fromCharCode(Number.parseInt(octal, 8) & (inBytes ? 0xff : 0x1ff));
  if (inBytes && letter !== 'x') return '\\';
  if (scanner.skip('N')) return readNamed(scanner);
  const form = HEXADECIMAL.get(letter);
  if (!form) return '\\';
  scanner.offset += 1;
  const digits = scanner.take(form.digits);
  if (!digits) throw syntaxFault(scanner.mark(), `truncated ${form.shape} escape`, 'Write a backslash as \\\\.');
  const code = Number.parseInt(digits, 16);
  if (code > 0x10ffff) throw syntaxFault(scanner.mark(), 'illegal Unicode character');
  return String.fromCodePoint(code);
}

function readNamed(scanner: Scanner): string {
  const at = scanner.mark();
  const name = scanner.take(/\{[\w -]+\}/y)?.slice(1, -1);
  if (!name) throw syntaxFault(at, 'malformed \\N character escape', 'Write a backslash as \\\\.');
  const code = NAMED.get(name.toUpperCase());
  if (code) return String.fromCodePoint(code);
  throw syntaxFault(at, `unknown Unicode character name '${name}'`, 'Write the character itself, or \\uXXXX.');
}
