import type { Environment } from '../environment.js';
import { AccessError } from '../errors.js';
import type { Field } from '../fields/field.js';
import type { Model } from '../model.js';
import type { Recordset } from '../recordset.js';
import { batchFor } from '../rows.js';
import { resolveDomain } from '../search/domain.js';
import { matchingIds } from '../search/in-memory.js';
import { groupIdsOf } from './groups.js';
import { grantedGroups, hasRight, type Operation, ruleDomain, rulesFor } from './rights.js';
import { guardOf, ruleEnvironment, ruleFilter } from './rules.js';

export type { Operation };

const VERBS: Record<Operation, string> = { read: 'read', write: 'change', create: 'create', unlink: 'delete' };

function missingRight(env: Environment, model: Model, operation: Operation): AccessError {
  const groups = env
    .sudo()
    .model('res.groups')
    .browse([...new Set(grantedGroups(env, model, operation))]);
  const names = groups.map((group) => group.text('display_name')).join(', ');
  const hint = names ? `These groups may: ${names}.` : 'No access line grants this to anybody.';
  return new AccessError(`You may not ${VERBS[operation]} records of ${model.description} (${model}).`, { hint });
}

function brokenRule(records: Recordset, operation: Operation): AccessError {
  const { env, model, ids } = records;
  const judged = records.withEnv(ruleEnvironment(env));
  const broken = rulesFor(env, model, operation).filter((rule) => {
    const filter = resolveDomain(judged.env, model, ruleDomain(env, rule));
    return matchingIds(judged, filter).length < ids.length;
  });
  const names = env.hasGroup('base.group_user') ? broken.map((rule) => rule.name).join(', ') : '';
  const which = operation === 'create' ? 'such a record' : `the record ${ids.slice(0, 6).join(', ')}`;
  const hint = names ? `Record rules in the way: ${names}.` : undefined;
  return new AccessError(`You may not ${VERBS[operation]} ${which} of ${model.description} (${model}).`, { hint });
}

export function checkRight(env: Environment, model: Model, operation: Operation): void {
  if (!hasRight(env, model, operation)) throw missingRight(env, model, operation);
}

/** The saved, existing records among these that the rules keep from the user. */
function forbiddenIds(records: Recordset, operation: Operation): number[] {
  const { env, model } = records;
  const filter = ruleFilter(env, model, operation);
  if (filter === true) return [];
  const known = operation === 'read' ? guardOf(env, model).readable : undefined;
  const unknown = records.ids.filter((id) => id > 0 && !known?.has(id));
  if (!unknown.length) return [];
  const judged = ruleEnvironment(env).records(model, unknown).exists();
  const passed = new Set(matchingIds(judged, filter));
  for (const id of passed) known?.add(id);
  return judged.ids.filter((id) => !passed.has(id));
}

export function checkAccess(records: Recordset, operation: Operation): void {
  if (records.env.su) return;
  checkRight(records.env, records.model, operation);
  const forbidden = records.length ? forbiddenIds(records, operation) : [];
  if (forbidden.length) throw brokenRule(records.browse(forbidden), operation);
}

export function permittedIds(records: Recordset, operation: Operation): readonly number[] {
  if (!hasRight(records.env, records.model, operation)) return [];
  const forbidden = new Set(forbiddenIds(records, operation));
  return forbidden.size ? records.ids.filter((id) => !forbidden.has(id)) : records.ids;
}

export function mayUseField(env: Environment, field: Field): boolean {
  const { groups, groupIds } = field.spec;
  if (env.su || (!groups?.length && !groupIds?.length)) return true;
  return Boolean(groups?.some((xmlid) => env.hasGroup(xmlid)) || groupIds?.some((id) => groupIdsOf(env).has(id)));
}

export function checkField(env: Environment, field: Field, operation: Operation): void {
  if (mayUseField(env, field)) return;
  const message = `You may not ${VERBS[operation]} the field ${field.name} (${field.label}) of ${field.model}.`;
  throw new AccessError(message, { hint: 'It is reserved to certain groups.' });
}

/** Refuses unless the user may read this value. A missing record passes, so that reading it says that it is missing. */
export function checkReadable(env: Environment, field: Field, id: number): void {
  const { model } = field;
  checkField(env, field, 'read');
  const guard = guardOf(env, model);
  if (id < 0 || (guard.mayRead && (guard.filters.get('read') === true || guard.readable.has(id)))) return;
  checkRight(env, model, 'read');
  const forbidden = forbiddenIds(env.records(model, batchFor(env, model, id)), 'read');
  if (forbidden.includes(id)) throw brokenRule(env.records(model, [id]), 'read');
}
