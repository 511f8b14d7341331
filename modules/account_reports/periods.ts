// The days that a report, and each of its expressions, is about.
import type { Recordset } from 'inlay';
import { DateTime } from 'luxon';
import { momentOf } from '#internal';

export interface Period {
  from: string;
  to: string;
}

/** With no `from`, it starts at the very beginning. */
export interface Range {
  from?: string;
  to: string;
}

const TAX_MONTHS = new Map([
  ['2_months', 2],
  ['trimester', 3],
  ['4_months', 4],
  ['semester', 6],
  ['year', 12],
]);

const day = (text: string): DateTime => DateTime.fromISO(text, { zone: 'UTC' });
const text = (date: DateTime): string => date.toISODate() ?? '';
export const dayBefore = (date: string): string => text(day(date).minus({ days: 1 }));

/** The run of months that holds a day, when the year is cut into runs of this length. */
export function runOfMonths(date: string, months: number): Period {
  const start = day(date)
    .startOf('month')
    .minus({ months: (day(date).month - 1) % months });
  return { from: text(start), to: dayBefore(text(start.plus({ months }))) };
}

function taxPeriod(company: Recordset, date: string): Period {
  return runOfMonths(date, TAX_MONTHS.get(company.text('account_tax_periodicity')) ?? 1);
}

export function fiscalYear(company: Recordset, date: string): Period {
  const endIn = (year: number): string => {
    const month = DateTime.utc(year, company.number('fiscalyear_last_month') || 12);
    const last = company.number('fiscalyear_last_day') || 31;
    // A year that ends with February takes in the leap day.
    return text(
      last >= 28 && month.month === 2
        ? month.endOf('month')
        : month.set({ day: Math.min(last, month.endOf('month').day) }),
    );
  };
  const year = day(date).year + (date > endIn(day(date).year) ? 1 : 0);
  return { from: text(day(endIn(year - 1)).plus({ days: 1 })), to: endIn(year) };
}

export function rangeOf(scope: string, period: Period, company: Recordset): Range {
  if (scope === 'from_beginning') return { to: period.to };
  if (scope === 'from_fiscalyear') return { from: fiscalYear(company, period.to).from, to: period.to };
  if (scope === 'to_beginning_of_fiscalyear') return { to: dayBefore(fiscalYear(company, period.to).from) };
  if (scope === 'to_beginning_of_period') return { to: dayBefore(period.from) };
  if (scope === 'previous_tax_period') return taxPeriod(company, dayBefore(taxPeriod(company, period.from).from));
  return period;
}

/** `name` is `today`, or `this_` or `previous_` followed by `month`, `quarter`, `year` or `tax_period`. */
export function namedPeriod(name: string, company: Recordset): Period {
  const today = text(momentOf(company.env));
  if (name === 'today') return { from: runOfMonths(today, 1).from, to: today };
  const around = (date: string): Period => {
    if (name.endsWith('year')) return fiscalYear(company, date);
    return name.endsWith('tax_period') ? taxPeriod(company, date) : runOfMonths(date, name.endsWith('quarter') ? 3 : 1);
  };
  return name.startsWith('previous_') ? around(dayBefore(around(today).from)) : around(today);
}

function monthsEarlier({ from, to }: Period, months: number): Period {
  const end = day(to).minus({ months });
  const endsMonth = to === text(day(to).endOf('month'));
  return { from: text(day(from).minus({ months })), to: text(endsMonth ? end.endOf('month') : end) };
}

/** A period of whole months is compared with as many months before it, and any other with as many days. */
export function earlierPeriod(period: Period, kind: string, steps: number): Period {
  if (kind === 'same_last_year') return monthsEarlier(period, 12 * steps);
  const [from, to] = [day(period.from), day(period.to)];
  const months = (to.year - from.year) * 12 + to.month - from.month + 1;
  if (from.day === 1 && period.to === text(to.endOf('month'))) return monthsEarlier(period, months * steps);
  const days = (to.diff(from, 'days').days + 1) * steps;
  return { from: text(from.minus({ days })), to: text(to.minus({ days })) };
}
