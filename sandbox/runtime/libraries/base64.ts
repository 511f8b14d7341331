import type { Value } from '../object.js';
import { exceptionType, typeError, valueError } from '../python/errors.js';
import { defineException, defineFunctions, PyBytes, pyError, textOf, truthy, typeName } from '../python/index.js';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const PADDING = 61;
const binasciiError = defineException('binascii.Error', exceptionType('ValueError'));

function alphabetWith(altchars: Value): string {
  if (altchars === null) return ALPHABET;
  const pair = asciiText(altchars);
  if (pair.length !== 2) throw valueError('altchars must be two characters');
  return ALPHABET.slice(0, 62) + pair;
}

function asciiText(value: Value): string {
  if (value instanceof PyBytes) return value.latin1();
  const text = textOf(value);
  if (text === undefined)
    throw typeError(`argument should be a bytes-like object or ASCII string, not '${typeName(value)}'`);
  if (/[^\0-\x7f]/.test(text)) throw valueError('string argument should contain only ASCII characters');
  return text;
}

function b64encode(value: Value, altchars: Value = null): PyBytes {
  if (!(value instanceof PyBytes)) throw typeError(`a bytes-like object is required, not '${typeName(value)}'`);
  const alphabet = alphabetWith(altchars);
  const { bytes } = value;
  const output = new Uint8Array(Math.ceil(bytes.length / 3) * 4).fill(PADDING);
  for (let i = 0; i * 6 < bytes.length * 8; i++) {
    const at = Math.floor((i * 3) / 4);
    const pair = ((bytes[at] ?? 0) << 8) | (bytes[at + 1] ?? 0);
    output[i] = alphabet.charCodeAt((pair >> (10 - ((i * 6) % 8))) & 63);
  }
  return new PyBytes(output);
}

/** Skips what is not in the alphabet, and stops at the first complete padding. */
function decodeLeniently(text: string, alphabet: string): PyBytes {
  const sextets = new Int8Array(256).fill(-1);
  for (const letters of [ALPHABET, alphabet]) for (let i = 0; i < 64; i++) sextets[letters.charCodeAt(i)] = i;
  const output = new Uint8Array(Math.ceil(text.length * 0.75));
  let [count, pads, bits, length] = [0, 0, 0, 0];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === PADDING && count % 4 >= 2 && (count % 4) + ++pads >= 4) return new PyBytes(output.slice(0, length));
    const sextet = sextets[code] ?? -1;
    if (sextet < 0) continue;
    pads = 0;
    bits = (bits << 6) | sextet;
    count += 1;
    if (count % 4 !== 1) output[length++] = bits >> ((count * 6) % 8);
  }
  if (count % 4 === 0) return new PyBytes(output.slice(0, length));
  const excess = `number of data characters (${count}) cannot be 1 more than a multiple of 4`;
  throw pyError(binasciiError, count % 4 === 1 ? `Invalid base64-encoded string: ${excess}` : 'Incorrect padding');
}

function strictFault(text: string, letters: string): string | undefined {
  if (text.startsWith('=')) return 'Leading padding not allowed';
  let [count, pads] = [0, 0];
  for (const character of text) {
    if (count % 4 >= 2 && (count % 4) + pads >= 4) return 'Excess data after padding';
    if (character === '=') pads += 1;
    else if (!letters.includes(character)) return 'Only base64 data is allowed';
    else if (pads > 0) return 'Discontinuous padding not allowed';
    else count += 1;
  }
  return undefined;
}

function b64decode(value: Value, altchars: Value = null, validate: Value = false): PyBytes {
  const text = asciiText(value);
  const alphabet = alphabetWith(altchars);
  const fault = truthy(validate) && strictFault(text, ALPHABET + alphabet);
  if (fault) throw pyError(binasciiError, fault);
  return decodeLeniently(text, alphabet);
}

export const base64Functions = defineFunctions({
  'b64encode(s, altchars?)': b64encode,
  'b64decode(s, altchars?, validate?)': b64decode,
});
