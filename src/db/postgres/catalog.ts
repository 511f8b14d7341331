// What PostgreSQL's catalog says about tables.
import type { ColumnType, Database, TableLayout } from '../database.js';
import { quote } from '../dialect.js';

const TYPES: Record<string, ColumnType> = { int8: 'integer', float8: 'real', text: 'text', bytea: 'blob' };

const COLUMNS = `
  SELECT attname, typname, (
    SELECT relname FROM pg_constraint JOIN pg_class ON pg_class.oid = confrelid
    WHERE conrelid = attrelid AND conkey = ARRAY[attnum] AND contype = 'f' LIMIT 1)
  FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid
  WHERE attrelid = to_regclass(?) AND attnum > 0 AND NOT attisdropped ORDER BY attnum`;

const INDEXES = `
  SELECT relname, indisunique, (
    SELECT string_agg(attname, ',' ORDER BY array_position(CAST(indkey AS smallint[]), attnum))
    FROM pg_attribute WHERE attrelid = indrelid AND attnum = ANY(indkey))
  FROM pg_index JOIN pg_class ON pg_class.oid = indexrelid WHERE indrelid = to_regclass(?) AND NOT indisprimary`;

export function readColumns(database: Database, table: string): TableLayout['columns'] {
  const rows = database.rows(COLUMNS, [quote(table)]) as [string, string, string | null][];
  return rows.map(([name, type, references]) => ({
    name,
    type: TYPES[type] ?? 'text',
    references: references ?? undefined,
  }));
}

export function readIndexes(database: Database, table: string): TableLayout['indexes'] {
  const rows = database.rows(INDEXES, [quote(table)]) as [string, number, string | null][];
  return rows.map(([name, unique, columns]) => ({ name, unique: Boolean(unique), columns: columns?.split(',') ?? [] }));
}
