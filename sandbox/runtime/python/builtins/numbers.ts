import type { Value } from '../../object.js';
import { defineFunctions } from '../arguments.js';
import { bigModulo } from '../arithmetic.js';
import { PyBytes } from '../bytes.js';
import { textLength } from '../code-points.js';
import { asExactInt, asInt, numberOf } from '../convert.js';
import { pyError, typeError, valueError } from '../errors.js';
import { floatOf } from '../float.js';
import { format } from '../format/spec.js';
import { intOf, magnitude, makeInt } from '../int.js';
import { textOf } from '../markup.js';
import { round } from '../number-conversion.js';
import { binary, tryBinary, unary, unsupported } from '../operators.js';
import { PyTuple } from '../tuple.js';
import { typeName } from '../types.js';

export const numberBuiltins: Record<string, Value> = defineFunctions({
  'abs(x, /)': (value) => unary('abs', value),
  'round(number, ndigits?)': round,
  'divmod(a, b, /)': divmod,
  'pow(base, exp, mod?)': power,
  'hex(x, /)': (value) => format(asExactInt(value), '#x'),
  'oct(x, /)': (value) => format(asExactInt(value), '#o'),
  'bin(x, /)': (value) => format(asExactInt(value), '#b'),
  'chr(i, /)': chr,
  'ord(c, /)': ord,
});

function divmod(left: Value, right: Value): Value {
  const onFloats = (floatOf(left) ?? floatOf(right)) !== undefined && numberOf(left) !== undefined;
  if (onFloats && numberOf(right) === 0) throw pyError('ZeroDivisionError', 'float divmod()');
  const quotient = tryBinary('//', left, right);
  if (quotient === undefined) throw unsupported('divmod()', left, right);
  return new PyTuple([quotient, binary('%', left, right)]);
}

function power(base: Value, exponent: Value, modulus: Value = null): Value {
  if (modulus === null) return binary('**', base, exponent);
  const [a, b, m] = [base, exponent, modulus].map(intOf);
  if (a === undefined || b === undefined || m === undefined) {
    throw typeError('pow() 3rd argument not allowed unless all arguments are integers');
  }
  if (m === 0) throw valueError('pow() 3rd argument cannot be 0');
  const size = magnitude(m);
  let factor = b < 0 ? inverse(BigInt(a), size) : BigInt(a);
  let result = 1n;
  for (let bits = magnitude(b); bits > 0n; bits >>= 1n) {
    if (bits & 1n) result = (result * factor) % size;
    factor = (factor * factor) % size;
  }
  return makeInt(bigModulo(result, BigInt(m)));
}

/** By the extended algorithm of Euclid. */
function inverse(value: bigint, modulus: bigint): bigint {
  let [a, b] = [bigModulo(value, modulus), modulus];
  let [x, y] = [1n, 0n];
  while (b !== 0n) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
  if (a !== 1n) throw valueError('base is not invertible for the given modulus');
  return x;
}

function chr(value: Value): Value {
  const code = asInt(value);
  if (code < 0 || code > 0x10ffff) throw valueError('chr() arg not in range(0x110000)');
  return String.fromCodePoint(code);
}

function ord(value: Value): Value {
  const text = value instanceof PyBytes ? value.latin1() : textOf(value);
  if (text === undefined) throw typeError(`ord() expected string of length 1, but ${typeName(value)} found`);
  const length = textLength(text);
  if (length !== 1) throw typeError(`ord() expected a character, but string of length ${length} found`);
  return text.codePointAt(0) ?? 0;
}
