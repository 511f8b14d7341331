// The parts of Drizzle that run. The build makes one file of this, since Node takes 0.4 s to import its 113.
export { eq, getTableColumns, sql } from 'drizzle-orm';
export { drizzle } from 'drizzle-orm/better-sqlite3';
export { migrate } from 'drizzle-orm/better-sqlite3/migrator';
export { readMigrationFiles } from 'drizzle-orm/migrator';
export { blob, index, integer, primaryKey, real, SQLiteSyncDialect, sqliteTable, text } from 'drizzle-orm/sqlite-core';
