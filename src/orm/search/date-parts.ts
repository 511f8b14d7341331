// Conditions on a part of a date, such as `birthday.month_number`.
import { DateTime } from 'luxon';
import { DATE_PARTS, type DatePart, type Dialect } from '../../db/dialect.js';
import type { Environment } from '../environment.js';
import { suggestion, ValueError } from '../errors.js';
import type { Field } from '../fields/field.js';
import { asNumber, isUnset, type Value } from '../values.js';
import { among, type Comparison, type Filter, not, type Part } from './filter.js';
import { OPPOSITE_COMPARISONS, operands, POSITIVES } from './operators.js';

const READERS: Record<DatePart, (moment: DateTime) => number> = {
  year_number: ({ year }) => year,
  quarter_number: ({ quarter }) => quarter,
  month_number: ({ month }) => month,
  iso_week_number: ({ weekNumber }) => weekNumber,
  day_of_year: ({ ordinal }) => ordinal,
  day_of_month: ({ day }) => day,
  day_of_week: ({ weekday }) => weekday % 7,
  hour_number: ({ hour }) => hour,
  minute_number: ({ minute }) => minute,
  second_number: ({ second }) => second,
};

export function userZone(env: Environment): string {
  const { tz } = env.context;
  return typeof tz === 'string' && DateTime.utc().setZone(tz).isValid ? tz : 'UTC';
}

/** Datetimes are split and grouped on the clock of the context's time zone. */
export function clockZone(env: Environment, field: Field): string {
  return field.kind === 'datetime' ? userZone(env) : 'UTC';
}

export function localSql(dialect: Dialect, column: string, zone: string): string {
  return zone === 'UTC' ? column : dialect.localTime(column, zone);
}

export function partValue(stored: string, { name, zone }: Part): number {
  return READERS[name](DateTime.fromSQL(stored, { zone: 'UTC' }).setZone(zone));
}

export function partFilter(env: Environment, field: Field, written: string, operator: string, value: Value): Filter {
  const positive = POSITIVES.get(operator);
  if (positive) return not(partFilter(env, field, written, positive, value));
  const name = DATE_PARTS.find((known) => known === written);
  if (!name) {
    const hint = suggestion(written, DATE_PARTS) ?? `Use one of ${DATE_PARTS.join(', ')}.`;
    throw new ValueError(`${written} is no part of the date ${field}.`, { hint, code: 'bad-domain' });
  }
  const part = { name, zone: clockZone(env, field) };
  const given = operands(value);
  const numbers = given.filter((item) => !isUnset(item)).map((item) => asNumber(item, `The ${name} of ${field}`));
  if (OPPOSITE_COMPARISONS.has(operator)) {
    const [bound] = numbers;
    return (
      bound !== undefined && {
        kind: 'compare',
        field,
        part,
        operator: operator as Comparison,
        value: bound,
        empty: false,
      }
    );
  }
  if (operator !== '=' && operator !== 'in') {
    throw new ValueError(`The ${name} of ${field} cannot be compared with ${operator}.`, { code: 'bad-domain' });
  }
  return among(field, numbers.filter(Number.isSafeInteger), given.some(isUnset), part);
}
