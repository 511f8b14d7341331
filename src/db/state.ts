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

/** The installed trusted modules with their fingerprints. A script can change `ir.module.module`, but not this. */
export function trustedModules(database: Database): Map<string, string> {
  const rows = database.rows("SELECT substr(key, 8), value FROM inlay_state WHERE key LIKE 'module %'");
  return new Map(rows as [string, string][]);
}

/** Without a fingerprint, the module is no longer installed. */
export function noteTrustedModule(database: Database, name: string, fingerprint?: string): void {
  if (fingerprint) writeState(database, `module ${name}`, fingerprint);
  else database.run('DELETE FROM inlay_state WHERE key = ?', [`module ${name}`]);
}
