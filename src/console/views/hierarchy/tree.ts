import type { DataRecord } from '../../records/record.js';
import type { Shape } from '../../records/shape.js';
import { isSample } from '../abilities.js';
import { readTotals } from '../analysis/totals.js';
import { keysOf, readRecords } from '../records.js';
import type { ViewProps } from '../types.js';

export interface Branch {
  record: DataRecord;
  /** How many children it has, whether or not they are shown. */
  count: number;
  children: Branch[];
}

export function parentField({ view }: ViewProps): string {
  return view.arch.attrs.parent_field ?? (view.fields.parent_id ? 'parent_id' : 'x_parent_id');
}

/**
 * The roots are the matches whose parent is none. Below them the search no longer applies. A lone root starts open,
 * and `flipped` holds the ids that the user has opened or closed.
 */
export async function readTree(
  props: ViewProps,
  shape: Shape,
  flipped: readonly number[],
): Promise<{ roots: Branch[]; isTruncated: boolean }> {
  const parent = parentField(props);
  const domain = isSample(props.view) ? [] : (props.host.search.action.domain ?? []);
  const unsearched = { ...props, query: { ...props.query, domain } };
  const branchOf = (record: DataRecord): Branch => ({ record, count: 0, children: [] });
  const top = await readRecords(props, shape, [[parent, 'not any', props.query.domain]]);
  const roots = top.records.map(branchOf);
  const seen = new Set(top.records.map(({ id }) => id));
  let isTruncated = top.count > roots.length;
  for (let level = roots; level.length; ) {
    const byId = new Map<unknown, Branch>(level.map((branch) => [branch.record.id, branch]));
    const startsOpen = level === roots && roots.length === 1;
    const open = [...byId.keys()].filter((id) => startsOpen !== flipped.includes(id as number));
    const [counts, below] = await Promise.all([
      readTotals(unsearched, [parent], [], [[parent, 'in', [...byId.keys()]]]),
      readRecords(unsearched, shape, [[parent, 'in', open]]),
    ]);
    for (const { keys, count } of counts) Object.assign(byId.get(keys[0]?.value) ?? {}, { count });
    isTruncated ||= below.count > below.records.length;
    // Nothing stops the records of a data module from forming a circle.
    level = below.records.filter(({ id }) => !seen.has(id)).map(branchOf);
    for (const branch of level) {
      seen.add(branch.record.id);
      byId.get(keysOf(branch.record, parent)[0]?.value)?.children.push(branch);
    }
  }
  return { roots, isTruncated };
}
