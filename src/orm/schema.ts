// Changes of models at run time, which keep the registry, the cache and the tables in step.
import { quote, storedName } from '../db/dialect.js';
import { forgetFields, renameNotes } from '../db/record-notes.js';
import { dropColumn, dropOtherUniqueIndexes, dropTable, renameColumn } from '../db/table-changes.js';
import { convertValues, takeValues } from './conversion.js';
import type { FieldSpec, ModelDefinition } from './definitions.js';
import type { Environment } from './environment.js';
import type { Field } from './fields/field.js';
import { makeField } from './fields/index.js';
import { Many2manyField } from './fields/many2many.js';
import type { Model } from './model.js';
import { markPending, modified } from './modified.js';
import type { ModuleCode } from './registry.js';
import { flushRows, syncTable } from './rows.js';
import { countValues, putAtStake } from './stakes.js';

/** Cached rows are laid out by the model's fields, so they cannot outlive a change of them. */
function changing<Result>(env: Environment, model: Model, change: () => Result): Result {
  const { transaction } = env;
  const { cache } = transaction;
  if (cache.dirty.has(model)) flushRows(transaction, model);
  transaction.registryChanged = true;
  const before = [...cache.pending.keys()].filter((field) => field.model === model);
  const result = change();
  for (const field of before) {
    const [ids, successor] = [cache.pendingIds(field), model.fields.get(field.name)];
    cache.pending.delete(field);
    if (successor?.store && successor.computed) cache.pending.set(successor, ids);
  }
  cache.clear(model);
  transaction.outdatedTables.add(model);
  return result;
}

export function syncTables(env: Environment): void {
  for (const model of [...env.transaction.outdatedTables]) syncTable(env.transaction, model);
}

/** Computes a stored field afresh, on archived records too. With `emptyOnly`, values that are there stay. */
export function recomputeAll(env: Environment, field: Field, emptyOnly = false): void {
  if (!field.store || !field.computed || !field.model.hasTable) return;
  const all = env.sudo().withContext({ active_test: false }).records(field.model, []);
  const { ids } = all.search(emptyOnly ? [[field.name, '=', false]] : [], { order: 'id' });
  putAtStake(env, 'recomputed', String(field), ids.length);
  modified(env, field, markPending(env, field, ids));
}

export function putModel(env: Environment, definition: ModelDefinition): Model {
  const { registry, transaction } = env;
  const known = registry.models.get(definition.name);
  if (known) return changing(env, known, () => registry.putManualModel(definition));
  transaction.registryChanged = true;
  const model = registry.putManualModel(definition);
  transaction.outdatedTables.add(model);
  for (const field of registry.dependencies.referrers(model.name)) transaction.outdatedTables.add(field.model);
  return model;
}

function storageChanges(old: Field, field: Field): boolean {
  if (old.type !== field.type || old.spec.relation !== field.spec.relation || (old.store && !field.store)) return true;
  return old instanceof Many2manyField && field instanceof Many2manyField && old.link.name !== field.link.name;
}

/** Adds or replaces a field. If its type changes, its values are converted. */
export function putField(env: Environment, model: Model, name: string, spec: FieldSpec): Field {
  const old = model.fields.get(name);
  const retyped = old && storageChanges(old, makeField(model, name, spec));
  const values = retyped ? (old.computed && (spec.compute || spec.related) ? [] : takeValues(env, old)) : undefined;
  const field = changing(env, model, () => {
    if (retyped) dropStorage(env, old);
    return env.registry.putManualField(model, name, spec);
  });
  if (retyped && values) convertValues(env, old, field, values);
  return field;
}

/** Keeps the field's values. */
export function renameField(env: Environment, field: Field, name: string): void {
  const { model, spec } = field;
  const { database } = env.transaction;
  syncTable(env.transaction, model);
  env.transaction.invalidateMemo();
  changing(env, model, () => {
    env.registry.removeManualField(model, field.name);
    renameColumn(database, model.table, field.column, env.registry.putManualField(model, name, spec).column);
    renameNotes(database, { model: model.name, field: field.name }, name);
  });
}

function linkTables(env: Environment, except?: Field): Set<string> {
  const fields = [...env.registry.models.values()].flatMap((model) => [...model.fields.values()]);
  const links = fields
    .filter((field) => field !== except && field.store)
    .filter((field) => field instanceof Many2manyField);
  return new Set(links.map((field) => field.link.name));
}

function dropStorage(env: Environment, field: Field): void {
  const { database } = env.transaction;
  if (field.model.hasTable) dropColumn(database, field.model.table, field.column);
  const link = field instanceof Many2manyField && field.store ? field.link.name : undefined;
  if (link && !linkTables(env, field).has(link)) dropTable(database, link);
}

/** Drops the storage of a field that code used to define. Its values go to its successor, if it has one. */
export function replaceStorage(env: Environment, old: Field, successor: Field | undefined): void {
  const values = successor && takeValues(env, old);
  const shared = old instanceof Many2manyField && linkTables(env).has(old.link.name);
  if (!successor && !shared) putAtStake(env, 'lost', String(old), countValues(env, old));
  changing(env, old.model, () => dropStorage(env, old));
  if (successor && values) convertValues(env, old, successor, values);
  else forgetFields(env.transaction.database, old.model.name, old.name);
}

export function removeField(env: Environment, field: Field): void {
  const shared = field instanceof Many2manyField && field.store && linkTables(env, field).has(field.link.name);
  putAtStake(env, 'lost', String(field), shared ? 0 : countValues(env, field));
  changing(env, field.model, () => {
    dropStorage(env, field);
    forgetFields(env.transaction.database, field.model.name, field.name);
    env.registry.removeManualField(field.model, field.name);
  });
}

function dropModel(env: Environment, model: Model): void {
  const { database, outdatedTables, cache } = env.transaction;
  outdatedTables.delete(model);
  for (const field of model.fields.values()) cache.pending.delete(field);
  const holdsData = model.hasTable && !model.settings.transient && database.columnNames(model.table).length > 0;
  if (holdsData)
    putAtStake(
      env,
      'lost',
      `records of ${model}`,
      Number(database.value(`SELECT count(*) FROM ${quote(model.table)}`)),
    );
  if (model.hasTable) dropTable(database, model.table);
  forgetFields(database, model.name);
}

/** The fields of other models that refer to it must have gone. */
export function removeModel(env: Environment, model: Model): void {
  for (const field of [...model.fields.values()]) if (field.many && field.spec.manual) removeField(env, field);
  changing(env, model, () => env.registry.removeManualModel(model.name));
  dropModel(env, model);
}

/** Changes the set of trusted modules. With `drop`, the tables and columns of those that are left out go too. */
export function setModules(env: Environment, modules: [string, ModuleCode][], drop = false): void {
  const { registry, transaction } = env;
  if (registry.models.size) env.invalidate();
  const before = [...registry.models.values()].map((model) => [model, [...model.fields.values()]] as const);
  const links = linkTables(env);
  transaction.registryChanged = true;
  transaction.invalidateMemo();
  registry.setModules(modules);
  const kept = linkTables(env);
  for (const link of drop ? links : []) if (!kept.has(link)) dropTable(transaction.database, link);
  for (const [model, fields] of drop ? before : []) {
    if (!registry.models.has(model.name)) continue;
    for (const field of fields)
      if (!model.fields.has(field.name)) dropColumn(transaction.database, model.table, field.column);
  }
  for (const [model] of drop ? before : []) if (!registry.models.has(model.name)) dropModel(env, model);
  for (const model of registry.models.values()) {
    const wanted = model.sqlConstraints.flatMap((rule) => ('unique' in rule ? [rule.unique.map(storedName)] : []));
    if (model.hasTable) dropOtherUniqueIndexes(transaction.database, model.table, wanted);
    transaction.outdatedTables.add(model);
  }
  syncTables(env);
}
