import type { DatePart, Dialect, Period } from '../dialect.js';
import { localTime } from './local-time.js';

const PART_FORMATS: Record<Exclude<DatePart, 'quarter_number'>, string> = {
  year_number: '%Y',
  month_number: '%m',
  iso_week_number: '%V',
  day_of_year: '%j',
  day_of_month: '%d',
  day_of_week: '%w',
  hour_number: '%H',
  minute_number: '%M',
  second_number: '%S',
};

function datePart(expression: string, part: DatePart): string {
  if (part === 'quarter_number') return `((${datePart(expression, 'month_number')} + 2) / 3)`;
  return `CAST(strftime('${PART_FORMATS[part]}', ${expression}) AS INTEGER)`;
}

function periodStart(expression: string, period: Period, weekStart: number): string {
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

/** SQLite's own LIKE is far faster than a function of ours, but it folds ASCII only, and always. */
function like(expression: string, patternText: string, fold: boolean, bind: (value: string) => string): string {
  const native = fold && patternText.length < 1000 && /^[ -[\]-~]*$/.test(patternText);
  if (native) return `(${expression} LIKE ${bind(patternText)})`;
  return `${fold ? 'inlay_ilike' : 'inlay_like'}(${expression}, ${bind(patternText)})`;
}

export const sqliteDialect: Dialect = {
  // Without AUTOINCREMENT an id could be given out twice, and old external ids would capture the new record.
  idColumn: 'INTEGER PRIMARY KEY AUTOINCREMENT',
  columnTypes: { integer: 'INTEGER', real: 'REAL', text: 'TEXT', blob: 'BLOB' },
  linkTableSuffix: ' WITHOUT ROWID',
  dropTableSuffix: '',
  refersAhead: true,
  like,
  // Without the `+`, SQLite plans the statement again each time that a limit is bound.
  limit: (limit, offset) => (limit || offset ? ` LIMIT +${limit ?? -1}${offset ? ` OFFSET +${offset}` : ''}` : ''),
  exactSum: (expression) => `inlay_exact_sum(${expression})`,
  arrayAggregate: (expression, order) => `json_group_array(${expression} ORDER BY ${order})`,
  localTime,
  periodStart,
  datePart,
};
