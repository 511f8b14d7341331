import type { SqlValue } from '../db/database.js';
import { clearTranslations, writeTranslation } from '../db/record-notes.js';
import { checkAccess } from './access/check.js';
import { checkField } from './access/model-checks.js';
import { prepareValidation, validate } from './constraints.js';
import { assignDraft } from './drafts.js';
import type { Environment } from './environment.js';
import { UserError, ValidationError } from './errors.js';
import { AUTOMATIC_NAMES } from './fields/automatic.js';
import type { Cell, Field } from './fields/field.js';
import type { Model } from './model.js';
import { modified, ownersModified } from './modified.js';
import { readCell } from './read.js';
import type { Recordset } from './recordset.js';
import { checkTargetsExist, loadRows, rowOf } from './rows.js';
import type { Value, Values } from './values.js';

export type Entry = [field: Field, value: Value];

/** The fields and values of a write, in the order in which they are stored. */
export function entriesOf(env: Environment, model: Model, values: Values): Entry[] {
  const entries: Entry[] = [];
  for (const name in values) {
    const value = values[name];
    if (value === undefined || AUTOMATIC_NAMES.has(name)) continue;
    const field = model.field(name);
    checkField(env, field, 'write');
    const place = entries.findLastIndex((entry) => entry[0].writeOrder <= field.writeOrder) + 1;
    if (place === entries.length) entries.push([field, value]);
    else entries.splice(place, 0, [field, value]);
  }
  return entries;
}

export function checkWritable(model: Model): void {
  if (!model.hasTable) throw new UserError(`The records of ${model} are read-only.`);
}

export function missingValue(field: Field): ValidationError {
  const message = `The field ${field.name} (${field.label}) of ${field.model} is required, and has no value.`;
  return new ValidationError(message, { field: field.name, code: 'required' });
}

/** Whether a value given for this field is kept from being recomputed by the write that gives it. */
export function isProtected(field: Field): boolean {
  return field.computed && (!field.readonly || hasInverse(field));
}

export function hasInverse(field: Field): boolean {
  if (!field.spec.related) return Boolean(field.spec.inverse);
  return Boolean(field.spec.inherited) || !(field.readonly || field.relatedPath.at(-1)?.readonly);
}

/** Carries a written value over to where the field comes from. */
export function runInverse(records: Recordset, field: Field, value: Value): void {
  const { related, inverse } = field.spec;
  if (!related) {
    inverse?.(records);
    return;
  }
  const path = field.relatedPath;
  const last = path.pop()?.name ?? '';
  const targets = records.map((record) => path.reduce((from, step) => from.related(step.name).at(0), record));
  targets[0]?.union(...targets).write({ [last]: value });
}

function storeTranslated(env: Environment, field: Field, id: number, cell: SqlValue): boolean {
  const { database, cache } = env.transaction;
  const key = { model: field.model.name, field: field.name };
  cache.invalidate(field);
  if (cell === null) clearTranslations(database, key, id);
  if (cell === null || !env.translation || field.computed) return false;
  writeTranslation(database, key, id, { lang: env.translation, value: String(cell) });
  return rowOf(env, field.model, id)[field.slot] !== null;
}

/** Puts a cell in the rows of these records. Dependents are not told. */
export function storeCells(env: Environment, field: Field, ids: readonly number[], given: Cell): void {
  const { cache } = env.transaction;
  const pending = field.computed ? cache.pending.get(field) : undefined;
  const held = field.computed ? cache.held.get(field) : undefined;
  const changed: [number, SqlValue][] = [];
  for (const id of ids) {
    const cell = (field.fit?.(given, env, (other) => readCell(env.sudo(), other, id)) ?? given) as SqlValue;
    pending?.delete(id);
    if (held?.has(id)) held.set(id, cell);
    if (field.spec.translate && storeTranslated(env, field, id, cell)) continue;
    if (rowOf(env, field.model, id)[field.slot] !== cell) changed.push([id, cell]);
  }
  if (!changed.length) return;
  const changedIds = changed.map(([id]) => id);
  ownersModified(env, field, changedIds);
  for (const [id, cell] of changed) {
    rowOf(env, field.model, id)[field.slot] = cell;
    cache.markDirty(field, id);
  }
  cache.invalidateLists(field.model, field);
  ownersModified(env, field, changedIds);
}

/** Gives a value to a field that has no place in the row. */
export function storeOutside(records: Recordset, field: Field, value: Value, fresh = false): void {
  const { env } = records;
  const { cache } = env.transaction;
  if (field.store) {
    for (const id of records.ids) cache.pending.get(field)?.delete(id);
    field.save?.(records, value, fresh);
    return;
  }
  // The commands of a related list go to its source as they are.
  if (field.many && field.spec.related) return;
  const given = field.toCell(value, env);
  const held = cache.held.get(field);
  for (const id of records.ids) {
    const cell = field.fit?.(given, env, (other) => readCell(env.sudo(), other, id)) ?? given;
    if (held?.has(id)) held.set(id, cell);
    else if (!field.computed) cache.cells(field, field.viewIn(env)).set(id, cell);
  }
}

/** Runs `work` while nothing can mark or invalidate these fields on these records. */
export function protecting(records: Recordset, fields: Field[], work: () => void): void {
  const [field, ...others] = fields;
  if (field) records.env.transaction.cache.holding(field, records.ids, () => protecting(records, others, work));
  else work();
}

function convert(env: Environment, field: Field, value: Value): Cell {
  const cell = field.toCell(value, env);
  if (cell === null && field.spec.required) throw missingValue(field);
  if (cell !== null && field.relational) checkTargetsExist(env, field, [cell as number]);
  return cell;
}

function touch(records: Recordset): void {
  const { env, model, ids } = records;
  const stamps: [Field, Cell][] = [
    [model.field('write_uid'), env.uid],
    [model.field('write_date'), env.transaction.now],
  ];
  for (const [field, cell] of stamps) {
    const outdated = ids.filter((id) => rowOf(env, model, id)[field.slot] !== cell);
    if (outdated.length) storeCells(env, field, outdated, cell);
    modified(env, field, ids);
  }
}

export function writeRecords(records: Recordset, values: Values): void {
  const { env, model, ids } = records;
  const entries = entriesOf(env, model, values);
  checkWritable(model);
  checkAccess(records, 'write');
  if (ids.length > 1) loadRows(env, model, ids);
  const cells = entries.map(([field, value]) => (field.inRow ? convert(env, field, value) : null));
  const fields = entries.map(([field]) => field);
  prepareValidation(records, fields);
  touch(records);
  protecting(records, fields.filter(isProtected), () => {
    for (const [index, [field, value]] of entries.entries()) {
      if (field.inRow) storeCells(env, field, ids, cells[index] ?? null);
      else storeOutside(records, field, value);
      modified(env, field, ids);
    }
    if (model.settings.cached) env.transaction.invalidateMemo(model);
    for (const [field, value] of entries) if (hasInverse(field)) runInverse(records, field, value);
  });
  for (const field of fields) if (field.computed && !field.store) env.transaction.cache.invalidate(field);
  validate(records, fields);
}

/** `records[name] = value`. Within the field's own compute, this only gives the result. */
export function assignField(records: Recordset, field: Field, value: Value): void {
  const { env, ids } = records;
  const held = env.transaction.cache.held.get(field);
  if (ids.some((id) => id < 0)) {
    for (const record of records) {
      if (record.id < 0) assignDraft(record, field, value);
      else assignField(record, field, value);
    }
  } else if (!held || !ids.every((id) => held.has(id))) records.write({ [field.name]: value });
  else if (!field.inRow) storeOutside(records, field, value);
  else {
    const cell = field.toCell(value, env);
    if (cell !== null && field.relational) checkTargetsExist(env, field, [cell as number]);
    storeCells(env, field, ids, cell);
  }
}
