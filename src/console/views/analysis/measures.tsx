// What a graph, a pivot or a cohort can add up.
import type { VNode } from 'preact';
import { elements } from '../../core/arch.js';
import { isNumeric } from '../../core/format.js';
import { formatNumber, formatShortest } from '../../core/numbers.js';
import { contextScope, holds } from '../../core/python.js';
import type { Context, FieldInfo } from '../../core/types.js';
import { fieldNode } from '../../records/shape.js';
import { textOfValue } from '../../records/text.js';
import { Dropdown, MenuItem } from '../../ui/dropdown.js';
import { Icon } from '../../ui/icon.js';
import type { View } from '../types.js';

export interface Measure {
  name: string;
  label: string;
  /** The function of `read_group`. */
  aggregator: string;
  format(value: number): string;
}

export const COUNT: Measure = {
  name: '__count',
  label: 'Count',
  aggregator: 'count',
  format: (value) => formatNumber(value, 0),
};

export function measureOf(view: View, field: FieldInfo): Measure {
  const { name } = field;
  const written = elements(view.arch, 'field').findLast(({ attrs }) => attrs.name === name);
  const node = fieldNode(view, written ?? { tag: 'field', attrs: { name }, children: [] });
  if (!isNumeric(field)) return { ...COUNT, name, label: node.label, aggregator: 'count_distinct' };
  const aggregator = node.attrs.operator ?? (field.aggregator || 'sum');
  const isMean = field.type === 'integer' && aggregator === 'avg';
  return {
    name,
    label: node.label,
    aggregator,
    format: (value) => (isMean ? formatShortest(value) : textOfValue(node, value)),
  };
}

/** The names of the view's visible `<field>`s of one type, with their intervals. `row` is the default. */
export function writtenFields(view: View, context: Context, ...types: string[]): string[] {
  return elements(view.arch, 'field')
    .filter(({ attrs }) => types.includes(attrs.type ?? 'row') && !holds(attrs.invisible, contextScope(context)))
    .filter(({ attrs }) => view.fields[attrs.name ?? ''])
    .map(({ attrs }) => [attrs.name, attrs.interval].filter(Boolean).join(':'));
}

/** By label, and the count last. */
export function measuresOf(view: View, context: Context): Measure[] {
  const hidden = elements(view.arch, 'field').filter(({ attrs }) => holds(attrs.invisible, contextScope(context)));
  const named = [...writtenFields(view, context, 'measure'), view.arch.attrs.measure];
  const isOffered = (field: FieldInfo): boolean =>
    isNumeric(field)
      ? Boolean(field.aggregator || (field.store && named.includes(field.name))) && field.name !== 'id'
      : named.includes(field.name) && field.groupable !== false;
  const measures = Object.values(view.fields)
    .filter((field) => isOffered(field) && !hidden.some(({ attrs }) => attrs.name === field.name))
    .map((field) => measureOf(view, field));
  return [...measures.sort((first, second) => first.label.localeCompare(second.label)), COUNT];
}

interface MenuProps {
  measures: readonly Measure[];
  chosen: readonly string[];
  onPick(name: string): void;
}

export function MeasureMenu({ measures, chosen, onPick }: MenuProps): VNode {
  const label = (
    <>
      Measures <Icon name="ChevronDown" />
    </>
  );
  return (
    <Dropdown label={label}>
      {measures.map(({ name, label: text }) => (
        <MenuItem key={name} checked={chosen.includes(name)} onSelect={() => onPick(name)}>
          {text}
        </MenuItem>
      ))}
    </Dropdown>
  );
}
