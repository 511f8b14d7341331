import type { VNode } from 'preact';
import { elements } from '../../core/arch.js';
import { formatValue } from '../../core/format.js';
import { formatNumber } from '../../core/numbers.js';
import { call } from '../../core/orm.js';
import { evaluateDict } from '../../core/python.js';
import type { Domain, FieldInfo, Values } from '../../core/types.js';
import type { Group } from '../../records/collection.js';
import type { Query } from '../../search/search.js';
import type { View } from '../types.js';

export interface Bar {
  field: FieldInfo;
  /** The tone of each value. */
  colors: Values;
  sumField: FieldInfo | undefined;
}

/** By group, and then by value. */
export type Counts = Record<string, Record<string, number>>;

const OTHER = '__other';

export function barOf({ arch, fields }: View): Bar | undefined {
  const attrs = elements(arch, 'progressbar')[0]?.attrs;
  const field = fields[attrs?.field ?? ''];
  return field && { field, colors: evaluateDict(attrs?.colors), sumField: fields[attrs?.sum_field ?? ''] };
}

export function readCounts(
  { model }: View,
  { domain, context }: Query,
  groupBy: string,
  { field, colors }: Bar,
): Promise<Counts> {
  return call(model, 'read_progress_bar', [], {
    domain,
    group_by: groupBy,
    progress_bar: { field: field.name, colors },
    context,
  });
}

/** The records of one part of a bar. */
export function partDomain({ field, colors }: Bar, part: string): Domain {
  return [part === OTHER ? [field.name, 'not in', Object.keys(colors)] : [field.name, '=', part]];
}

interface Props {
  bar: Bar;
  group: Group;
  counts: Counts | undefined;
  /** The part that the column is narrowed to. */
  chosen: string | undefined;
  onChoose(part: string | undefined): unknown;
}

export function Progress({ bar: { field, colors, sumField }, group, counts, chosen, onChoose }: Props): VNode {
  const own = counts?.[typeof group.value === 'boolean' ? (group.value ? 'True' : 'False') : String(group.value)] ?? {};
  const named = Object.entries(colors).map(([part, tone]) => ({
    part,
    tone,
    label: formatValue(field, part),
    count: own[part] ?? 0,
  }));
  const rest = named.reduce((left, { count }) => left - count, group.count);
  const parts = [...named, { part: OTHER, tone: 'none', label: 'Other', count: rest }].filter(
    ({ count, part }) => count > 0 || part === chosen,
  );
  return (
    <div class="o_kanban_counter">
      <div class="o_column_progress">
        {counts &&
          parts.map(({ part, tone, label, count }) => (
            <button
              key={part}
              type="button"
              class={`tone-${tone}`}
              style={{ flexGrow: count }}
              title={`${label}: ${count}`}
              aria-label={`${label}: ${count}`}
              aria-pressed={part === chosen}
              onClick={() => onChoose(part === chosen ? undefined : part)}
            />
          ))}
      </div>
      {sumField && <strong title={sumField.string}>{formatNumber(Number(group.row[sumField.name] ?? 0), 0)}</strong>}
    </div>
  );
}
