// `ir.access` of newer versions, where one row holds a right and its rule.
import { ValueError } from '../../orm/errors.js';
import { isUnset, str, type Value, type Values } from '../../orm/values.js';
import type { ModuleLoad } from './module-load.js';
import { resolveRecord } from './references.js';
import { prepareRecord } from './save.js';

export const ACCESS_MODEL = 'ir.access';
export const ACCESS_FIELDS: readonly string[] = [
  'name',
  'model_id',
  'group_id',
  'operation',
  'domain',
  'active',
  'note',
];

const LETTERS = { perm_create: 'c', perm_read: 'r', perm_write: 'u', perm_unlink: 'd' };

function modelId(load: ModuleLoad, given: Value | undefined): number {
  if (typeof given === 'number') return given;
  const name = str(given).trim();
  if (/(^|\.)model_/.test(name) && !load.env.has(name)) return resolveRecord(load, name).id;
  return load.env.model('ir.model').search([['model', '=', load.env.registry.model(name).name]]).id;
}

/** A row with a group grants its operations within its domain. A row without one restricts everybody. */
export function prepareAccess(load: ModuleLoad, xmlid: string | undefined, noupdate: boolean, row: Values): () => void {
  const operation = str(row.operation ?? '').trim();
  if (!/^[crud]+$/.test(operation)) {
    throw new ValueError(`"${operation}" is no operation.`, {
      hint: 'Use the letters c, r, u and d.',
      field: 'operation',
    });
  }
  const group =
    typeof row.group_id === 'string' ? row.group_id.trim() && resolveRecord(load, row.group_id).id : row.group_id;
  const shared: Values = {
    name: row.name || xmlid || 'access',
    model_id: modelId(load, row.model_id),
    active: row.active === undefined || !/^(0|false)$/i.test(str(row.active)),
    ...Object.fromEntries(Object.entries(LETTERS).map(([name, letter]) => [name, operation.includes(letter)])),
  };
  const domain = isUnset(row.domain) ? '' : str(row.domain).trim();
  const { registry } = load.env;
  const right = { ...shared, group_id: group || false, active: shared.active && Boolean(group) };
  const rule = { ...shared, domain_force: domain || '[]', groups: [[6, 0, group ? [group] : []]] };
  const changes = [
    prepareRecord(load, { model: registry.model('ir.model.access'), xmlid, noupdate }, () => right),
    prepareRecord(load, { model: registry.model('ir.rule'), xmlid: xmlid && `${xmlid}_rule`, noupdate }, () => rule),
  ];
  return () => {
    for (const change of changes) change?.();
  };
}
