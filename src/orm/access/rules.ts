import type { Domain } from '../definitions.js';
import type { Environment } from '../environment.js';
import type { Model } from '../model.js';
import type { Filter } from '../search/filter.js';
import { anyOf, isAlwaysTrue } from '../search/terms.js';
import { hasRight, type Operation, type Rule, ruleDomain, rulesFor } from './rights.js';

/** What one user may do to one model, as far as this transaction has asked. */
export interface Guard {
  mayRead: boolean;
  filters: Map<Operation, Filter>;
  /** What the user has been found free to do to every record. */
  unhindered: Set<Operation>;
  /** Records that have passed the rules for reading. */
  readable: Set<number>;
}

export function guardOf(env: Environment, model: Model): Guard {
  const { access } = env.transaction;
  let guards = access.get(env.view) as Map<Model, Guard> | undefined;
  if (!guards) {
    guards = new Map();
    access.set(env.view, guards);
  }
  let guard = guards.get(model);
  if (!guard) {
    guard = { mayRead: hasRight(env, model, 'read'), filters: new Map(), unhindered: new Set(), readable: new Set() };
    guards.set(model, guard);
  }
  return guard;
}

/** Rules look at all data, whatever the user may see of it. */
export function ruleEnvironment(env: Environment): Environment {
  return env.sudo().withContext({ active_test: false });
}

/** All global rules must hold, and one of those for the user's groups. */
export function combinedDomain(env: Environment, model: Model, operation: Operation): Domain {
  const rules = rulesFor(env, model, operation);
  const global = rules.filter((rule) => !rule.groups.length).flatMap((rule) => anyOf([ruleDomain(env, rule)]));
  const ofGroups = rules.filter((rule) => rule.groups.length);
  // A rule that lets its group do everything spares the evaluation of the others.
  const isOpen = ({ code }: Rule): boolean => !code || isAlwaysTrue(env.transaction.scripts.literal(code));
  const byGroup = ofGroups.some(isOpen) ? [] : ofGroups.map((rule) => ruleDomain(env, rule));
  const inherited = [...model.delegates.values()].flatMap((link) => {
    const domain = combinedDomain(env, model.field(link).comodel, operation);
    return domain.length ? [[link, 'any', domain]] : [];
  });
  const own = model.settings.transient ? [['create_uid', '=', env.uid]] : [];
  return [...global, ...(byGroup.length ? anyOf(byGroup) : []), ...inherited, ...own];
}
