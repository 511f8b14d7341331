// The `%` operator on text.
import { PyObject, type Value } from '../../object.js';
import { PyBytes } from '../bytes.js';
import { sliceText, textLength } from '../code-points.js';
import { asNumber } from '../convert.js';
import { typeError, valueError } from '../errors.js';
import { floatOf } from '../float.js';
import { type Int, intOf, magnitude } from '../int.js';
import { getItem } from '../items.js';
import { escapeText, PyMarkup, textOf } from '../markup.js';
import { truncate } from '../number-conversion.js';
import { ascii, repr, str } from '../repr.js';
import { PyTuple } from '../tuple.js';
import { typeName } from '../types.js';
import { floatDigits, isNegative } from './decimal.js';
import { characterAt, pad, RADIXES } from './spec.js';

/** Markup escapes what it inserts. Bytes are handled as text with one character for each byte. */
export type Flavour = 'str' | 'markup' | 'bytes';

interface Directive {
  before: string;
  key: string | undefined;
  flags: string;
  width: number | '*';
  precision: number | '*' | undefined;
  /** Empty where the template ends too early. */
  type: string;
  /** A bare `%s` or `%d`, which is most of them. */
  isPlain: boolean;
  /** The position of `type` in the template. */
  at: number;
}

interface Template {
  source: string;
  directives: Directive[];
  after: string;
}

const DIRECTIVE = /%(?:%|(?:\(((?:[^()]|\([^()]*\))*)\))?([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?[hlL]?(.?))/gsu;
const MOST_CACHED = 500;
const LONGEST_CACHED = 2000;
const templates = new Map<string, Template>();
let last: Template | undefined;

export function percentFormat(source: string, operand: Value, flavour: Flavour): string {
  const template = source === last?.source ? last : (templates.get(source) ?? parseTemplate(source));
  last = template;
  const only = template.directives.length === 1 && flavour === 'str' ? template.directives[0] : undefined;
  if (only?.isPlain && (typeof operand === 'string' ? only.type === 's' : Number.isSafeInteger(operand))) {
    return only.before + operand + template.after;
  }
  return fill(template, operand, flavour);
}

function fill({ directives, after }: Template, operand: Value, flavour: Flavour): string {
  const values = operand instanceof PyTuple ? operand.items : [operand];
  let used = 0;
  let text = '';
  for (const directive of directives) {
    let { width, precision, flags } = directive;
    let value: Value | undefined;
    if (directive.key !== undefined) value = lookUp(operand, directive.key, flavour);
    if (width === '*') {
      width = starValue(values[used++]);
      if (width < 0) flags += '-';
    }
    if (precision === '*') precision = Math.max(0, starValue(values[used++]));
    if (directive.type === '') throw valueError('incomplete format');
    if (value === undefined) value = present(values[used++]);
    else used = values.length;
    text += directive.before + convert(value, directive, flags, Math.abs(width), precision, flavour);
  }
  if (used < values.length && !isMapping(operand) && !(flavour !== 'bytes' && operand instanceof PyBytes)) {
    throw typeError(`not all arguments converted during ${flavour === 'bytes' ? 'bytes' : 'string'} formatting`);
  }
  return text + after;
}

function parseTemplate(source: string): Template {
  const directives: Directive[] = [];
  let before = '';
  let end = 0;
  for (const match of source.matchAll(DIRECTIVE)) {
    const [whole, key, flags = '', width = '', precision, type = ''] = match;
    before += source.slice(end, match.index);
    end = match.index + whole.length;
    if (whole === '%%') {
      before += '%';
      continue;
    }
    if (whole === '%(') throw valueError('incomplete format key');
    const digits = precision === undefined ? undefined : amount(precision);
    const isPlain = whole === '%s' || whole === '%d';
    const at = end - type.length;
    directives.push({ before, key, flags, width: amount(width), precision: digits, type, isPlain, at });
    before = '';
  }
  const template = { source, directives, after: before + source.slice(end) };
  if (templates.size >= MOST_CACHED) templates.clear();
  if (source.length <= LONGEST_CACHED) templates.set(source, template);
  return template;
}

function amount(text: string): number | '*' {
  return text === '*' ? text : Number(text);
}

function isMapping(operand: Value): boolean {
  return Array.isArray(operand) || (operand instanceof PyObject && operand.getItem !== undefined);
}

function lookUp(operand: Value, key: string, flavour: Flavour): Value {
  if (!isMapping(operand)) throw typeError('format requires a mapping');
  return getItem(operand, flavour === 'bytes' ? PyBytes.fromLatin1(key) : key);
}

function present(value: Value | undefined): Value {
  if (value === undefined) throw typeError('not enough arguments for format string');
  return value;
}

function starValue(value: Value | undefined): number {
  const int = intOf(present(value));
  if (int === undefined) throw typeError('* wants int');
  return Number(int);
}

function convert(
  value: Value,
  directive: Directive,
  flags: string,
  width: number,
  precision: number | undefined,
  flavour: Flavour,
): string {
  const { type } = directive;
  if (directive.isPlain && flavour === 'str' && type === 's') return str(value);
  if (directive.isPlain && flavour !== 'bytes' && Number.isSafeInteger(value)) return `${value}`;
  if ('diuoxX'.includes(type)) return convertInt(asDirectiveInt(value, type), type, flags, width, precision ?? 0);
  if ('eEfFgG'.includes(type)) {
    const float = asNumber(value);
    const digits = floatDigits(Math.abs(float), type, precision, flags.includes('#'));
    return padNumber(isNegative(float), '', digits, flags, width);
  }
  const text = convertText(value, directive, flavour);
  const cut = precision === undefined || type === 'c' ? text : sliceText(text, 0, precision);
  return pad(cut, width, flags.includes('-') ? '<' : '>', ' ');
}

function convertText(value: Value, { type, at }: Directive, flavour: Flavour): string {
  if (flavour === 'bytes' && 'sbc'.includes(type) && value instanceof PyBytes) return value.latin1();
  if (flavour === 'bytes' && 'sb'.includes(type)) {
    throw typeError(`%b requires a bytes-like object, not '${typeName(value)}'`);
  }
  const protect = flavour === 'markup' && !(type === 's' && value instanceof PyMarkup) ? escapeText : String;
  if (type === 's') return protect(str(value));
  if (type === 'a' || type === 'r') return protect(type === 'a' || flavour === 'bytes' ? ascii(value) : repr(value));
  if (type === 'c') return protect(asCharacter(value));
  const code = type.codePointAt(0) ?? 0;
  const shown = code >= 31 && code < 127 ? type : '?';
  throw valueError(`unsupported format character '${shown}' (0x${code.toString(16)}) at index ${at}`);
}

function asCharacter(value: Value): string {
  const code = intOf(value);
  if (code !== undefined) return characterAt(code);
  const text = textOf(value);
  if (text === undefined || textLength(text) !== 1) throw typeError('%c requires int or char');
  return text;
}

function asDirectiveInt(value: Value, type: string): Int {
  const int = intOf(value);
  if (int !== undefined) return int;
  if (RADIXES.has(type)) throw typeError(`%${type} format: an integer is required, not ${typeName(value)}`);
  const float = floatOf(value);
  if (float !== undefined) return truncate(float);
  if (value instanceof PyObject && value.toInt) return value.toInt();
  throw typeError(`%${type} format: a real number is required, not ${typeName(value)}`);
}

function convertInt(int: Int, type: string, flags: string, width: number, precision: number): string {
  const digits = magnitude(int).toString(RADIXES.get(type)).padStart(precision, '0');
  const prefix = flags.includes('#') && RADIXES.has(type) ? `0${type}` : '';
  return padNumber(int < 0, prefix, type === 'X' ? digits.toUpperCase() : digits, flags, width);
}

function padNumber(negative: boolean, prefix: string, digits: string, flags: string, width: number): string {
  const sign = negative ? '-' : (['+', ' '].find((flag) => flags.includes(flag)) ?? '');
  const lead = sign + prefix;
  if (flags.includes('-')) return (lead + digits).padEnd(width);
  return flags.includes('0') ? lead + digits.padStart(width - lead.length, '0') : (lead + digits).padStart(width);
}
