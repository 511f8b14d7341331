import { eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import {
  blob,
  integer,
  real,
  type SQLiteColumn,
  type SQLiteColumnBuilderBase,
  SQLiteSyncDialect,
  type SQLiteTable,
  sqliteTable,
  text,
} from 'drizzle-orm/sqlite-core';
import type { ColumnSpec, ColumnType, SqlValue, Table } from '../database.js';
import { encodeList } from '../dialect.js';
import type { SqliteDatabase, Statement } from './driver.js';

const BUILDERS: Record<ColumnType, (name: string) => SQLiteColumnBuilderBase> = { integer, real, text, blob };

const dialect = new SQLiteSyncDialect();

/** A statement of this many rows costs half as much for each of them. */
const GROUP = 25;
/** SQLite takes 32,766 values in a statement. */
const WIDEST = 1000;

/** Whole groups, and then single rows, so that two statements serve any number. */
function* inGroups(rows: SqlValue[][], width: number): Generator<SqlValue[][]> {
  for (let start = 0; start < rows.length; ) {
    const size = rows.length - start >= GROUP && width <= WIDEST ? GROUP : 1;
    yield rows.slice(start, start + size);
    start += size;
  }
}

function valuesOf(rows: SqlValue[][], indexes: number[]): unknown[] {
  const values: unknown[] = [];
  for (const row of rows) for (const index of indexes) values.push(row[index]);
  return values;
}

function placeholders(rows: number, width: number): SQL {
  return sql.raw(
    Array(rows)
      .fill(`(${Array(width).fill('?')})`)
      .join(),
  );
}

/**
 * Row access to a model's table, as a Drizzle table built at run time. Drizzle writes each statement once; it then
 * runs on the driver with positional values, which is ten times faster than building it for each call.
 */
export class SqliteTable implements Table {
  readonly #database: SqliteDatabase;
  readonly #table: SQLiteTable;
  readonly #columns: Record<string, SQLiteColumn>;
  readonly #prepared = new Map<string, Statement>();

  /** `columns` are those beside `id`. */
  constructor(database: SqliteDatabase, name: string, columns: ColumnSpec[]) {
    const builders = Object.fromEntries(columns.map((column) => [column.name, BUILDERS[column.type](column.name)]));
    this.#database = database;
    this.#table = sqliteTable(name, { id: integer('id').primaryKey({ autoIncrement: true }), ...builders });
    this.#columns = getTableColumns(this.#table);
  }

  reader(names: string[]): (ids: readonly number[]) => SqlValue[][] {
    const selection = Object.fromEntries(names.map((name) => [name, this.#column(name)]));
    const select = (where: SQL): Statement =>
      this.#database.prepare(this.#database.drizzle.select(selection).from(this.#table).where(where).toSQL().sql);
    const one = select(eq(this.#column('id'), sql.placeholder('id')));
    const many = select(sql`${this.#column('id')} IN (SELECT value FROM json_each(${sql.placeholder('ids')}))`);
    return (ids) => (ids.length === 1 ? one.all(ids[0]) : many.all(encodeList(ids))) as SqlValue[][];
  }

  /** Ids that SQLite gives in one statement follow each other. */
  insert(names: string[], rows: SqlValue[][]): number[] {
    const all = names.map((_, index) => index);
    // Binding takes most of the time, and most columns of new records are empty.
    const used = rows.length < GROUP ? all : all.filter((index) => rows.some((row) => row[index] !== null));
    const ids: number[] = [];
    for (const group of inGroups(rows, used.length)) {
      const statement = this.#prepare(`insert ${group.length} ${used} ${names}`, () =>
        this.#insertSql(
          used.map((index) => names[index] ?? ''),
          group.length,
        ),
      );
      const last = Number(statement.run(...valuesOf(group, used)).lastInsertRowid);
      for (const [index, [id]] of group.entries()) ids.push(Number(id ?? last - group.length + index + 1));
    }
    return ids;
  }

  update(names: string[], rows: SqlValue[][]): void {
    const all = [...names, 'id'].map((_, index) => index);
    for (const group of inGroups(rows, all.length)) {
      const statement = this.#prepare(`update ${group.length} ${names}`, () => this.#updateSql(names, group.length));
      statement.run(...valuesOf(group, all));
    }
  }

  #insertSql(names: string[], count: number): SQL {
    const columns = names.map((name) => sql.identifier(name));
    return sql`INSERT INTO ${this.#table} ${columns} VALUES ${placeholders(count, names.length)}`;
  }

  #updateSql(names: string[], count: number): SQL {
    const given = (index: number): SQL => sql.raw(count === 1 ? '?' : `given.column${index + 1}`);
    const assignments = names.map((name, index) => sql`${sql.identifier(name)} = ${given(index)}`);
    const source = sql` FROM (VALUES ${placeholders(count, names.length + 1)}) given`.if(count > 1);
    const row = eq(this.#column('id'), given(names.length));
    return sql`UPDATE ${this.#table} SET ${sql.join(assignments, sql`, `)}${source} WHERE ${row}`;
  }

  #column(name: string): SQLiteColumn {
    const column = this.#columns[name];
    if (!column) throw new Error(`The table has no column ${name}`);
    return column;
  }

  #prepare(key: string, build: () => SQL): Statement {
    let statement = this.#prepared.get(key);
    if (!statement) {
      statement = this.#database.prepare(dialect.sqlToQuery(build()).sql);
      if (this.#prepared.size > 500) this.#prepared.clear();
      this.#prepared.set(key, statement);
    }
    return statement;
  }
}
