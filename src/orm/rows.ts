// Rows between the cache and their table.
import { type ColumnSpec, refusedColumns, type SqlValue, type Table } from '../db/database.js';
import { encodeList, inList, quote } from '../db/dialect.js';
import { ensureLinkTable, ensureTable, ensureUniqueIndex, type LinkTable } from '../db/table-changes.js';
import type { Shape } from './cache.js';
import type { Environment } from './environment.js';
import { MissingError, ValidationError, ValueError } from './errors.js';
import type { Field } from './fields/field.js';
import type { Model } from './model.js';
import type { Transaction } from './transaction.js';

export type Row = SqlValue[];

interface RowAccess {
  table: Table;
  read?: (ids: readonly number[]) => Row[];
}

/** The field that a model's records are first sorted by gets an index, so that a page needs no sort of the table. */
function columnsOf(model: Model): ColumnSpec[] {
  const leading = /^\s*"?(\w+)/.exec(model.order)?.[1];
  return [...model.fields.values()].flatMap((field) => {
    const column = field.name === 'id' ? undefined : field.columnSpec();
    return column ? [{ ...column, indexed: column.indexed || (field.name === leading && field.sortsByIndex) }] : [];
  });
}

const noAccessYet = (): { current?: RowAccess } => ({});

function rowAccess(transaction: Transaction, model: Model): RowAccess {
  syncTable(transaction, model);
  const holder = model.derive(noAccessYet);
  holder.current ??= { table: transaction.database.table(model.table, columnsOf(model)) };
  return holder.current;
}

export function tableOf(transaction: Transaction, model: Model): Table {
  return rowAccess(transaction, model).table;
}

/** Gives a model's table what it lacks, if the model has changed. */
export function syncTable(transaction: Transaction, model: Model): void {
  const { database, outdatedTables } = transaction;
  if (!outdatedTables.size || !outdatedTables.delete(model)) return;
  if (model.hasTable) ensureTable(database, model.table, columnsOf(model));
  if (model.settings.abstract) return;
  for (const field of model.fields.values()) {
    if (!field.store || !field.relational) continue;
    const target = model.registry.models.get(field.spec.relation ?? '');
    if (target) syncTable(transaction, target);
    if ('link' in field && target) ensureLinkTable(database, field.link as LinkTable);
  }
  for (const constraint of model.hasTable ? model.sqlConstraints : []) {
    if (!('unique' in constraint)) continue;
    const columns = constraint.unique.map((name) => model.field(name).column);
    guardUnique(transaction, model, 0, () => ensureUniqueIndex(database, model.table, constraint.name, columns));
  }
}

/** The SQL after `FROM` that gives a model's rows. */
export function sourceSql(env: Environment, model: Model): string {
  const { query, abstract } = model.settings;
  if (abstract) throw new ValueError(`The model ${model} is abstract, so it has no records.`);
  syncTable(env.transaction, model);
  if (!query) return quote(model.table);
  for (const other of [...env.transaction.outdatedTables]) syncTable(env.transaction, other);
  env.flush();
  return `(${typeof query === 'string' ? query : query(env)})`;
}

function fetchRows(env: Environment, model: Model, ids: readonly number[]): Row[] {
  const columns = (): string[] => model.rowFields.map((field) => field.column);
  if (!model.hasTable) {
    const sql = `SELECT ${columns().map(quote)} FROM ${sourceSql(env, model)} source WHERE ${inList('id', '?')}`;
    return env.transaction.database.rows(sql, [encodeList(ids)]);
  }
  const access = rowAccess(env.transaction, model);
  access.read ??= access.table.reader(columns());
  return access.read(ids);
}

/** The rows of a query model hold only while nothing changes, and for one context. */
function cachedRows(env: Environment, model: Model): Map<number, Row> {
  const { cache } = env.transaction;
  const rows = cache.rows(model);
  if (!model.settings.query) return rows;
  const stamp = cache.stamps.get(model);
  if (stamp?.changes !== cache.changes || stamp.context !== env.context) rows.clear();
  cache.stamps.set(model, { changes: cache.changes, context: env.context });
  return rows;
}

/** Brings these rows into the cache, with those that are likely to be read next. Gives all of the model's cached rows. */
export function loadRows(env: Environment, model: Model, ids: readonly number[]): Map<number, Row> {
  const rows = cachedRows(env, model);
  const isMissing = (id: number): boolean => id > 0 && !rows.has(id);
  const wanted = ids.filter(isMissing);
  if (!wanted.length) return rows;
  const { prefetch, targets } = env.transaction.cache;
  const likely = prefetch.around(model, wanted[0] ?? 0, targets).filter(isMissing);
  const missing = likely.length ? [...new Set([...wanted, ...likely])] : wanted;
  for (const row of fetchRows(env, model, missing)) rows.set(row[0] as number, row);
  prefetch.loaded(model, missing);
  return rows;
}

export function rowOf(env: Environment, model: Model, id: number): Row {
  const row = cachedRows(env, model).get(id) ?? loadRows(env, model, [id]).get(id);
  if (!row) throw new MissingError(`The record ${id} of ${model} does not exist, or has been deleted.`);
  return row;
}

export function existingIds(env: Environment, model: Model, ids: readonly number[]): readonly number[] {
  const rows = cachedRows(env, model);
  const unknown = ids.filter((id) => id > 0 && !rows.has(id));
  const { drafts } = env.transaction.cache;
  const sql = (): string => `SELECT id FROM ${sourceSql(env, model)} source WHERE ${inList('id', '?')}`;
  const found = new Set(unknown.length ? env.transaction.database.rows(sql(), [encodeList(unknown)]).flat() : []);
  return ids.filter((id) => rows.has(id) || found.has(id) || drafts.has(id));
}

export function checkTargetsExist(env: Environment, field: Field, ids: readonly number[]): void {
  const existing = existingIds(env, field.comodel, ids).filter((id) => id > 0);
  if (existing.length === ids.length) return;
  const missing = ids.find((id) => !existing.includes(id));
  throw new ValidationError(
    `${field} cannot refer to the record ${missing} of ${field.comodel}, which does not exist.`,
    { field: field.name },
  );
}

/** Turns the database's refusal of a duplicate into the message of the model's constraint. */
export function guardUnique<Result>(transaction: Transaction, model: Model, rows: number, work: () => Result): Result {
  if (!model.sqlConstraints.length) return work();
  try {
    return transaction.database.recoverable(work, rows === 1);
  } catch (error) {
    const columns = refusedColumns(error)?.join();
    if (columns === undefined) throw error;
    const broken = model.sqlConstraints.find((rule) => 'unique' in rule && rule.unique.join() === columns);
    throw new ValidationError(broken?.message ?? `Another record of ${model} has the same ${columns}.`);
  }
}

/** Sends a model's changed rows to its table. Computes that are pending stay so. */
export function flushRows(transaction: Transaction, model: Model): void {
  syncTable(transaction, model);
  const { cache } = transaction;
  const shapes = cache.dirty.get(model);
  if (!shapes) return;
  const [table, rows] = [tableOf(transaction, model), cache.rows(model)];
  const batches = new Map<Shape, Row[]>();
  for (const [id, shape] of shapes) {
    const row = rows.get(id);
    if (!row) continue;
    const values = shape.fields.map((field) => row[field.slot] ?? null);
    values.push(id);
    if (!batches.get(shape)?.push(values)) batches.set(shape, [values]);
  }
  guardUnique(transaction, model, shapes.size, () => {
    for (const [{ fields }, batch] of batches)
      table.update(
        fields.map((field) => field.column),
        batch,
      );
  });
  cache.dirty.delete(model);
  for (const { fields } of batches.keys()) for (const field of fields) cache.dirtyFields.delete(field);
}

/** Makes sure that the table has the current values of one column. */
export function flushField(transaction: Transaction, field: Field): void {
  if (transaction.cache.dirtyFields.has(field)) flushRows(transaction, field.model);
  else syncTable(transaction, field.model);
}
