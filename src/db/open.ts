import { createRequire } from 'node:module';
import { join } from 'node:path';
import { packageRoot } from '../paths.js';
import type { Database } from './database.js';
import { SqliteDatabase } from './sqlite/driver.js';

export function isPostgresUrl(location: string): boolean {
  return /^postgres(ql)?:\/\//.test(location);
}

/** `location` is a PostgreSQL URL, a file, or `:memory:`. The driver for PostgreSQL loads only when it is used. */
export function openDatabase(location: string): Database {
  if (!isPostgresUrl(location)) return new SqliteDatabase(location);
  const { PostgresDatabase } = createRequire(import.meta.url)(
    join(packageRoot, 'dist/src/db/postgres/driver.js'),
  ) as typeof import('./postgres/driver.js');
  return new PostgresDatabase(location);
}
