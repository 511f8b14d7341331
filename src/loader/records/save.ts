import { writeOrigin } from '../../db/record-notes.js';
import type { Environment } from '../../orm/environment.js';
import { ValueError } from '../../orm/errors.js';
import { findExternalId, setExternalId, splitExternalId, unknownExternalId } from '../../orm/external-ids.js';
import type { Model } from '../../orm/model.js';
import type { Recordset } from '../../orm/recordset.js';
import type { Values } from '../../orm/values.js';
import { translateValues } from './dialects.js';
import type { ModuleLoad } from './module-load.js';
import { findRecord } from './references.js';

/** Which record an entry of a file is about, and how it may be loaded. */
export interface Target {
  model: Model;
  /** Full, with its module. */
  xmlid?: string;
  noupdate: boolean;
  /** `true` creates even another module's record; `false` leaves a deleted `noupdate` record deleted. */
  forcecreate?: boolean;
}

function checkId(xmlid: string): void {
  if (/^\w+\.[^\s.][^\s]*$/.test(xmlid)) return;
  throw new ValueError(`"${xmlid}" is not a valid external id.`, {
    hint: 'Write name or module.name, with no spaces.',
    code: 'bad-id',
  });
}

/** The record that is there already, and whether the entry is to be left out. It changes no record. */
export function locate(load: ModuleLoad, target: Target): { existing?: Recordset; skip: boolean } {
  const { model, xmlid, noupdate, forcecreate } = target;
  const protects = !load.init && noupdate;
  if (!xmlid) return { skip: protects };
  checkId(xmlid);
  const foreign = splitExternalId(xmlid)[0] !== load.module;
  const existing = foreign ? findRecord(load, xmlid) : load.env.find(xmlid);
  if (existing && existing.model !== model) {
    throw new ValueError(
      `${xmlid} is already the id of a record of ${existing.model}, so it cannot name one of ${model}.`,
      { code: 'wrong-model' },
    );
  }
  if (!existing && foreign && !forcecreate && !(noupdate && forcecreate === false)) throw unknownExternalId(xmlid);
  const fresh = load.created.has(xmlid);
  load.seen.add(xmlid);
  if (!existing) return { skip: forcecreate === false && (protects || foreign) };
  const flagged = !load.init && findExternalId(load.env, xmlid)?.noupdate;
  const skip = !fresh && (protects || Boolean(flagged));
  if (skip) load.ledger?.skip(existing, xmlid);
  return { existing, skip };
}

function noteOrigins(load: ModuleLoad, record: Recordset, values: Values): void {
  const { path, fields } = load.place;
  for (const [name, { textLine }] of fields ?? []) {
    if (!record.model.fields.get(name)?.spec.code || typeof values[name] !== 'string') continue;
    const key = { model: record.model.name, field: name };
    writeOrigin(load.env.transaction.database, key, record.id, { path, line: textLine }, record.text(name));
  }
}

function saveImplied(load: ModuleLoad, env: Environment, entry: Target, name: string, values: Values): Recordset {
  const xmlid = entry.xmlid && `${entry.xmlid}_${name.replaceAll('.', '_')}`;
  const target = { model: env.registry.model(name), xmlid, noupdate: entry.noupdate, forcecreate: true };
  return saveRecord(load, env, target, locate(load, target).existing, values);
}

/** Creates the record, or writes to the one that `locate` found. */
export function saveRecord(
  load: ModuleLoad,
  env: Environment,
  target: Target,
  existing: Recordset | undefined,
  values: Values,
): Recordset {
  const { model, xmlid, noupdate } = target;
  translateValues(env, model, values, (name, implied) => saveImplied(load, env, target, name, implied));
  if (existing) load.ledger?.note(existing, xmlid, values, false);
  existing?.withEnv(env).write(values);
  const record = existing ?? env.records(model, []).create(values);
  if (!existing) load.ledger?.note(record, xmlid, values, true);
  if (xmlid && !existing) {
    setExternalId(xmlid, record, noupdate);
    load.created.add(xmlid);
    for (const [delegate, link] of model.delegates) {
      if (!values[link]) setExternalId(`${xmlid}_${delegate.replaceAll('.', '_')}`, record.related(link), noupdate);
    }
  }
  noteOrigins(load, record, values);
  return record;
}

/** For the entries whose values are known before anything is looked up. */
export function prepareRecord(load: ModuleLoad, target: Target, values: () => Values): (() => void) | undefined {
  const { existing, skip } = locate(load, target);
  const given = skip ? undefined : values();
  return given && (() => void saveRecord(load, load.env, target, existing, given));
}
