// `int()`, `float()` and `round()`.
import { PyObject, type Value } from '../object.js';
import { PyBytes } from './bytes.js';
import { asInt, asNumber, numberOf } from './convert.js';
import { pyError, typeError, valueError } from './errors.js';
import { floatOf, makeFloat } from './float.js';
import { fixed, isNegative, scaleToInt } from './format/decimal.js';
import { bitLength, divideToEven, type Int, intOf, magnitude, makeInt } from './int.js';
import { textOf } from './markup.js';
import { repr } from './repr.js';
import { typeName } from './types.js';

const PREFIXES = new Map([
  ['0b', 2],
  ['0o', 8],
  ['0x', 16],
]);
const FLOAT = /^[+-]?(?:\d+(?:_\d+)*(?:\.(?:\d+(?:_\d+)*)?)?|\.\d+(?:_\d+)*)(?:e[+-]?\d+(?:_\d+)*)?$/;
/** Beyond these, rounding changes no float, or leaves nothing of any. */
const MOST_DECIMALS = 323;
const FEWEST_DECIMALS = -308;

export function truncate(float: number): Int {
  if (Number.isNaN(float)) throw valueError('cannot convert float NaN to integer');
  if (!Number.isFinite(float)) throw pyError('OverflowError', 'cannot convert float infinity to integer');
  return makeInt(Math.trunc(float));
}

export function toInt(value: Value = 0, base?: Value): Int {
  const radix = base === undefined ? 10 : asInt(base);
  if (radix !== 0 && (radix < 2 || radix > 36)) throw valueError('int() base must be >= 2 and <= 36, or 0');
  const text = numeral(value);
  if (text !== undefined) {
    const int = parseDigits(text, radix);
    if (int === undefined) throw valueError(`invalid literal for int() with base ${radix}: ${repr(value)}`);
    return int;
  }
  if (base !== undefined) throw typeError("int() can't convert non-string with explicit base");
  const number = numberOf(value);
  if (number !== undefined) return typeof number === 'bigint' ? number : truncate(number);
  if (value instanceof PyObject && value.toInt) return value.toInt();
  throw typeError(`int() argument must be a string, a bytes-like object or a real number, not '${typeName(value)}'`);
}

export function toFloat(value: Value = 0): Value {
  if (numberOf(value) !== undefined) return makeFloat(asNumber(value));
  const text = numeral(value);
  if (text === undefined)
    throw typeError(`float() argument must be a string or a real number, not '${typeName(value)}'`);
  if (FLOAT.test(text)) return makeFloat(Number(text.replaceAll('_', '')));
  if (/^[+-]?inf(inity)?$/.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  if (/^[+-]?nan$/.test(text)) return Number.NaN;
  throw valueError(`could not convert string to float: ${repr(value)}`);
}

export function round(value: Value, digits: Value = null): Value {
  const int = intOf(value);
  if (int !== undefined) return digits === null ? int : roundInt(int, asInt(digits));
  const float = floatOf(value);
  if (float === undefined) throw typeError(`type ${typeName(value)} doesn't define __round__ method`);
  return digits === null ? truncate(roundFloat(float, 0)) : makeFloat(roundFloat(float, asInt(digits)));
}

function roundInt(int: Int, decimals: number): Int {
  if (decimals >= 0) return int;
  if (-decimals > bitLength(int)) return 0;
  const unit = 10n ** BigInt(-decimals);
  const size = divideToEven(magnitude(int), unit) * unit;
  return makeInt(int < 0 ? -size : size);
}

function roundFloat(float: number, decimals: number): number {
  if (!Number.isFinite(float) || decimals > MOST_DECIMALS) return float;
  if (decimals < FEWEST_DECIMALS) return 0 * float;
  const size = Math.abs(float);
  const rounded = Number(decimals >= 0 ? fixed(size, decimals) : `${scaleToInt(size, decimals)}e${-decimals}`);
  if (rounded === Infinity) throw pyError('OverflowError', 'rounded value too large to represent');
  return isNegative(float) ? -rounded : rounded;
}

/** The text of a str or bytes, stripped, in lower case and with the digits of any script as ASCII. */
function numeral(value: Value): string | undefined {
  const text = value instanceof PyBytes ? value.latin1() : textOf(value);
  return text
    ?.trim()
    .toLowerCase()
    .replace(/(?![0-9])\p{Nd}/gu, asciiDigit);
}

/** Unicode keeps each script's digits together, from zero up. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero -= 1;
  return String((code - zero) % 10);
}

function parseDigits(text: string, base: number): Int | undefined {
  let digits = text.replace(/^[+-]/, '');
  const announced = PREFIXES.get(digits.slice(0, 2));
  const radix = base === 0 ? (announced ?? 10) : base;
  if (announced === radix) digits = digits.slice(digits[2] === '_' ? 3 : 2);
  else if (base === 0 && /^0.*[1-9]/.test(digits)) return undefined;
  if (!/^[\da-z]+(_[\da-z]+)*$/.test(digits)) return undefined;
  digits = digits.replaceAll('_', '');
  const values = Array.from(digits, (digit) => Number.parseInt(digit, radix));
  if (values.some(Number.isNaN)) return undefined;
  const size = radix === 10 ? BigInt(digits) : values.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n);
  return makeInt(text.startsWith('-') ? -size : size);
}
