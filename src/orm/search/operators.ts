// Conditions on a field's own value.
import type { SqlValue } from '../../db/database.js';
import type { Environment } from '../environment.js';
import type { Field } from '../fields/field.js';
import { isList, isRecords, isUnset, str, truthy, type Value } from '../values.js';
import { among, type Comparison, type Filter, holds } from './filter.js';

/** Each negative operator with the one that it denies. */
export const POSITIVES: ReadonlyMap<string, string> = new Map([
  ['!=', '='],
  ['not in', 'in'],
  ['not like', 'like'],
  ['not ilike', 'ilike'],
  ['not =like', '=like'],
  ['not =ilike', '=ilike'],
  ['not any', 'any'],
]);

export const OPPOSITE_COMPARISONS: ReadonlyMap<string, Comparison> = new Map([
  ['<', '>='],
  ['<=', '>'],
  ['>', '<='],
  ['>=', '<'],
]);

export const OPERATORS: readonly string[] = [
  ...POSITIVES.keys(),
  ...POSITIVES.values(),
  ...OPPOSITE_COMPARISONS.keys(),
  '=?',
  'permits',
  'child_of',
  'parent_of',
];

/** The values that `=` or `in` lists. */
export function operands(value: Value): readonly Value[] {
  if (isRecords(value)) return value.ids;
  return isList(value) ? value : [value];
}

function membership(env: Environment, field: Field, given: readonly Value[]): Filter {
  const values = given.map((item) => (isUnset(item) ? null : field.toOperand(item, '=', env)));
  const empty = values.some((value) => value === null || value === field.zero);
  const fits = (value: SqlValue): boolean =>
    value !== null && (field.columnType !== 'integer' || Number.isSafeInteger(value));
  const present = (empty ? [...values, field.zero] : values).filter(fits);
  return among(field, [...new Set(present)], empty);
}

function comparison(env: Environment, field: Field, operator: Comparison, given: Value): Filter {
  const { zero } = field;
  const numeric = typeof zero === 'number';
  const value = isUnset(given) ? (numeric ? zero : null) : field.toOperand(given, operator, env);
  if (value === null || value instanceof Uint8Array) return false;
  return { kind: 'compare', field, operator, value, empty: numeric && holds(zero, operator, value) };
}

function pattern(field: Field, operator: string, given: Value): Filter {
  const text = truthy(given) || given === 0 ? str(given) : '';
  const whole = operator.startsWith('=');
  if (!text) return whole ? among(field, field.zero === '' ? [''] : [], true) : true;
  return { kind: 'like', field, pattern: whole ? text : `%${text}%`, fold: operator.endsWith('ilike') };
}

/** `operator` is a positive one. */
export function valueFilter(env: Environment, field: Field, operator: string, value: Value): Filter {
  if (operator.endsWith('like')) return pattern(field, operator, value);
  if (OPPOSITE_COMPARISONS.has(operator)) return comparison(env, field, operator as Comparison, value);
  const isReference = isRecords(value) && !field.relational && field.columnType === 'text';
  return membership(env, field, isReference ? [...value] : operands(value));
}

/** The pattern for `=like` and `=ilike` that matches just this text. */
export function escapeLike(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}
