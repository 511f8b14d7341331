import type { Database } from './database.js';

export function readState(database: Database, key: string): string | undefined {
  return database.value('SELECT value FROM inlay_state WHERE key = ?', [key]) as string | undefined;
}

export function writeState(database: Database, key: string, value: string): void {
  database.run('INSERT INTO inlay_state VALUES (?, ?) ON CONFLICT (key) DO UPDATE SET value = excluded.value', [
    key,
    value,
  ]);
}

export function nextCount(database: Database, name: string): number {
  const sql =
    'INSERT INTO inlay_counter VALUES (?, 1) ON CONFLICT (name) DO UPDATE SET value = inlay_counter.value + 1 RETURNING value';
  return Number(database.rows(sql, [name])[0]?.[0]);
}
