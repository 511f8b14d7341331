import { encodeList, inList, quote } from '../db/dialect.js';
import { forgetRecords } from '../db/record-notes.js';
import { checkAccess } from './access/check.js';
import type { Environment } from './environment.js';
import { ValidationError } from './errors.js';
import { Many2manyField } from './fields/many2many.js';
import { Many2oneField } from './fields/many2one.js';
import type { Model } from './model.js';
import { modified, ownersModified } from './modified.js';
import { recompute } from './recompute.js';
import type { Recordset } from './recordset.js';
import { flushRows, loadRows } from './rows.js';
import { checkWritable, storeCells } from './write.js';

type Doomed = Map<Model, Set<number>>;

/** The stored fields that can refer to a record of this model. */
function referrers(model: Model): (Many2oneField | Many2manyField)[] {
  const { dependencies } = model.registry;
  const { idSeries } = model.settings;
  const fields = [...dependencies.referrers(model.name), ...(idSeries ? dependencies.referrers(idSeries) : [])];
  return fields.filter((field) => field instanceof Many2oneField || field instanceof Many2manyField);
}

/** The records to delete, with all that go by cascade. */
function collect(records: Recordset): Doomed {
  const doomed: Doomed = new Map();
  const queue: [Model, readonly number[]][] = [[records.model, records.ids]];
  for (const [model, given] of queue) {
    const known = doomed.get(model) ?? new Set<number>();
    const ids = given.filter((id) => !known.has(id));
    if (!ids.length) continue;
    for (const id of ids) known.add(id);
    doomed.set(model, known);
    for (const field of referrers(model)) {
      if (!(field instanceof Many2oneField) || field.onDelete === 'set null') continue;
      recompute(records.env, field);
      if (field.onDelete === 'cascade') queue.push([field.model, field.owners(records.env, ids)]);
    }
  }
  return doomed;
}

function survivors(env: Environment, field: Many2oneField | Many2manyField, ids: number[], doomed: Doomed): number[] {
  return field.owners(env, ids).filter((id) => !doomed.get(field.model)?.has(id));
}

function checkNotNeeded(env: Environment, model: Model, ids: number[], doomed: Doomed): void {
  for (const field of referrers(model)) {
    const needs = field instanceof Many2oneField && (field.onDelete === 'restrict' || field.spec.required);
    const [user] = needs || field.spec.onDelete === 'restrict' ? survivors(env, field, ids, doomed) : [];
    if (!user) continue;
    throw new ValidationError(
      `A record of ${model} (${model.description}) cannot be deleted, as the record ${user} of ` +
        `${field.model} (${field.model.description}) refers to it through ${field.name}.`,
      { hint: model.activeField ? 'Archive it instead.' : undefined },
    );
  }
}

/** Tells what depends on these records, and empties the fields that refer to them. */
function release(env: Environment, model: Model, ids: number[], doomed: Doomed): void {
  for (const field of model.rowFields) ownersModified(env, field, ids);
  for (const field of referrers(model)) {
    const owners = survivors(env, field, ids, doomed);
    modified(env, field, owners);
    if (field instanceof Many2manyField) field.forget(env, 'targets', ids);
    else {
      loadRows(env, field.model, owners);
      const pending = owners.filter((id) => env.transaction.cache.pending.get(field)?.has(id));
      storeCells(env, field, owners, null);
      flushRows(env.transaction, field.model);
      for (const id of pending) env.transaction.cache.pendingIds(field).add(id);
    }
    if (owners.length && field.model.settings.cached) env.transaction.invalidateMemo(field.model);
  }
}

function remove(env: Environment, model: Model, ids: number[]): void {
  const { transaction } = env;
  const { cache, database } = transaction;
  const rows = cache.rows(model);
  for (const field of model.fields.values()) {
    if (field instanceof Many2manyField && field.store) field.forget(env, 'owners', ids);
    for (const id of field.computed ? ids : []) cache.pending.get(field)?.delete(id);
    cache.invalidate(field);
  }
  for (const id of ids) rows.delete(id);
  flushRows(transaction, model);
  database.run(`DELETE FROM ${quote(model.table)} WHERE ${inList('id', '?')}`, [encodeList(ids)]);
  forgetRecords(database, model.name, ids);
  cache.invalidateLists(model);
  cache.changes += 1;
  cache.copies.spoil();
  if (model.settings.cached) transaction.invalidateMemo(model);
}

export function unlinkRecords(given: Recordset): void {
  checkWritable(given.model);
  const records = given.browse(given.exists().ids.filter((id) => id > 0));
  checkAccess(records, 'unlink');
  const env = records.env.sudo();
  const doomed = collect(records.sudo());
  const groups = [...doomed].map(([model, ids]): [Model, number[]] => [model, [...ids]]);
  for (const [model, ids] of groups) checkNotNeeded(env, model, ids, doomed);
  for (const [model, ids] of groups) model.operations.deleting(env.records(model, ids));
  for (const [model, ids] of groups) release(env, model, ids, doomed);
  for (const [model, ids] of groups) remove(env, model, ids);
}
