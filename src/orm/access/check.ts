import type { Environment } from '../environment.js';
import { AccessError } from '../errors.js';
import type { Field } from '../fields/field.js';
import type { Recordset } from '../recordset.js';
import { loadRows } from '../rows.js';
import { resolveDomain, ruleFilter } from '../search/domain.js';
import { checkField, checkRight, mayUseField, VERBS } from './model-checks.js';
import { hasRight, type Operation, ruleDomain, rulesFor } from './rights.js';
import { guardOf, ruleEnvironment } from './rules.js';

export type { Operation };

function brokenRule(records: Recordset, operation: Operation): AccessError {
  const { env, model, ids } = records;
  const judged = records.withEnv(ruleEnvironment(env));
  const broken = rulesFor(env, model, operation).filter((rule) => {
    const filter = resolveDomain(judged.env, model, ruleDomain(env, rule));
    return judged.matching(filter).ids.length < ids.length;
  });
  const names = env.hasGroup('base.group_user') ? broken.map((rule) => rule.name).join(', ') : '';
  const which = operation === 'create' ? 'such a record' : `the record ${ids.slice(0, 6).join(', ')}`;
  const hint = names ? `Record rules in the way: ${names}.` : undefined;
  return new AccessError(`You may not ${VERBS[operation]} ${which} of ${model.description} (${model}).`, { hint });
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
  const passed = new Set(judged.matching(filter).ids);
  for (const id of passed) known?.add(id);
  return judged.ids.filter((id) => !passed.has(id));
}

export function checkAccess(records: Recordset, operation: Operation): void {
  if (records.env.su) return;
  const { filters, unhindered } = guardOf(records.env, records.model);
  if (unhindered.has(operation)) return;
  checkRight(records.env, records.model, operation);
  const forbidden = records.length ? forbiddenIds(records, operation) : [];
  if (filters.get(operation) === true) unhindered.add(operation);
  if (forbidden.length) throw brokenRule(records.browse(forbidden), operation);
}

export function permittedIds(records: Recordset, operation: Operation): readonly number[] {
  if (!hasRight(records.env, records.model, operation)) return [];
  const forbidden = new Set(forbiddenIds(records, operation));
  return forbidden.size ? records.ids.filter((id) => !forbidden.has(id)) : records.ids;
}

/** Whether reading the field on these records is known to be allowed, with nothing left to look up. */
export function isKnownReadable({ env, model, ids }: Recordset, field: Field): boolean {
  if (env.su) return true;
  const { mayRead, filters, readable } = guardOf(env, model);
  return mayRead && mayUseField(env, field) && (filters.get('read') === true || ids.every((id) => readable.has(id)));
}

/** Refuses unless the user may read this value. A missing record passes, so that reading it says that it is missing. */
export function checkReadable(env: Environment, field: Field, id: number): void {
  const { model } = field;
  checkField(env, field, 'read');
  const guard = guardOf(env, model);
  if (id < 0 || (guard.mayRead && (guard.filters.get('read') === true || guard.readable.has(id)))) return;
  checkRight(env, model, 'read');
  if (model.settings.abstract || ruleFilter(env, model, 'read') === true || !loadRows(env, model, [id]).has(id)) return;
  const fellows = env.transaction.cache.prefetch.fellows(model, id, guard);
  const forbidden = forbiddenIds(env.records(model, [id, ...fellows]), 'read');
  if (forbidden.includes(id)) throw brokenRule(env.records(model, [id]), 'read');
}
