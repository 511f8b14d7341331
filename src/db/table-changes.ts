// Tables change by adding, dropping and renaming columns. Rebuilding one would cascade into its children.
import type { ColumnSpec, Database } from './database.js';
import { quote, shortName } from './dialect.js';

/** The table of a many2many field. */
export interface LinkTable {
  name: string;
  column1: string;
  column2: string;
  table1: string | undefined;
  table2: string | undefined;
}

// The ORM carries out `on_delete` itself, so that computes and hooks see it; the keys are a last check at commit.
function definition({ dialect }: Database, { name, type, references }: ColumnSpec): string {
  const key = references ? ` REFERENCES ${quote(references)}("id") DEFERRABLE INITIALLY DEFERRED` : '';
  return `${quote(name)} ${dialect.columnTypes[type]}${key}`;
}

/** A table that is referred to before its own turn starts with its id alone. */
function prepareTargets(database: Database, columns: ColumnSpec[]): void {
  for (const target of new Set(database.dialect.refersAhead ? [] : columns.map((column) => column.references))) {
    if (target && !database.columnNames(target).length)
      database.alter(`CREATE TABLE ${quote(target)} ("id" ${database.dialect.idColumn})`);
  }
}

export function ensureIndex(database: Database, table: string, name: string, columns: string[], unique = false): void {
  database.alter(
    `CREATE ${unique ? 'UNIQUE ' : ''}INDEX IF NOT EXISTS ${quote(shortName(name))} ON ${quote(table)}(${columns.map(quote)})`,
  );
}

/** Creates the table, or adds the columns and indexes that it lacks. */
export function ensureTable(database: Database, table: string, columns: ColumnSpec[]): void {
  const layout = database.layout(table);
  const missing = columns.filter(({ name }) => !layout.columns.some((column) => column.name === name));
  prepareTargets(database, missing);
  const definitions = missing.map((column) => definition(database, column));
  if (!database.columnNames(table).length) {
    database.alter(
      `CREATE TABLE ${quote(table)} (${[`"id" ${database.dialect.idColumn}`, ...definitions].join(', ')})`,
    );
  } else for (const added of definitions) database.alter(`ALTER TABLE ${quote(table)} ADD COLUMN ${added}`);
  const indexed = new Set(layout.indexes.map((index) => index.columns.join()));
  for (const { name } of columns.filter((column) => column.indexed && !indexed.has(column.name))) {
    ensureIndex(database, table, `${table}:${name}`, [name]);
  }
}

export function ensureUniqueIndex(database: Database, table: string, name: string, columns: string[]): void {
  const present = database
    .layout(table)
    .indexes.some((index) => index.unique && index.columns.join() === columns.join());
  if (!present) ensureIndex(database, table, `${table}:unique:${name}`, columns, true);
}

/** Drops what `ensureUniqueIndex` made for columns that are no longer among the wanted. */
export function dropOtherUniqueIndexes(database: Database, table: string, wanted: string[][]): void {
  for (const { name, columns, unique } of database.layout(table).indexes) {
    const obsolete = unique && name.includes(':unique:') && !wanted.some((one) => one.join() === columns.join());
    if (obsolete) database.alter(`DROP INDEX ${quote(name)}`);
  }
}

export function ensureLinkTable(database: Database, link: LinkTable): void {
  if (database.columnNames(link.name).length) return;
  const columns: ColumnSpec[] = [
    { name: link.column1, type: 'integer', references: link.table1 },
    { name: link.column2, type: 'integer', references: link.table2 },
  ];
  prepareTargets(database, columns);
  const parts = [
    ...columns.map((column) => definition(database, column)),
    `PRIMARY KEY (${quote(link.column1)}, ${quote(link.column2)})`,
  ];
  database.alter(`CREATE TABLE ${quote(link.name)} (${parts.join(', ')})${database.dialect.linkTableSuffix}`);
  ensureIndex(database, link.name, `${link.name}:${link.column2}`, [link.column2]);
}

/** Drops the indexes of a column, and gives whether the table has it. */
function unindex(database: Database, table: string, column: string): boolean {
  const { columns, indexes } = database.layout(table);
  for (const index of indexes) if (index.columns.includes(column)) database.alter(`DROP INDEX ${quote(index.name)}`);
  return columns.some(({ name }) => name === column);
}

export function dropColumn(database: Database, table: string, column: string): void {
  if (unindex(database, table, column)) database.alter(`ALTER TABLE ${quote(table)} DROP COLUMN ${quote(column)}`);
}

export function renameColumn(database: Database, table: string, from: string, to: string): void {
  if (unindex(database, table, from))
    database.alter(`ALTER TABLE ${quote(table)} RENAME COLUMN ${quote(from)} TO ${quote(to)}`);
}

export function dropTable(database: Database, table: string): void {
  database.alter(`DROP TABLE IF EXISTS ${quote(table)}${database.dialect.dropTableSuffix}`);
}
