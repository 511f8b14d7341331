// What lets a script's loop cross the bridge once for many records: values copied ahead, and results sent afterwards.
import { permittedIds } from '../access/check.js';
import type { Environment } from '../environment.js';
import type { Cell, Field } from '../fields/field.js';
import { idsOf } from '../fields/relational.js';
import { listsThrough } from '../modified.js';
import { readCell, readCells } from '../read.js';
import type { Recordset } from '../recordset.js';
import { loadRows } from '../rows.js';

/** Longer texts and lists are read one at a time, so that a column takes little of a script's memory. */
const LONGEST = 200;

function isCopiable(env: Environment, field: Field): boolean {
  if (!field.model.hasTable || (env.translation && field.spec.translate)) return false;
  return field.inRow || (field.many && field.store && !field.computed);
}

/** Loads what the user may read of these records, and gives their ids. The first is checked as any read is. */
function loadColumn({ env, model, ids }: Recordset, field: Field): readonly number[] {
  const rows = loadRows(env, model, ids);
  readCell(env, field, ids[0] ?? 0);
  const saved = env.records(
    model,
    ids.filter((id) => rows.has(id)),
  );
  const readable = env.su ? saved.ids : permittedIds(saved, 'read');
  if (field.many) readCells(saved.browse(readable), field);
  return readable;
}

/** The cells that can be read with no check and no compute, by id. The cache tells the isolate when they change. */
export function copyColumn(records: Recordset, field: Field): Map<number, Cell> {
  const { env, model } = records;
  const cells = new Map<number, Cell>();
  if (!isCopiable(env, field)) return cells;
  const readable = loadColumn(records, field);
  const { cache } = env.transaction;
  const [rows, pending, held] = [cache.rows(model), cache.pending.get(field), cache.held.get(field)];
  const lists = field.many ? cache.cells(field, field.viewIn(env)) : undefined;
  for (const id of readable) {
    const cell = lists ? lists.get(id) : rows.get(id)?.[field.slot];
    const isLong = typeof cell !== 'number' && (cell?.length ?? 0) > LONGEST;
    if (cell !== undefined && !isLong && !pending?.has(id) && !held?.has(id)) cells.set(id, cell);
  }
  if (field.relational) cache.prefetch.expect(field.comodel, [...new Set([...cells.values()].flatMap(idsOf))]);
  cache.copies.add(field);
  return cells;
}

/** Whether the field is being computed on all these records, and no copied value can depend on its results. */
export function takesResultsLater({ env, model, ids }: Recordset, field: Field): boolean {
  const held = env.transaction.cache.held.get(field);
  if (!held || field.relational || listsThrough(field).length) return false;
  const lists = env.registry.dependencies.referrers(model.name);
  return ids.every((id) => id > 0 && held.has(id)) && !lists.some((list) => list.listDependsOn(field));
}
