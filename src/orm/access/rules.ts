import type { Environment } from '../environment.js';
import type { Model } from '../model.js';
import { resolveDomain } from '../search/domain.js';
import { all, type Filter, some, through } from '../search/filter.js';
import { hasRight, type Operation, ruleDomain, rulesFor } from './rights.js';

/** What one user may do to one model, as far as this transaction has asked. */
export interface Guard {
  mayRead: boolean;
  filters: Map<Operation, Filter>;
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
    guard = { mayRead: hasRight(env, model, 'read'), filters: new Map(), readable: new Set() };
    guards.set(model, guard);
  }
  return guard;
}

/** Rules look at all data, whatever the user may see of it. */
export function ruleEnvironment(env: Environment): Environment {
  return env.sudo().withContext({ active_test: false });
}

/** All global rules must hold, and one of those for the user's groups. */
function combineRules(env: Environment, model: Model, operation: Operation): Filter {
  const global: Filter[] = [];
  const byGroup: Filter[] = [];
  for (const rule of rulesFor(env, model, operation)) {
    const filter = resolveDomain(ruleEnvironment(env), model, ruleDomain(env, rule));
    (rule.groups.length ? byGroup : global).push(filter);
  }
  if (byGroup.length) global.push(some(byGroup));
  if (model.settings.transient) global.push(resolveDomain(env.sudo(), model, [['create_uid', '=', env.uid]]));
  for (const link of model.delegates.values()) {
    const field = model.field(link);
    const inherited = ruleFilter(env, field.comodel, operation);
    if (inherited !== true) global.push(through(field, inherited));
  }
  return all(global);
}

/** What the records must satisfy on which the acting user does this. */
export function ruleFilter(env: Environment, model: Model, operation: Operation): Filter {
  if (env.su) return true;
  const { filters } = guardOf(env, model);
  let filter = filters.get(operation);
  if (filter === undefined) {
    filter = combineRules(env, model, operation);
    filters.set(operation, filter);
  }
  return filter;
}
