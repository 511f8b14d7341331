// What earlier versions of a module shipped and the present one does not: it is kept, pruned or retired.
import type { ShippedRecord } from '../../db/shipments.js';
import type { Environment } from '../../orm/environment.js';
import { externalIdsOf, findExternalId } from '../../orm/external-ids.js';
import type { RelationalField } from '../../orm/fields/relational.js';
import type { Model } from '../../orm/model.js';
import type { Recordset } from '../../orm/recordset.js';
import { countValues, putAtStake } from '../../orm/stakes.js';
import { type Ledger, labelOf } from '../plans/ledger.js';
import type { ModuleLoad } from '../records/module-load.js';

/** The models whose records make tables, in the order in which they can go. */
const STRUCTURE = ['ir.model.fields.selection', 'ir.model.fields', 'ir.model'];
const DATA_MODELS = /^(res\.|ir\.(attachment|sequence|config_parameter|filters|module))/;

/** Whether records of this model say how the application behaves, and hold none of its data. */
function isBehaviour({ name, settings }: Model): boolean {
  return (
    !STRUCTURE.includes(name) && !DATA_MODELS.test(name) && (name.startsWith('ir.') || Boolean(settings.behaviour))
  );
}

interface Dropped {
  record: Recordset;
  xmlid?: string;
}

function recordOf(env: Environment, { model, id }: ShippedRecord): Recordset {
  return env.withContext({ active_test: false }).model(model).browse(id);
}

/** Only the module's own records: those of others that it once changed are theirs. */
function droppedBy(load: ModuleLoad, ledger: Ledger, withDemo: boolean): Dropped[] {
  const own = ledger
    .leftOut(withDemo)
    .filter(({ xmlid, id }) => xmlid.startsWith(`${load.module}.`) && findExternalId(load.env, xmlid)?.id === id);
  const all = [
    ...own.map((one) => ({ record: recordOf(load.env, one), xmlid: one.xmlid })),
    ...load.droppedParts.map((record) => ({ record })),
  ];
  const rank = ({ record }: Dropped): number => (isBehaviour(record.model) ? -2 : STRUCTURE.indexOf(record.model.name));
  return all.sort((first, second) => rank(first) - rank(second) || second.record.id - first.record.id);
}

function definedField(record: Recordset): ReturnType<Model['fields']['get']> {
  if (record.model.name !== 'ir.model.fields') return undefined;
  return record.env.registry.models.get(record.text('model'))?.fields.get(record.text('name'));
}

function keep(ledger: Ledger, { record, xmlid }: Dropped): void {
  const field = definedField(record);
  if (field) putAtStake(record.env, 'kept', String(field), countValues(record.env, field));
  ledger.changes.push({ action: 'keep', model: record.model.name, xmlid, label: labelOf(record) });
}

/** Deleting a record empties or deletes what refers to it. */
function stakeReferences(record: Recordset, going: Dropped[]): void {
  const { env, model } = record;
  if (isBehaviour(model) || STRUCTURE.includes(model.name)) return;
  for (const field of env.registry.dependencies.referrers(model.name) as RelationalField[]) {
    if (field.spec.relationField || isBehaviour(field.model)) continue;
    const stays = (id: number): boolean =>
      !going.some((one) => one.record.model === field.model && one.record.id === id);
    putAtStake(env, 'lost', String(field), field.owners(env, record.ids).filter(stays).length);
  }
}

/** A rule takes its actions with it when it goes, also one that the present version has and a later one only linked. */
function spareLines(load: ModuleLoad, record: Recordset): void {
  if (!record.model.settings.behaviour) return;
  for (const { name, spec } of record.model.fields.values()) {
    if (!spec.relationField) continue;
    const lines = record.related(name);
    const xmlids = externalIdsOf(lines);
    lines.filter(({ id }) => load.seen.has(xmlids.get(id) ?? '')).write({ [spec.relationField]: false });
  }
}

function remove(load: ModuleLoad, ledger: Ledger, dropped: Dropped[]): void {
  const labels = new Map(dropped.map(({ record }) => [record, labelOf(record)]));
  const models = new Set(
    dropped.filter(({ record }) => record.model.name === 'ir.model').map(({ record }) => record.text('model')),
  );
  for (const { record } of dropped) stakeReferences(record, dropped);
  for (const { record } of dropped) spareLines(load, record);
  const withItsModel = (record: Recordset): boolean => models.has(definedField(record)?.model.name ?? '');
  for (const [model, alike] of Map.groupBy(dropped, ({ record }) => record.model)) {
    const records = alike
      .map(({ record }) => record)
      .filter((record) => record.exists().length && !withItsModel(record));
    if (!load.attempt(load.manifestPlace, () => records[0]?.union(...records).unlink())) return;
    for (const { record, xmlid } of alike)
      ledger.changes.push({ action: 'remove', model: model.name, xmlid, label: labels.get(record) ?? '' });
  }
}

/** A later field stays for the sake of its values, and must not stand in the way of the earlier version. */
function disarm(record: Recordset): void {
  if (definedField(record)) record.write({ required: false, compute: false, depends: false });
}

/** Takes back what later versions set on definitions, where the earlier one says nothing. */
export function restoreOriginals(load: ModuleLoad, ledger: Ledger): void {
  const later = new Set(ledger.leftOut(false).filter(({ xmlid }) => xmlid.startsWith(`${load.module}.`)));
  for (const shipped of ledger.shipped.filter((one) => load.env.has(one.model) && !later.has(one))) {
    const record = recordOf(load.env, shipped).exists();
    const originals = Object.entries(ledger.originals(shipped)).filter(
      ([name]) => record.model.fields.has(name) && name !== 'users',
    );
    const defines = isBehaviour(record.model) || STRUCTURE.includes(shipped.model) || shipped.model === 'res.groups';
    if (!record.length || !defines || !originals.length) continue;
    ledger.note(record, shipped.xmlid, Object.fromEntries(originals), false);
    load.attempt({ ...load.manifestPlace, record: shipped.xmlid }, () => record.write(Object.fromEntries(originals)));
  }
}

export function settleDropped(
  load: ModuleLoad,
  ledger: Ledger,
  options: { demo?: boolean; prune?: boolean; rollback?: boolean },
): void {
  const dropped = droppedBy(load, ledger, Boolean(options.demo));
  const goes = ({ record }: Dropped): boolean =>
    Boolean(options.prune || (options.rollback && isBehaviour(record.model)));
  for (const one of dropped.filter((other) => !goes(other))) {
    keep(ledger, one);
    if (options.rollback) load.attempt(load.manifestPlace, () => disarm(one.record));
  }
  remove(load, ledger, dropped.filter(goes));
}
