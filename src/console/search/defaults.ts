// The choices that an action's context asks for with `search_default_NAME`.
import { formatValue } from '../core/format.js';
import { call } from '../core/orm.js';
import type { Context, FieldInfo, Named } from '../core/types.js';
import type { Item } from './items.js';
import { periodName } from './periods.js';
import type { Choice } from './search.js';

async function fieldChoices(key: number, field: FieldInfo, value: unknown): Promise<Choice[]> {
  const ids = [value].flat().filter((id) => typeof id === 'number');
  if (!field.relation || !ids.length)
    return [{ kind: 'field', key, value, label: field.relation ? String(value) : formatValue(field, value) }];
  const unnamed = (): Named[] => ids.map((id) => ({ id, display_name: `#${id}` }));
  const records = await call<Named[]>(field.relation, 'read', [ids, ['display_name']]).catch(unnamed);
  return (records.length ? records : unnamed()).map(({ id, display_name: label }) => ({
    kind: 'field',
    key,
    value: id,
    label,
    exact: true,
  }));
}

function choicesOf({ key, kind, field, attrs, specs }: Item, value: unknown): Choice[] | Promise<Choice[]> {
  if (kind === 'group') return specs.map((spec) => ({ kind, spec }));
  if (kind === 'field') return fieldChoices(key, field as FieldInfo, value);
  if (!field) return [{ kind, key }];
  const periods = typeof value === 'string' && !/^\d+$/.test(value) ? value : (attrs.default_period ?? 'month');
  return periods.split(',').map((period) => ({ kind, key, period: periodName(period.trim()) }));
}

export async function defaultChoices(items: readonly Item[], context: Context): Promise<Choice[]> {
  const wanted = (item: Item): unknown => context[`search_default_${item.attrs.name}`];
  // The number given to a grouping is its rank.
  const rank = (item: Item): number => (item.kind === 'group' ? Number(wanted(item)) || 100 : 0);
  const chosen = items.filter(wanted).toSorted((first, second) => rank(first) - rank(second));
  return (await Promise.all(chosen.map((item) => choicesOf(item, wanted(item))))).flat();
}
