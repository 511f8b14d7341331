import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { type BetterSQLite3Database, drizzle } from 'drizzle-orm/better-sqlite3';
import { migrate } from 'drizzle-orm/better-sqlite3/migrator';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { packageRoot } from '../../paths.js';
import {
  type ColumnSpec,
  type ColumnType,
  Database,
  NEWER_RELEASE,
  type Parameters,
  type SqlValue,
  type Table,
  type TableLayout,
} from '../database.js';
import { type Dialect, quote } from '../dialect.js';
import { sqliteDialect } from './dialect.js';
import { registerFunctions } from './functions.js';
import { refreshStatistics } from './statistics.js';
import { SqliteTable } from './table.js';

export type Statement = Sqlite.Statement<unknown[], unknown>;

const KEPT_STATEMENTS = 4000;
const PRAGMAS = [
  'journal_mode = WAL',
  'synchronous = FULL',
  'foreign_keys = ON',
  'cache_size = -32000',
  // Otherwise the log stays as large as the largest transaction has made it.
  'journal_size_limit = 67108864',
  'busy_timeout = 0',
];

export class SqliteDatabase extends Database {
  readonly dialect: Dialect = sqliteDialect;
  readonly drizzle: BetterSQLite3Database;
  readonly connection: Sqlite.Database;
  /** The rows that this connection had changed when its transaction began, and when it last looked at statistics. */
  #changes = 0;
  #changesWhenAnalyzed = -Infinity;
  readonly #statements = new Map<string, Statement>();

  /** `source` is a file, `:memory:`, or the bytes of a database to hold in memory. */
  constructor(source: string | Buffer) {
    super();
    this.connection = new Sqlite(source, { timeout: 10_000 });
    for (const pragma of PRAGMAS) this.connection.pragma(pragma);
    registerFunctions(this.connection);
    this.drizzle = drizzle(this.connection);
  }

  get inTransaction(): boolean {
    return this.connection.inTransaction;
  }

  migrate(): void {
    const config = {
      migrationsFolder: join(packageRoot, 'src/db/sqlite/migrations'),
      migrationsTable: 'inlay_migration',
    };
    const known = Math.max(...readMigrationFiles(config).map((migration) => migration.folderMillis));
    const applied = this.columnNames('inlay_migration').length
      ? Number(this.value('SELECT max(created_at) FROM inlay_migration'))
      : 0;
    if (applied > known) throw new Error(NEWER_RELEASE);
    if (applied < known) migrate(this.drizzle, config);
  }

  /** A prepared statement, kept by its text. One that returns data gives rows as arrays. */
  prepare(sql: string): Statement {
    let statement = this.#statements.get(sql);
    if (!statement) {
      if (this.#statements.size >= KEPT_STATEMENTS) this.#statements.clear();
      statement = this.connection.prepare(sql);
      if (statement.reader) statement.raw();
      this.#statements.set(sql, statement);
    }
    return statement;
  }

  rows(sql: string, parameters: Parameters = []): SqlValue[][] {
    return this.prepare(sql).all(parameters) as SqlValue[][];
  }

  run(sql: string, parameters: Parameters = []): number {
    return this.prepare(sql).run(parameters).changes;
  }

  addPairs(table: string, columns: [string, string], pairs: [number, number][]): void {
    const source = 'SELECT value ->> 0, value ->> 1 FROM json_each(?) WHERE true';
    this.run(`INSERT INTO ${quote(table)} (${columns.map(quote)}) ${source} ON CONFLICT DO NOTHING`, [
      JSON.stringify(pairs),
    ]);
  }

  override releaseMemory(): void {
    if (this.connection.open) this.connection.pragma('shrink_memory');
  }

  alter(sql: string): void {
    this.connection.exec(sql);
  }

  /** SQLite prepares a statement again by itself when a table has changed. */
  tablesChanged(): void {}

  table(name: string, columns: ColumnSpec[]): Table {
    return new SqliteTable(this, name, columns);
  }

  tableNames(): string[] {
    return this.rows(
      "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%' ORDER BY name",
    ).flat() as string[];
  }

  columnNames(table: string): string[] {
    return this.rows('SELECT name FROM pragma_table_info(?)', [table]).flat() as string[];
  }

  layout(table: string): TableLayout {
    const keys = new Map(
      this.rows('SELECT "from", "table" FROM pragma_foreign_key_list(?)', [table]) as [string, string][],
    );
    const columns = this.rows('SELECT name, lower(type) FROM pragma_table_info(?)', [table]) as [string, ColumnType][];
    const indexes = this.rows(`SELECT name, "unique" FROM pragma_index_list(?) WHERE origin = 'c'`, [table]) as [
      string,
      number,
    ][];
    const columnsOf = (index: string): string[] =>
      this.rows('SELECT name FROM pragma_index_info(?)', [index]).flat() as string[];
    return {
      name: table,
      columns: columns.map(([name, type]) => ({ name, type, references: keys.get(name) })),
      indexes: indexes.map(([name, unique]) => ({ name, unique: Boolean(unique), columns: columnsOf(name) })),
    };
  }

  lastId(table: string): number {
    return Number(this.value('SELECT seq FROM sqlite_sequence WHERE name = ?', [table]) ?? 0);
  }

  setLastId(table: string, id: number): void {
    this.run('DELETE FROM sqlite_sequence WHERE name = ?', [table]);
    this.run('INSERT INTO sqlite_sequence VALUES (?, CAST(? AS INTEGER))', [table, id]);
  }

  recoverable<Result>(work: () => Result, single = false): Result {
    if (single) return work();
    this.run('SAVEPOINT statements');
    try {
      return work();
    } catch (error) {
      if (this.inTransaction) this.run('ROLLBACK TO statements');
      throw error;
    } finally {
      if (this.inTransaction) this.run('RELEASE statements');
    }
  }

  /** Without `write`, the lock is taken by the first statement that needs it. */
  begin(write: boolean): void {
    this.#changes = Number(this.value('SELECT total_changes()'));
    this.run(write ? 'BEGIN IMMEDIATE' : 'BEGIN');
  }

  commit(): void {
    const changes = Number(this.value('SELECT total_changes()'));
    if (changes > this.#changes && changes > this.#changesWhenAnalyzed + 500) {
      refreshStatistics(this);
      this.#changesWhenAnalyzed = changes;
    }
    this.run('COMMIT');
  }

  rollback(): void {
    if (this.inTransaction) this.run('ROLLBACK');
  }

  close(): void {
    this.connection.close();
  }
}
