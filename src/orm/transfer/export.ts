import { randomBytes } from 'node:crypto';
import { AccessError } from '../errors.js';
import { externalIdsOf, setExternalId } from '../external-ids.js';
import { readCell } from '../read.js';
import type { Recordset } from '../recordset.js';
import type { Value } from '../values.js';
import { str, truthy } from '../values.js';
import { splitHeading } from './columns.js';

type Path = readonly string[];

/** A record that has no external id gets one, so that an edited export can be imported over it. */
function externalId(record: Recordset): string {
  const known = externalIdsOf(record).get(record.id);
  if (known || !record.model.hasTable) return known ?? '';
  const xmlid = `__export__.${record.model.table}_${record.id}_${randomBytes(4).toString('hex')}`;
  setExternalId(xmlid, record);
  return xmlid;
}

/** The cell of a column, or none if the column takes a row for each record of a relation. */
function ownCell(record: Recordset, [name, ...rest]: Path): Value | undefined {
  if (name === undefined) return '';
  if (name === 'id' || name === '.id') return name === 'id' ? externalId(record) : String(record.id);
  const { env } = record;
  const field = record.model.field(name);
  // An import takes a many2many only as one cell.
  const joined =
    field.many && !field.spec.relationField && rest.length < 2 && truthy(env.context.import_compat ?? true);
  if (!rest.length && (joined || !field.many)) return field.toExport(readCell(env, field, record.id), env);
  return joined
    ? record
        .related(name)
        .map((target) => str(ownCell(target, rest) ?? ''))
        .join()
    : undefined;
}

/** What a column shows of the records of its relation. */
function innerPath([, ...rest]: Path): Path {
  return rest.length ? rest : ['display_name'];
}

/** A record's row, with further rows for the second and later records of its lists. */
function rowsOf(record: Recordset, paths: readonly Path[]): Value[][] {
  const cells = paths.map((path) => ownCell(record, path));
  const rows: Value[][] = [cells.map((cell) => cell ?? '')];
  for (const name of new Set(paths.filter((_, index) => cells[index] === undefined).map(([first = '']) => first))) {
    const inner = paths.map((path, index) => (path[0] === name && cells[index] === undefined ? innerPath(path) : []));
    const [first = [], ...further] = [...record.related(name)].flatMap((target) => rowsOf(target, inner));
    rows[0] = rows[0]?.map((cell, index) => (inner[index]?.length ? (first[index] ?? '') : cell)) ?? [];
    for (const row of further) rows.push(row);
  }
  return rows;
}

export function exportTable(records: Recordset, headings: readonly string[]): Value[][] {
  const { env } = records;
  if (!env.isSystem && !env.hasGroup('base.group_allow_export')) {
    throw new AccessError('You may not export records.', {
      hint: 'An administrator can add you to the group that may.',
    });
  }
  records.checkAccess('read');
  const paths = headings.map(splitHeading);
  return [...records].flatMap((record) => rowsOf(record, paths));
}
