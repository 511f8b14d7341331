// The checks that look at no record.
import type { Environment } from '../environment.js';
import { AccessError } from '../errors.js';
import type { Field } from '../fields/field.js';
import type { Model } from '../model.js';
import { groupIdsOf } from './groups.js';
import { grantedGroups, hasRight, type Operation } from './rights.js';

export const VERBS: Record<Operation, string> = { read: 'read', write: 'change', create: 'create', unlink: 'delete' };

function missingRight(env: Environment, model: Model, operation: Operation): AccessError {
  const groups = env
    .sudo()
    .model('res.groups')
    .browse([...new Set(grantedGroups(env, model, operation))]);
  const names = groups.map((group) => group.text('display_name')).join(', ');
  const hint = names ? `These groups may: ${names}.` : 'No access line grants this to anybody.';
  return new AccessError(`You may not ${VERBS[operation]} records of ${model.description} (${model}).`, { hint });
}

export function checkRight(env: Environment, model: Model, operation: Operation): void {
  if (!hasRight(env, model, operation)) throw missingRight(env, model, operation);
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
