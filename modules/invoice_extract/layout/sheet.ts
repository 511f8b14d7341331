import { heightOf, type Page, sharedWidth } from '../reading/page.js';
import { type DateSpan, findDates } from './dates.js';
import { Labels } from './labels.js';
import { findNumbers, type NumberSpan } from './numbers.js';
import { type Row, rowsOf, type Span } from './rows.js';

/** What the sender says of the company that the invoice is addressed to. */
export interface Recipient {
  name?: string;
  vat?: string;
  email?: string;
  country?: string;
}

/** A document with all that its features are picked from. */
export interface Sheet {
  rows: Row[];
  /** All the rows' plain text. */
  plain: string;
  labels: Labels;
  dates: DateSpan[];
  numbers: NumberSpan[];
  recipient: Recipient;
}

const US_ADDRESS =
  /\b(?:A[KLRZ]|C[AOT]|D[CE]|FL|GA|HI|I[ADLN]|K[SY]|LA|M[ADEINOST]|N[CDEHJMVY]|O[HKR]|PA|RI|S[CD]|T[NX]|UT|V[AT]|W[AIVY]),? \d{5}\b/;

function looksAmerican(text: string, recipient: Recipient): boolean {
  if (US_ADDRESS.test(text)) return true;
  if (/[€£₹]|\b(?:EUR|GBP|CHF|INR|AUD|NZD|SGD|GST|GSTIN|ABN|VAT|TVA|BTW|MwSt)\b/.test(text)) return false;
  return /\$|\bUSD\b|United States/.test(text) || recipient.country === 'US';
}

export function sheetOf(pages: readonly Page[], recipient: Recipient = {}): Sheet {
  const rows = rowsOf(pages);
  const dates = findDates(rows, looksAmerican(rows.map((row) => row.text).join('\n'), recipient));
  const plain = rows.map((row) => row.plain).join('\n');
  return { rows, plain, labels: new Labels(rows), dates, numbers: findNumbers(rows, dates), recipient };
}

/** From 0 at the top of the first page to 1 at its foot and after it. */
export function depthOf(span: Span): number {
  return span.row.page.number ? 1 : Math.max(0, Math.min(1, span.top / span.row.page.height));
}

/** Whether a span follows a label such as `Bill to`, or stands in the block of lines under one. */
export function isUnder(sheet: Sheet, span: Span, kind: 'buyer' | 'seller', lines: number): boolean {
  const first = Math.max(0, span.row.index - 2 * lines);
  const labels = sheet.rows.slice(first, span.row.index + 1).flatMap((row) => sheet.labels.inRow(row));
  const nearest = labels.findLast((label) => {
    if (!['buyer', 'seller'].includes(label.kind) || label.row.page !== span.row.page) return false;
    if (label.row === span.row)
      return label.end <= span.start && /^[^\t]*\t?[^\t]*$/.test(span.row.text.slice(label.end, span.start));
    const cell = label.row.cells.find(({ start }) => start === label.start);
    const column = span.row.cells.findLast(({ start }) => start <= span.start) ?? span;
    const isNear = span.top - label.bottom < lines * 1.5 * heightOf(span);
    return cell && cell.text.length < 60 && isNear && sharedWidth(cell, column) > 0;
  });
  return nearest?.kind === kind;
}
