// Pieces of SQL. Arguments are SQL fragments unless their name says otherwise.
import { hash } from 'node:crypto';
import type { ColumnType } from './database.js';

export type Period = 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year';

export const DATE_PARTS = [
  'year_number',
  'quarter_number',
  'month_number',
  'iso_week_number',
  'day_of_year',
  'day_of_month',
  'day_of_week',
  'hour_number',
  'minute_number',
  'second_number',
] as const;

export type DatePart = (typeof DATE_PARTS)[number];

/** The SQL that differs between databases. In both, booleans are 0 and 1, dates are text, and text sorts by code point. */
export interface Dialect {
  readonly idColumn: string;
  readonly columnTypes: Record<ColumnType, string>;
  /** What follows the definition of a table whose primary key is all its columns. */
  readonly linkTableSuffix: string;
  readonly dropTableSuffix: string;
  /** Whether a foreign key may name a table that is still to be made. */
  readonly refersAhead: boolean;
  /** As `likeMatcher` reads the pattern. */
  like(expression: string, patternText: string, fold: boolean, bind: (value: string) => string): string;
  limit(limit: string | undefined, offset: string | undefined): string;
  exactSum(expression: string): string;
  /** Gives a JSON array. */
  arrayAggregate(expression: string, order: string): string;
  /** Gives what only `periodStart` and `datePart` need to understand. */
  localTime(expression: string, zoneName: string): string;
  /** The start of a period as `YYYY-MM-DD`, with a time for `hour`. `weekStart` runs from 1, Monday, to 7. */
  periodStart(expression: string, period: Period, weekStart: number): string;
  datePart(expression: string, part: DatePart): string;
}

export function quote(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

export function literal(text: string): string {
  return `'${text.replaceAll("'", "''").replaceAll('\0', '')}'`;
}

/** Picks a result by bisection: the first for a text below all the ascending bounds, the last for one below none. */
export function stepSql(expression: string, boundTexts: readonly string[], results: readonly string[]): string {
  const middle = boundTexts.length >> 1;
  const bound = boundTexts[middle];
  if (bound === undefined) return results[0] ?? 'NULL';
  const below = stepSql(expression, boundTexts.slice(0, middle), results.slice(0, middle + 1));
  const above = stepSql(expression, boundTexts.slice(middle + 1), results.slice(middle + 1));
  return `CASE WHEN ${expression} < ${literal(bound)} THEN ${below} ELSE ${above} END`;
}

/** PostgreSQL would cut a longer name short, and two names could then become one. */
const NAME_LIMIT = 63;

export function shortName(name: string): string {
  return name.length > NAME_LIMIT ? `${name.slice(0, NAME_LIMIT - 9)}$${hash('sha1', name).slice(0, 8)}` : name;
}

/** SQLite ignores case in names and Odoo does not, so a name with capitals carries their positions as a suffix. */
export function storedName(name: string): string {
  if (name === name.toLowerCase()) return shortName(name);
  const capitals = [...name].map((letter) => (letter === letter.toLowerCase() ? 0 : 1)).reverse();
  return shortName(`${name}$${BigInt(`0b${capitals.join('')}`).toString(36)}`);
}

/** `list` is bound to `encodeList(values)`, so that lists of any length share one statement. Each driver takes this form. */
export function inList(expression: string, list: string): string {
  return `${expression} IN (SELECT value FROM json_each(${list}))`;
}

export function encodeList(values: readonly unknown[]): string {
  return JSON.stringify(values);
}
