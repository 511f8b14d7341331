import { addDays, type DateSpan, daysBetween } from '../layout/dates.js';
import { matches } from '../layout/rows.js';
import { depthOf, type Sheet } from '../layout/sheet.js';
import { type Candidate, withRepeats } from './candidate.js';

const ISSUE_WEIGHTS = { invoiceDate: 10, anyDate: 6, dueDate: -4, amountDue: -3, otherDate: -3 };
const DUE_WEIGHTS = { dueDate: 10, amountDue: 6, invoiceDate: -10, anyDate: -2, otherDate: -5 };
const DAYS = '(?:days?|jours?|j|tagen?|dagen)\\b';
const TERMS = new RegExp(
  `\\b(?:net ?(\\d{1,3})(?![\\d.,%])|(?:within|sous|innerhalb(?: von)?|binnen|due in|terms?|conditions?|paiement|reglement|zahlungsziel|bedingungen|termijn|conditie)\\b[^\\d\\n]{0,20}(\\d{1,3}) ?${DAYS}|(\\d{1,3}) ${DAYS} net)`,
  'g',
);

/** A date in both its readings; the less likely one only counts if a validated invoice speaks for it. */
function inBothOrders(date: DateSpan, score: number): Candidate<string>[] {
  const swapped = date.swapped ? [{ content: date.swapped, span: date, score: Math.min(0.01, score) }] : [];
  return [{ content: date.day, span: date, score }, ...swapped];
}

function isInRange(sheet: Sheet, date: DateSpan): boolean {
  return sheet.dates.some((other) => {
    if (other === date || other.row !== date.row) return false;
    const between = date.row.plain.slice(Math.min(date.end, other.end), Math.max(date.start, other.start));
    return /^ ?(?:-|to|au|bis|t\/m|tot) ?$/.test(between);
  });
}

/** `Invoice 12 of 3 May`, and a letter's `Paris, le 3 mai`. */
function phrasePoints(sheet: Sheet, date: DateSpan): number {
  const before = date.row.plain.slice(0, date.start);
  const namesInvoice = sheet.labels
    .inRow(date.row)
    .some(({ kind, end }) => end <= date.start && ['invoiceNumber', 'documentNumber', 'title'].includes(kind));
  if (namesInvoice && /\b(?:du|vom|von|van|of|from|dated|d\.d\.)[ :\t]*$/.test(before)) return 7;
  if (/(?:^|\t)[a-z -]{3,30}, ?(?:(?:le|den|am)\s)?$/.test(before)) return 4.5;
  return namesInvoice && date.row.cells.some((cell) => cell.text === date.text) ? 2 : 0;
}

export function issueDates(sheet: Sheet): Candidate<string>[] {
  const candidates = sheet.dates.flatMap((date) => {
    const label = sheet.labels.score(date, ISSUE_WEIGHTS);
    // Under a heading `Date`, a row with amounts is one of the invoice's lines.
    const isLine = !sheet.labels.inRow(date.row).length && /\d[.,]\d\d\b/.test(date.row.text.slice(date.end));
    const points = label + (label < 0 ? 0 : phrasePoints(sheet, date)) - (isLine ? 2.5 : 0);
    const score = 3 + points - 3 * depthOf(date) ** 2 - (isInRange(sheet, date) ? 3 : 0);
    return inBothOrders(date, Math.max(0.05, score));
  });
  return withRepeats(candidates, 0.2);
}

/** Dates that are named as due, and else those that follow from terms such as `net 30`. */
export function dueDates(sheet: Sheet, issued: string | undefined): Candidate<string>[] {
  const terms = matches(sheet.rows, TERMS, 'plain').flatMap(([span, match]) => {
    const isOtherTerm = /skonto|discount|escompte|korting|retour|return|verzug/.test(
      span.row.plain.slice(Math.max(0, span.start - 40), span.end + 30),
    );
    const days = Number(match[1] ?? match[2] ?? match[3]);
    return issued ? [{ content: addDays(issued, days), span, score: isOtherTerm ? 0 : 2 }] : [];
  });
  const printed = sheet.dates.flatMap((date) => {
    const days = issued ? daysBetween(issued, date.day) : 0;
    const followsTerms = terms.some(({ content, score }) => score && content === date.day);
    const score = sheet.labels.score(date, DUE_WEIGHTS) + (followsTerms ? 4 : 0) - (days < 0 || days > 370 ? 8 : 0);
    return inBothOrders(date, score - 2);
  });
  return [...printed, ...terms];
}
