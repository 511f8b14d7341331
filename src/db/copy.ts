// A whole installation, from one database to another of either kind.
import { createHash } from 'node:crypto';
import type { Database, SqlValue, TableLayout } from './database.js';
import { quote } from './dialect.js';
import { openDatabase } from './open.js';
import { ensureIndex, ensureLinkTable, ensureTable } from './table-changes.js';

const PAGE = 500;

export interface CopyTotals {
  tables: number;
  rows: number;
}

const hasId = ({ columns }: TableLayout): boolean => columns[0]?.name === 'id';
const isSystem = ({ name }: TableLayout): boolean => name.startsWith('inlay_');

/** A table with no `id` is read whole. Those are links, which are narrow, and the small system tables. */
function* pagesOf(database: Database, layout: TableLayout): Generator<SqlValue[][]> {
  const select = `SELECT ${layout.columns.map(({ name }) => quote(name))} FROM ${quote(layout.name)}`;
  if (!hasId(layout)) yield database.rows(select);
  const size = layout.columns.some(({ type }) => type === 'blob') ? 20 : PAGE;
  for (let last = 0; hasId(layout); ) {
    const rows = database.rows(`${select} WHERE id > ? ORDER BY id LIMIT ${size}`, [last]);
    if (!rows.length) return;
    yield rows;
    last = Number(rows.at(-1)?.[0]);
  }
}

/** The same for the same rows in any order. */
function checksum(database: Database, layout: TableLayout): string {
  let [count, sum] = [0, 0n];
  for (const rows of pagesOf(database, layout)) {
    for (const row of rows) {
      const digest = createHash('sha1');
      for (const cell of row) digest.update(cell instanceof Uint8Array ? cell : JSON.stringify(cell)).update('\0');
      sum += BigInt(`0x${digest.digest('hex')}`);
    }
    count += rows.length;
  }
  return `${count} ${sum}`;
}

function createTable(target: Database, layout: TableLayout): void {
  const [first, second] = layout.columns;
  if (hasId(layout)) ensureTable(target, layout.name, layout.columns.slice(1));
  else if (first && second) {
    ensureLinkTable(target, {
      name: layout.name,
      column1: first.name,
      column2: second.name,
      table1: first.references,
      table2: second.references,
    });
  }
  for (const { name, columns, unique } of layout.indexes) ensureIndex(target, layout.name, name, columns, unique);
}

function copyRows(source: Database, target: Database, layout: TableLayout): void {
  const names = layout.columns.map(({ name }) => name);
  const table = hasId(layout) ? target.table(layout.name, layout.columns.slice(1)) : undefined;
  const insert = `INSERT INTO ${quote(layout.name)} (${names.map(quote)}) VALUES (${names.map(() => '?')})`;
  for (const rows of pagesOf(source, layout)) {
    if (table) table.insert(names, rows);
    else if (!isSystem(layout)) target.addPairs(layout.name, names as [string, string], rows as [number, number][]);
    else for (const row of rows) target.run(insert, row);
  }
  if (table) target.setLastId(layout.name, source.lastId(layout.name));
}

/** `source` must be in a transaction, and `target` empty. Every table is compared before the copy is committed. */
export function copyDatabase(source: Database, target: Database): CopyTotals {
  if (target.tableNames().some((name) => !name.startsWith('inlay_')))
    throw new Error('The database to copy to is not empty.');
  const layouts = source
    .tableNames()
    .filter((name) => name !== 'inlay_migration')
    .map((name) => source.layout(name));
  const totals = { tables: layouts.length, rows: 0 };
  target.migrate();
  target.begin(true);
  try {
    for (const layout of layouts) if (!isSystem(layout)) createTable(target, layout);
    for (const layout of layouts) copyRows(source, target, layout);
    for (const layout of layouts) {
      const expected = checksum(source, layout);
      if (checksum(target, layout) !== expected)
        throw new Error(`The copy of the table ${layout.name} differs from its source.`);
      totals.rows += Number.parseInt(expected, 10);
    }
    target.commit();
    return totals;
  } finally {
    target.rollback();
  }
}

/** Copies what is committed now to the database at `location`. */
export function copyBetween(source: Database, location: string): CopyTotals {
  const target = openDatabase(location);
  try {
    source.begin(false);
    return copyDatabase(source, target);
  } finally {
    source.rollback();
    target.close();
  }
}
