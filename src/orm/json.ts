// JSON as Python reads and writes it: `1.0` stays a float, and an integer may have any size.
import { ValueError } from './errors.js';
import { Float, floatText, isValues, NESTING_LIMIT, str, type Value } from './values.js';

type Reviver = (key: string, value: unknown, context?: { source?: string }) => unknown;

/** A number that `JSON.parse` may turn into one of another Python type, or round. */
const LOSSY_NUMBER = /[:,[]\s*-?(\d+\.0+\b|\d{16}|[\d.]+[eE])|^\s*-?\d/;

const keepNumbers: Reviver = (_key, value, context) => {
  if (typeof value !== 'number' || !Number.isInteger(value) || !context?.source) return value;
  if (/[.eE]/.test(context.source)) return new Float(value);
  return Number.isSafeInteger(value) ? value : BigInt(context.source);
};

function checkNesting(value: unknown, depth: number): void {
  if (depth > NESTING_LIMIT)
    throw new ValueError(`The JSON is nested deeper than the limit of ${NESTING_LIMIT} levels.`);
  for (const item of Array.isArray(value) ? value : Object.values(value as object)) {
    if (typeof item === 'object' && item !== null) checkNesting(item, depth + 1);
  }
}

export function parseJson(text: string): Value {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new ValueError(`The text is not valid JSON: ${(error as Error).message}.`);
  }
  if (typeof value === 'object' && value !== null) checkNesting(value, 1);
  return (LOSSY_NUMBER.test(text) ? JSON.parse(text, keepNumbers) : value) as Value;
}

function members(entries: Iterable<[unknown, unknown]>): string {
  let text = '';
  for (const [name, item] of entries)
    if (item !== undefined) text += `,${JSON.stringify(str(name as Value))}:${stringifyJson(item)}`;
  return `{${text.slice(1)}}`;
}

/** The rows of a reply repeat the same few names. */
const quotedNames = new Map<string, string>();

function plainMembers(object: Record<string, unknown>): string {
  let text = '{';
  for (const name in object) {
    if (object[name] === undefined) continue;
    let quoted = quotedNames.get(name);
    if (!quoted) {
      quoted = `${JSON.stringify(name)}:`;
      if (quotedNames.size < 10_000 && name.length < 80) quotedNames.set(name, quoted);
    }
    text += (text.length > 1 ? ',' : '') + quoted + stringifyJson(object[name]);
  }
  return `${text}}`;
}

/** A replacer would do, but it takes `JSON.stringify` off its fast path. */
export function stringifyJson(value: unknown): string {
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : 'null';
  if (typeof value === 'boolean' || typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  if (value instanceof Float) return floatText(value.value);
  if (Array.isArray(value)) {
    let text = '[';
    for (const item of value) text += (text.length > 1 ? ',' : '') + stringifyJson(item);
    return `${text}]`;
  }
  if (value instanceof Map) return members(value);
  if (value instanceof Error) return JSON.stringify(value.message);
  if ('toJSON' in value && typeof value.toJSON === 'function') return stringifyJson(value.toJSON());
  return isValues(value) ? plainMembers(value) : JSON.stringify(String(value));
}
