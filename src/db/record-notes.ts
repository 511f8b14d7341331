// What the system tables keep beside a record: its translations, and where its scripts were written.
import { hash } from 'node:crypto';
import type { Database } from './database.js';
import { encodeList, inList, literal } from './dialect.js';

export interface FieldKey {
  model: string;
  field: string;
}

/** `path` starts with the module's name; `line` is the file's line on which the field's text begins. */
export interface Origin {
  path: string;
  line: number;
}

const TABLES = ['inlay_translation', 'inlay_origin'];
const OF_FIELD = 'model = ? AND record_id = ? AND field = ?';

/** The translation of a whole value, as a SQL expression. */
export function translationSql(key: FieldKey, lang: string, idExpression: string): string {
  return (
    `(SELECT value FROM inlay_translation WHERE model = ${literal(key.model)} AND record_id = ${idExpression} ` +
    `AND field = ${literal(key.field)} AND lang = ${literal(lang)} AND term = '')`
  );
}

/** A field's translations by term; the whole value's is under the empty term. */
export function readTranslations(database: Database, key: FieldKey, id: number, lang: string): Map<string, string> {
  const sql = `SELECT term, value FROM inlay_translation WHERE ${OF_FIELD} AND lang = ?`;
  return new Map(database.rows(sql, [key.model, id, key.field, lang]) as [string, string][]);
}

export function writeTranslation(
  database: Database,
  key: FieldKey,
  id: number,
  translation: { lang: string; term?: string; value: string },
  overwrite = true,
): void {
  const conflict = overwrite ? 'UPDATE SET value = excluded.value' : 'NOTHING';
  database.run(
    `INSERT INTO inlay_translation VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (model, record_id, field, lang, term) DO ${conflict}`,
    [key.model, id, key.field, translation.lang, translation.term ?? '', translation.value],
  );
}

export function removeTranslation(database: Database, key: FieldKey, id: number, lang: string): void {
  database.run(`DELETE FROM inlay_translation WHERE ${OF_FIELD} AND lang = ?`, [key.model, id, key.field, lang]);
}

export function clearTranslations(database: Database, key: FieldKey, id: number): void {
  database.run(`DELETE FROM inlay_translation WHERE ${OF_FIELD}`, [key.model, id, key.field]);
}

export function copyTranslations(database: Database, key: FieldKey, fromId: number, toId: number): void {
  database.run(
    `INSERT INTO inlay_translation SELECT model, CAST(? AS BIGINT), field, lang, term, value FROM inlay_translation WHERE ${OF_FIELD} ` +
      'ON CONFLICT DO NOTHING',
    [toId, key.model, fromId, key.field],
  );
}

export function writeOrigin(database: Database, key: FieldKey, id: number, origin: Origin, text: string): void {
  database.run(
    'INSERT INTO inlay_origin VALUES (?, ?, ?, ?, ?, ?) ' +
      'ON CONFLICT (model, record_id, field) DO UPDATE SET path = excluded.path, line = excluded.line, digest = excluded.digest',
    [key.model, id, key.field, origin.path, origin.line, hash('sha1', text)],
  );
}

/** Where `text` was written, unless it has been edited since. */
export function readOrigin(database: Database, key: FieldKey, id: number, text: string): Origin | undefined {
  const sql = `SELECT path, line FROM inlay_origin WHERE ${OF_FIELD} AND digest = ?`;
  const [row] = database.rows(sql, [key.model, id, key.field, hash('sha1', text)]);
  return row && { path: String(row[0]), line: Number(row[1]) };
}

export function forgetRecords(database: Database, model: string, ids: readonly number[]): void {
  for (const table of [...TABLES, 'inlay_shipment']) {
    database.run(`DELETE FROM ${table} WHERE model = ? AND ${inList('record_id', '?')}`, [model, encodeList(ids)]);
  }
}

/** Forgets one field of a model, or all of them. */
export function forgetFields(database: Database, model: string, field?: string): void {
  if (!field) database.run('DELETE FROM inlay_shipment WHERE model = ?', [model]);
  for (const table of TABLES) {
    database.run(`DELETE FROM ${table} WHERE model = ? AND field = coalesce(?, field)`, [model, field ?? null]);
  }
}

export function renameNotes(database: Database, key: FieldKey, name: string): void {
  for (const table of TABLES) {
    database.run(`UPDATE ${table} SET field = ? WHERE model = ? AND field = ?`, [name, key.model, key.field]);
  }
}
