import type { Trigger } from './dependencies.js';
import type { Environment } from './environment.js';
import type { Field } from './fields/field.js';
import type { RelationalField } from './fields/relational.js';

/** The records that reach one of `ids` through a field. */
function stepBack(env: Environment, field: Field, ids: readonly number[]): readonly number[] {
  if (field.store) return (field as RelationalField).owners(env, ids);
  if (field.spec.related) return walkBack(env, field.relatedPath, ids);
  const model = env.sudo().withContext({ active_test: false }).records(field.model, []);
  return model.search([[field.name, 'in', ids]], { order: 'id' }).ids;
}

function walkBack(env: Environment, path: Trigger['path'], ids: readonly number[]): readonly number[] {
  return path.reduceRight((reached, step) => (reached.length ? stepBack(env, step, reached) : reached), ids);
}

function feedsStoredField(env: Environment, field: Field): boolean {
  for (const dependent of env.registry.dependencies.dependents(field)) if (dependent.store) return true;
  return false;
}

/** Makes a stored field wait for its compute on these records, and gives those on which it did not wait already. */
export function markPending(env: Environment, field: Field, ids: readonly number[]): number[] {
  const { cache } = env.transaction;
  const [pending, held] = [cache.pendingIds(field), cache.held.get(field)];
  const added = ids.filter((id) => !pending.has(id) && !held?.has(id));
  for (const id of added) pending.add(id);
  if (added.length) cache.copies.changed(field);
  cache.invalidateLists(field.model, field);
  cache.changes += 1;
  return added;
}

/** Tells all that depends on a field, however indirectly, that it has changed on these records. */
export function modified(env: Environment, field: Field, ids: readonly number[]): void {
  const { dependencies } = env.registry;
  if (!ids.length || !dependencies.triggers(field).length) return;
  for (const dependent of dependencies.dependents(field))
    if (!dependent.store) env.transaction.cache.invalidate(dependent);
  const seen = new Map<Field, Set<number>>();
  const queue: [Field, readonly number[]][] = [[field, ids]];
  for (const [source, changed] of queue) {
    for (const { target, path } of dependencies.triggers(source)) {
      if (!target.model.hasTable || (!target.store && !feedsStoredField(env, target))) continue;
      const reached = walkBack(env, path, changed);
      const fresh = target.store ? markPending(env, target, reached) : unseen(seen, target, reached);
      if (fresh.length) queue.push([target, fresh]);
    }
  }
}

function unseen(seen: Map<Field, Set<number>>, field: Field, ids: readonly number[]): number[] {
  const known = seen.get(field) ?? new Set<number>();
  const fresh = ids.filter((id) => !known.has(id));
  for (const id of fresh) known.add(id);
  seen.set(field, known);
  return fresh;
}

/** The one2many fields that list a record through this field of it. */
export function listsThrough(field: Field): RelationalField[] {
  if (!field.relational && field.kind !== 'integer') return [];
  const lists = field.model.registry.dependencies.referrers(field.model.name) as RelationalField[];
  return lists.filter((list) => list.spec.relationField === field.name && !list.computed);
}

/** Tells the records that now list these lines through `field` that their lists change. */
export function ownersModified(env: Environment, field: Field, ids: readonly number[]): void {
  for (const list of listsThrough(field)) {
    if (env.registry.dependencies.triggers(list).length) modified(env, list, list.owners(env, ids));
  }
}
