// Python's values as the host holds them. Plain JavaScript covers most; the classes keep what it would lose.
import type { Environment } from './environment.js';
import { ArgumentError } from './errors.js';
import type { Recordset } from './recordset.js';

export type Value =
  | null
  | boolean
  | number
  | bigint
  | string
  | readonly Value[]
  | Values
  | Map<Value, Value>
  | Boxed<unknown>
  | Recordset
  | Environment
  | Error;

/** A dict with text keys. */
export interface Values {
  [name: string]: Value | undefined;
}

export const NESTING_LIMIT = 200;

/** A value that JSON shows as its content. */
export abstract class Boxed<Content> {
  readonly value: Content;

  constructor(value: Content) {
    this.value = value;
  }

  toJSON(): unknown {
    return this.value;
  }

  toString(): string {
    return String(this.toJSON());
  }
}

/** A float whose value is whole; any other whole number is an int. */
export class Float extends Boxed<number> {}

/** A `datetime.date`, as `YYYY-MM-DD`. */
export class DateValue extends Boxed<string> {}

/** A `datetime.datetime`, as `YYYY-MM-DD HH:MM:SS`. Only an aware one has an `offset`, in seconds. */
export class DateTimeValue extends Boxed<string> {
  readonly offset: number | undefined;

  constructor(value: string, offset?: number) {
    super(value);
    this.offset = offset;
  }

  override toJSON(): string {
    return this.value.slice(0, 19);
  }
}

/** HTML that is safe to put in a page as it is. */
export class Markup extends Boxed<string> {}

export class Bytes extends Boxed<Uint8Array> {
  override toJSON(): string {
    return Buffer.from(this.value).toString();
  }
}

/** A script's value that has no other form on the host, as its text. */
export class Opaque extends Boxed<string> {}

/** A library of the sandbox by its dotted name, such as `datetime.timedelta`, to put in a script's scope. */
export class Library extends Boxed<string> {}

/** A tuple is an array everywhere but in a script. */
export class Tuple extends Array<Value> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }
}

export function tuple(items: Iterable<Value>): Tuple {
  const result = new Tuple();
  for (const item of items) result.push(item);
  return result;
}

export function float(value: number): number | Float {
  return Number.isInteger(value) ? new Float(value) : value;
}

export function isList(value: unknown): value is readonly Value[] {
  return Array.isArray(value);
}

export function isValues(value: unknown): value is Values {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export function isRecords(value: unknown): value is Recordset {
  return typeof value === 'object' && value !== null && 'isRecordset' in value && !isValues(value);
}

/** None or False, which both mean "not set". */
export function isUnset(value: Value | undefined): value is null | false | undefined {
  return value === null || value === false || value === undefined;
}

/** Python's truth. */
export function truthy(value: Value | undefined): boolean {
  if (typeof value !== 'object' || value === null) return Boolean(value);
  if (isList(value) || isRecords(value)) return value.length > 0;
  if (value instanceof Map) return value.size > 0;
  if (value instanceof Bytes) return value.value.length > 0;
  if (value instanceof Boxed) return Boolean(value.value);
  return !isValues(value) || Object.keys(value).length > 0;
}

/** The number or text inside a box; any other value as it is. */
export function unbox(value: Value): Value {
  return value instanceof Boxed ? (value.toJSON() as Value) : value;
}

export function floatText(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : `${value < 0 ? '-' : ''}inf`;
  const size = Math.abs(value);
  if (size >= 1e16 || (size > 0 && size < 1e-4)) return value.toExponential().replace(/e([+-])(\d)$/, 'e$10$2');
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

/** Python's `str()`. */
export function str(value: Value | undefined): string {
  if (typeof value === 'string') return value;
  if (value instanceof Float) return floatText(value.value);
  return value instanceof Boxed ? value.toString() : repr(value);
}

/** Python's `repr()`, for data and for messages. */
export function repr(value: Value | undefined): string {
  if (value === null || value === undefined) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'number') return Number.isInteger(value) ? String(value) : floatText(value);
  if (typeof value === 'string') return quoted(value);
  if (value instanceof Float) return floatText(value.value);
  if (value instanceof Boxed) return quoted(value.toString());
  if (value instanceof Tuple) return `(${value.map(repr).join(', ')}${value.length === 1 ? ',' : ''})`;
  if (isList(value)) return `[${value.map(repr).join(', ')}]`;
  if (!(value instanceof Map) && !isValues(value)) return String(value);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return `{${entries.map(([key, item]) => `${repr(key)}: ${repr(item)}`).join(', ')}}`;
}

function quoted(text: string): string {
  const inner = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
  return text.includes("'") && !text.includes('"') ? `"${inner}"` : `'${inner.replaceAll("'", "\\'")}'`;
}

/** A value as a message quotes it. */
export function brief(value: Value | undefined): string {
  const text = repr(value);
  return text.length > 80 ? `${text.slice(0, 77)}...` : text;
}

function wrongType(what: string, expected: string, value: Value | undefined): ArgumentError {
  return new ArgumentError(`${what} must be ${expected}, not ${brief(value)}.`);
}

// Each of these narrows an argument that came from outside. `what` names it in the error.

export function asText(value: Value | undefined, what: string): string {
  if (typeof value === 'string') return value;
  if (value instanceof Markup) return value.value;
  throw wrongType(what, 'text', value);
}

export function asNumber(value: Value | undefined, what: string): number {
  if (typeof value === 'number') return value;
  if (value instanceof Float) return value.value;
  if (typeof value === 'boolean' || typeof value === 'bigint') return Number(value);
  throw wrongType(what, 'a number', value);
}

export function asInteger(value: Value | undefined, what: string): number {
  const number = asNumber(value, what);
  if (!Number.isSafeInteger(number)) throw wrongType(what, 'a whole number', value);
  return number;
}

/** An unset value is an empty list. */
export function asList(value: Value | undefined, what: string): readonly Value[] {
  if (isList(value)) return value;
  if (isUnset(value)) return [];
  throw wrongType(what, 'a list', value);
}

export function asTexts(value: Value | undefined, what: string): string[] {
  return asList(value, what).map((item) => asText(item, `Each item of ${what}`));
}

/** An unset value is an empty dict. */
export function asValues(value: Value | undefined, what: string): Values {
  if (isValues(value)) return value;
  if (isUnset(value)) return {};
  throw wrongType(what, 'a dict with text keys', value);
}

export function asRecords(value: Value | undefined, what: string): Recordset {
  if (isRecords(value)) return value;
  throw wrongType(what, 'a recordset', value);
}

/** The ids in a recordset, a list, one id or an unset value. */
export function asIds(value: Value | undefined, what: string): number[] {
  if (isRecords(value)) return [...value.ids];
  if (isList(value)) return value.map((item) => asInteger(item, `Each id in ${what}`));
  return truthy(value) ? [asInteger(value, what)] : [];
}

export function optional<Result>(
  value: Value | undefined,
  narrow: (value: Value, what: string) => Result,
  what: string,
): Result | undefined {
  return isUnset(value) ? undefined : narrow(value, what);
}
