import type { Database } from '../db/database.js';
import type { Settings } from '../settings.js';
import { Cache } from './cache.js';
import type { Model } from './model.js';
import type { Recordset } from './recordset.js';
import type { Registry } from './registry.js';
import type { ScriptSession } from './scripts/session.js';
import type { Stake } from './stakes.js';

export interface Logger {
  log(level: 'debug' | 'info' | 'warn' | 'error', message: string, details?: Record<string, unknown>): void;
}

/** The loader, while it loads a module. */
export interface Loading {
  module: string;
  /** Whether the module's code is on the server's disk. */
  trusted: boolean;
  /** The language of its scripts, unless a record says otherwise. */
  scriptLanguage: string;
  /** Whether the operator has agreed that it may destroy stored values. */
  allowDataLoss: boolean;
  /** Parts of a record, such as a field's options, that the module had and now leaves out. */
  droppedParts: Recordset[];
  /** Runs a check once the whole module has loaded, and reports its error on the record that is loading now. */
  defer(check: () => void): void;
  /** Reports something that was accepted but has no effect. */
  warn(message: string, details?: { field?: string; line?: number; hint?: string; path?: string }): void;
  /** A file of the module, with its path from the module's name on. It is an error if there is none. */
  file(written: string): { path: string; bytes: Buffer };
}

export interface TransactionParts {
  database: Database;
  registry: Registry;
  scripts: ScriptSession;
  logger: Logger;
  settings: Settings;
}

/** `YYYY-MM-DD HH:MM:SS` in UTC. */
export function timestamp(date: Date = new Date()): string {
  return date.toISOString().slice(0, 19).replace('T', ' ');
}

/** All that one request's work shares. */
export class Transaction {
  readonly database: Database;
  readonly registry: Registry;
  readonly scripts: ScriptSession;
  readonly logger: Logger;
  readonly settings: Settings;
  readonly now: string = timestamp();
  cache: Cache;
  /** Access decisions, kept until a `cached` model changes. */
  readonly access = new Map<string, unknown>();
  /** For modules to keep their own state in; keys start with the module's name. */
  readonly state = new Map<string, unknown>();
  /** Models whose tables lack something. They are changed when first used, so that a new one is made in one statement. */
  readonly outdatedTables = new Set<Model>();
  readonly beforeCommit: (() => void)[] = [];
  readonly afterCommit: (() => void)[] = [];
  /** Run after a rollback, to leave a trace of a failure; each gets a transaction of its own. */
  readonly afterRollback: ((transaction: Transaction) => void)[] = [];
  loading: Loading | undefined;
  /** The stored values that changes of models have touched. */
  readonly stakes: Stake[] = [];
  /** Whether definitions are being removed for good, together with all that leans on them. */
  uninstalling = false;
  /** The backup that was saved when this transaction began, if one was. */
  backupFile: string | undefined;
  registryChanged = false;
  memoChanged = false;
  /** Whether background jobs should look for work right after the commit. */
  wakesJobs = false;

  constructor(parts: TransactionParts) {
    this.database = parts.database;
    this.registry = parts.registry;
    this.scripts = parts.scripts;
    this.cache = new Cache(parts.scripts.copies);
    this.logger = parts.logger;
    this.settings = parts.settings;
  }

  /** Runs a check now, or when the module that is loading has all its records. */
  whenLoaded(check: () => void): void {
    if (this.loading) this.loading.defer(check);
    else check();
  }

  invalidateMemo(changed?: Model): void {
    this.memoChanged = true;
    this.registry.memo.clear(changed?.name);
    this.access.clear();
    this.cache.copies.spoil();
  }
}
