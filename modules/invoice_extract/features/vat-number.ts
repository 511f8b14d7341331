import stdnum from 'stdnum';
import { matches, type Span, spanOf } from '../layout/rows.js';
import { isUnder, type Sheet } from '../layout/sheet.js';
import { respellings } from './bank.js';
import { bare, type Candidate, withRepeats } from './candidate.js';

/** What follows each country's prefix. */
const SHAPES: Record<string, string> = {
  AT: 'U\\d{8}',
  BE: '[01]?\\d{9}',
  CH: 'E\\d{9}',
  'DE|EE|EL|PT|NO|EU': '\\d{9}',
  'DK|FI|HU|LU|MT|SI': '\\d{8}',
  ES: '[A-Z\\d]\\d{7}[A-Z\\d]',
  FR: '[A-Z\\d]{2}\\d{9}',
  'GB|XI': '\\d{9}(?:\\d{3})?',
  IE: '\\d[A-Z\\d]\\d{5}[A-Z]{1,2}',
  'IT|HR|LV': '\\d{11}',
  NL: '\\d{9}B\\d\\d',
  'PL|SK': '\\d{10}',
  SE: '\\d{12}',
  'BG|CZ|RO|LT': '\\d{8,12}',
  CY: '\\d{8}[A-Z]',
};
const COUNTRY_CODES = Object.keys(SHAPES).join('|');
const SHAPE = new RegExp(
  `^(?:${Object.entries(SHAPES)
    .map(([country, rest]) => `(?:${country})${rest}`)
    .join('|')})$`,
);
const PREFIXED = new RegExp(`(?<![A-Z\\d])(?:${COUNTRY_CODES})(?=[ -]?[A-Z\\d][ .-]?[A-Z\\d]? ?[\\dO])`, 'g');
const NATIONAL = /(?<![\w/.-])(?:\d\d[A-Z]{5}\d{4}[A-Z\d]{4}|\d(?:[ .-]?\d){7,14})(?![\w/]|[.,]\d)/g;
const WEIGHTS = { vatNumber: 4, tax: 4, otherNumber: -3, dealNumber: -3 };

function hasChecksum(number: string): boolean {
  const country = { EL: 'GR', XI: 'GB' }[number.slice(0, 2)] ?? number.slice(0, 2);
  const validators = stdnum.euVat[country] ?? stdnum.entityValidators[country] ?? [];
  return validators.some((validator) => [number, number.slice(2)].some((form) => validator.validate(form).isValid));
}

/** The longest number from a prefix on that has its country's shape, whatever spaces it is printed with. */
function readFrom({ row, start }: Span): { span: Span; content: string } | undefined {
  const printed = /^(?:[ .-]?[A-Z\d])+/.exec(row.text.slice(start, start + 24))?.[0] ?? '';
  for (let length = printed.length; length >= 10; length--) {
    if (/[A-Z\d]/.test(row.text.charAt(start + length)) || /\W/.test(printed.charAt(length - 1))) continue;
    const spellings = respellings(printed.slice(0, length).replace(/\W/g, '')).filter((one) => SHAPE.test(one));
    const content = spellings.find(hasChecksum) ?? spellings[0];
    if (content) return { span: spanOf(row, start, start + length), content };
  }
  return undefined;
}

/** The supplier's number stands with its bank and its register, and the buyer's with its customer number. */
function companyPoints(sheet: Sheet, { row }: Span): number {
  const near = sheet.rows
    .slice(Math.max(0, row.index - 1), row.index + 2)
    .map(({ plain }) => plain)
    .join(' ');
  const isLegalNotice = /\b(?:iban|bic|hrb|kvk|rcs|siret|capital|registered)\b/.test(near);
  return Number(isLegalNotice) - (/\b(?:kunden|klant|customer|client)/.test(near) ? 0.9 : 0);
}

/** The supplier's number before the buyer's, and one with a right checksum before one without. */
export function vatNumbers(sheet: Sheet): Candidate<string>[] {
  const prefixed = matches(sheet.rows, PREFIXED)
    .flatMap(([prefix]) => readFrom(prefix) ?? [])
    .map((one) => ({ ...one, score: hasChecksum(one.content) ? 5 : 0 }));
  const national = matches(sheet.rows, NATIONAL)
    .filter(([span]) => !prefixed.some((one) => one.span.row === span.row) && !/steuer.?n/.test(span.row.plain))
    .map(([span]) => ({ span, content: span.text.replace(/\W/g, ''), score: -2.5 }));
  const candidates = [...prefixed, ...national].map((one) => {
    const label = sheet.labels.score(one.span, WEIGHTS);
    const score = one.score + label + (one.score + label > 0 ? companyPoints(sheet, one.span) : 0);
    if (one.content === bare(sheet.recipient.vat ?? '').toUpperCase()) return { ...one, score: 0 };
    return { ...one, score: isUnder(sheet, one.span, 'buyer', 6) ? score / 4 : score };
  });
  return withRepeats(candidates, 0.3);
}
