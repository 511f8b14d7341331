// Totals by group, which the server computes under the user's record rules.
import { doAction } from '../../actions/run.js';
import { flag } from '../../core/arch.js';
import { userZone } from '../../core/dates.js';
import { call } from '../../core/orm.js';
import type { Context, Domain, FieldInfo, Values } from '../../core/types.js';
import { groupLabel } from '../../records/collection.js';
import type { ViewProps } from '../types.js';
import { COUNT, type Measure } from './measures.js';

export const MOST_GROUPS = 5000;

export interface Key {
  /** As the field would be written: an id for a relation, and the start of a period. */
  value: unknown;
  label: string;
}

export interface Total {
  keys: Key[];
  count: number;
  /** By the name of the measure. */
  values: Record<string, number>;
  /** What sets its records apart from the others that were asked for. */
  conditions: Domain;
}

export function fieldOfSpec({ view }: Pick<ViewProps, 'view'>, spec: string): FieldInfo {
  const field = view.fields[spec.split(':')[0] ?? ''];
  if (!field) throw new Error(`The records cannot be grouped by ${spec}, since they have no such field.`);
  return field;
}

export function keyOf(field: FieldInfo, spec: string, row: Values): Key {
  const raw = row[spec];
  const range = (row.__range as Record<string, { from?: string }> | undefined)?.[spec];
  return { value: range?.from ?? (Array.isArray(raw) ? raw[0] : raw), label: groupLabel(field, raw) };
}

/** Tells groups apart, which their labels do not. */
export function pathOf(keys: readonly Key[]): string {
  return JSON.stringify(keys.map(({ value }) => value));
}

/** The server sorts a selection by its stored values, and people expect the order of its options. */
function inOptionOrder(totals: Total[], { selection }: FieldInfo, index: number): Total[] {
  const place = ({ keys }: Total): number => selection?.findIndex(([value]) => value === keys[index]?.value) ?? 0;
  return totals.toSorted((first, second) => (place(first) + 1 || Infinity) - (place(second) + 1 || Infinity) || 0);
}

/** A user without a time zone lives on the browser's clock, which the server must then be told. */
export function clockContext(context: Context): Context {
  return { ...context, tz: userZone() === 'system' ? Intl.DateTimeFormat().resolvedOptions().timeZone : userZone() };
}

/** The totals of the searched records that also meet `conditions`. */
export async function readTotals(
  props: ViewProps,
  groupBy: readonly string[],
  measures: readonly Measure[],
  conditions: Domain = [],
  options: { orderby?: string; limit?: number } = {},
): Promise<Total[]> {
  const { view, query } = props;
  const specs = [...new Set(groupBy)];
  const fields = groupBy.map((spec) => fieldOfSpec(props, spec));
  const domain = [...query.domain, ...conditions];
  const summed = measures.filter((measure) => measure !== COUNT);
  const totalled = summed.map(({ name, aggregator }) => `${name}__total:${aggregator}(${name})`);
  const keywords = { lazy: false, limit: MOST_GROUPS, ...options, context: clockContext(query.context) };
  const rows = await call<Values[]>(view.model, 'read_group', [domain, totalled, specs], keywords);
  const totals = rows.map((row): Total => {
    const values = summed.map(({ name }) => [name, Number(row[`${name}__total`])]);
    return {
      keys: fields.map((field, index) => keyOf(field, groupBy[index] ?? '', row)),
      count: Number(row.__count),
      values: { ...Object.fromEntries(values), __count: Number(row.__count) },
      conditions: (row.__domain as Domain).slice(domain.length),
    };
  });
  const last = fields.at(-1);
  const isSorted = last?.selection && (fields.length === 1 || view.type === 'pivot');
  return isSorted ? inOptionOrder(totals, last, fields.length - 1) : totals;
}

export function isLinked({ view }: ViewProps): boolean {
  return !flag(view.arch.attrs.disable_linking);
}

/** Lists the searched records that also meet `conditions`. */
export function showRecords({ view, query, host }: ViewProps, conditions: Domain, title: string): Promise<void> {
  const own = /^(search_default_|searchpanel_default_|group_by$)/;
  const context = Object.fromEntries(Object.entries(query.context).filter(([key]) => !own.test(key)));
  return doAction({
    type: 'ir.actions.act_window',
    name: [view.arch.attrs.string, title].filter(Boolean).join(': ') || 'Records',
    res_model: view.model,
    views: ['list', 'form'].map((type) => [context[`${type}_view_id`] ?? host.views[type]?.id ?? false, type]),
    domain: [...query.domain, ...conditions],
    context: { ...context, search_disable_custom_filters: true },
  });
}
