// Stored values follow a change of trusted code. `ir.model.fields` still tells what the fields were before it.
import { quote } from '../../db/dialect.js';
import { dropTable } from '../../db/table-changes.js';
import type { FieldSpec } from '../../orm/definitions.js';
import type { Environment } from '../../orm/environment.js';
import { UserError } from '../../orm/errors.js';
import type { Field } from '../../orm/fields/field.js';
import { makeField } from '../../orm/fields/index.js';
import { tableName } from '../../orm/model.js';
import { modified } from '../../orm/modified.js';
import type { Recordset } from '../../orm/recordset.js';
import { flushRows } from '../../orm/rows.js';
import { recomputeAll, replaceStorage } from '../../orm/schema.js';
import { putAtStake } from '../../orm/stakes.js';
import type { ModuleLoad } from '../records/module-load.js';

function earlierSpec(record: Recordset): FieldSpec {
  const text = (name: string): string | undefined => record.text(name) || undefined;
  const derived = record.flag('readonly') && (text('related') ?? text('depends'));
  return {
    type: record.text('ttype'),
    store: true,
    relation: text('relation'),
    relationTable: text('relation_table'),
    column1: text('column1'),
    column2: text('column2'),
    compute: derived ? () => {} : undefined,
  };
}

/** Gives the records that were there before a field its default. */
function fillDefault(env: Environment, field: Field): void {
  const { database, cache } = env.transaction;
  const { model, spec } = field;
  const [table, column] = [quote(model.table), quote(field.column)];
  flushRows(env.transaction, model);
  const ids = database.rows(`SELECT id FROM ${table} WHERE ${column} IS NULL`).map(([id]) => Number(id));
  if (!ids.length) return;
  const value = typeof spec.default === 'function' ? spec.default(env.records(model, [])) : spec.default;
  const cell = field.toCell(value ?? null, env) as string | number | Uint8Array | null;
  flushRows(env.transaction, model);
  database.run(`UPDATE ${table} SET ${column} = ? WHERE ${column} IS NULL`, [cell]);
  cache.clear(model);
  modified(env, field, ids);
}

/** A default that is a function may need the module's own records, so it waits for them. */
function fillField(load: ModuleLoad, field: Field): void {
  const { env } = load;
  if (field.computed) recomputeAll(env, field, !field.readonly);
  else if (!field.hasColumn || field.spec.default === undefined) return;
  else if (typeof field.spec.default === 'function') load.defer(() => fillDefault(env, field));
  else fillDefault(env, field);
}

function dropRemovedModel(env: Environment, record: Recordset): void {
  const { database } = env.transaction;
  const table = tableName(record.text('model'));
  const holdsData = !record.flag('transient') && database.columnNames(table).length > 0;
  const count = holdsData ? Number(database.value(`SELECT count(*) FROM ${quote(table)}`)) : 0;
  putAtStake(env, 'lost', `records of ${record.text('model')}`, count);
  for (const link of record.related('field_id').map((field) => field.text('relation_table')))
    if (link) dropTable(database, link);
  record.call('_drop_dependents');
  dropTable(database, table);
}

function followModel(load: ModuleLoad, record: Recordset): void {
  const { env } = load;
  const model = env.registry.model(record.text('model'));
  const stored = record.related('field_id').filter((one) => one.text('state') === 'base' && one.flag('store'));
  const kept = new Set<Field | undefined>();
  for (const one of stored) {
    const now = model.fields.get(one.text('name'));
    const same = now?.store && now.type === one.text('ttype') && (now.spec.relation ?? '') === one.text('relation');
    if (!same) replaceStorage(env, makeField(model, one.text('name'), earlierSpec(one)), now?.store ? now : undefined);
    if (same || !now?.computed) kept.add(now);
  }
  for (const field of model.fields.values())
    if (field.store && !field.spec.manual && !kept.has(field)) fillField(load, field);
}

/** Fills new fields, converts those whose type has changed, and drops what the code no longer defines. */
export function followCode(load: ModuleLoad): void {
  const { env } = load;
  const { stakes } = env.transaction;
  const before = stakes.length;
  const consent = load.allowDataLoss;
  const records = env.model('ir.model').search([], { order: 'id' });
  // All that would be lost is gathered first, so that one message lists it.
  load.allowDataLoss = true;
  for (const record of records) if (env.registry.models.get(record.text('model'))?.hasTable) followModel(load, record);
  for (const record of records) if (!env.has(record.text('model'))) dropRemovedModel(env, record);
  load.allowDataLoss = consent;
  const lost = stakes.slice(before).filter(({ fate }) => fate === 'lost');
  if (!lost.length || consent) return;
  const list = lost.map(({ subject, count }) => `${subject} (${count})`).join(', ');
  throw new UserError(`The new code would lose stored values: ${list}.`, {
    hint: 'Put the definitions back, or start once with INLAY_ALLOW_DATA_LOSS=1.',
    code: 'data-loss',
  });
}

/** Records that are part of the program, and would go on showing or granting what the module has taken away. */
const PROGRAM = /^ir\.(ui\.(view|menu)|actions\..+|model\.access|rule)$/;

/** Deletes the views, menus, actions and rights that an earlier version of a trusted module had. */
export function removeObsolete({ env, module, seen }: ModuleLoad): void {
  const domain = [
    ['module', '=', module],
    ['noupdate', '=', false],
    ['model', 'not in', ['ir.model', 'ir.model.fields', 'ir.model.fields.selection']],
  ];
  const rows = env.model('ir.model.data').search(domain, { order: 'id desc' });
  const names = rows.filter((row) => PROGRAM.test(row.text('model'))).map((row) => `${module}.${row.text('name')}`);
  for (const xmlid of names) if (!seen.has(xmlid)) env.find(xmlid)?.unlink();
}
