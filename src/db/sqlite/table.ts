import type { Placeholder, SQL } from 'drizzle-orm';
import type { SQLiteColumn, SQLiteColumnBuilderBase, SQLiteTable } from 'drizzle-orm/sqlite-core';
import type { ColumnSpec, ColumnType, SqlValue, Table } from '../database.js';
import { encodeList } from '../dialect.js';
import type { SqliteDatabase, Statement } from './driver.js';
import { blob, eq, getTableColumns, integer, real, sql, sqliteTable, text } from './drizzle.js';

const BUILDERS: Record<ColumnType, (name: string) => SQLiteColumnBuilderBase> = { integer, real, text, blob };

/** A statement with the order in which it takes the columns that were asked for. */
interface Prepared {
  statement: Statement;
  order: number[];
}

/**
 * Row access to a model's table, as a Drizzle table built at run time. Drizzle writes each statement once; it then
 * runs on the driver with positional values, which is ten times faster than building it for each call.
 */
export class SqliteTable implements Table {
  readonly #database: SqliteDatabase;
  readonly #table: SQLiteTable;
  readonly #columns: Record<string, SQLiteColumn>;
  readonly #prepared = new Map<string, Prepared>();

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

  insert(names: string[], rows: SqlValue[][]): number[] {
    const { statement, order } = this.#prepare('insert', names, (values) =>
      this.#database.drizzle.insert(this.#table).values(values).toSQL(),
    );
    return rows.map((row) => Number(statement.run(order.map((index) => row[index])).lastInsertRowid));
  }

  update(names: string[], rows: SqlValue[][]): void {
    const { statement, order } = this.#prepare('update', names, (values) => {
      const row = eq(this.#column('id'), sql.placeholder(String(names.length)));
      return this.#database.drizzle.update(this.#table).set(values).where(row).toSQL();
    });
    for (const row of rows) statement.run(order.map((index) => row[index]));
  }

  #column(name: string): SQLiteColumn {
    const column = this.#columns[name];
    if (!column) throw new Error(`The table has no column ${name}`);
    return column;
  }

  #prepare(
    verb: string,
    names: string[],
    build: (values: Record<string, SQL>) => { sql: string; params: unknown[] },
  ): Prepared {
    const key = `${verb} ${names.join()}`;
    let prepared = this.#prepared.get(key);
    if (!prepared) {
      const query = build(Object.fromEntries(names.map((name, i) => [name, sql`${sql.placeholder(String(i))}`])));
      const order = query.params.map((parameter) => Number((parameter as Placeholder).name));
      prepared = { statement: this.#database.prepare(query.sql), order };
      if (this.#prepared.size > 500) this.#prepared.clear();
      this.#prepared.set(key, prepared);
    }
    return prepared;
  }
}
