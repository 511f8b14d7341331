import type { Dialect } from '../loader/records/dialects.js';
import type { Environment } from '../orm/environment.js';
import type { ModuleCode, Registry } from '../orm/registry.js';
import type { Logger } from '../orm/transaction.js';
import type { Route } from './http.js';
import type { Transact } from './instance.js';

/** Work that runs in the background, in a process of its own. Set `transaction.wakesJobs` when some falls due. */
export interface Job {
  name: string;
  /** When it next has work, as `YYYY-MM-DD HH:MM:SS` in UTC. It must only read. */
  next(env: Environment): string | undefined;
  /** Does some of the work that is due. It is called again for as long as `next` says so, in turn with other jobs. */
  run(transact: Transact, logger: Logger): Promise<void>;
}

/** What the `index.ts` of a trusted module exports as its default. */
export interface Module extends ModuleCode {
  routes?: readonly Route[];
  /** @internal */
  jobs?: readonly Job[];
  /** How other versions of Odoo spell the fields of its models. @internal */
  dialects?: readonly Dialect[];
}

export function installedCode(registry: Registry): Module[] {
  return [...registry.modules.values()];
}
