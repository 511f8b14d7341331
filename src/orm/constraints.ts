import { encodeList, inList, quote } from '../db/dialect.js';
import { ValidationError } from './errors.js';
import type { Field } from './fields/field.js';
import type { Recordset } from './recordset.js';
import { flushRows } from './rows.js';

/** Runs the constraints that watch the changed fields; all of them for new records. */
export function validate(records: Recordset, changed?: readonly Field[]): void {
  const { model, env } = records;
  const watches = (names: readonly string[]): boolean =>
    !changed || changed.some((field) => names.includes(field.name));
  for (const constraint of model.sqlConstraints) {
    if (!watches('unique' in constraint ? constraint.unique : constraint.check.split(/\W+/))) continue;
    flushRows(env.transaction, model);
    if ('unique' in constraint) continue;
    const sql = `SELECT id FROM ${quote(model.table)} WHERE ${inList('id', '?')} AND NOT (${constraint.check})`;
    if (env.transaction.database.value(sql, [encodeList(records.ids)])) throw new ValidationError(constraint.message);
  }
  for (const constraint of model.constraints) if (watches(constraint.fields)) constraint.check(records.sudo());
}

/** Refuses records that are their own ancestors through a many2one. */
export function checkNoCycle(records: Recordset, fieldName: string): void {
  for (const record of records) {
    const seen = new Set<number>();
    for (let at = record; at.length; at = at.related(fieldName)) {
      if (seen.has(at.id)) {
        const message = `A record of ${records.model} cannot be its own ancestor through ${fieldName}.`;
        throw new ValidationError(message, { field: fieldName });
      }
      seen.add(at.id);
    }
  }
}
