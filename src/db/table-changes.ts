// Tables change by adding, dropping and renaming columns. Rebuilding one would cascade into its children.
import type { Database } from './database.js';
import { quote } from './dialect.js';
import type { ColumnSpec } from './table.js';

/** The table of a many2many field. */
export interface LinkTable {
  name: string;
  column1: string;
  column2: string;
  table1: string | undefined;
  table2: string | undefined;
}

// The ORM carries out `on_delete` itself, so that computes and hooks see it; the keys are a last check at commit.
function foreignKey(table: string | undefined): string {
  return table ? ` REFERENCES ${quote(table)}("id") DEFERRABLE INITIALLY DEFERRED` : '';
}

function definition(column: ColumnSpec): string {
  return `${quote(column.name)} ${column.type.toUpperCase()}${foreignKey(column.references)}`;
}

function indexName(table: string, column: string): string {
  return `${table}:${column}`;
}

function createIndex(database: Database, table: string, column: string): void {
  database.execute(
    `CREATE INDEX IF NOT EXISTS ${quote(indexName(table, column))} ON ${quote(table)}(${quote(column)})`,
  );
}

/** Empty if there is no such table. */
export function columnNames(database: Database, table: string): string[] {
  return database.rows('SELECT name FROM pragma_table_info(?)', [table]).map(([name]) => String(name));
}

/** Creates the table, or adds the columns and indexes that it lacks. Returns the columns added to an existing table. */
export function ensureTable(database: Database, table: string, columns: ColumnSpec[]): string[] {
  const present = new Set(columnNames(database, table));
  const missing = columns.filter((column) => !present.has(column.name));
  if (present.size) {
    for (const column of missing) database.execute(`ALTER TABLE ${quote(table)} ADD COLUMN ${definition(column)}`);
  } else {
    const definitions = ['"id" INTEGER PRIMARY KEY AUTOINCREMENT', ...columns.map(definition)];
    database.execute(`CREATE TABLE ${quote(table)} (${definitions.join(', ')})`);
  }
  for (const column of columns) if (column.indexed) createIndex(database, table, column.name);
  return present.size ? missing.map((column) => column.name) : [];
}

export function ensureUniqueIndex(database: Database, table: string, name: string, columns: string[]): void {
  const index = quote(`${table}:unique:${name}`);
  database.execute(`CREATE UNIQUE INDEX IF NOT EXISTS ${index} ON ${quote(table)}(${columns.map(quote).join(', ')})`);
}

export function ensureLinkTable(database: Database, link: LinkTable): void {
  const [first, second] = [quote(link.column1), quote(link.column2)];
  if (columnNames(database, link.name).length) return;
  database.execute(
    `CREATE TABLE ${quote(link.name)} (${first} INTEGER NOT NULL${foreignKey(link.table1)}, ` +
      `${second} INTEGER NOT NULL${foreignKey(link.table2)}, PRIMARY KEY (${first}, ${second})) WITHOUT ROWID`,
  );
  createIndex(database, link.name, link.column2);
}

export function dropColumn(database: Database, table: string, column: string): void {
  if (!columnNames(database, table).includes(column)) return;
  const indexes = database.rows(
    'SELECT list.name FROM pragma_index_list(?) list, pragma_index_info(list.name) info WHERE info.name = ?',
    [table, column],
  );
  for (const [index] of indexes) database.execute(`DROP INDEX ${quote(String(index))}`);
  database.execute(`ALTER TABLE ${quote(table)} DROP COLUMN ${quote(column)}`);
}

export function renameColumn(database: Database, table: string, from: string, to: string): void {
  if (!columnNames(database, table).includes(from)) return;
  database.execute(`DROP INDEX IF EXISTS ${quote(indexName(table, from))}`);
  database.execute(`ALTER TABLE ${quote(table)} RENAME COLUMN ${quote(from)} TO ${quote(to)}`);
}

export function dropTable(database: Database, table: string): void {
  database.execute(`DROP TABLE IF EXISTS ${quote(table)}`);
}
