import { getTableColumns, type SQL, sql } from 'drizzle-orm';
import { customType, type PgColumn, PgDialect, type PgTable, pgTable, QueryBuilder } from 'drizzle-orm/pg-core';
import type { ColumnSpec, ColumnType, SqlValue, Table } from '../database.js';
import type { PostgresDatabase } from './driver.js';

const TYPES: Record<ColumnType, string> = { integer: 'bigint', real: 'float8', text: 'text', blob: 'bytea' };
const dialect = new PgDialect();

/** A Drizzle table built at run time. Rows travel as one array for each column, so a batch is one statement. */
export class PostgresTable implements Table {
  readonly #database: PostgresDatabase;
  readonly #table: PgTable;
  readonly #columns: Record<string, PgColumn>;
  readonly #texts = new Map<string, string>();

  constructor(database: PostgresDatabase, name: string, columns: ColumnSpec[]) {
    const all: ColumnSpec[] = [{ name: 'id', type: 'integer' }, ...columns];
    const builders = all.map((column) => [
      column.name,
      customType({ dataType: () => TYPES[column.type] })(column.name),
    ]);
    this.#database = database;
    this.#table = pgTable(name, Object.fromEntries(builders));
    this.#columns = getTableColumns(this.#table);
  }

  reader(names: string[]): (ids: readonly number[]) => SqlValue[][] {
    const selection = Object.fromEntries(names.map((name) => [name, this.#column(name)]));
    const where = sql`${this.#column('id')} = ANY(${sql.placeholder('ids')})`;
    const text = new QueryBuilder().select(selection).from(this.#table).where(where).toSQL().sql;
    return (ids) => this.#database.query({ text, values: [ids as number[]] }).rows;
  }

  insert(all: string[], rows: SqlValue[][]): number[] {
    const skipped = rows[0]?.[0] === null ? 1 : 0;
    const names = all.slice(skipped);
    const text = this.#text(
      'insert',
      names,
      () => sql`INSERT INTO ${this.#table} (${identifiers(names)}) SELECT * FROM ${this.#unnest(names)} RETURNING id`,
    );
    const values = names.map((_, index) => rows.map((row) => row[index + skipped] ?? null));
    return this.#database.query({ text, values }).rows.map(([id]) => id as number);
  }

  update(changed: string[], rows: SqlValue[][]): void {
    const names = [...changed, 'id'];
    const text = this.#text('update', names, () => {
      const assignments = sql.join(
        changed.map((name) => sql`${sql.identifier(name)} = given.${sql.identifier(name)}`),
        sql`, `,
      );
      return sql`UPDATE ${this.#table} SET ${assignments} FROM ${this.#unnest(names)} given(${identifiers(names)}) WHERE ${this.#column('id')} = given.id`;
    });
    this.#database.query({ text, values: names.map((_, index) => rows.map((row) => row[index] ?? null)) });
  }

  #unnest(names: string[]): SQL {
    const arrays = names.map((name) => sql`${sql.placeholder(name)}::${sql.raw(this.#column(name).getSQLType())}[]`);
    return sql`unnest(${sql.join(arrays, sql`, `)})`;
  }

  #column(name: string): PgColumn {
    const column = this.#columns[name];
    if (!column) throw new Error(`The table has no column ${name}`);
    return column;
  }

  #text(verb: string, names: string[], build: () => SQL): string {
    const key = `${verb} ${names.join()}`;
    const text = this.#texts.get(key) ?? dialect.sqlToQuery(build()).sql;
    if (this.#texts.size > 500) this.#texts.clear();
    this.#texts.set(key, text);
    return text;
  }
}

function identifiers(names: string[]): SQL {
  return sql.join(
    names.map((name) => sql.identifier(name)),
    sql`, `,
  );
}
