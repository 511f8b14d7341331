import type { Keywords, Method, TypeOptions, Value } from '../../object.js';
import { defineFunction, defineFunctions, defineMethods, type Signatures } from '../arguments.js';
import { PyBytes } from '../bytes.js';
import { textLength } from '../code-points.js';
import { decode, encode } from '../codecs.js';
import { asString } from '../convert.js';
import { PyDict } from '../dict.js';
import { exceptionType, PyException, typeError, valueError } from '../errors.js';
import { TemplateFiller } from '../format/template.js';
import { intOf } from '../int.js';
import { getItem } from '../items.js';
import { textOf } from '../markup.js';
import { str } from '../repr.js';
import { typeName } from '../types.js';
import { type Alphabet, searchMethods } from './text-search.js';
import { CASE_CHANGES, CLASS_TESTS, layoutMethods } from './text-shape.js';

const LINE_BREAKS = '\n\r\v\f\x1c\x1d\x1e\x85\u2028\u2029';
const TYPOGRAPHIC_SPACES = '\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000';

const alphabet: Alphabet = {
  name: 'str',
  read: asString,
  needle: asString,
  accepts: (value) => textOf(value) !== undefined,
  make: (text) => text,
  spaces: ` \t\x1f\xa0${LINE_BREAKS}${TYPOGRAPHIC_SPACES}`,
  lineBreak: new RegExp(`\r\n|[${LINE_BREAKS}]`, 'g'),
};

function withoutArguments(table: Record<string, (text: string) => Value>): Signatures<string> {
  return Object.fromEntries(Object.entries(table).map(([name, run]) => [`${name}()`, run]));
}

export const strMethods: Record<string, Method<string>> = {
  ...defineMethods<string>('str', {
    ...searchMethods(alphabet),
    ...layoutMethods(alphabet),
    ...withoutArguments(CASE_CHANGES),
    ...withoutArguments(CLASS_TESTS),
    'casefold()': (self) => self.replace(/[^ı]/gu, (character) => character.toLowerCase().toUpperCase().toLowerCase()),
    'isdecimal()': (self) => /^\p{Nd}+$/u.test(self),
    'isnumeric()': (self) => /^[\p{N}零一二三四五六七八九十百千万萬亿億兆]+$/u.test(self),
    'isidentifier()': (self) => /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(self),
    'isprintable()': (self) => !/(?! )[\p{C}\p{Z}]/u.test(self),
    'encode(encoding?, errors?)': (self, encoding = 'utf-8', errors = 'strict') =>
      encode(self, asString(encoding, "encode() argument 'encoding'"), asString(errors, "encode() argument 'errors'")),
    'format_map(mapping, /)': (self, mapping) => new TemplateFiller([], mapping, false).fill(self),
    'translate(table, /)': (self, table) => Array.from(self, (character) => translate(character, table)).join(''),
  }),
  format: (self: string, args: Value[], keywords: Keywords): Value =>
    new TemplateFiller(args, new PyDict(keywords), false).fill(self),
};

export const strBehaviour: TypeOptions<string> = {
  construct: defineFunction('str(object?, encoding?, errors?)', toStr),
  methods: strMethods,
  statics: () => defineFunctions({ 'maketrans(x, y?, z?, /)': makeTranslation }),
};

export function toStr(value: Value = '', encoding?: Value, errors?: Value): string {
  if (encoding === undefined && errors === undefined) return str(value);
  const codec = encoding === undefined ? undefined : asString(encoding, "str() argument 'encoding'");
  const handler = errors === undefined ? undefined : asString(errors, "str() argument 'errors'");
  if (value instanceof PyBytes) return decode(value, codec, handler);
  if (textOf(value) !== undefined) throw typeError('decoding str is not supported');
  throw typeError(`decoding to str: need a bytes-like object, ${typeName(value)} found`);
}

function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}

function translate(character: string, table: Value): string {
  const target = lookUp(table, codeOf(character));
  if (target === undefined) return character;
  if (target === null) return '';
  const text = textOf(target);
  if (text !== undefined) return text;
  const code = intOf(target);
  if (code === undefined) throw typeError('character mapping must return integer, None or str');
  if (code < 0 || code > 0x10ffff) throw valueError('character mapping must be in range(0x110000)');
  return String.fromCodePoint(Number(code));
}

function lookUp(table: Value, code: number): Value | undefined {
  if (table instanceof PyDict) return table.get(code);
  try {
    return getItem(table, code);
  } catch (error) {
    if (error instanceof PyException && error.type.extends(exceptionType('LookupError'))) return undefined;
    throw error;
  }
}

function makeTranslation(from: Value, to?: Value, removed: Value = ''): Value {
  if (to === undefined) {
    if (!(from instanceof PyDict)) throw typeError('if you give only one argument to maketrans it must be a dict');
    return new PyDict(from.entries().map(([key, value]) => [translationKey(key), value]));
  }
  const targets = Array.from(asString(to, 'maketrans() argument 2'), codeOf);
  const sources = Array.from(asString(from, 'maketrans() argument 1'), codeOf);
  if (sources.length !== targets.length) throw valueError('the first two maketrans arguments must have equal length');
  const table = new PyDict(sources.map((code, i) => [code, targets[i] ?? null]));
  for (const character of asString(removed, 'maketrans() argument 3')) table.set(codeOf(character), null);
  return table;
}

function translationKey(key: Value): Value {
  if (intOf(key) !== undefined) return key;
  const text = textOf(key);
  if (text === undefined) throw typeError('keys in translate table must be strings or integers');
  if (textLength(text) !== 1) throw valueError('string keys in translate table must be of length 1');
  return codeOf(text);
}
