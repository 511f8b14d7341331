import { DateTime, type DurationLike } from 'luxon';
import type { Period } from '../../db/dialect.js';
import type { Environment } from '../environment.js';
import type { Field } from '../fields/field.js';
import { clockZone } from '../search/date-parts.js';

const PERIODS: Record<Period, { length: DurationLike; label: string }> = {
  hour: { length: { hours: 1 }, label: "HH':00' dd MMM" },
  day: { length: { days: 1 }, label: 'dd MMM yyyy' },
  week: { length: { weeks: 1 }, label: "'W'n iiii" },
  month: { length: { months: 1 }, label: 'LLLL yyyy' },
  quarter: { length: { months: 3 }, label: "'Q'q yyyy" },
  year: { length: { years: 1 }, label: 'yyyy' },
};

export function isPeriod(name: string): name is Period {
  return Object.hasOwn(PERIODS, name);
}

/** From 1, Monday, to 7. */
export function weekStart(env: Environment): number {
  return env.memo(`week start ${env.lang}`, () => {
    const languages = env.sudo().withContext({ active_test: false }).model('res.lang');
    return languages.search([['code', '=', env.lang]], { limit: 1 }).number('week_start') || 1;
  });
}

function localeOf(env: Environment): string {
  const tag = env.lang.replace(/@.*/, '').replace('_', '-');
  return /^[a-z]{2,3}(-([A-Z]{2}|\d{3}))?$/.test(tag) ? tag : 'en-US';
}

export interface PeriodRange {
  label: string;
  from: string;
  to: string;
}

/** The name of the period that starts at a local time, and its bounds as the field stores them. */
export function describePeriod(env: Environment, field: Field, period: Period, start: string): PeriodRange {
  const first = DateTime.fromSQL(start, { zone: clockZone(env, field), locale: localeOf(env) });
  const stored = (moment: DateTime): string =>
    moment
      .toUTC()
      .setLocale('en-US')
      .toFormat(field.kind === 'date' ? 'yyyy-MM-dd' : 'yyyy-MM-dd HH:mm:ss');
  const { length, label } = PERIODS[period];
  return { label: first.toFormat(label), from: stored(first), to: stored(first.plus(length)) };
}

/** The start of the period that a local time lies in. Like its result, it is on a clock with no time zone. */
export function periodStart(env: Environment, period: Period, local: DateTime): DateTime {
  if (period !== 'week') return local.startOf(period);
  return local.startOf('day').minus({ days: (local.weekday - weekStart(env) + 7) % 7 });
}

export function laterPeriod(start: DateTime, period: Period): DateTime {
  return start.plus(PERIODS[period].length);
}
