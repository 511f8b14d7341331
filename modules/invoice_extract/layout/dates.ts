import { matches, overlaps, type Row, type Span } from './rows.js';
import { MONTHS, patternOf } from './vocabulary.js';

export interface DateSpan extends Span {
  /** `YYYY-MM-DD`. */
  day: string;
  /** What it would be if day and month were the other way round. */
  swapped?: string;
}

const MONTH = `(?<name>${patternOf(MONTHS.join('|'))})(?![a-z])`;
const DAY = '(?<day>[0-3]?\\d)(?:st|nd|rd|th|er|e)?';
const YEAR = '(?<year>(?:19|20)\\d\\d)';
const ANY_YEAR = "'?(?<year>(?:19|20)\\d\\d|\\d\\d(?![.,:]\\d))";
const MONTH_PATTERNS = MONTHS.map((names) => new RegExp(`^(?:${patternOf(names)})$`));

const FORMS = [
  `${YEAR}(?<mark>[./-])(?<month>[01]?\\d)\\k<mark>${DAY}`,
  `${DAY}(?:[ ./-]{0,3}| of )${MONTH}[ .,/-]{0,3}${ANY_YEAR}`,
  `${MONTH}[ ./-]{0,2}${DAY}[ ,./-]{1,3}${YEAR}`,
  `${YEAR}[ ./-]${MONTH}[ ./-]${DAY}`,
  `(?<first>[0-3]?\\d) ?(?<mark>[./-]) ?(?<second>[0-3]?\\d) ?\\k<mark> ?${ANY_YEAR}`,
].map((form) => new RegExp(`(?<![\\d/]|\\d[.,]|[a-z]-?(?=\\d{4})|[a-z](?=[a-z]))${form}(?!\\d|[/.]\\d|-\\d{3})`, 'g'));

function calendarDay(yearText = '', month: number, day: number): string | undefined {
  const year = Number(yearText) + (yearText.length === 2 ? 2000 : 0);
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day && year >= 1970 && year < 2070;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

/** What a match means with the day first, and with the month first. */
function readings({ groups = {} }: RegExpExecArray): [string | undefined, string | undefined] {
  const { year, month, name, day, first, second } = groups;
  if (first)
    return [calendarDay(year, Number(second), Number(first)), calendarDay(year, Number(first), Number(second))];
  const number = name ? MONTH_PATTERNS.findIndex((pattern) => pattern.test(name)) + 1 : Number(month);
  const only = calendarDay(year, number, Number(day));
  return [only, only];
}

/** `likelyMonthFirst` decides only if no date of the document, such as 13/01, settles the order. */
export function findDates(rows: readonly Row[], likelyMonthFirst: boolean): DateSpan[] {
  const found: { span: Span; dayFirst?: string; monthFirst?: string }[] = [];
  for (const row of rows) {
    const taken: Span[] = [];
    for (const [span, match] of FORMS.flatMap((form) => matches([row], form, 'plain'))) {
      const [dayFirst, monthFirst] = readings(match);
      if (!(dayFirst ?? monthFirst) || taken.some((other) => overlaps(span, other))) continue;
      taken.push(span);
      found.push({ span, dayFirst, monthFirst });
    }
  }
  const votes = found.reduce((sum, one) => sum + Number(!one.dayFirst) - Number(!one.monthFirst), 0);
  return found.map(({ span, dayFirst, monthFirst }) => {
    const isMonthFirst = votes ? votes > 0 : likelyMonthFirst && !span.text.includes('.');
    const [day = '', swapped] = new Set(
      (isMonthFirst ? [monthFirst, dayFirst] : [dayFirst, monthFirst]).filter(Boolean),
    );
    return { ...span, day, swapped };
  });
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10);
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / 86_400_000;
}
