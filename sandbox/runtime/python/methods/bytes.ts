import type { TypeOptions, Value } from '../../object.js';
import { defineFunction, defineFunctions, defineMethods, type Signatures } from '../arguments.js';
import { PyBytes } from '../bytes.js';
import { decode, encode } from '../codecs.js';
import { asInt, asString } from '../convert.js';
import { typeError, valueError } from '../errors.js';
import { intOf } from '../int.js';
import { bytesNeedle } from '../items.js';
import { isIterable, toList } from '../iteration.js';
import { textOf } from '../markup.js';
import { typeName } from '../types.js';
import { type Alphabet, searchMethods } from './text-search.js';
import { CASE_CHANGES, CLASS_TESTS, layoutMethods } from './text-shape.js';

const alphabet: Alphabet = {
  name: 'bytes',
  read: (value) => {
    if (value instanceof PyBytes) return value.latin1();
    throw typeError(`a bytes-like object is required, not '${typeName(value)}'`);
  },
  needle: bytesNeedle,
  accepts: (value) => value instanceof PyBytes,
  make: PyBytes.fromLatin1,
  spaces: ' \t\n\r\v\f',
  lineBreak: /\r\n|[\r\n]/g,
};

/** Moves the bytes above 127 to private-use characters, which are no letters and have no case. */
function hideUpper(text: string): string {
  return text.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(0xe000 + byte.charCodeAt(0)));
}

function textMethods(): Signatures<PyBytes> {
  const methods: Signatures<PyBytes> = {};
  for (const [signature, run] of Object.entries({ ...searchMethods(alphabet), ...layoutMethods(alphabet) })) {
    methods[signature] = (self, ...args) => run(self.latin1(), ...args);
  }
  // Storing a character as a byte keeps its low eight bits, which undoes `hideUpper`.
  for (const [name, change] of Object.entries(CASE_CHANGES)) {
    methods[`${name}()`] = (self) => PyBytes.fromLatin1(change(hideUpper(self.latin1())));
  }
  for (const [name, test] of Object.entries(CLASS_TESTS))
    methods[`${name}()`] = (self) => test(hideUpper(self.latin1()));
  return methods;
}

export const bytesBehaviour: TypeOptions<PyBytes> = {
  construct: defineFunction('bytes(source?, encoding?, errors?)', toBytes),
  methods: defineMethods<PyBytes>('bytes', {
    ...textMethods(),
    'decode(encoding?, errors?)': (self, encoding = 'utf-8', errors = 'strict') =>
      decode(self, asString(encoding, "decode() argument 'encoding'"), asString(errors, "decode() argument 'errors'")),
    'hex(sep?)': (self, sep = '') =>
      Array.from(self.bytes, (byte) => byte.toString(16).padStart(2, '0')).join(asString(sep)),
  }),
  statics: () => defineFunctions({ 'fromhex(string, /)': fromHex }),
};

export function toBytes(source: Value = 0, encoding?: Value, errors: Value = 'strict'): PyBytes {
  const text = textOf(source);
  if (encoding !== undefined) {
    const codec = asString(encoding, "bytes() argument 'encoding'");
    if (text === undefined) throw typeError('encoding without a string argument');
    return encode(text, codec, asString(errors, "bytes() argument 'errors'"));
  }
  if (text !== undefined) throw typeError('string argument without an encoding');
  if (source instanceof PyBytes) return source;
  if (intOf(source) !== undefined) {
    if (asInt(source) < 0) throw valueError('negative count');
    return new PyBytes(new Uint8Array(asInt(source)));
  }
  if (!isIterable(source)) throw typeError(`cannot convert '${typeName(source)}' object to bytes`);
  return new PyBytes(Uint8Array.from(toList(source), asByte));
}

function asByte(value: Value): number {
  const byte = asInt(value);
  if (byte < 0 || byte > 255) throw valueError('bytes must be in range(0, 256)');
  return byte;
}

function fromHex(source: Value): Value {
  const text = asString(source, 'fromhex() argument');
  const bytes: number[] = [];
  for (const { 0: pair, index } of text.matchAll(/\S.?/gs)) {
    const bad = pair.padEnd(2).search(/[^\da-f]/i);
    if (bad >= 0) throw valueError(`non-hexadecimal number found in fromhex() arg at position ${index + bad}`);
    bytes.push(Number.parseInt(pair, 16));
  }
  return new PyBytes(Uint8Array.from(bytes));
}
