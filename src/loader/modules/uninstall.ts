import { forgetShipments } from '../../db/shipments.js';
import { noteTrustedModule } from '../../db/state.js';
import { audit } from '../../orm/audit.js';
import type { Environment } from '../../orm/environment.js';
import { LimitError, UserError } from '../../orm/errors.js';
import type { Recordset } from '../../orm/recordset.js';
import { savepoint } from '../../orm/savepoint.js';
import { setModules } from '../../orm/schema.js';
import { labelOf } from '../plans/ledger.js';
import type { Change, ModulePlan } from '../plans/plan.js';
import { BUILT_IN } from './catalog.js';
import { installedModules, moduleRecord } from './module-records.js';

/** Deleting these changes models, so they go last and in this order. */
const DEFINITIONS = ['ir.model', 'ir.model.fields', 'ir.model.fields.selection'];

/** These modules and all the installed ones that depend on them, however indirectly. */
function withDependents(env: Environment, names: readonly string[]): string[] {
  const doomed = new Set(names);
  const installed = installedModules(env.sudo());
  for (const name of doomed) {
    const dependents = installed.filterDomain([['dependencies_id.name', '=', name]]);
    for (const dependent of dependents) doomed.add(dependent.text('name'));
  }
  return [...doomed];
}

/** The records that only these modules define, by model, the model of the newest first. */
function ownedRecords(env: Environment, names: readonly string[]): Recordset[] {
  const data = env.sudo().model('ir.model.data');
  const rows = [...data.search([['module', 'in', names]], { order: 'id desc' })];
  const byModel = [...Map.groupBy(rows, (row) => row.text('model'))].filter(([model]) => env.has(model));
  const modules = installedModules(env.sudo()).map((module) => module.text('name'));
  return byModel.map(([model, own]) => {
    const ids = [...new Set(own.map((row) => row.number('res_id')))];
    const others = modules.filter((name) => !names.includes(name));
    const shared = data.search([
      ['model', '=', model],
      ['res_id', 'in', ids],
      ['module', 'in', others],
    ]);
    const kept = new Set(shared.map((row) => row.number('res_id')));
    return env
      .sudo()
      .model(model)
      .browse(ids.filter((id) => !kept.has(id)))
      .exists();
  });
}

/** Deletes what it can, and gives the rest: a record that other data still needs stays. */
function deleteUnneeded(records: Recordset): Recordset {
  if (!records.env.has(records.model.name)) return records.browse();
  try {
    savepoint(records.env, () => records.exists().unlink());
    return records.browse();
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof LimitError) throw error;
    if (records.length === 1) return records;
    const half = records.length >> 1;
    return deleteUnneeded(records.browse(records.ids.slice(0, half))).union(
      deleteUnneeded(records.browse(records.ids.slice(half))),
    );
  }
}

function removeRecords(env: Environment, names: readonly string[]): void {
  const owned = ownedRecords(env, names);
  const ofModel = (name: string): Recordset => owned.find((records) => records.model.name === name) ?? env.model(name);
  const dropped = new Set(ofModel('ir.model').map((model) => model.text('model')));
  const plain = owned.filter(({ model }) => !DEFINITIONS.includes(model.name) && !dropped.has(model.name));
  const needed = plain.map(deleteUnneeded);
  for (const name of DEFINITIONS) ofModel(name).exists().unlink();
  const modules = [...env.registry.modules];
  const kept = modules.filter(([name]) => !names.includes(name));
  if (kept.length < modules.length) setModules(env, kept, true);
  for (const records of needed.map(deleteUnneeded).filter((left) => left.length)) {
    env.transaction.logger.log('warn', `${records} stay after the uninstall, since other records refer to them.`);
  }
}

/** The module's models and fields one by one, and its other records by their count. */
function removals(env: Environment, name: string): Change[] {
  const owned = ownedRecords(env, [name]).filter((records) => records.length);
  const models = owned.find(({ model }) => model.name === 'ir.model')?.map((record) => record.text('model')) ?? [];
  return owned.flatMap((records): Change[] => {
    const change = { action: 'remove', model: records.model.name } as const;
    if (!/^ir\.model(\.fields)?$/.test(change.model))
      return [{ ...change, label: `${records.length} of ${change.model}` }];
    const listed = records.filter((record) => change.model === 'ir.model' || !models.includes(record.text('model')));
    return listed.map((record) => ({ ...change, label: labelOf(record) }));
  });
}

/** Removes modules with their records, models and stored values, and the modules that depend on them. */
export function uninstallModules(given: Environment, asked: readonly string[]): Pick<ModulePlan, 'name' | 'changes'>[] {
  const env = given.sudo().replaceContext({ active_test: false, tracking_disable: true });
  const fixed = asked.find((name) => name === 'base' || BUILT_IN.has(name));
  if (fixed) throw new UserError(`The module ${fixed} is part of Inlay itself, and cannot be uninstalled.`);
  const names = withDependents(env, asked);
  const removed = names.map((name) => ({ name, changes: removals(env, name) }));
  env.transaction.uninstalling = true;
  removeRecords(env, names);
  env
    .model('ir.model.data')
    .search([['module', 'in', names]])
    .unlink();
  for (const name of names) moduleRecord(env, name).write({ state: 'uninstalled', demo: false });
  env.model('ir.model').call('_reflect', { module: 'base' });
  env.transaction.uninstalling = false;
  for (const name of names) {
    forgetShipments(env.transaction.database, name);
    noteTrustedModule(env.transaction.database, name);
    audit(env, 'uninstall', name);
  }
  return removed;
}
