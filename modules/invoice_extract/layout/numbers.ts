import { matches, overlaps, type Row, type Span } from './rows.js';
import { CURRENCY_CODES } from './vocabulary.js';

export interface NumberSpan extends Span {
  value: number;
  decimals: number;
  percent: boolean;
  /** Whether it is written as money is: with two decimals, or beside a currency. */
  money: boolean;
}

const CURRENCY = `(?:[€$£¥₹]|(?<![a-z])(?:${CURRENCY_CODES.toLowerCase()}|euros?|rs|fr|kr|zl)(?![a-z])\\.?)`;
const GROUPED = [
  "[1-9]\\d{0,2}(?<mark>[.,'’])\\d{3}(?:\\k<mark>\\d{3})*(?:(?!\\k<mark>)[.,]\\d{1,4}|[.,]\\d\\d)?",
  '[1-9]\\d?(?:,\\d\\d)+,\\d{3}(?:\\.\\d\\d)?',
  '[1-9]\\d{0,2}(?: \\d{3})+(?:[.,]\\d{1,2}|(?= ?[€$]))',
  '\\d{1,9}(?:[.,]\\d{1,5}|€\\d\\d)?',
].join('|');
const NUMBER = new RegExp(
  `(?:(?<![\\w/]|\\d[.,:'-])|(?<=${CURRENCY})|(?<=[a-z]{4})(?=\\d+[.,]\\d\\d))(?:${GROUPED})(?![\\d/]|[.,:'-]\\d|(?!${CURRENCY})[a-z]{2})`,
  'g',
);
const CURRENCY_BEFORE = new RegExp(`${CURRENCY}[ \\t]?-?$`);
const CURRENCY_AFTER = new RegExp(`^(?:[.,]-|[ \\t]?${CURRENCY}(?! ?\\d))`);
const MINUS_BEFORE = new RegExp(`(?:(?:^|[\\t:]|${CURRENCY} ?)- ?|[ (]-)(?:${CURRENCY} ?)?$`);
const OPENED = new RegExp(`(?:^|\\t)(?:${CURRENCY} ?)?\\((?:${CURRENCY} ?)?$`);

/** `1.234` alone may be a thousand or a fraction; the document's other numbers say which mark is its decimal one. */
function decimalMarkOf(texts: string[]): string {
  const count = (pattern: RegExp): number => texts.filter((text) => pattern.test(text)).length;
  const [commas, points] = [count(/,\d\d$/), count(/\.\d\d$/)];
  return commas === points ? '' : commas > points ? ',' : '.';
}

function parse(text: string, decimalMark: string): { value: number; decimals: number } {
  const [, whole = text, mark, fraction = ''] = /^(.*)([.,€])(\d+)$/.exec(text) ?? [];
  const isGroup = fraction.length === 3 && /^[1-9]/.test(whole) && (mark !== decimalMark || whole.includes(mark));
  const digits = whole.replace(/\D/g, '');
  if (isGroup) return { value: Number(digits + fraction), decimals: 0 };
  return { value: Number(`${digits}.${fraction}0`), decimals: fraction.length };
}

/** The numbers of a document, except those that are part of something else, such as a date. */
export function findNumbers(rows: readonly Row[], taken: readonly Span[]): NumberSpan[] {
  const takenByRow = Map.groupBy(taken, (span) => span.row);
  const spans = matches(rows, NUMBER, 'plain')
    .map(([span]) => span)
    .filter((span) => !takenByRow.get(span.row)?.some((other) => overlaps(span, other)));
  const decimalMark = decimalMarkOf(spans.map((span) => span.text));
  // Some programs print amounts as bare floats, such as 700.0.
  const moneyDecimals = spans.some(({ text }) => /[.,]\d\d$/.test(text)) ? 2 : 1;
  return spans.map((span) => {
    const before = span.row.plain.slice(Math.max(0, span.start - 12), span.start);
    const after = span.row.plain.slice(span.end, span.end + 12);
    const { value, decimals } = parse(span.text, decimalMark);
    const percent = /^ ?%/.test(after);
    const money =
      !percent && (decimals === moneyDecimals || CURRENCY_BEFORE.test(before) || CURRENCY_AFTER.test(after));
    const minus =
      MINUS_BEFORE.test(before) || /^-(?:\t|$| ?€)/.test(after) || (OPENED.test(before) && after[0] === ')');
    return { ...span, value: minus && !percent && value ? -value : value, decimals, percent, money };
  });
}

export function cents(amount: number): number {
  return Math.round(amount * 100);
}

/** Whether two amounts differ by no more than some cents of rounding. */
export function agree(one: number, other: number, slack = 1): boolean {
  return Math.abs(cents(one) - cents(other)) <= slack;
}

export function sum(amounts: readonly number[]): number {
  return amounts.reduce((total, amount) => total + cents(amount), 0) / 100;
}
