// The format specification language, as in `f'{amount:>12,.2f}'`.
import { PyObject, type Value } from '../../object.js';
import { sliceText, textLength } from '../code-points.js';
import { asNumber } from '../convert.js';
import { pyError, typeError, valueError } from '../errors.js';
import { floatOf } from '../float.js';
import { type Int, intOf, magnitude } from '../int.js';
import { textOf } from '../markup.js';
import { str } from '../repr.js';
import { typeName } from '../types.js';
import { floatDigits, isNegative } from './decimal.js';

interface Spec {
  fill: string;
  align: string | undefined;
  sign: string | undefined;
  dropsNegativeZero: boolean;
  alternate: boolean;
  zeroPadded: boolean;
  width: number;
  grouping: string | undefined;
  precision: number | undefined;
  type: string;
}

const SPEC = /^(?:(.)?([<>=^]))?([-+ ])?(z)?(#)?(0)?(\d*)([,_]{0,2})(\.\d*)?(.*)$/su;

export const RADIXES = new Map([
  ['b', 2],
  ['o', 8],
  ['x', 16],
  ['X', 16],
]);

let last: { source: string; defaultType: string; spec: Spec } | undefined;

export function format(value: Value, spec: string): string {
  if (value instanceof PyObject && value.format) return value.format(spec);
  if (spec === '') return str(value);
  const text = textOf(value);
  if (text !== undefined) return formatText(text, specFor(spec, value, 's'));
  const int = intOf(value);
  if (int !== undefined) return formatInt(int, specFor(spec, value, 'd'), typeName(value));
  const float = floatOf(value);
  if (float !== undefined) return formatFloat(float, specFor(spec, value, ''));
  throw typeError(`unsupported format string passed to ${typeName(value)}.__format__`);
}

export function pad(text: string, width: number, align: string, fill: string): string {
  const room = width === 0 ? 0 : width - textLength(text);
  if (room <= 0) return text;
  const before = align === '<' ? 0 : align === '^' ? Math.floor(room / 2) : room;
  return fill.repeat(before) + text + fill.repeat(room - before);
}

export function characterAt(code: Int): string {
  if (code < 0 || code > 0x10ffff) throw pyError('OverflowError', '%c arg not in range(0x110000)');
  return String.fromCodePoint(Number(code));
}

/** A loop formats many values in one way. */
function specFor(source: string, value: Value, defaultType: string): Spec {
  if (last?.source !== source || last.defaultType !== defaultType) {
    last = { source, defaultType, spec: parseSpec(source, value, defaultType) };
  }
  return last.spec;
}

function parseSpec(source: string, value: Value, defaultType: string): Spec {
  const [, fill, align, sign, z, hash, zero, width, grouping, precision, rest] = SPEC.exec(source) ?? [];
  const type = rest || defaultType;
  if (grouping === ',_' || grouping === '_,') throw valueError("Cannot specify both ',' and '_'.");
  if (precision === '.') throw valueError('Format specifier missing precision');
  if (textLength(type) > 1 || (grouping?.length === 2 && (rest || precision))) {
    throw valueError(`Invalid format specifier '${source}' for object of type '${typeName(value)}'`);
  }
  if (grouping?.length === 2) throw valueError(`Cannot specify '${grouping[0]}' with '${grouping[1]}'.`);
  if (grouping && !'deEfFgG%'.includes(type) && !(grouping === '_' && RADIXES.has(type))) {
    throw valueError(`Cannot specify '${grouping}' with '${type}'.`);
  }
  return {
    fill: fill ?? (zero ? '0' : ' '),
    align,
    sign,
    dropsNegativeZero: Boolean(z),
    alternate: Boolean(hash),
    zeroPadded: Boolean(zero),
    width: Number(width),
    grouping: grouping || undefined,
    precision: precision ? Number(precision.slice(1)) : undefined,
    type,
  };
}

function unknownCode(spec: Spec, name: string): PyObject {
  return valueError(`Unknown format code '${spec.type}' for object of type '${name}'`);
}

function formatText(text: string, spec: Spec): string {
  if (spec.type !== 's') throw unknownCode(spec, 'str');
  const refuse = (what: string): PyObject => valueError(`${what} not allowed in string format specifier`);
  if (spec.sign) throw refuse(spec.sign === ' ' ? 'Space' : 'Sign');
  if (spec.dropsNegativeZero) throw refuse('Negative zero coercion (z)');
  if (spec.alternate) throw refuse('Alternate form (#)');
  if (spec.align === '=') throw refuse("'=' alignment");
  return pad(sliceText(text, 0, spec.precision), spec.width, spec.align ?? '<', spec.fill);
}

function formatInt(int: Int, spec: Spec, name: string): string {
  const { type } = spec;
  if ('eEfFgG%'.includes(type)) return formatFloat(asNumber(int), spec);
  if (!'bcdnoxX'.includes(type)) throw unknownCode(spec, name);
  if (spec.precision !== undefined) throw valueError('Precision not allowed in integer format specifier');
  if (spec.dropsNegativeZero) throw valueError('Negative zero coercion (z) not allowed in integer format specifier');
  if (type === 'c') {
    if (spec.sign) throw valueError("Sign not allowed with integer format specifier 'c'");
    if (spec.alternate) throw valueError("Alternate form (#) not allowed with integer format specifier 'c'");
    return layOut('', '', characterAt(int), spec);
  }
  const digits = magnitude(int).toString(RADIXES.get(type));
  const prefix = spec.alternate && RADIXES.has(type) ? `0${type}` : '';
  return layOut(signOf(int < 0, spec) + prefix, type === 'X' ? digits.toUpperCase() : digits, '', spec);
}

function formatFloat(float: number, spec: Spec): string {
  if (!'eEfFgGn%'.includes(spec.type)) throw unknownCode(spec, 'float');
  const text = floatDigits(Math.abs(float), spec.type, spec.precision, spec.alternate);
  const negative = isNegative(float) && !(spec.dropsNegativeZero && Number.parseFloat(text) === 0);
  const whole = /^\d*/.exec(text)?.[0] ?? '';
  return layOut(signOf(negative, spec), whole, text.slice(whole.length), spec);
}

function signOf(negative: boolean, spec: Spec): string {
  if (negative) return '-';
  return spec.sign === '+' || spec.sign === ' ' ? spec.sign : '';
}

/** Only the `whole` digits are grouped; `lead` is the sign and the radix prefix. */
function layOut(lead: string, whole: string, tail: string, spec: Spec): string {
  const align = spec.align ?? (spec.zeroPadded ? '=' : '>');
  const least = align === '=' && spec.fill === '0' ? spec.width - lead.length - tail.length : 0;
  const body = group(whole, spec, least) + tail;
  if (align !== '=') return pad(lead + body, spec.width, align, spec.fill);
  return lead + pad(body, spec.width - lead.length, '>', spec.fill);
}

/** Zeros that pad to the `least` width are grouped too. */
function group(digits: string, spec: Spec, least: number): string {
  if (!spec.grouping || digits === '') return digits;
  const size = RADIXES.has(spec.type) ? 4 : 3;
  const padded = digits.padStart(least - Math.floor((least - 1) / (size + 1)), '0');
  const groups: string[] = [];
  for (let end = padded.length; end > 0; end -= size) groups.push(padded.slice(Math.max(0, end - size), end));
  return groups.reverse().join(spec.grouping);
}
