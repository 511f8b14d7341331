import { Cache } from './cache.js';
import type { Environment } from './environment.js';
import { LimitError } from './errors.js';

/** Runs `work`, and undoes its changes to records if it throws. Changes to models cannot be undone this way. */
export function savepoint<Result>(env: Environment, work: () => Result): Result {
  const { transaction } = env;
  const { database, registry, beforeCommit, afterCommit } = transaction;
  env.flush();
  const [generation, before, after] = [registry.generation, beforeCommit.length, afterCommit.length];
  database.run('SAVEPOINT attempt');
  try {
    const result = work();
    env.flush();
    database.run('RELEASE attempt');
    return result;
  } catch (error) {
    if (error instanceof LimitError || !database.inTransaction) throw error;
    if (registry.generation !== generation) throw new LimitError((error as Error).message);
    database.run('ROLLBACK TO attempt');
    database.run('RELEASE attempt');
    const { held } = transaction.cache;
    transaction.cache = new Cache(transaction.cache.copies);
    for (const [field, cells] of held) transaction.cache.held.set(field, cells);
    if (transaction.memoChanged) transaction.invalidateMemo();
    beforeCommit.length = before;
    afterCommit.length = after;
    throw error;
  }
}
