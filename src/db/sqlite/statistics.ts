// Without statistics, SQLite takes every index for a selective one, and sorts half a table to give one page.
import type { Database } from '../database.js';
import { quote } from '../dialect.js';
import { writeState } from '../state.js';

/** Figures from a table that was still small would mislead the planner once it is large. */
const GROWN = `
  SELECT name, seq FROM sqlite_sequence LEFT JOIN inlay_state ON key = 'analyzed ' || name
  WHERE seq >= 1000 AND seq >= 3 * coalesce(CAST(value AS INTEGER), 0)`;

/** Analyzes the tables that have grown threefold, so that the cost for each row added stays bounded. */
export function refreshStatistics(database: Database): void {
  const grown = database.rows(GROWN) as [string, number][];
  if (!grown.length) return;
  for (const [table, rows] of grown) {
    database.alter(`ANALYZE ${quote(table)}`);
    writeState(database, `analyzed ${table}`, String(rows));
  }
  // With samples, a statement is prepared again for every set of values.
  if (database.columnNames('sqlite_stat4').length) database.alter('DELETE FROM sqlite_stat4; ANALYZE sqlite_schema');
  // Other connections read statistics only when the schema has changed.
  database.alter('CREATE VIEW inlay_analyzed AS SELECT 1; DROP VIEW inlay_analyzed');
}
