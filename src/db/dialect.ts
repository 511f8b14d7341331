// The SQL that differs between databases. Arguments are SQL fragments unless their name says otherwise.

export type Period = 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year';

export function quote(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

export function literal(text: string): string {
  return `'${text.replaceAll("'", "''").replaceAll('\0', '')}'`;
}

/** SQLite ignores case in names and Odoo does not, so a name with capitals carries their positions as a suffix. */
export function storedName(name: string): string {
  if (name === name.toLowerCase()) return name;
  const capitals = [...name].map((letter) => (letter === letter.toLowerCase() ? 0 : 1)).reverse();
  return `${name}$${BigInt(`0b${capitals.join('')}`).toString(36)}`;
}

/** `list` is bound to `encodeList(values)`, so that lists of any length share one statement. */
export function inList(expression: string, list: string): string {
  return `${expression} IN (SELECT value FROM json_each(${list}))`;
}

export function encodeList(values: readonly unknown[]): string {
  return JSON.stringify(values);
}

/** SQLite's own LIKE is far faster than a function of ours, but it folds ASCII only, and always. */
export function like(expression: string, patternText: string, fold: boolean, bind: (value: string) => string): string {
  const native = fold && patternText.length < 1000 && /^[ -[\]-~]*$/.test(patternText);
  if (native) return `(${expression} LIKE ${bind(patternText)})`;
  return `${fold ? 'inlay_ilike' : 'inlay_like'}(${expression}, ${bind(patternText)})`;
}

export function limitClause(limit: string | undefined, offset: string | undefined): string {
  if (!limit && !offset) return '';
  return ` LIMIT ${limit ?? -1}${offset ? ` OFFSET ${offset}` : ''}`;
}

export function exactSum(expression: string): string {
  return `inlay_exact_sum(${expression})`;
}

/** The result is read with `decodeArray`. */
export function arrayAggregate(expression: string, order: string): string {
  return `json_group_array(${expression} ORDER BY ${order})`;
}

export function decodeArray(value: unknown): (null | number | string)[] {
  return JSON.parse(String(value));
}

export function localTime(expression: string, zoneName: string): string {
  return zoneName === 'UTC' ? expression : `inlay_local_time(${expression}, ${literal(zoneName)})`;
}

/** The start of a period as `YYYY-MM-DD`, with a time for `hour`. `weekStart` runs from 1, Monday, to 7. */
export function periodStart(expression: string, period: Period, weekStart: number): string {
  const monthsIntoQuarter = `((strftime('%m', ${expression}) - 1) % 3)`;
  const starts: Record<Period, string> = {
    hour: `strftime('%Y-%m-%d %H:00:00', ${expression})`,
    day: `date(${expression})`,
    week: `date(${expression}, '-6 days', 'weekday ${weekStart % 7}')`,
    month: `date(${expression}, 'start of month')`,
    quarter: `date(${expression}, 'start of month', '-' || ${monthsIntoQuarter} || ' months')`,
    year: `date(${expression}, 'start of year')`,
  };
  return starts[period];
}

const DATE_PARTS = new Map([
  ['year_number', '%Y'],
  ['month_number', '%m'],
  ['iso_week_number', '%V'],
  ['day_of_year', '%j'],
  ['day_of_month', '%d'],
  ['day_of_week', '%w'],
  ['hour_number', '%H'],
  ['minute_number', '%M'],
  ['second_number', '%S'],
]);

/** A numbered part of a date, by Odoo's name for it. */
export function datePart(expression: string, partName: string): string | undefined {
  if (partName === 'quarter_number') return `((${datePart(expression, 'month_number')} + 2) / 3)`;
  const format = DATE_PARTS.get(partName);
  return format && `CAST(strftime('${format}', ${expression}) AS INTEGER)`;
}

export function concatenate(...parts: string[]): string {
  return `(${parts.join(' || ')})`;
}
