import type { SqlValue } from '../db/database.js';
import { writeTranslation } from '../db/record-notes.js';
import { nextCount } from '../db/state.js';
import { checkAccess } from './access/check.js';
import { validate } from './constraints.js';
import { withoutDefaults } from './defaults.js';
import type { Environment } from './environment.js';
import { throwAll } from './errors.js';
import { AUTOMATIC_NAMES } from './fields/automatic.js';
import type { Field } from './fields/field.js';
import { initialEntries } from './initial-values.js';
import type { Model } from './model.js';
import { listsThrough, markPending, modified, ownersModified } from './modified.js';
import type { Recordset } from './recordset.js';
import { checkTargetsExist, guardUnique, type Row, tableOf } from './rows.js';
import type { Value, Values } from './values.js';
import {
  checkWritable,
  type Entry,
  hasInverse,
  isProtected,
  missingValue,
  protecting,
  runInverse,
  storeCells,
  storeOutside,
} from './write.js';

/** A record on its way in: its row, and the values that can be given only once it has an id. */
interface Incoming {
  row: Row;
  later: Entry[];
  /** Computed fields whose given value stands. */
  kept: Field[];
}

function layout(model: Model): { required: Field[]; computed: Field[]; log: number[] } {
  const fields = [...model.fields.values()];
  return {
    required: model.rowFields.filter((field) => field.spec.required && !field.computed && field.type !== 'boolean'),
    computed: fields.filter((field) => field.computed && field.store),
    log: ['create_uid', 'write_uid', 'create_date', 'write_date'].map((name) => model.field(name).slot),
  };
}

function prepare(records: Recordset, given: Values): Incoming {
  const { env, model } = records;
  const { required, log } = model.derive(layout);
  const incoming: Incoming = { row: new Array(model.rowFields.length).fill(null), later: [], kept: [] };
  const { row } = incoming;
  for (const entry of initialEntries(records, given)) {
    const [field, value] = entry;
    if (field.inRow) row[field.slot] = field.toCell(value, env) as SqlValue;
    if (isProtected(field)) incoming.kept.push(field);
    if (!field.inRow || field.fit || hasInverse(field)) incoming.later.push(entry);
  }
  throwAll(required.filter((field) => row[field.slot] === null).map(missingValue));
  for (const [index, slot] of log.entries()) row[slot] = index < 2 ? env.uid : env.transaction.now;
  return incoming;
}

function checkTargets(env: Environment, model: Model, rows: Row[]): void {
  for (const field of model.rowFields) {
    if (!field.relational || AUTOMATIC_NAMES.has(field.name)) continue;
    const ids = new Set(rows.map((row) => row[field.slot] as number | null));
    ids.delete(null);
    if (ids.size) checkTargetsExist(env, field, [...ids] as number[]);
  }
}

const rowColumns = (model: Model): string[] => model.rowFields.map((field) => field.column);

function insert(env: Environment, model: Model, rows: Row[]): number[] {
  const { transaction } = env;
  const { idSeries } = model.settings;
  const table = tableOf(transaction, model);
  if (idSeries) for (const row of rows) row[0] = nextCount(transaction.database, idSeries);
  const ids = guardUnique(transaction, model, rows.length, () => table.insert(model.derive(rowColumns), rows));
  const cached = transaction.cache.rows(model);
  for (const [index, row] of rows.entries()) {
    row[0] = ids[index] ?? 0;
    cached.set(row[0], row);
  }
  transaction.cache.changes += 1;
  return ids;
}

/** What is entered in another language stands in for the English, and outlives its correction. */
function keepLanguage({ transaction, lang }: Environment, model: Model, rows: Row[]): void {
  for (const { name, slot } of model.rowFields.filter((field) => field.spec.translate && !field.computed)) {
    for (const row of rows.filter((one) => one[slot] !== null)) {
      writeTranslation(transaction.database, { model: model.name, field: name }, Number(row[0]), {
        lang,
        value: String(row[slot]),
      });
    }
  }
}

/** Takes the lists out of what is left to do, and saves each field's for all the records at once. */
function saveTogether(records: Recordset, incoming: Incoming[]): void {
  const lists = new Map<Field, Map<number, Value>>();
  for (const [index, record] of incoming.entries()) {
    if (record.kept.length) continue;
    record.later = record.later.filter(([field, value]) => {
      if (!field.saveFresh || !field.store || field.computed) return true;
      lists.set(field, (lists.get(field) ?? new Map<number, Value>()).set(records.ids[index] ?? 0, value));
      return false;
    });
  }
  for (const [field, values] of lists) {
    field.saveFresh?.(records.env, values);
    modified(records.env, field, [...values.keys()]);
  }
}

function finish(record: Recordset, { later, kept }: Incoming): void {
  const { env, ids } = record;
  protecting(record, kept, () => {
    for (const [field, value] of later) {
      if (!field.inRow) storeOutside(record, field, value, true);
      else if (field.fit) storeCells(env, field, ids, field.toCell(value, env));
      if (!field.inRow) modified(env, field, ids);
    }
    for (const [field, value] of later) if (hasInverse(field)) runInverse(record, field, value);
  });
}

export function createRecords(empty: Recordset, list: Values[]): Recordset {
  const { env, model } = empty;
  checkWritable(model);
  checkAccess(empty, 'create');
  if (!list.length) return empty;
  const incoming = list.map((values) => prepare(empty, values));
  const rows = incoming.map(({ row }) => row);
  checkTargets(env, model, rows);
  const records = empty.browse(insert(env, model, rows));
  const { ids } = records;
  if (env.translation) keepLanguage(env, model, rows);
  env.transaction.cache.invalidateLists(model);
  for (const field of model.derive(layout).computed) {
    markPending(
      env,
      field,
      ids.filter((_, index) => !incoming[index]?.kept.includes(field)),
    );
  }
  for (const field of model.rowFields) if (listsThrough(field).length) ownersModified(env, field, ids);
  const inner = records.withEnv(withoutDefaults(env));
  if (ids.length > 1) saveTogether(inner, incoming);
  for (const [index, record] of incoming.entries()) if (record.later.length) finish(inner.at(index), record);
  if (model.settings.cached) env.transaction.invalidateMemo(model);
  validate(records);
  checkAccess(records, 'create');
  return records;
}
