import { formatDate, formatDateTime } from './dates.js';
import { formatMoney, formatNumber } from './numbers.js';
import { type FieldInfo, isValues } from './types.js';

export interface FormatOptions {
  currencyId?: number | false;
  decimals?: number;
}

type Format = (value: never, field: FieldInfo, options: FormatOptions) => string;

/** A relation is `{id, display_name}` in a record, and `[id, name]` in a group. */
function nameOf(value: unknown): string {
  return String((isValues(value) ? value.display_name : Array.isArray(value) && value[1]) || 'Unnamed');
}

function countOf(lines: { length: number }): string {
  return lines.length === 1 ? '1 record' : `${lines.length || 'No'} records`;
}

const FORMATS: Record<string, Format> = {
  integer: (value: number, { name }) => (name === 'id' ? String(value) : formatNumber(value, 0)),
  many2one_reference: String,
  float: (value: number, { digits }, { decimals }) => formatNumber(value, decimals ?? (digits ? digits[1] : 2)),
  monetary: (value: number, _field, { currencyId = false }) => formatMoney(value, currencyId),
  date: (value: string) => formatDate(value),
  datetime: (value: string) => formatDateTime(value),
  selection: (value, { selection }) => selection?.find(([key]) => key === value)?.[1] ?? String(value),
  many2one: nameOf,
  reference: nameOf,
  one2many: countOf,
  many2many: countOf,
  html: (value: string) => new DOMParser().parseFromString(value, 'text/html').body.textContent,
  json: (value) => JSON.stringify(value),
};

/** A field's value as text, in the user's language. */
export function formatValue(field: FieldInfo, value: unknown, options: FormatOptions = {}): string {
  if (field.type === 'boolean') return value ? 'Yes' : 'No';
  if (value === false || value === null || value === undefined) return '';
  return FORMATS[field.type]?.(value as never, field, options) ?? String(value);
}

export function isNumeric({ type }: FieldInfo): boolean {
  return type === 'integer' || type === 'float' || type === 'monetary';
}

export function isDate({ type }: FieldInfo): boolean {
  return type === 'date' || type === 'datetime';
}

export function isMany({ type }: FieldInfo): boolean {
  return type === 'one2many' || type === 'many2many';
}
