// Searching and splitting, shared by str and by bytes, which are handled as text with a character for each byte.
import type { Value } from '../../object.js';
import type { Signatures } from '../arguments.js';
import { isWide, sliceText, textLength } from '../code-points.js';
import { asInt } from '../convert.js';
import { typeError, valueError } from '../errors.js';
import { sliceIndex } from '../slice.js';
import { PyTuple } from '../tuple.js';
import { truthy, typeName } from '../types.js';

/** How str and bytes differ. */
export interface Alphabet {
  name: string;
  /** The text of an argument, or a TypeError. `subject` names the argument. */
  read(value: Value, subject?: string): string;
  /** The same for what `find` and `count` look for. */
  needle(value: Value): string;
  accepts(value: Value): boolean;
  make(text: string): Value;
  spaces: string;
  lineBreak: RegExp;
}

interface Region {
  text: string;
  offset: number;
}

type Side = 'left' | 'right' | 'both';

export function searchMethods(alphabet: Alphabet): Signatures<string> {
  const { read, needle, make } = alphabet;
  const list = (parts: string[]): Value[] => parts.map((part) => make(part));
  const found = (position: number): number => {
    if (position < 0) throw valueError(`${alphabet.name === 'str' ? 'substring' : 'subsection'} not found`);
    return position;
  };
  return {
    'find(sub, start?, end?, /)': (self, sub, start?, end?) => find(region(self, start, end), needle(sub), 'left'),
    'rfind(sub, start?, end?, /)': (self, sub, start?, end?) => find(region(self, start, end), needle(sub), 'right'),
    'index(sub, start?, end?, /)': (self, sub, start?, end?) =>
      found(find(region(self, start, end), needle(sub), 'left')),
    'rindex(sub, start?, end?, /)': (self, sub, start?, end?) =>
      found(find(region(self, start, end), needle(sub), 'right')),
    'count(sub, start?, end?, /)': (self, sub, start?, end?) => count(region(self, start, end)?.text, needle(sub)),
    'startswith(prefix, start?, end?, /)': (self, prefix, start?, end?) =>
      hasAffix(alphabet, 'startswith', region(self, start, end)?.text, prefix),
    'endswith(suffix, start?, end?, /)': (self, suffix, start?, end?) =>
      hasAffix(alphabet, 'endswith', region(self, start, end)?.text, suffix),
    'removeprefix(prefix, /)': (self, prefix) => {
      const text = read(prefix, 'removeprefix() argument');
      return make(self.startsWith(text) ? self.slice(text.length) : self);
    },
    'removesuffix(suffix, /)': (self, suffix) => {
      const text = read(suffix, 'removesuffix() argument');
      return make(self.endsWith(text) ? self.slice(0, self.length - text.length) : self);
    },
    'strip(chars?, /)': (self, chars = null) => make(strip(self, strippable(alphabet, 'strip', chars), 'both')),
    'lstrip(chars?, /)': (self, chars = null) => make(strip(self, strippable(alphabet, 'lstrip', chars), 'left')),
    'rstrip(chars?, /)': (self, chars = null) => make(strip(self, strippable(alphabet, 'rstrip', chars), 'right')),
    'split(sep?, maxsplit?)': (self, sep = null, most = -1) => list(split(alphabet, self, sep, asInt(most), 'left')),
    'rsplit(sep?, maxsplit?)': (self, sep = null, most = -1) => list(split(alphabet, self, sep, asInt(most), 'right')),
    'splitlines(keepends?)': (self, keepends = false) => list(splitLines(self, alphabet.lineBreak, truthy(keepends))),
    'partition(sep, /)': (self, sep) => new PyTuple(list(partition(self, separator(read(sep)), 'left'))),
    'rpartition(sep, /)': (self, sep) => new PyTuple(list(partition(self, separator(read(sep)), 'right'))),
    'replace(old, new, count?, /)': (self, old, fresh, most = -1) =>
      make(replace(self, read(old, 'replace() argument 1'), read(fresh, 'replace() argument 2'), asInt(most))),
  };
}

/** The part between two optional bounds; `undefined` where they cross. */
function region(text: string, start?: Value, end?: Value): Region | undefined {
  if (start === undefined) return { text, offset: 0 };
  const length = textLength(text);
  const place = (index: number): number => (index < 0 ? Math.max(0, index + length) : index);
  const from = place(sliceIndex(start) ?? 0);
  const to = Math.min(place(sliceIndex(end) ?? length), length);
  return from > to ? undefined : { text: sliceText(text, from, to), offset: from };
}

function find(part: Region | undefined, sub: string, side: Side): number {
  if (!part) return -1;
  const at = side === 'left' ? part.text.indexOf(sub) : part.text.lastIndexOf(sub);
  if (at < 0) return -1;
  return part.offset + (isWide(part.text) ? textLength(part.text.slice(0, at)) : at);
}

function count(text: string | undefined, sub: string): number {
  if (text === undefined) return 0;
  if (sub === '') return textLength(text) + 1;
  let total = 0;
  for (let at = text.indexOf(sub); at >= 0; at = text.indexOf(sub, at + sub.length)) total += 1;
  return total;
}

function hasAffix(alphabet: Alphabet, method: string, text: string | undefined, affixes: Value): boolean {
  const { name } = alphabet;
  const several = affixes instanceof PyTuple;
  return (several ? affixes.items : [affixes]).some((affix) => {
    if (!alphabet.accepts(affix)) {
      const rule = several
        ? `tuple for ${method} must only contain ${name}`
        : `${method} first arg must be ${name} or a tuple of ${name}`;
      throw typeError(`${rule}, not ${typeName(affix)}`);
    }
    const sub = alphabet.read(affix);
    return method === 'startswith' ? text?.startsWith(sub) : text?.endsWith(sub);
  });
}

function strippable(alphabet: Alphabet, method: string, chars: Value): string {
  if (chars === null) return alphabet.spaces;
  if (alphabet.name === 'str' && !alphabet.accepts(chars)) throw typeError(`${method} arg must be None or str`);
  return alphabet.read(chars);
}

function strip(text: string, chars: string, side: Side): string {
  const units = isWide(chars) ? Array.from(text) : text;
  let start = 0;
  let end = units.length;
  if (side !== 'right') while (start < end && chars.includes(units[start] ?? '')) start += 1;
  if (side !== 'left') while (end > start && chars.includes(units[end - 1] ?? '')) end -= 1;
  const kept = units.slice(start, end);
  return typeof kept === 'string' ? kept : kept.join('');
}

function separator(text: string): string {
  if (text === '') throw valueError('empty separator');
  return text;
}

function reverseUnits(text: string): string {
  return text.split('').reverse().join('');
}

function split(alphabet: Alphabet, text: string, sep: Value, most: number, side: Side): string[] {
  if (alphabet.name === 'str' && sep !== null && !alphabet.accepts(sep)) {
    throw typeError(`must be str or None, not ${typeName(sep)}`);
  }
  const turn = side === 'left' ? String : reverseUnits;
  const parts =
    sep === null
      ? splitAtSpaces(turn(text), alphabet.spaces, most)
      : splitAt(turn(text), turn(separator(alphabet.read(sep))), most);
  return side === 'left' ? parts : parts.map(reverseUnits).reverse();
}

function splitAt(text: string, sep: string, most: number): string[] {
  const parts = text.split(sep);
  if (most >= 0 && most < parts.length) parts.push(parts.splice(most).join(sep));
  return parts;
}

function splitAtSpaces(text: string, spaces: string, most: number): string[] {
  const parts: string[] = [];
  let start = 0;
  while (true) {
    while (start < text.length && spaces.includes(text.charAt(start))) start += 1;
    if (start === text.length) return parts;
    let end = parts.length === most ? text.length : start;
    while (end < text.length && !spaces.includes(text.charAt(end))) end += 1;
    parts.push(text.slice(start, end));
    start = end;
  }
}

function splitLines(text: string, lineBreak: RegExp, keepEnds: boolean): string[] {
  const lines: string[] = [];
  let start = 0;
  for (const match of text.matchAll(lineBreak)) {
    const end = match.index + match[0].length;
    lines.push(text.slice(start, keepEnds ? end : match.index));
    start = end;
  }
  if (start < text.length) lines.push(text.slice(start));
  return lines;
}

function partition(text: string, sep: string, side: Side): string[] {
  const at = side === 'left' ? text.indexOf(sep) : text.lastIndexOf(sep);
  if (at < 0) return side === 'left' ? [text, '', ''] : ['', '', text];
  return [text.slice(0, at), sep, text.slice(at + sep.length)];
}

function replace(text: string, old: string, fresh: string, most: number): string {
  const parts = old === '' ? ['', ...text, ''] : text.split(old);
  if (most >= 0 && most < parts.length) parts.push(parts.splice(most).join(old));
  return parts.join(fresh);
}
