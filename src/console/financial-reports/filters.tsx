import type { VNode } from 'preact';
import { Dropdown, MenuItem } from '../ui/dropdown.js';
import { Icon, type IconName } from '../ui/icon.js';
import type { Options, Report } from './types.js';

export interface FilterProps {
  report: Report;
  options: Options;
  onChange(changes: Options): void;
}

const RANGES = {
  this_month: 'This Month',
  this_quarter: 'This Quarter',
  this_year: 'This Fiscal Year',
  previous_month: 'Last Month',
  previous_quarter: 'Last Quarter',
  previous_year: 'Last Fiscal Year',
};

const DAYS = {
  today: 'Today',
  previous_month: 'End of Last Month',
  previous_quarter: 'End of Last Quarter',
  previous_year: 'End of Last Fiscal Year',
};

const COMPARISONS = {
  no_comparison: 'No Comparison',
  previous_period: 'Previous Period',
  same_last_year: 'Same Period Last Year',
};

export function labelled(icon: IconName, text: string): VNode {
  return (
    <>
      <Icon name={icon} />
      {text}
    </>
  );
}

export function DateFilter({ report, onChange }: FilterProps): VNode {
  const [{ name, date_from: from, date_to: to }] = report.periods;
  const isRange = report.filters.includes('date_range');
  // The other end gives way, so that the period never runs backwards.
  const startOn = (day: string): Options => ({ date_from: day, date_to: day > to ? day : to });
  const endOn = (day: string): Options => ({ date_from: isRange && from <= day ? from : undefined, date_to: day });
  const input = (label: string, value: string, change: (day: string) => Options): VNode => (
    <label>
      {label}
      <input
        type="date"
        min="1000-01-01"
        max="9999-12-31"
        value={value}
        onChange={({ currentTarget: day }) => day.value && day.validity.valid && onChange(change(day.value))}
      />
    </label>
  );
  return (
    <Dropdown label={labelled('Calendar', name)}>
      {Object.entries(isRange ? RANGES : DAYS).map(([key, label]) => (
        <MenuItem key={key} onSelect={() => onChange({ date_filter: key, date_from: undefined, date_to: undefined })}>
          {label}
        </MenuItem>
      ))}
      <div class="report-inputs">
        {isRange && input('From', from, startOn)}
        {input(isRange ? 'To' : 'As of', to, endOn)}
      </div>
    </Dropdown>
  );
}

export function ComparisonFilter({ options, onChange }: FilterProps): VNode {
  const comparison = options.comparison ?? { filter: 'no_comparison', number_period: 1 };
  const setCount = (input: HTMLInputElement): void => {
    if (input.value && input.validity.valid)
      onChange({ comparison: { ...comparison, number_period: input.valueAsNumber } });
  };
  return (
    <Dropdown label={labelled('ChartColumn', 'Comparison')}>
      {Object.entries(COMPARISONS).map(([filter, label]) => (
        <MenuItem
          key={filter}
          checked={filter === comparison.filter}
          onSelect={() => onChange({ comparison: { ...comparison, filter } })}
        >
          {label}
        </MenuItem>
      ))}
      {comparison.filter !== 'no_comparison' && (
        <div class="report-inputs">
          <label>
            Periods
            <input
              type="number"
              min={1}
              max={36}
              value={comparison.number_period}
              onChange={(event) => setCount(event.currentTarget)}
            />
          </label>
        </div>
      )}
    </Dropdown>
  );
}

export function JournalFilter({ report, options: { journal_ids: chosen = [] }, onChange }: FilterProps): VNode {
  const toggled = (id: number): number[] =>
    chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id];
  const names = report.journals.filter(([id]) => chosen.includes(id)).map(([, name]) => name);
  return (
    <Dropdown label={labelled('Funnel', names.join(', ') || 'All Journals')}>
      {report.journals.map(([id, name]) => (
        <MenuItem key={id} checked={chosen.includes(id)} onSelect={() => onChange({ journal_ids: toggled(id) })}>
          {name}
        </MenuItem>
      ))}
    </Dropdown>
  );
}

export function Switches({ report, options, onChange }: FilterProps): VNode {
  const switches: [filter: string, label: string, on: boolean, change: Options][] = [
    ['show_draft', 'Include Draft Entries', report.drafts, { all_entries: !report.drafts }],
    [
      'unfold_all',
      'Unfold All',
      Boolean(options.unfold_all),
      { unfold_all: !options.unfold_all, unfolded_lines: [], folded_lines: [] },
    ],
    ['hide_0_lines', 'Hide Lines at 0', report.hide_0_lines, { hide_0_lines: !report.hide_0_lines }],
  ];
  return (
    <Dropdown label={labelled('SlidersHorizontal', 'Options')}>
      {switches
        .filter(([filter]) => report.filters.includes(filter))
        .map(([filter, label, on, change]) => (
          <MenuItem key={filter} checked={on} onSelect={() => onChange(change)}>
            {label}
          </MenuItem>
        ))}
    </Dropdown>
  );
}
