// JSON as Python reads and writes it: `1.0` stays a float, and an integer may have any size.
import { ValueError } from './errors.js';
import { Float, floatText, NESTING_LIMIT, str, type Value } from './values.js';

type Reviver = (key: string, value: unknown, context?: { source?: string }) => unknown;
const rawJson = (JSON as unknown as { rawJSON(text: string): unknown }).rawJSON;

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

function replace(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (this[key] instanceof Float) return rawJson(floatText(value as number));
  if (typeof value === 'bigint') return rawJson(String(value));
  if (value instanceof Map) return Object.fromEntries([...value].map(([name, item]) => [str(name), item]));
  return value instanceof Error ? value.message : value;
}

export function stringifyJson(value: unknown): string {
  return JSON.stringify(value ?? null, replace);
}
