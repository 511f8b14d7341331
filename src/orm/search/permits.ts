// The operator `permits`, by which a record obeys the access of the record that it is about.
import { hasRight } from '../access/rights.js';
import { ruleEnvironment } from '../access/rules.js';
import type { Environment } from '../environment.js';
import type { Model } from '../model.js';
import type { Recordset } from '../recordset.js';
import { ruleFilter } from './domain.js';
import type { Condition, Filter } from './filter.js';

export type Permits = Extract<Condition, { kind: 'permits' }>;

/** The models whose rules are being applied. A chain of references that returns to one of them permits nothing. */
const entered = new Set<Model>();

/** Hands `use` a model and what its records must satisfy, unless the user may do this to none of them. */
export function withPermitted<Result>(
  env: Environment,
  { operation }: Permits,
  modelName: string,
  use: (targets: Recordset, filter: Filter) => Result,
): Result | undefined {
  // Rules are judged with access lifted, but are about the user's own.
  const user = env.sudo(false);
  const model = env.registry.models.get(modelName);
  if (!model || model.settings.abstract || entered.has(model) || !hasRight(user, model, operation)) return undefined;
  entered.add(model);
  try {
    return use(ruleEnvironment(env).records(model, []), ruleFilter(user, model, operation));
  } finally {
    entered.delete(model);
  }
}
