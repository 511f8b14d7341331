// The periods of a date filter, by Odoo's names for them: `month`, `month-1`, `year+1`, `first_quarter`.
import type { DateTime } from 'luxon';
import type { Attributes } from '../core/arch.js';
import { now, toStored } from '../core/dates.js';
import { language } from '../core/locale.js';
import type { Domain, FieldInfo } from '../core/types.js';

type Unit = 'day' | 'week' | 'month' | 'quarter' | 'year';

const QUARTERS = ['first_quarter', 'second_quarter', 'third_quarter', 'fourth_quarter'];
const OLDER_NAMES: Record<string, string> = { this: '', last: '-1', antepenultimate: '-2' };
const LABELS: Record<string, string> = { month: 'LLLL yyyy', quarter: "'Q'q yyyy", year: 'yyyy' };

function named(unit: string, offset: number): string {
  return `${unit}${offset ? `${offset > 0 ? '+' : ''}${offset}` : ''}`;
}

/** The one spelling that a period has here. */
export function periodName(written: string): string {
  const quarter = QUARTERS.indexOf(written) + 1;
  if (quarter) return named('quarter', quarter - now().quarter);
  return written
    .replace(/^today$/, 'day')
    .replace(/^(this|last|antepenultimate)_(\w+)$/, (_all, when, unit) => unit + OLDER_NAMES[when]);
}

function bounds(period: string): { unit: Unit; start: DateTime } | undefined {
  const [, unit, offset = 0] = /^(day|week|month|quarter|year)([+-]\d+)?$/.exec(period) ?? [];
  if (!unit) return undefined;
  const moment = now().plus({ [unit]: Number(offset) });
  const intoWeek = (moment.weekday - Number(language.week_start) + 7) % 7;
  return {
    unit: unit as Unit,
    start: unit === 'week' ? moment.startOf('day').minus({ days: intoWeek }) : moment.startOf(unit as Unit),
  };
}

export function periodLabel(period: string): string {
  const found = bounds(period);
  return { day: 'Today', week: 'This week' }[period] ?? found?.start.toFormat(LABELS[found.unit] ?? 'DD') ?? period;
}

export function periodDomain(period: string, { name, type }: FieldInfo): Domain {
  const found = bounds(period);
  if (!found) return [];
  const { unit, start } = found;
  return [
    [name, '>=', toStored(start, type)],
    [name, '<', toStored(start.plus({ [unit]: 1 }), type)],
  ];
}

export function periodsOf(attrs: Attributes): string[] {
  const series = (unit: string, first: number): string[] => {
    const [start, end] = [Number(attrs[`start_${unit}`] ?? first), Number(attrs[`end_${unit}`] ?? 0)];
    return Array.from({ length: end - start + 1 }, (_, index) => named(unit, end - index));
  };
  return ['day', 'week', ...series('month', -2), ...series('quarter', -3), ...series('year', -2)];
}
