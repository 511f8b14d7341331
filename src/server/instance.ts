import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { backupName, writeBackup } from '../db/backup.js';
import { type Database, isBusy } from '../db/database.js';
import { trustedModules, writeState } from '../db/state.js';
import { Catalog } from '../loader/modules/catalog.js';
import { Environment, SUPERUSER_ID } from '../orm/environment.js';
import { Registry } from '../orm/registry.js';
import { root } from '../orm/root.js';
import { syncTables } from '../orm/schema.js';
import { ScriptEngine, ScriptSession } from '../orm/scripts/session.js';
import { type Logger, Transaction } from '../orm/transaction.js';
import { IN_MEMORY, type Settings } from '../settings.js';

export interface TransactOptions {
  /** Takes the write lock at the start, and not at the first write. */
  write?: boolean;
  /** The time that scripts may take. */
  seconds?: number;
  /** Asked at the end; if it says so, nothing is kept. */
  discard?: () => boolean;
  /** Starts from a registry with no models, for work that builds it. */
  bare?: boolean;
  /** Saves a backup before the work starts. Work that loses stored values is run again with this. */
  backUp?: boolean;
}

/** Runs work in a transaction of its own, as the superuser, waiting its turn to write. */
export type Transact = <Result>(work: (env: Environment) => Result, options?: TransactOptions) => Promise<Result>;

class NeedsBackup extends Error {}

/** One process's hold on a database: its connection, its registry and its isolate. */
export class Instance {
  readonly database: Database;
  readonly settings: Settings;
  readonly logger: Logger;
  readonly engine: ScriptEngine;
  /** Called after a commit that left work for background jobs. */
  onJobs: () => void = () => {};
  /** Whether the latest transaction gave its scripts the time of a scheduled action. */
  onJobTime = false;
  #registry = new Registry(root);
  /** What the database said when the registry and the memo were last in step with it. */
  #tokens: { registry?: string; memo?: string } = {};

  constructor(database: Database, settings: Settings, logger: Logger) {
    this.database = database;
    this.settings = settings;
    this.logger = logger;
    this.engine = new ScriptEngine(settings.scriptMemoryMb);
  }

  /** The trusted modules that the database has installed. */
  trustedModules(): string[] {
    return this.database.columnNames('inlay_state').length ? [...trustedModules(this.database).keys()] : [];
  }

  /** All of `work` is kept, or none; it may be run more than once. It throws an error that `isBusy` knows if another process is writing. */
  transact<Result>(work: (env: Environment) => Result, options: TransactOptions = {}): Result {
    let transaction: Transaction | undefined;
    let result: Result;
    try {
      this.database.begin(options.write ?? false);
      transaction = this.#open(options);
      if (options.backUp) transaction.backupFile = this.#backUp();
      const env = new Environment(transaction, SUPERUSER_ID);
      result = work(env);
      if (options.discard?.()) {
        this.#rollBack(transaction);
        return result;
      }
      if (
        !options.backUp &&
        this.settings.data !== IN_MEMORY &&
        transaction.stakes.some(({ fate }) => fate === 'lost')
      ) {
        throw new NeedsBackup();
      }
      this.#commit(env);
    } catch (error) {
      this.#rollBack(transaction);
      if (error instanceof NeedsBackup) return this.transact(work, { ...options, write: true, backUp: true });
      if (!isBusy(error)) this.#leaveTraces(transaction);
      throw error;
    }
    this.#followUp(transaction);
    if (transaction.wakesJobs) this.onJobs();
    return result;
  }

  /** Like `transact`, waiting while another process writes. */
  readonly transactInTurn: Transact = async (work, options = {}) => {
    for (let pause = 0; ; pause = Math.min(100, pause * 2 + 1)) {
      try {
        return this.transact(work, pause ? { ...options, write: true } : options);
      } catch (error) {
        if (!isBusy(error)) throw error;
        await new Promise((resume) => setTimeout(resume, pause));
      }
    }
  };

  close(): void {
    this.engine.sandbox.dispose();
    this.database.close();
  }

  #backUp(): string {
    const file = join(this.settings.data, 'backups', backupName());
    writeBackup(this.database, file);
    this.logger.log('info', 'A backup was saved, since stored values are about to be destroyed.', { file });
    return file;
  }

  #begin(seconds: number): Transaction {
    const { database, logger, settings } = this;
    const registry = this.#registry;
    this.onJobTime = seconds !== settings.scriptSeconds;
    const setting = this.onJobTime ? 'INLAY_JOB_SECONDS' : 'INLAY_SCRIPT_SECONDS';
    return new Transaction({
      database,
      logger,
      settings,
      registry,
      scripts: new ScriptSession(this.engine, registry, seconds, setting),
    });
  }

  #open({ seconds = this.settings.scriptSeconds, bare }: TransactOptions): Transaction {
    const tokens = Object.fromEntries(
      this.database.rows("SELECT key, value FROM inlay_state WHERE key IN ('registry', 'memo')"),
    );
    const outdated = bare || !this.#tokens.registry || tokens.registry !== this.#tokens.registry;
    if (outdated) this.database.tablesChanged();
    if (outdated) this.#registry = new Registry(root);
    else if (tokens.memo !== this.#tokens.memo) this.#registry.memo.clear();
    this.#tokens = {};
    if (outdated && !bare) this.#restore(seconds);
    if (!bare) this.#tokens = tokens;
    return this.#begin(seconds);
  }

  #restore(seconds: number): void {
    const catalog = Catalog.of(this.settings.addons);
    this.#registry.setModules(catalog.closure(this.trustedModules()).map((name) => [name, catalog.code(name)]));
    const env = new Environment(this.#begin(seconds), SUPERUSER_ID);
    for (const code of this.#registry.modules.values()) code.restore?.(env);
    this.#registry.memo.clear();
  }

  #commit(env: Environment): void {
    const { transaction } = env;
    env.finish();
    if (transaction.scripts.fatal) throw transaction.scripts.fatal;
    syncTables(env);
    const tokens = { ...this.#tokens };
    for (const key of ['registry', 'memo'] as const) {
      if (!transaction[`${key}Changed`]) continue;
      tokens[key] = randomUUID();
      writeState(this.database, key, tokens[key]);
    }
    this.database.commit();
    this.#tokens = tokens;
    // What was remembered halfway through a change may be from before the rest of it.
    if (transaction.memoChanged) this.#registry.memo.clear();
  }

  #rollBack(transaction: Transaction | undefined): void {
    this.database.rollback();
    if (transaction?.registryChanged) this.#tokens = {};
    if (transaction?.memoChanged) this.#registry.memo.clear();
  }

  /** The work is saved by now, so a hook that fails must not make it look refused. */
  #followUp({ afterCommit }: Transaction): void {
    for (const hook of afterCommit) {
      try {
        hook();
      } catch (error) {
        this.logger.log('error', 'A step after a commit failed.', {
          stack: error instanceof Error ? error.stack : String(error),
        });
      }
    }
  }

  #leaveTraces(failed: Transaction | undefined): void {
    for (const hook of failed?.afterRollback ?? []) {
      this.transactInTurn((env) => hook(env.transaction), { write: true }).catch((error: Error) => {
        this.logger.log('error', `The trace of a failure could not be saved: ${error.message}`);
      });
    }
  }
}
