import { join } from 'node:path';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { packageRoot } from '../../paths.js';
import {
  type ColumnSpec,
  Database,
  DatabaseError,
  failureKind,
  NEWER_RELEASE,
  type Parameters,
  type SqlValue,
  type Table,
  type TableLayout,
} from '../database.js';
import { type Dialect, quote } from '../dialect.js';
import { readColumns, readIndexes } from './catalog.js';
import { Connection } from './connection.js';
import { postgresDialect } from './dialect.js';
import { FORGET_STATEMENTS, type Query } from './messages.js';
import { bindStatement, parseStatement, type Statement } from './statement.js';
import { PostgresTable } from './table.js';

const KEPT_STATEMENTS = 2000;
/** The key of the advisory lock that transactions take to have their turn. */
const TURN = 0x696e6c61;

/**
 * Transactions are serializable, so they give the results that SQLite's single writer would. One that meets a conflict
 * is busy; it runs again with `write`, which makes those that have failed once take turns.
 */
export class PostgresDatabase extends Database {
  readonly dialect: Dialect = postgresDialect;
  inTransaction = false;
  readonly #connection: Connection;
  readonly #statements = new Map<string, Statement>();
  readonly #names = new Map<string, string>();
  #named = 0;
  #connected = false;
  #hasTurn = false;
  #stale = false;

  constructor(url: string) {
    super();
    this.#connection = new Connection(url);
  }

  migrate(): void {
    const migrations = readMigrationFiles({ migrationsFolder: join(packageRoot, 'src/db/postgres/migrations') });
    const applied = (): number =>
      this.columnNames('inlay_migration').length
        ? Number(this.value('SELECT max(created_at) FROM inlay_migration'))
        : 0;
    const known = Math.max(...migrations.map((migration) => migration.folderMillis));
    if (applied() > known) throw new Error(NEWER_RELEASE);
    if (applied() === known) return;
    this.#execute(`BEGIN; SET LOCAL lock_timeout = 0; SELECT pg_advisory_xact_lock(${TURN})`);
    this.#execute('CREATE TABLE IF NOT EXISTS inlay_migration (hash text NOT NULL, created_at bigint NOT NULL)');
    const done = applied();
    for (const { sql, hash, folderMillis } of migrations.filter((migration) => migration.folderMillis > done)) {
      this.#execute(sql.join(';'));
      this.run('INSERT INTO inlay_migration VALUES (?, ?)', [hash, folderMillis]);
    }
    this.#execute('COMMIT');
  }

  /** Runs a statement that is already in PostgreSQL's own form. */
  query(query: Query): { rows: SqlValue[][]; count: number } {
    if (this.#stale || this.#names.size >= KEPT_STATEMENTS) this.#forgetStatements();
    const name = this.#names.get(query.text) ?? `s${this.#named++}`;
    this.#names.set(query.text, name);
    return this.#send({ ...query, name });
  }

  rows(sql: string, parameters: Parameters = []): SqlValue[][] {
    return this.query(this.#bind(sql, parameters)).rows;
  }

  run(sql: string, parameters: Parameters = []): number {
    return /^(SAVEPOINT|RELEASE|ROLLBACK) /.test(sql)
      ? this.#execute(sql)
      : this.query(this.#bind(sql, parameters)).count;
  }

  addPairs(table: string, columns: [string, string], pairs: [number, number][]): void {
    const text = `INSERT INTO ${quote(table)} (${columns.map(quote)}) SELECT * FROM unnest($1::bigint[], $2::bigint[]) ON CONFLICT DO NOTHING`;
    this.query({ text, values: [pairs.map(([first]) => first), pairs.map(([, second]) => second)] });
  }

  /** A table cannot change while checks of its foreign keys are waiting for the commit. */
  alter(sql: string): void {
    this.#execute(`SET CONSTRAINTS ALL IMMEDIATE; ${sql}; SET CONSTRAINTS ALL DEFERRED`);
    if (/ (DROP|RENAME) COLUMN |^DROP TABLE /.test(sql)) this.tablesChanged();
  }

  tablesChanged(): void {
    this.#stale = true;
  }

  table(name: string, columns: ColumnSpec[]): Table {
    return new PostgresTable(this, name, columns);
  }

  tableNames(): string[] {
    return this.rows(
      'SELECT tablename FROM pg_tables WHERE schemaname = current_schema() ORDER BY 1',
    ).flat() as string[];
  }

  columnNames(table: string): string[] {
    return readColumns(this, table).map((column) => column.name);
  }

  layout(table: string): TableLayout {
    return { name: table, columns: readColumns(this, table), indexes: readIndexes(this, table) };
  }

  lastId(table: string): number {
    return Number(
      this.value("SELECT pg_sequence_last_value(CAST(pg_get_serial_sequence(?, 'id') AS regclass))", [quote(table)]) ??
        0,
    );
  }

  setLastId(table: string, id: number): void {
    if (id) this.rows("SELECT setval(pg_get_serial_sequence(?, 'id'), ?)", [quote(table), id]);
  }

  recoverable<Result>(work: () => Result): Result {
    this.#execute('SAVEPOINT statements');
    try {
      const result = work();
      this.#execute('RELEASE statements');
      return result;
    } catch (error) {
      if (this.inTransaction) this.#execute('ROLLBACK TO statements; RELEASE statements');
      throw error;
    }
  }

  /** A connection that broke while it was idle is replaced unnoticed. */
  begin(write: boolean): void {
    const wasConnected = this.#connected;
    try {
      // The lock is the session's, as the transaction's snapshot must be taken after it.
      this.#hasTurn = write && this.value(`SELECT pg_try_advisory_lock(${TURN})`) === 1;
      if (write && !this.#hasTurn) throw new DatabaseError('BUSY', 'Another transaction has the turn.');
      this.#connection.noteBegin();
      this.#execute(`BEGIN ISOLATION LEVEL SERIALIZABLE${write ? "; SET LOCAL lock_timeout = '3s'" : ''}`);
      this.inTransaction = true;
    } catch (error) {
      if (!wasConnected || failureKind(error) !== 'CONNECTION') throw error;
      this.begin(write);
    }
  }

  commit(): void {
    // Alone, the COMMIT of a transaction in which a statement has failed rolls back and reports success.
    this.#execute('SELECT 1; COMMIT');
    this.#end();
  }

  rollback(): void {
    try {
      if (this.inTransaction) this.#execute('ROLLBACK');
      this.#end();
    } catch (error) {
      if (failureKind(error) !== 'CONNECTION') throw error;
    }
  }

  close(): void {
    this.#connection.close();
  }

  #end(): void {
    this.inTransaction = false;
    if (this.#hasTurn) this.#execute(`SELECT pg_advisory_unlock(${TURN})`);
    this.#hasTurn = false;
  }

  #bind(sql: string, parameters: Parameters): Query {
    const statement = this.#statements.get(sql) ?? parseStatement(sql);
    if (this.#statements.size >= KEPT_STATEMENTS) this.#statements.clear();
    this.#statements.set(sql, statement);
    return bindStatement(statement, parameters);
  }

  #forgetStatements(): void {
    if (this.#names.size) this.#execute(FORGET_STATEMENTS);
    this.#names.clear();
    this.#stale = false;
  }

  #execute(text: string): number {
    return this.#send({ text }).count;
  }

  #send(query: Query): { rows: SqlValue[][]; count: number } {
    try {
      if (!this.#connected) this.#connect();
      return this.#connection.call({ kind: 'query', query });
    } catch (error) {
      if (failureKind(error) === 'CONNECTION')
        [this.#connected, this.inTransaction, this.#hasTurn] = [false, false, false];
      throw error;
    }
  }

  #connect(): void {
    this.#connection.connect();
    this.#connected = true;
  }
}
