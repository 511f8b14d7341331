import type { TypeOptions, Value } from '../../object.js';
import { defineFunction, defineFunctions, defineMethods } from '../arguments.js';
import { PyBytes } from '../bytes.js';
import { asExactInt, asInt, asNumber, asString } from '../convert.js';
import { pyError, valueError } from '../errors.js';
import { makeFloat } from '../float.js';
import { exactRatio } from '../format/decimal.js';
import { bitLength, magnitude, makeInt } from '../int.js';
import { toFloat, toInt } from '../number-conversion.js';
import { PyTuple } from '../tuple.js';
import { truthy } from '../types.js';
import { toBytes } from './bytes.js';

export const intBehaviour: TypeOptions<Value> = {
  construct: defineFunction('int(x?, base?)', toInt),
  properties: { real: asExactInt, imag: () => 0, numerator: asExactInt, denominator: () => 1 },
  methods: defineMethods<Value>('int', {
    'conjugate()': asExactInt,
    'as_integer_ratio()': (self) => new PyTuple([asExactInt(self), 1]),
    'bit_length()': (self) => bitLength(asExactInt(self)),
    'bit_count()': (self) => magnitude(asExactInt(self)).toString(2).replaceAll('0', '').length,
    'to_bytes(length?, byteorder?, signed?)': intToBytes,
  }),
  statics: () => defineFunctions({ 'from_bytes(bytes, byteorder?, signed?)': intFromBytes }),
};

export const boolBehaviour: TypeOptions<Value> = {
  ...intBehaviour,
  construct: defineFunction('bool(x?, /)', (value = false) => truthy(value)),
};

export const floatBehaviour: TypeOptions<Value> = {
  construct: defineFunction('float(x?, /)', toFloat),
  properties: { real: (self) => self, imag: () => makeFloat(0) },
  methods: defineMethods<Value>('float', {
    'conjugate()': (self) => self,
    'is_integer()': (self) => Number.isInteger(asNumber(self)),
    'as_integer_ratio()': (self) => {
      const float = asNumber(self);
      if (Number.isNaN(float)) throw valueError('cannot convert NaN to integer ratio');
      if (!Number.isFinite(float)) throw pyError('OverflowError', 'cannot convert Infinity to integer ratio');
      return new PyTuple(exactRatio(float).map(makeInt));
    },
  }),
};

function isLittleEndian(byteorder: Value): boolean {
  const order = asString(byteorder);
  if (order !== 'little' && order !== 'big') throw valueError("byteorder must be either 'little' or 'big'");
  return order === 'little';
}

function intToBytes(self: Value, length: Value = 1, byteorder: Value = 'big', signed: Value = false): Value {
  const int = BigInt(asExactInt(self));
  const size = asInt(length);
  if (size < 0) throw valueError('length argument must be non-negative');
  if (int < 0n && !truthy(signed)) throw pyError('OverflowError', "can't convert negative int to unsigned");
  const fitted = truthy(signed) ? BigInt.asIntN(size * 8, int) : BigInt.asUintN(size * 8, int);
  if (fitted !== int) throw pyError('OverflowError', 'int too big to convert');
  const bytes = new Uint8Array(size).map((_, i) => Number((int >> BigInt(i * 8)) & 0xffn));
  return new PyBytes(isLittleEndian(byteorder) ? bytes : bytes.reverse());
}

function intFromBytes(source: Value, byteorder: Value = 'big', signed: Value = false): Value {
  const { bytes } = toBytes(source);
  const ordered = isLittleEndian(byteorder) ? bytes.toReversed() : bytes;
  const int = ordered.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  return makeInt(truthy(signed) ? BigInt.asIntN(bytes.length * 8, int) : int);
}
