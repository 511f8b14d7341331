import { encodeList, inList, quote } from '../db/dialect.js';
import type { SqlConstraint } from './definitions.js';
import { ValidationError } from './errors.js';
import type { Field } from './fields/field.js';
import type { Model } from './model.js';
import type { Recordset } from './recordset.js';
import { flushRows } from './rows.js';

function watches(names: readonly string[], changed: readonly Field[] | undefined): boolean {
  return !changed || changed.some((field) => names.includes(field.name));
}

function sqlConstraintsOn(model: Model, changed: readonly Field[] | undefined): SqlConstraint[] {
  return model.sqlConstraints.filter((rule) =>
    watches('unique' in rule ? rule.unique : rule.check.split(/\W+/), changed),
  );
}

/** Sends earlier changes ahead, so that those of a write that breaks a unique constraint can be dropped alone. */
export function prepareValidation({ env, model }: Recordset, changed: readonly Field[]): void {
  if (model.sqlConstraints.length && sqlConstraintsOn(model, changed).length) flushRows(env.transaction, model);
}

function flushOrForget({ env, model, ids }: Recordset): void {
  const { cache } = env.transaction;
  try {
    flushRows(env.transaction, model);
  } catch (error) {
    for (const id of error instanceof ValidationError ? ids : []) cache.rows(model).delete(id);
    cache.clearValues();
    throw error;
  }
}

function check(records: Recordset, rule: SqlConstraint): void {
  const { env, model } = records;
  flushOrForget(records);
  if ('unique' in rule) return;
  const sql = `SELECT id FROM ${quote(model.table)} WHERE ${inList('id', '?')} AND NOT (${rule.check})`;
  if (!env.transaction.database.value(sql, [encodeList(records.ids)])) return;
  // The row is written. A script may catch this error, and must then mend the row before the commit.
  env.transaction.beforeCommit.push(() => check(records, rule));
  throw new ValidationError(rule.message);
}

/** Runs the constraints that watch the changed fields; all of them for new records. */
export function validate(records: Recordset, changed?: readonly Field[]): void {
  const { model } = records;
  if (model.sqlConstraints.length) for (const rule of sqlConstraintsOn(model, changed)) check(records, rule);
  for (const constraint of model.constraints) if (watches(constraint.fields, changed)) constraint.check(records.sudo());
}

export function hasCycle(records: Recordset, fieldName: string): boolean {
  return [...records].some((record) => {
    const seen = new Set<number>();
    for (let at = record; at.length; at = at.related(fieldName)) {
      if (seen.has(at.id)) return true;
      seen.add(at.id);
    }
    return false;
  });
}

/** Refuses records that are their own ancestors through a many2one. */
export function checkNoCycle(records: Recordset, fieldName: string): void {
  if (!hasCycle(records, fieldName)) return;
  const message = `A record of ${records.model} cannot be its own ancestor through ${fieldName}.`;
  throw new ValidationError(message, { field: fieldName });
}
