// A value in the three forms it takes: as a record holds it, as an expression sees it, and as the server takes it.
import { isNumeric } from '../core/format.js';
import { type FieldInfo, isValues } from '../core/types.js';
import { Lines } from './lines.js';

/** The value of a reference field. */
export interface Reference {
  id: { id: number; model: string };
  display_name: string;
}

export function emptyValue(field: FieldInfo): unknown {
  return isNumeric(field) ? 0 : false;
}

export function plainValue(field: FieldInfo, value: unknown): unknown {
  if (value instanceof Lines) return value.records.map(({ key }) => key);
  if (!isValues(value) || field.type === 'json') return value;
  return isValues(value.id) ? `${value.id.model},${value.id.id}` : value.id;
}

export function wireValue(field: FieldInfo, value: unknown, forSaving: boolean): unknown {
  return value instanceof Lines ? value.commands(forSaving) : plainValue(field, value);
}

/** Whether a required field still lacks its value. Zero and "no" are values. */
export function isBlank(field: FieldInfo, value: unknown): boolean {
  if (value instanceof Lines) return !value.length;
  return field.type !== 'boolean' && (value === false || value === '' || value === undefined || value === null);
}

/** What a record passes on to the records that it leads to. Defaults and views were meant for its own model. */
export function contextForOthers(context: Record<string, unknown>): Record<string, unknown> {
  const own = /^(default_|search_default_|searchpanel_default_|group_by$|orderedBy$|(create|edit|delete)$)|_view_ref$/;
  return Object.fromEntries(Object.entries(context).filter(([key]) => !own.test(key)));
}
