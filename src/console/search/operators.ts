// The conditions that a custom filter can put on each type of field.
import { fromStored, toStored } from '../core/dates.js';
import { isDate, isNumeric } from '../core/format.js';
import type { Domain, FieldInfo } from '../core/types.js';

export interface Operator {
  label: string;
  /** What the user gives: nothing, text, or a value of the field's own kind. */
  takes?: 'text' | 'value';
  domain(path: string, value: unknown, field: FieldInfo): Domain;
}

function plain(label: string, operator: string, takes: Operator['takes'] = 'value'): Operator {
  return { label, takes, domain: (path, value) => [[path, operator, value]] };
}

function fixed(label: string, operator: string, value: boolean): Operator {
  return { label, domain: (path) => [[path, operator, value]] };
}

/** Compares with the start of the user's day, or with that of the next. */
function byDay(label: string, ...bounds: [operator: string, days: number][]): Operator {
  const domain: Operator['domain'] = (path, day, { type }) =>
    bounds.map(([operator, days]) => [path, operator, toStored(fromStored(String(day)).plus({ days }), type)]);
  return { label, takes: 'value', domain };
}

const PRESENCE = [fixed('is set', '!=', false), fixed('is not set', '=', false)];
const EQUALITY = [plain('is', '='), plain('is not', '!=')];
const CONTAINING = [plain('contains', 'ilike', 'text'), plain('does not contain', 'not ilike', 'text')];
const ORDERING = [
  plain('is more than', '>'),
  plain('is at least', '>='),
  plain('is less than', '<'),
  plain('is at most', '<='),
];
const DAYS = [
  byDay('is on', ['>=', 0], ['<', 1]),
  byDay('is before', ['<', 0]),
  byDay('is after', ['>=', 1]),
  byDay('is on or before', ['<', 1]),
  byDay('is on or after', ['>=', 0]),
];

export function operatorsOf(field: FieldInfo): Operator[] {
  if (field.type === 'boolean') return [fixed('is yes', '=', true), fixed('is no', '=', false)];
  if (isNumeric(field)) return [...EQUALITY, ...ORDERING];
  if (isDate(field)) return [...DAYS, ...PRESENCE];
  if (field.type === 'selection') return [...EQUALITY, ...PRESENCE];
  if (field.relation) return [...EQUALITY, ...CONTAINING, ...PRESENCE];
  return /^(char|text|html)$/.test(field.type) ? [...CONTAINING, ...EQUALITY, ...PRESENCE] : PRESENCE;
}
