// What `ir.model.access` and `ir.rule` records say about a user and a model.
import type { Domain } from '../definitions.js';
import { Environment, SUPERUSER_ID } from '../environment.js';
import type { Model } from '../model.js';
import { scriptOf } from '../scripts/stored.js';
import { asList, isList, Library, type Value, type Values } from '../values.js';
import { groupIdsOf } from './groups.js';

export const OPERATIONS = ['read', 'write', 'create', 'unlink'] as const;
export type Operation = (typeof OPERATIONS)[number];

export interface Rule {
  id: number;
  name: string;
  code: string;
  groups: readonly number[];
}

function neutral(env: Environment): Environment {
  return new Environment(env.transaction, SUPERUSER_ID);
}

/** The groups that may do this to a model; 0 stands for everybody. */
export function grantedGroups(env: Environment, model: Model, operation: Operation): readonly number[] {
  return env.memo(`rights ${model.name} ${operation}`, () => {
    const domain = [
      ['model_id.model', '=', model.name],
      [`perm_${operation}`, '=', true],
    ];
    const lines = neutral(env).model('ir.model.access').search(domain);
    return lines.map((line) => line.related('group_id').id);
  });
}

export function hasRight(env: Environment, model: Model, operation: Operation): boolean {
  if (env.su) return true;
  const groups = groupIdsOf(env);
  return grantedGroups(env, model, operation).some((id) => id === 0 || groups.has(id));
}

/** The rules that bind the acting user. */
export function rulesFor(env: Environment, model: Model, operation: Operation): Rule[] {
  const rules = env.memo(`rules ${model.name} ${operation}`, () => {
    const domain = [
      ['model_id.model', '=', model.name],
      [`perm_${operation}`, '=', true],
    ];
    const found = neutral(env).model('ir.rule').search(domain, { order: 'id' });
    return found.map((rule) => ({
      id: rule.id,
      name: rule.text('name'),
      code: rule.text('domain_force').trim(),
      groups: rule.related('groups').ids,
    }));
  });
  const groups = groupIdsOf(env);
  return rules.filter((rule) => !rule.groups.length || rule.groups.some((id) => groups.has(id)));
}

/** The names that a rule's domain may use. */
export function ruleScope(env: Environment): Values {
  return {
    user: env.replaceContext({}).user,
    uid: env.uid,
    company_id: env.company.id,
    company_ids: env.companies.ids,
    time: new Library('time'),
    datetime: new Library('datetime'),
  };
}

export function ruleDomain(env: Environment, rule: Rule): Domain {
  if (!rule.code) return [];
  const kept = env.memo(`rule ${rule.id} ${env.view}`, (): { domain?: Domain } => ({}));
  if (kept.domain) return kept.domain;
  const { scripts } = env.transaction;
  const script = scriptOf(neutral(env).model('ir.rule').browse(rule.id), 'domain_force', 'eval', rule.code);
  const calls = scripts.hostCalls;
  const domain = asList(
    scripts.evaluate(script, () => ruleScope(env)),
    `The domain of the record rule ${rule.name}`,
  );
  // One that has read no record and no clock follows from the user and the companies alone.
  if (scripts.hostCalls === calls && !rule.code.includes('time') && isPlain(domain)) kept.domain = domain;
  return domain;
}

function isPlain(value: Value): boolean {
  return isList(value) ? value.every(isPlain) : typeof value !== 'object' || value === null;
}
