// From rows of text to the values of records. A row with cells only in one2many columns continues the row above.

import type { Environment } from '../environment.js';
import { InlayError, UserError, ValueError } from '../errors.js';
import { changeZone } from '../fields/datetime.js';
import type { Field } from '../fields/field.js';
import type { One2manyField } from '../fields/one2many.js';
import type { Model } from '../model.js';
import { escapeLike } from '../search/operators.js';
import type { Value, Values } from '../values.js';
import { asValues, truthy } from '../values.js';

export interface ImportedRecord {
  model: Model;
  /** The index of its first row. */
  row: number;
  xmlid?: string;
  id?: number;
  values: Values;
  lines: [One2manyField, ImportedRecord][];
}

export interface ImportContext {
  env: Environment;
  /** The time zone that times are written in, unless it is UTC. */
  zone?: string;
  /** The id behind an external id, which must be that of a record of this model. */
  resolve(xmlid: string, model: Model): number;
  /** `column` is the index of the faulty cell in its row. */
  fault(row: number, column: number, error: InlayError): void;
}

export interface Column {
  index: number;
  path: readonly string[];
}

export type Row = { index: number; cells: readonly string[] };

function holdsLines(model: Model, { path }: Column): boolean {
  return path.length > 1 && Boolean(model.fields.get(path[0] ?? '')?.spec.relationField);
}

/** The rows of each record. */
export function groupRows(model: Model, columns: readonly Column[], rows: readonly Row[]): Row[][] {
  const own = columns.filter((column) => !holdsLines(model, column));
  const groups: Row[][] = [];
  for (const row of rows) {
    if (!columns.some(({ index }) => row.cells[index])) continue;
    if (own.some(({ index }) => row.cells[index]) || !own.length || !groups.length) groups.push([row]);
    else groups.at(-1)?.push(row);
  }
  return groups;
}

function findByName(env: Environment, field: Field, name: string): number {
  const targets = env.records(field.comodel, []).withContext({ active_test: false });
  const exact = targets.search([['display_name', '=', name]], { limit: 2 });
  const found = exact.length ? exact : targets.search([['display_name', '=ilike', escapeLike(name)]], { limit: 2 });
  if (found.length === 1) return found.id;
  const mayCreate = truthy(asValues(env.context.name_create_enabled_fields, 'name_create_enabled_fields')[field.name]);
  if (!found.length && mayCreate) return (targets.call('name_create', { name }) as [number, string])[0];
  const problem = found.length ? 'Several records' : 'No record';
  const ifId = /^\w+[._][\w.]+$/.test(name)
    ? `If that is an external id, head the column ${field.name}/id.`
    : undefined;
  const hint = found.length ? `Name it by its external id, in a column ${field.name}/id.` : ifId;
  throw new UserError(`${problem} of ${field.comodel} ${found.length ? 'are' : 'is'} named "${name}".`, {
    hint,
    code: 'unknown-name',
  });
}

function databaseId(env: Environment, model: Model, text: string): number {
  const id = /^\d{1,15}$/.test(text) ? Number(text) : 0;
  if (!env.records(model, [id]).exists().length) throw new ValueError(`No record of ${model} has the id "${text}".`);
  return id;
}

function cellValue(context: ImportContext, field: Field, by: string | undefined, text: string): Value {
  const { env } = context;
  if (!field.relational) {
    const value = field.fromText(text, env);
    const cell = field.toCell(value, env);
    return cell && context.zone && field.kind === 'datetime' ? changeZone(String(cell), context.zone, 'UTC') : value;
  }
  const names = (field.many ? text.split(',') : [text]).map((name) => name.trim()).filter(Boolean);
  // Exports write an id that is not set as False or 0.
  const ids = names
    .filter((name) => !by || !/^(0|false)$/i.test(name))
    .map((name) => {
      if (by === 'id') return context.resolve(name, field.comodel);
      return by === '.id' ? databaseId(env, field.comodel, name) : findByName(env, field, name);
    });
  return field.many ? [[6, 0, ids]] : (ids[0] ?? false);
}

/** One record from its rows. Each cell that cannot be read is reported, and left out. */
export function readRecord(
  context: ImportContext,
  model: Model,
  columns: readonly Column[],
  rows: readonly Row[],
): ImportedRecord {
  const [{ index: row, cells } = { index: 0, cells: [] }] = rows;
  const record: ImportedRecord = { model, row, values: {}, lines: [] };
  const nested = Map.groupBy(columns, (column) => (holdsLines(model, column) ? (column.path[0] ?? '') : ''));
  for (const { index, path } of nested.get('') ?? []) {
    const [name = '', by] = path;
    const text = cells[index] ?? '';
    try {
      if (name === 'id') record.xmlid = text.trim() || undefined;
      else if (name === '.id') record.id = text.trim() ? databaseId(context.env, model, text.trim()) : undefined;
      else record.values[name] = cellValue(context, model.field(name), by, text);
    } catch (error) {
      if (!(error instanceof InlayError)) throw error;
      context.fault(row, index, error);
    }
  }
  for (const [name, own] of nested) {
    if (!name) continue;
    const field = model.field(name) as One2manyField;
    const inner = own.map(({ index, path }) => ({ index, path: path.slice(1) }));
    for (const group of groupRows(field.comodel, inner, rows))
      record.lines.push([field, readRecord(context, field.comodel, inner, group)]);
  }
  return record;
}
