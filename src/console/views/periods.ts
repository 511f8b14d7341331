// Stretches of time on the user's clock.
import type { DateTime } from 'luxon';
import { fromStored, now, toStored } from '../core/dates.js';
import { language, languageTag } from '../core/locale.js';
import type { Domain, FieldInfo } from '../core/types.js';
import type { Option } from './toolbar.js';

export type Unit = 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year';

/** `to` is the first moment after it. */
export interface Period {
  from: DateTime;
  to: DateTime;
}

export function unitOption(value: string): Option {
  return { value, label: value.charAt(0).toUpperCase() + value.slice(1) };
}

/** Weeks start on the day that the user's language says. */
export function startOf(moment: DateTime, unit: Unit): DateTime {
  if (unit !== 'week') return moment.startOf(unit);
  return moment.startOf('day').minus({ days: (moment.weekday - Number(language.week_start) + 7) % 7 });
}

export function periodAt(moment: DateTime, unit: Unit, count = 1): Period {
  const from = startOf(moment, unit);
  return { from, to: startOf(from.plus({ [unit]: count }), unit) };
}

/** The period in parts of one unit each, of which the first and the last may be cut short. */
export function divide({ from, to }: Period, unit: Unit): Period[] {
  const parts: Period[] = [];
  for (let start = from; start < to; ) {
    const end = unit === 'hour' ? start.plus({ hours: 1 }) : periodAt(start, unit).to;
    parts.push({ from: start, to: end < to ? end : to });
    start = end;
  }
  return parts;
}

export function isCurrent({ from, to }: Period): boolean {
  return from <= now() && now() < to;
}

/** The day that a context names, or else now. */
export function anchorOf(written: unknown): DateTime {
  const moment = typeof written === 'string' ? fromStored(written) : undefined;
  return moment?.isValid ? moment : now();
}

export function periodTitle({ from, to }: Period): string {
  const last = to.minus(1);
  const fills = (unit: 'day' | 'month' | 'year'): boolean =>
    +from === +from.startOf(unit) && +last === +from.endOf(unit);
  if (fills('year')) return from.toFormat('yyyy');
  if (fills('month')) return from.toFormat('LLLL yyyy');
  if (fills('day')) return from.toLocaleString({ dateStyle: 'full' });
  const format = new Intl.DateTimeFormat(languageTag(), { dateStyle: 'medium', timeZone: from.zoneName ?? undefined });
  return format.formatRange(from.toJSDate(), last.toJSDate());
}

export function within({ name, type }: FieldInfo, { from, to }: Period): Domain {
  return ['&', [name, '>=', toStored(from, type)], [name, '<', toStored(to, type)]];
}

/** The records that are under way at some time in the period. One without an end lasts a moment. */
export function overlapping(start: FieldInfo, stop: FieldInfo, { from, to }: Period): Domain {
  return [
    [start.name, '<', toStored(to, start.type)],
    '|',
    [stop.name, '>=', toStored(from, stop.type)],
    [start.name, '>=', toStored(from, start.type)],
  ];
}
