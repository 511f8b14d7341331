// A backup is one SQLite file, whichever database it is of. Attachments are in the database, so they are in it too.
import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { copyDatabase } from './copy.js';
import type { Database } from './database.js';
import { SqliteDatabase } from './sqlite/driver.js';

function using<Result>(connection: Sqlite.Database, work: (connection: Sqlite.Database) => Result): Result {
  try {
    return work(connection);
  } finally {
    connection.close();
  }
}

function sync(path: string, flags: 'r' | 'r+'): void {
  const handle = openSync(path, flags);
  try {
    fsyncSync(handle);
  } finally {
    closeSync(handle);
  }
}

export function backupName(): string {
  return `inlay-${new Date().toISOString().replace(/[-:]/g, '').replace('T', '-').replace('Z', '')}.sqlite`;
}

/** Writes a file under another name first, so that no half of one is ever taken for a backup. */
export function writeWhole(file: string, write: (partial: string) => void): void {
  const partial = `${file}.partial`;
  mkdirSync(dirname(file), { recursive: true });
  rmSync(partial, { force: true });
  try {
    // It is private from its first byte. SQLite takes an empty file for a new database.
    writeFileSync(partial, '', { mode: 0o600 });
    write(partial);
    sync(partial, 'r+');
    renameSync(partial, file);
    // The new name is safe from a power cut only with its folder, which Windows cannot sync.
    if (process.platform !== 'win32') sync(dirname(file), 'r');
  } finally {
    rmSync(partial, { force: true });
  }
}

export function copyFile(from: string, to: string): void {
  using(new Sqlite(from, { fileMustExist: true }), (connection) => connection.prepare('VACUUM INTO ?').run(to));
}

/** Saves what is committed. `source` must be in a transaction that has changed nothing yet. */
export function writeBackup(source: Database, file: string): void {
  writeWhole(file, (partial) => {
    if (source instanceof SqliteDatabase) return copyFile(source.connection.name, partial);
    const target = new SqliteDatabase(partial);
    using(target.connection, () => copyDatabase(source, target));
  });
}

/** Refuses a file that is damaged, or that is no backup of Inlay. */
export function checkBackup(file: string): void {
  using(new Sqlite(file, { fileMustExist: true }), (connection) => {
    const [verdict] = connection.prepare('PRAGMA integrity_check(1)').pluck().all();
    if (verdict !== 'ok') throw new Error(`it is damaged (${verdict})`);
    const tables = connection
      .prepare("SELECT count(*) FROM sqlite_schema WHERE name IN ('inlay_migration', 'res_users')")
      .pluck()
      .get();
    if (tables !== 2) throw new Error('it is not a database of Inlay');
    if (connection.prepare('PRAGMA foreign_key_check').get())
      throw new Error('some of its records refer to others that are missing');
  });
}

/** Whether a process has this database open. */
export function isInUse(file: string): boolean {
  try {
    using(new Sqlite(file, { timeout: 0, fileMustExist: true }), (connection) =>
      connection.exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT'),
    );
    return false;
  } catch (error) {
    return error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY');
  }
}
