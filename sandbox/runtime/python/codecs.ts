// Between text and bytes. The isolate has no TextEncoder. Inside this file, bytes are text with a character for each.
import { PyBytes } from './bytes.js';
import { textLength } from './code-points.js';
import { pyError } from './errors.js';
import { hexEscape } from './repr.js';

/** Gives the replacement for a stretch that the codec cannot handle, or raises. */
type Recover = (stretch: string, at: number, reason: string, codecName?: string) => string;

interface Codec {
  /** The name that errors show. */
  name: string;
  encode(text: string, recover: Recover): string;
  decode(bytes: string, recover: Recover): string;
}

const REPLACEMENT = '\ufffd';
const UTF8_BOM = '\xef\xbb\xbf';
const LONE_SURROGATE = /[\ud800-\udfff]/gu;
/** A sequence of UTF-8, or the longest start of one, or a stray byte. */
const UTF8_SEQUENCE = new RegExp(
  [
    '[\xc2-\xdf][\x80-\xbf]',
    '(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]?',
    '(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{0,2}',
    '[\x80-\xff]',
  ].join('|'),
  'g',
);

const utf8: Codec = {
  name: 'utf-8',
  encode: (text, recover) => withoutSurrogates(text, recover).replace(/[^\0-\x7f]/gu, utf8Bytes),
  decode: (bytes, recover) =>
    bytes.replace(UTF8_SEQUENCE, (sequence, at: number) => {
      const lead = sequence.charCodeAt(0);
      if (lead < 0xc2 || lead > 0xf4) return recover(sequence, at, 'invalid start byte');
      if (sequence.length === (lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4)) return utf8Character(sequence);
      const atEnd = at + sequence.length === bytes.length;
      return recover(sequence, at, atEnd ? 'unexpected end of data' : 'invalid continuation byte');
    }),
};

const utf8WithMark: Codec = {
  name: 'utf-8',
  encode: (text, recover) => UTF8_BOM + utf8.encode(text, recover),
  decode: (bytes, recover) => utf8.decode(bytes.startsWith(UTF8_BOM) ? bytes.slice(3) : bytes, recover),
};

const utf16Little = utf16('le');
const utf16Big = utf16('be');
const utf16WithMark: Codec = {
  name: 'utf-16',
  encode: (text, recover) => utf16Little.encode(`\ufeff${text}`, recover),
  decode: (bytes, recover) =>
    (bytes.startsWith('\xfe\xff') ? utf16Big : utf16Little).decode(bytes, recover).replace(/^\ufeff/, ''),
};

const LATIN1_UPPER = String.fromCharCode(...Array.from({ length: 128 }, (_, i) => 128 + i));
const WINDOWS_80_TO_9F = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';
const LATIN9_A0_TO_BF = '\u00a0¡¢£€¥Š§š©ª«¬\u00ad®¯°±²³Žµ¶·ž¹º»ŒœŸ¿';
const UNMAPPED = 'character maps to <undefined>';

const CODECS: [RegExp, Codec][] = [
  [/^(utf8|u8|utf)$/, utf8],
  [/^utf8sig$/, utf8WithMark],
  [/^(us)?ascii$/, singleByte('ascii', '', 'ordinal not in range(128)')],
  [/^(latin1?|l1|iso88591)$/, singleByte('latin-1', LATIN1_UPPER, 'ordinal not in range(256)')],
  [/^(cp|windows)1252$/, singleByte('charmap', WINDOWS_80_TO_9F + LATIN1_UPPER.slice(32), UNMAPPED)],
  [
    /^(latin9|iso885915)$/,
    singleByte('charmap', LATIN1_UPPER.slice(0, 32) + LATIN9_A0_TO_BF + LATIN1_UPPER.slice(64), UNMAPPED),
  ],
  [/^utf16$/, utf16WithMark],
  [/^utf16le$/, utf16Little],
  [/^utf16be$/, utf16Big],
];

export function encode(text: string, encoding = 'utf-8', errors = 'strict'): PyBytes {
  const codec = codecFor(encoding);
  const recover: Recover = (stretch, at, reason) => {
    const parts = Array.from(stretch);
    if (errors === 'replace') return '?'.repeat(parts.length);
    if (errors === 'xmlcharrefreplace') return parts.map((part) => `&#${part.codePointAt(0)};`).join('');
    return recoverOtherwise(stretch, errors, () => {
      const place = describePlace(`character '${hexEscape(stretch)}'`, textLength(text.slice(0, at)), parts.length);
      return pyError('UnicodeEncodeError', `'${codec.name}' codec can't encode ${place}: ${reason}`);
    });
  };
  return PyBytes.fromLatin1(codec.encode(text, recover));
}

export function decode(bytes: PyBytes, encoding = 'utf-8', errors = 'strict'): string {
  const codec = codecFor(encoding);
  return codec.decode(bytes.latin1(), (stretch, at, reason, name = codec.name) => {
    if (errors === 'replace') return REPLACEMENT;
    return recoverOtherwise(stretch, errors, () => {
      const place = describePlace(`byte 0${hexEscape(stretch).slice(1)}`, at, stretch.length);
      return pyError('UnicodeDecodeError', `'${name}' codec can't decode ${place}: ${reason}`);
    });
  });
}

function codecFor(encoding: string): Codec {
  const name = encoding.toLowerCase().replace(/[-_ ]/g, '');
  const found = CODECS.find(([names]) => names.test(name));
  if (!found) throw pyError('LookupError', `unknown encoding: ${encoding}`);
  return found[1];
}

function recoverOtherwise(stretch: string, errors: string, failure: () => unknown): string {
  if (errors === 'ignore') return '';
  if (errors === 'backslashreplace') return Array.from(stretch, hexEscape).join('');
  throw errors === 'strict' ? failure() : pyError('LookupError', `unknown error handler name '${errors}'`);
}

/** `single` describes the stretch where it is one long; its first word names the unit. */
function describePlace(single: string, start: number, count: number): string {
  if (count === 1) return `${single} in position ${start}`;
  return `${single.split(' ')[0]}s in position ${start}-${start + count - 1}`;
}

function withoutSurrogates(text: string, recover: Recover): string {
  return text.replace(LONE_SURROGATE, (surrogate, at: number) => recover(surrogate, at, 'surrogates not allowed'));
}

function utf8Bytes(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const tail = (shift: number): number => 0x80 | ((code >> shift) & 0x3f);
  if (code < 0x800) return String.fromCharCode(0xc0 | (code >> 6), tail(0));
  if (code < 0x10000) return String.fromCharCode(0xe0 | (code >> 12), tail(6), tail(0));
  return String.fromCharCode(0xf0 | (code >> 18), tail(12), tail(6), tail(0));
}

function utf8Character(sequence: string): string {
  let code = sequence.charCodeAt(0) & (0x7f >> sequence.length);
  for (let i = 1; i < sequence.length; i++) code = (code << 6) | (sequence.charCodeAt(i) & 0x3f);
  return String.fromCodePoint(code);
}

/** `upper` holds the characters of the bytes from 128 on, with U+FFFD for a byte that has none. */
function singleByte(name: string, upper: string, reason: string): Codec {
  const unmapped = new RegExp(`[^\\0-\\x7f${upper.replaceAll(REPLACEMENT, '')}]+`, 'g');
  return {
    name,
    encode: (text, recover) =>
      text
        .replace(unmapped, (stretch, at: number) => recover(stretch, at, reason))
        .replace(/[^\0-\x7f]/g, (character) => String.fromCharCode(128 + upper.indexOf(character))),
    decode: (bytes, recover) =>
      bytes.replace(/[\x80-\xff]/g, (byte, at: number) => {
        const character = upper[byte.charCodeAt(0) - 128] ?? REPLACEMENT;
        return character === REPLACEMENT ? recover(byte, at, reason) : character;
      }),
  };
}

function utf16(order: 'le' | 'be'): Codec {
  const [first, second] = order === 'le' ? [0, 8] : [8, 0];
  const name = `utf-16-${order}`;
  return {
    name,
    encode: (text, recover) =>
      withoutSurrogates(text, recover).replace(/./gs, (unit) => {
        const code = unit.charCodeAt(0);
        return String.fromCharCode((code >> first) & 0xff, (code >> second) & 0xff);
      }),
    decode: (bytes, recover) =>
      bytes
        .replace(/..?/gs, (pair, at: number) => {
          if (pair.length < 2) return recover(pair, at, 'truncated data', name);
          return String.fromCharCode((pair.charCodeAt(0) << first) | (pair.charCodeAt(1) << second));
        })
        .replace(LONE_SURROGATE, (_, at: number) =>
          recover(bytes.slice(at * 2, at * 2 + 2), at * 2, 'illegal encoding', name),
        ),
  };
}
