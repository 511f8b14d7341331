// What the rest of Inlay knows of a database. `sqlite/` and `postgres/` each have one driver for it.
import type { Dialect } from './dialect.js';

export type SqlValue = null | number | string | Uint8Array;

/** For `?` in order, or for `@name`. */
export type Parameters = SqlValue[] | Record<string, SqlValue>;

export type ColumnType = 'integer' | 'real' | 'text' | 'blob';

export interface ColumnSpec {
  name: string;
  type: ColumnType;
  indexed?: boolean;
  /** The table whose `id` this column holds. */
  references?: string;
}

/** Row access to a model's table. */
export interface Table {
  /** A function from ids to their rows, which hold `names` in order. */
  reader(names: string[]): (ids: readonly number[]) => SqlValue[][];
  /** Gives the ids. `names` start with `id`, which is either null in every row or in none. */
  insert(names: string[], rows: SqlValue[][]): number[];
  /** Each row holds values for `names`, and then its id. */
  update(names: string[], rows: SqlValue[][]): void;
}

export interface TableLayout {
  name: string;
  columns: ColumnSpec[];
  /** Those beside the primary key. */
  indexes: { name: string; columns: string[]; unique: boolean }[];
}

/** One connection. It does not wait for a lock: a caller that meets `isBusy` rolls back and takes its turn later. */
export abstract class Database {
  abstract readonly dialect: Dialect;
  abstract readonly inTransaction: boolean;

  /** Brings the system tables up to date, and refuses a database that a later release has changed. */
  abstract migrate(): void;

  abstract rows(sql: string, parameters?: Parameters): SqlValue[][];

  /** Returns the number of rows changed. */
  abstract run(sql: string, parameters?: Parameters): number;

  /** Adds rows of whole numbers to a table, leaving out those that it has. */
  abstract addPairs(table: string, columns: [string, string], pairs: [number, number][]): void;

  /** Gives back what is kept only for speed. */
  releaseMemory(): void {}

  /** Runs a change of a table. */
  abstract alter(sql: string): void;

  /** Tells that tables may have changed, here or elsewhere. */
  abstract tablesChanged(): void;

  /** `columns` are those beside `id`. */
  abstract table(name: string, columns: ColumnSpec[]): Table;

  abstract tableNames(): string[];

  /** It has no columns if there is no such table. */
  abstract layout(table: string): TableLayout;

  abstract columnNames(table: string): string[];

  /** The greatest id that a table has ever given out. */
  abstract lastId(table: string): number;

  abstract setLastId(table: string, id: number): void;

  /** Runs statements whose failure must leave the transaction fit to go on. `single`: they change one row. */
  abstract recoverable<Result>(work: () => Result, single?: boolean): Result;

  /** With `write`, no other such transaction runs at the same time. */
  abstract begin(write: boolean): void;

  abstract commit(): void;

  abstract rollback(): void;

  abstract close(): void;

  /** The first column of the first row. */
  value(sql: string, parameters?: Parameters): SqlValue | undefined {
    return this.rows(sql, parameters)[0]?.[0];
  }
}

export const NEWER_RELEASE = 'This database was written by a newer release of Inlay. Upgrade Inlay to open it.';

/** A failure that a driver has recognized. SQLite's own errors have codes that start in the same way. */
export class DatabaseError extends Error {
  override name = 'DatabaseError';
  readonly code: 'BUSY' | 'CONSTRAINT' | 'CONNECTION' | 'FULL' | 'TOOBIG' | 'OTHER';

  constructor(code: DatabaseError['code'], message: string) {
    super(message);
    this.code = code;
  }
}

export function failureKind(error: unknown): string {
  if (!(error instanceof Error)) return '';
  const code = 'code' in error ? String(error.code) : '';
  if (error.name === 'DatabaseError' || code.startsWith('SQLITE_'))
    return code.replace(/^SQLITE_/, '').split('_')[0] ?? '';
  return failureKind(error.cause);
}

/** Another connection is writing, or has written what this transaction read. */
export function isBusy(error: unknown): boolean {
  return failureKind(error) === 'BUSY';
}

/** SQLite has no code of their own for most of its limits. */
const SQLITE_LIMITS = /^(too many (SQL variables|columns|terms)|Expression tree is too large|at most \d+ tables)/;

/** A statement, a row or an indexed value is larger than the database takes. */
export function passesLimit(error: unknown): error is Error {
  const kind = failureKind(error);
  return kind === 'TOOBIG' || (kind === 'ERROR' && SQLITE_LIMITS.test((error as Error).message));
}

/** The columns of the unique index that refused a row, or nothing if the error is of another kind. */
export function refusedColumns(error: unknown): string[] | undefined {
  if (failureKind(error) !== 'CONSTRAINT') return undefined;
  const listed = (error as Error).message.split(': ')[1] ?? '';
  return listed.split(', ').map((name) => name.slice(name.indexOf('.') + 1));
}
