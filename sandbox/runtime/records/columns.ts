// Reading and assigning one field in a loop, with a few calls to the host and not one for each record.
import type { FieldMember } from '../../protocol.js';
import type { Wire } from '../../wire.js';
import type { Value } from '../object.js';
import { PyFloat } from '../python/index.js';
import { areResults, copyColumn, encode, getField, onStale, queueResult, sendResults, setField } from './bridge.js';

/** The ids of records that are likely to be used alike: those of a loop, or those that a column leads to. */
export type Batch = readonly number[];

/** Fewer records are read faster one by one. */
export const SMALLEST_BATCH = 8;
export const WINDOW = 1000;
const KEPT_VALUES = 20_000;
/** About as many values are copied in the time of one call. */
const VALUES_PER_CALL = 20;
const KEPT_RESULTS = 1000;

/** A relation's value, with all the records that its column leads to. */
export interface Targets {
  ids: number[];
  batch: Batch | undefined;
}

function idsIn(wire: Wire | undefined): number[] {
  if (Array.isArray(wire)) return wire as number[];
  return wire ? [wire as number] : [];
}

/** The copies of one field. A value that the host would not copy is `undefined`. */
class Column {
  readonly values = new Map<number, Wire | Targets | undefined>();
  env = -1;
  /** Whether the last copy paid. A loop that keeps spoiling it goes without for ever longer. */
  hits = 0;
  #copied = 0;
  #pause = 0;
  #waited = 0;

  fill(env: number, [, slot, form]: FieldMember, id: number, batch: Batch): void {
    if (this.#waited++ < this.#pause) return;
    this.#pause = this.hits * VALUES_PER_CALL < this.#copied ? this.#pause * 2 + SMALLEST_BATCH : 0;
    const start = Math.floor(batch.indexOf(id) / WINDOW) * WINDOW;
    const ids = [id, ...batch.slice(start, start + WINDOW)];
    [this.hits, this.#waited, this.#copied] = [0, 0, ids.length];
    const values = copyColumn(env, slot, ids);
    if (env !== this.env || this.values.size > KEPT_VALUES) this.values.clear();
    this.env = env;
    const targets = form.startsWith('record') ? [...new Set(values.flatMap(idsIn))] : undefined;
    for (const [index, one] of ids.entries()) {
      const value = values[index];
      this.values.set(one, targets && value !== undefined ? { ids: idsIn(value), batch: targets } : value);
    }
  }
}

/** The compute whose results may wait, with the values that the host is known to take. */
interface Results {
  env: number;
  slot: number;
  batch: Batch;
  taken: Set<Value>;
}

/** What the running script has learnt. */
let known: { columns: Map<number, Column>; results?: Results; refused?: Set<number> } = { columns: new Map() };

function dropCopies(): void {
  for (const column of known.columns.values()) column.values.clear();
}

onStale(dropCopies);

/** Runs a script with no copies, and sends its last results. The script around it loses its copies, being told nothing meanwhile. */
export function withOwnColumns<Result>(run: () => Result): Result {
  const outer = known;
  dropCopies();
  known = { columns: new Map() };
  try {
    return run();
  } finally {
    known = outer;
    sendResults();
  }
}

function copyOf(env: number, member: FieldMember, id: number, batch: Batch | undefined): Wire | Targets | undefined {
  if (!batch || id < 0 || !member[4]) return undefined;
  let column = known.columns.get(member[1]);
  if (!column) {
    column = new Column();
    known.columns.set(member[1], column);
  }
  if (column.env !== env || !column.values.has(id)) column.fill(env, member, id, batch);
  const copy = column.env === env ? column.values.get(id) : undefined;
  if (copy !== undefined) column.hits += 1;
  return copy;
}

/** A field of one record, in its member's form. */
export function readValue(env: number, member: FieldMember, id: number, batch: Batch | undefined): Wire {
  const copy = copyOf(env, member, id, batch) as Wire | undefined;
  return copy === undefined ? getField(env, member[1], id) : copy;
}

export function readTargets(env: number, member: FieldMember, id: number, batch: Batch | undefined): Targets {
  const copy = copyOf(env, member, id, batch) as Targets | undefined;
  return copy ?? { ids: idsIn(getField(env, member[1], id)), batch: undefined };
}

/** A value that the host is sure to take, as it is sent. One that may be refused must be, on its own line. */
function sureResult({ taken }: Results, [, , form]: FieldMember, value: Value): Wire | undefined {
  const number = value instanceof PyFloat ? value.value : value;
  if (form === 'float' && Number.isFinite(number)) return number as number;
  return taken.has(value) ? (value as Wire) : undefined;
}

function resultsFor(env: number, slot: number, batch: Batch): Results | undefined {
  const { results } = known;
  if (results?.slot === slot && results.batch === batch && results.env === env) return results;
  if (known.refused?.has(slot)) return undefined;
  // It is asked once: a script has one compute, and mostly one loop.
  known.refused = (known.refused ?? new Set<number>()).add(slot);
  if (!areResults(env, slot, batch)) return undefined;
  known.results = { env, slot, batch, taken: new Set() };
  return known.results;
}

/** The record must be one of its batch. */
export function assignValue(
  env: number,
  member: FieldMember,
  id: number,
  batch: Batch | undefined,
  value: Value,
): void {
  const slot = member[1];
  const wire = encode(value);
  known.columns.get(slot)?.values.delete(id);
  const results = batch && resultsFor(env, slot, batch);
  const sure = results && sureResult(results, member, value);
  if (sure !== undefined) {
    queueResult(env, slot, id, sure);
    return;
  }
  setField(env, slot, id, wire);
  if (results && typeof value !== 'object' && results.taken.size < KEPT_RESULTS) results.taken.add(value);
}
