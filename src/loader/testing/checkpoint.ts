import { Cache } from '../../orm/cache.js';
import type { Environment } from '../../orm/environment.js';

/** Does what the end of a request would, short of the commit. */
export function settle(env: Environment): void {
  env.finish();
  // The next request would judge afresh who may see what, and modules would remember nothing of this one.
  env.invalidate();
  env.transaction.access.clear();
  env.transaction.state.clear();
}

/** Gives the function that undoes all that happens to records from now on. */
export function checkpoint(env: Environment, name: string): () => void {
  const { transaction } = env;
  const { database, afterCommit, afterRollback } = transaction;
  settle(env);
  const [commits, rollbacks] = [afterCommit.length, afterRollback.length];
  database.run(`SAVEPOINT ${name}`);
  return () => {
    database.run(`ROLLBACK TO SAVEPOINT ${name}`);
    database.run(`RELEASE SAVEPOINT ${name}`);
    transaction.cache = new Cache(transaction.cache.copies);
    transaction.invalidateMemo();
    transaction.beforeCommit.length = 0;
    afterCommit.length = commits;
    afterRollback.length = rollbacks;
    transaction.state.clear();
  };
}
