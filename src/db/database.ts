import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { type BetterSQLite3Database, drizzle } from 'drizzle-orm/better-sqlite3';
import { migrate } from 'drizzle-orm/better-sqlite3/migrator';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { packageRoot } from '../paths.js';
import { registerFunctions } from './sqlite-functions.js';

export type SqlValue = null | number | string | Uint8Array;
export type Parameters = SqlValue[] | Record<string, SqlValue>;
export type Statement = Sqlite.Statement<unknown[], unknown>;

const KEPT_STATEMENTS = 4000;

/** One connection. It never waits for a lock: a caller that meets `isBusy` rolls back and takes its turn later. */
export class Database {
  readonly drizzle: BetterSQLite3Database;
  readonly #connection: Sqlite.Database;
  readonly #statements = new Map<string, Statement>();

  /** `file` may be `:memory:`. */
  constructor(file: string) {
    this.#connection = new Sqlite(file, { timeout: 10_000 });
    for (const pragma of ['journal_mode = WAL', 'synchronous = FULL', 'foreign_keys = ON', 'cache_size = -64000']) {
      this.#connection.pragma(pragma);
    }
    this.#connection.pragma('busy_timeout = 0');
    registerFunctions(this.#connection);
    this.drizzle = drizzle(this.#connection);
  }

  /** Brings the system tables up to date, and refuses a database that a later release has changed. */
  migrate(): void {
    const config = { migrationsFolder: join(packageRoot, 'src/db/migrations'), migrationsTable: 'inlay_migration' };
    migrate(this.drizzle, config);
    const known = Math.max(...readMigrationFiles(config).map((migration) => migration.folderMillis));
    if (Number(this.value('SELECT max(created_at) FROM inlay_migration')) > known) {
      throw new Error('This database was written by a newer release of Inlay. Upgrade Inlay to open it.');
    }
  }

  /** A prepared statement, kept by its text. One that returns data gives rows as arrays. */
  prepare(sql: string): Statement {
    let statement = this.#statements.get(sql);
    if (!statement) {
      if (this.#statements.size >= KEPT_STATEMENTS) this.#statements.clear();
      statement = this.#connection.prepare(sql);
      if (statement.reader) statement.raw();
      this.#statements.set(sql, statement);
    }
    return statement;
  }

  rows(sql: string, parameters: Parameters = []): SqlValue[][] {
    return this.prepare(sql).all(parameters) as SqlValue[][];
  }

  /** The first column of the first row. */
  value(sql: string, parameters: Parameters = []): SqlValue | undefined {
    return (this.prepare(sql).get(parameters) as SqlValue[] | undefined)?.[0];
  }

  /** Returns the number of rows changed. */
  run(sql: string, parameters: Parameters = []): number {
    return this.prepare(sql).run(parameters).changes;
  }

  /** Runs a statement that is not worth keeping, such as a change of a table. */
  execute(sql: string): void {
    this.#connection.exec(sql);
  }

  /** Without `write`, the lock is taken by the first statement that needs it. */
  begin(write: boolean): void {
    this.run(write ? 'BEGIN IMMEDIATE' : 'BEGIN');
  }

  get inTransaction(): boolean {
    return this.#connection.inTransaction;
  }

  commit(): void {
    this.run('COMMIT');
  }

  rollback(): void {
    if (this.#connection.inTransaction) this.run('ROLLBACK');
  }

  close(): void {
    this.#connection.close();
  }
}

function errorCode(error: unknown): string {
  if (error instanceof Sqlite.SqliteError) return error.code;
  return error instanceof Error && error.cause ? errorCode(error.cause) : '';
}

/** Another connection is writing, or has written since this transaction first read. */
export function isBusy(error: unknown): boolean {
  return errorCode(error).startsWith('SQLITE_BUSY');
}

export function isConstraintFailure(error: unknown): error is Error {
  return errorCode(error).startsWith('SQLITE_CONSTRAINT');
}
