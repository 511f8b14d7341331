// The uploaded versions of modules.
import type { Database } from './database.js';

export interface Release {
  /** Counts from 1 for each module. */
  number: number;
  version: string;
  login: string;
  uploadedAt: string;
  withDemo: boolean;
  note: string;
}

export function addRelease(
  database: Database,
  module: string,
  release: Omit<Release, 'number'>,
  archive: Buffer,
): void {
  const { version, login, uploadedAt, note, withDemo } = release;
  database.run(
    'INSERT INTO inlay_release (module, version, login, uploaded_at, note, with_demo, archive) VALUES (?, ?, ?, ?, ?, ?, ?)',
    [module, version, login, uploadedAt, note, Number(withDemo), archive],
  );
}

/** Oldest first. */
export function listReleases(database: Database, module: string): Release[] {
  const rows = database.rows(
    'SELECT version, login, uploaded_at, note, with_demo FROM inlay_release WHERE module = ? ORDER BY id',
    [module],
  );
  return (rows as [string, string, string, string, number][]).map(
    ([version, login, uploadedAt, note, withDemo], index) => ({
      number: index + 1,
      version,
      login,
      uploadedAt,
      note,
      withDemo: Boolean(withDemo),
    }),
  );
}

export function readArchiveOf(database: Database, module: string, number: number): Buffer | undefined {
  const bytes =
    number > 0 &&
    database.value('SELECT archive FROM inlay_release WHERE module = ? ORDER BY id LIMIT 1 OFFSET ?', [
      module,
      number - 1,
    ]);
  return bytes instanceof Uint8Array ? Buffer.from(bytes) : undefined;
}

/** Grows with every upload and rollback that changes something. */
export function lastReleaseId(database: Database): number {
  return Number(database.value('SELECT max(id) FROM inlay_release') ?? 0);
}
