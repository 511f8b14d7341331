// When stored computes run: as late as possible, on all the records that wait, before anything can observe them.
import type { Environment } from './environment.js';
import { LimitError } from './errors.js';
import type { Field } from './fields/field.js';
import { existingIds, flushField, flushRows } from './rows.js';

const BATCH = 2000;
const ROUNDS = 1000;

/** The records that one record's value is computed from, for a field that depends on itself. */
function sources(env: Environment, field: Field, id: number): number[] {
  const record = env.sudo().records(field.model, [id]);
  const own = env.registry.dependencies.triggers(field).filter((trigger) => trigger.target === field);
  return own.flatMap((trigger) => record.related(trigger.path.map((step) => step.name).join('.')).ids);
}

function computeBatch(env: Environment, field: Field, ids: number[]): void {
  const pending = env.transaction.cache.pendingIds(field);
  for (const id of ids) pending.delete(id);
  const existing = existingIds(env, field.model, ids);
  try {
    if (existing.length) field.model.operations.recompute(env.records(field.model, existing), field);
  } catch (error) {
    for (const id of existing) pending.add(id);
    throw error;
  }
}

/** Sources first, without recursion, so that a tree may be deeper than scripts may nest. */
function computeTree(env: Environment, field: Field, first: number): void {
  const pending = env.transaction.cache.pendingIds(field);
  const visited = new Set<number>();
  const stack = [first];
  for (let id = stack.at(-1); id !== undefined; id = stack.at(-1)) {
    if (pending.has(id) && !visited.has(id) && existingIds(env, field.model, [id]).length) {
      visited.add(id);
      for (const source of sources(env, field, id)) if (pending.has(source) && !visited.has(source)) stack.push(source);
    } else {
      stack.pop();
      if (pending.has(id)) computeBatch(env, field, [id]);
    }
  }
}

/** Computes a stored field where it is pending. With `needed`, a recursive field is computed only for that record. */
export function recompute(env: Environment, field: Field, needed?: number): void {
  const pending = env.transaction.cache.pending.get(field);
  if (!pending?.size) return;
  const recursive = env.registry.dependencies.dependents(field).has(field);
  const ids = recursive && needed ? [needed] : [...pending];
  if (recursive) {
    for (const id of ids) computeTree(env, field, id);
    return;
  }
  for (let start = 0; start < ids.length; start += BATCH) {
    const batch = ids.slice(start, start + BATCH).filter((id) => pending.has(id));
    if (batch.length) computeBatch(env, field, batch);
  }
}

/** Runs `work` on stored values as they stand, with no compute that waits run first. It must only read. */
export function beforeRecompute<Result>(env: Environment, work: () => Result): Result {
  const { cache } = env.transaction;
  const waiting = [...cache.pending];
  cache.pending.clear();
  try {
    return work();
  } finally {
    for (const [field, ids] of waiting) cache.pending.set(field, ids);
    cache.forgetDerived();
  }
}

/** Makes a stored field fit to be used in SQL. */
export function prepareField(env: Environment, field: Field): void {
  if (field.computed) recompute(env, field);
  flushField(env.transaction, field);
}

export function flushAll(env: Environment): void {
  const { transaction } = env;
  const { cache } = transaction;
  for (let round = 0; ; round++) {
    const waiting = [...cache.pending].filter(([, ids]) => ids.size).map(([field]) => field);
    if (!waiting.length) break;
    if (round === ROUNDS)
      throw new LimitError(`The computes of ${waiting.join(', ')} keep changing each other's inputs.`);
    for (const field of waiting) recompute(env, field);
  }
  for (const model of [...cache.dirty.keys()]) flushRows(transaction, model);
}
