import { readTranslations } from '../db/record-notes.js';
import { checkReadable, isKnownReadable, permittedIds } from './access/check.js';
import type { Draft } from './cache.js';
import type { Environment } from './environment.js';
import { MissingError, ValueError } from './errors.js';
import type { Cell, Field } from './fields/field.js';
import { recompute } from './recompute.js';
import type { Recordset } from './recordset.js';
import { existingIds, loadRows, rowOf } from './rows.js';

/** One value, with access checked and computes up to date. */
export function readCell(env: Environment, field: Field, id: number): Cell {
  if (field.slot === 0) return id;
  if (!env.su) checkReadable(env, field, id);
  const { cache } = env.transaction;
  if (field.computed || !field.inRow) {
    const held = cache.held.get(field);
    const assigned = held?.get(id);
    if (assigned !== undefined) return assigned;
    if (held?.has(id) && (id < 0 || !field.store)) return cache.drafts.get(id)?.cells.get(field) ?? null;
  }
  if (id < 0) return readDraftCell(env, field, id);
  if (field.computed && cache.pending.get(field)?.has(id)) recompute(env, field, id);
  if (field.relational) cache.prefetch.followed(field, id, field.many ? env.view : '');
  if (field.slot > 0) {
    const cell = rowOf(env, field.model, id)[field.slot] ?? null;
    return env.translation && field.spec.translate && cell !== null ? translated(env, field, id, cell) : cell;
  }
  if (field.spec.related && !field.store) return followRelated(env, field, id);
  const cached = cache.cells(field, field.viewIn(env)).get(id);
  return cached === undefined ? (fetchCells(env.records(field.model, [id]), field).get(id) ?? null) : cached;
}

/** Like `readCell` for each record, loading and computing in batches. */
export function readCells(records: Recordset, field: Field): Cell[] {
  const { env, ids } = records;
  if (ids.length < 2) return ids.map((id) => readCell(env, field, id));
  prefetch(records, field);
  return cachedColumn(records, field) ?? ids.map((id) => readCell(env, field, id));
}

/** The cells of a stored field, if all are in the cache and none needs a check, a compute or a translation. */
function cachedColumn(records: Recordset, field: Field): Cell[] | undefined {
  const { env, model, ids } = records;
  const { cache } = env.transaction;
  const isSettled = field.store && !cache.pending.get(field)?.size && !cache.held.get(field)?.size;
  if (!isSettled || !model.hasTable || (env.translation && field.spec.translate)) return undefined;
  if (!isKnownReadable(records, field)) return undefined;
  const { slot } = field;
  const [rows, outside] = [cache.rows(model), slot < 0 ? cache.cells(field, field.viewIn(env)) : undefined];
  const cells = ids.map((id) => (outside ? outside.get(id) : rows.get(id)?.[slot]));
  if (cells.includes(undefined)) return undefined;
  if (field.relational) cache.prefetch.followed(field, ids.at(-1) ?? 0, field.many ? env.view : '');
  return cells as Cell[];
}

function prefetch(records: Recordset, field: Field): void {
  const { env, model } = records;
  const { cache } = env.transaction;
  cache.prefetch.expect(model, records.ids);
  if (field.inRow) return;
  if (field.spec.related && !field.store) {
    prefetchPath(records.sudo(), field.relatedPath);
    return;
  }
  if (field.store && field.computed) recompute(env, field);
  const known = cache.cells(field, field.viewIn(env));
  const missing = [...new Set(records.ids)].filter((id) => id > 0 && !known.has(id) && !cache.isHeld(field, id));
  if (!isKnownReadable(records, field)) for (const id of missing) checkReadable(env, field, id);
  const recursive = !field.store && env.registry.dependencies.dependents(field).has(field);
  if (missing.length && !recursive) fetchCells(records.browse(missing), field);
}

/** Loads what reading a path from each of these records will need. */
export function prefetchPath(records: Recordset, path: readonly Field[]): void {
  let reached = records;
  for (const [index, step] of path.entries()) {
    loadRows(reached.env, reached.model, reached.ids);
    if (index < path.length - 1) reached = reached.related(step.name);
    else if (step.inRow) recompute(reached.env, step, reached.ids[0]);
    else if (step.store && step.many) prefetch(reached, step);
  }
}

function translated(env: Environment, field: Field, id: number, english: Cell): Cell {
  const { cache, database } = env.transaction;
  const cells = cache.cells(field, env.lang);
  if (!cells.has(id)) {
    const key = { model: field.model.name, field: field.name };
    cells.set(id, readTranslations(database, key, id, env.lang).get('') ?? null);
  }
  return cells.get(id) ?? english;
}

function computeEnvironment(env: Environment, field: Field): Environment {
  return (field.spec.computeSudo ?? (field.store || Boolean(field.spec.related))) ? env.sudo() : env;
}

/** The value at the end of a related field's path. Where a step has several records, the first counts. */
export function followRelated(env: Environment, field: Field, id: number): Cell {
  const reader = computeEnvironment(env, field);
  let cell: Cell = id;
  for (const step of field.relatedPath) {
    const from: number | undefined = typeof cell === 'number' ? cell : (cell as readonly number[] | null)?.[0];
    if (!from) return null;
    cell = readCell(reader, step, from);
  }
  if (!field.many || env.su || reader === env || !Array.isArray(cell)) return cell;
  return permittedIds(env.records(field.comodel, cell), 'read');
}

/** Runs a field's compute, and gives what it assigned. A stored field is saved as it is assigned. */
export function runCompute(records: Recordset, field: Field): Map<number, Cell | undefined> {
  const { env, ids } = records;
  return env.transaction.cache.holding(field, ids, (held) => {
    field.spec.compute?.(records.withEnv(computeEnvironment(env, field)));
    return new Map(ids.map((id) => [id, held.get(id)]));
  });
}

/** The lists of records that were loaded together are read together. */
function withFellows(records: Recordset, field: Field): Recordset {
  const { env, model, ids } = records;
  const { cache } = env.transaction;
  const fellows =
    field.store && field.many ? cache.prefetch.fellows(model, ids[0] ?? 0, `${field.name} ${env.view}`) : [];
  if (!fellows.length) return records;
  const known = cache.cells(field, env.view);
  const unread = fellows.filter((id) => !known.has(id));
  return records.browse([...new Set([...ids, ...existingIds(env, model, unread)])]);
}

function fetchCells(asked: Recordset, field: Field): Map<number, Cell | undefined> {
  const { env, model } = asked;
  if (!model.settings.abstract) {
    loadRows(env, model, asked.ids);
    for (const id of asked.ids) rowOf(env, model, id);
  }
  const records = withFellows(asked, field);
  const { ids } = records;
  const fetched =
    field.store || !field.computed ? (field.store && field.load?.(records)) || new Map() : runCompute(records, field);
  const cells = env.transaction.cache.cells(field, field.viewIn(env));
  for (const id of ids) {
    const cell = fetched.get(id);
    if (cell === undefined && field.computed && !field.store && field.readonly) {
      throw new ValueError(`The compute of ${field} gave no value to the record ${id}.`, {
        hint: 'A field that is not stored must be assigned on every record, in every branch.',
      });
    }
    cells.set(id, cell ?? null);
  }
  return fetched;
}

export function draftOf(env: Environment, id: number): Draft {
  const draft = env.transaction.cache.drafts.get(id);
  if (!draft) throw new MissingError(`There is no record with the id ${id}.`);
  return draft;
}

export function addDraft(env: Environment, draft: Pick<Draft, 'model' | 'origin' | 'ref'>): number {
  const { drafts } = env.transaction.cache;
  const id = -(drafts.size + 1);
  drafts.set(id, { ...draft, cells: new Map(), stale: new Set() });
  return id;
}

function readDraftCell(env: Environment, field: Field, id: number): Cell {
  const draft = draftOf(env, id);
  if (draft.model !== field.model) throw new MissingError(`The record ${id} of ${field.model} does not exist.`);
  const known = draft.cells.get(field);
  const stale = draft.stale.delete(field);
  if (known !== undefined && !stale) return known;
  const saved = (): Cell =>
    draft.origin && field.store ? originCell(env, field, draft.origin, id) : defaultCell(env, field);
  let cell: Cell | undefined;
  if (field.computed && (stale || !field.store || !draft.origin)) {
    if (known === undefined) draft.cells.set(field, saved());
    cell = field.spec.related
      ? followRelated(env, field, id)
      : runCompute(env.records(field.model, [id]), field).get(id);
  }
  cell = cell === undefined ? (known ?? saved()) : cell;
  draft.cells.set(field, cell);
  return cell;
}

function defaultCell(env: Environment, field: Field): Cell {
  if (field.computed || field.many) return null;
  const { [field.name]: value } = field.model.operations.defaults(env.records(field.model, []), [field.name]);
  return value === undefined ? null : field.toCell(value, env);
}

/** A draft's value from its saved record. Its lines become drafts too, so that they see its changes. */
function originCell(env: Environment, field: Field, origin: number, id: number): Cell {
  const cell = readCell(env, field, origin);
  const inverse = field.spec.relationField ? field.comodel.fields.get(field.spec.relationField) : undefined;
  if (!inverse?.relational || !Array.isArray(cell)) return cell;
  return cell.map((line) => {
    const lineId = addDraft(env, { model: field.comodel, origin: line });
    draftOf(env, lineId).cells.set(inverse, id);
    return lineId;
  });
}
