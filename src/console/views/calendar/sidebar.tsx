// The small month and the filters beside a calendar.
import type { DateTime } from 'luxon';
import type { VNode } from 'preact';
import { type Attributes, elements, flag } from '../../core/arch.js';
import type { DataRecord } from '../../records/record.js';
import { classes } from '../../ui/classes.js';
import { IconButton } from '../../ui/icon.js';
import { divide, isCurrent, periodAt, startOf } from '../periods.js';
import { colorClass, keysOf } from '../records.js';
import { toggled } from '../state.js';
import type { View } from '../types.js';

/** The fields that records can be hidden by. That of the colours is one, as their legend. */
export function filterFields({ arch, fields }: View): string[] {
  const isFilter = (attrs: Attributes): boolean => flag(attrs.filters) || Boolean(attrs.write_model);
  const marked = elements(arch, 'field').flatMap(({ attrs }) => (isFilter(attrs) ? (attrs.name ?? []) : []));
  const legend = /^(many2one|selection)$/.test(fields[arch.attrs.color ?? '']?.type ?? '')
    ? [arch.attrs.color ?? '']
    : [];
  return [...new Set([...legend, ...marked])].filter((name) => fields[name]);
}

const mark = (name: string, value: unknown): string => `${name}=${value}`;

export function isShown(record: DataRecord, names: readonly string[], hidden: readonly string[]): boolean {
  return names.every((name) => keysOf(record, name).some(({ value }) => !hidden.includes(mark(name, value))));
}

export function MonthPicker({ anchor, onPick }: { anchor: DateTime; onPick(day: DateTime): void }): VNode {
  const month = periodAt(anchor, 'month');
  const days = divide({ from: startOf(month.from, 'week'), to: periodAt(month.to.minus(1), 'week').to }, 'day');
  return (
    <section class="month-picker" aria-label="Go to a day">
      <header>
        <strong>{anchor.toFormat('LLLL yyyy')}</strong>
        <IconButton icon="ChevronLeft" label="Previous month" onClick={() => onPick(anchor.minus({ months: 1 }))} />
        <IconButton icon="ChevronRight" label="Next month" onClick={() => onPick(anchor.plus({ months: 1 }))} />
      </header>
      {days.slice(0, 7).map(({ from }) => (
        <span key={from.weekday}>{from.toFormat('ccccc')}</span>
      ))}
      {days.map((day) => (
        <button
          key={+day.from}
          type="button"
          class={classes(day.from.month !== anchor.month && 'text-muted', isCurrent(day) && 'is-today')}
          aria-label={day.from.toLocaleString({ dateStyle: 'long' })}
          aria-pressed={day.from.hasSame(anchor, 'day')}
          onClick={() => onPick(day.from)}
        >
          {day.from.day}
        </button>
      ))}
    </section>
  );
}

interface FilterProps {
  view: View;
  name: string;
  records: readonly DataRecord[];
  hidden: readonly string[];
  onChange(hidden: string[]): void;
}

export function Filter({ view, name, records, hidden, onChange }: FilterProps): VNode | null {
  const colored = view.arch.attrs.color === name;
  const found = records.flatMap((record) =>
    keysOf(record, name).map(({ value, label }) => [mark(name, value), { label, record }] as const),
  );
  const options = [...new Map(found)].sort(([, first], [, second]) =>
    first.label.localeCompare(second.label, undefined, { numeric: true }),
  );
  if (!options.length) return null;
  return (
    <fieldset class="o_calendar_filter">
      <legend>{view.fields[name]?.string}</legend>
      {options.map(([key, { label, record }]) => (
        <label key={key} class={classes('check', colored && colorClass(record, name))}>
          <input type="checkbox" checked={!hidden.includes(key)} onChange={() => onChange(toggled(hidden, key))} />
          {label}
        </label>
      ))}
    </fieldset>
  );
}
