import { likeMatcher } from '../../db/like.js';
import type { Domain } from '../definitions.js';
import type { Cell } from '../fields/field.js';
import { idsOf } from '../fields/relational.js';
import { readCells } from '../read.js';
import type { Recordset } from '../recordset.js';
import { partValue } from './date-parts.js';
import { resolveDomain } from './domain.js';
import { type Condition, type Filter, holds } from './filter.js';
import { type Permits, withPermitted } from './permits.js';

function permittedIds(records: Recordset, condition: Permits): readonly number[] {
  const names = readCells(records.sudo(), condition.modelField).map(String);
  const ids = readCells(records.sudo(), condition.field).map(Number);
  const permitted = new Map<string | undefined, Set<number>>();
  for (const name of new Set(names)) {
    const wanted = ids.filter((id, index) => id > 0 && names[index] === name);
    const passed = withPermitted(records.env, condition, name, (targets, filter) =>
      matchingIds(targets.browse(wanted).exists(), filter),
    );
    permitted.set(name, new Set(passed));
  }
  return records.ids.filter((_, index) => permitted.get(names[index])?.has(ids[index] ?? 0));
}

function cellTest(records: Recordset, condition: Exclude<Condition, Permits>, cells: Cell[]): (cell: Cell) => boolean {
  if (condition.kind === 'any') {
    const targets = records.env.records(condition.field.comodel, [...new Set(cells.flatMap(idsOf))]);
    const matching = new Set(matchingIds(targets, condition.filter));
    return (cell) => idsOf(cell).some((id) => matching.has(id));
  }
  if (condition.kind === 'like') {
    const matches = likeMatcher(condition.pattern, condition.fold);
    return (cell) => cell !== null && matches(String(cell));
  }
  if (condition.kind === 'compare') {
    const { operator, value, empty } = condition;
    return (cell) => (cell === null ? empty : holds(cell as string | number, operator, value));
  }
  const values = new Set<Cell>(condition.values);
  return (cell) => (cell === null ? condition.empty : values.has(cell));
}

/** The filter holds its own rules and its own test for archived records, so stored values are read without either. */
function cellsOf(records: Recordset, { field }: Condition): Cell[] {
  if (!field.store) return readCells(records, field);
  const unfiltered = field.many && records.env.context.active_test !== false;
  return readCells(unfiltered ? records.sudo().withContext({ active_test: false }) : records.sudo(), field);
}

function operandsOf(records: Recordset, condition: Condition): Cell[] {
  const cells = cellsOf(records, condition);
  const part = 'part' in condition && condition.part;
  return part ? cells.map((cell) => cell && partValue(String(cell), part)) : cells;
}

/** The ids of the records that match, in their order. It gives what the same filter gives in SQL. */
export function matchingIds(records: Recordset, filter: Filter): readonly number[] {
  const { ids } = records;
  if (typeof filter === 'boolean' || !ids.length) return filter ? ids : [];
  if (filter.kind === 'not') {
    const excluded = new Set(matchingIds(records, filter.item));
    return ids.filter((id) => !excluded.has(id));
  }
  if (filter.kind === 'permits') return permittedIds(records, filter);
  if (!('items' in filter)) {
    const cells = operandsOf(records, filter);
    const test = cellTest(records, filter, cells);
    return ids.filter((_, index) => test(cells[index] ?? null));
  }
  if (filter.kind === 'and') return filter.items.reduce((kept, item) => matchingIds(records.browse(kept), item), ids);
  const found = new Set(filter.items.flatMap((item) => matchingIds(records, item)));
  return ids.filter((id) => found.has(id));
}

export function filterRecords(records: Recordset, domain: Domain): Recordset {
  if (domain.length) records.checkAccess('read');
  return records.browse(matchingIds(records, resolveDomain(records.env, records.model, domain)));
}
