// From the words of a document to its features.
import { agree, sum } from '../layout/numbers.js';
import { matches } from '../layout/rows.js';
import { type Recipient, type Sheet, sheetOf } from '../layout/sheet.js';
import type { Page } from '../reading/page.js';
import { bics, ibans } from './bank.js';
import { bare, type Candidate, ranked } from './candidate.js';
import { currencies } from './currency.js';
import { dueDates, issueDates } from './dates.js';
import { invoiceNumbers } from './invoice-number.js';
import { following, habitOf, type Lesson, lessonFor } from './lessons.js';
import { findLines } from './lines.js';
import { type Results, resultsOf, type SimpleFeature } from './results.js';
import { suppliers } from './supplier.js';
import { findTaxes, type Tax } from './taxes.js';
import { findTotals } from './totals.js';
import { vatNumbers } from './vat-number.js';

type Candidates = Record<SimpleFeature, Candidate[]>;

/** A validated value by the name of its feature. Dates are `YYYY-MM-DD`. */
export type Validated = Partial<Record<SimpleFeature, string | number>>;

const CONSTANTS = ['supplier', 'VAT_Number'] as const;
const HABITS = ['invoice_id', 'date', 'due_date', 'total', 'subtotal', 'global_taxes_amount', 'iban'] as const;

/** Puts a validated value first, at the place where it is printed if it is. */
function knowing(sheet: Sheet, candidates: Candidate<string>[], content: string | undefined): Candidate<string>[] {
  const printed = candidates.find((one) => content && bare(one.content) === bare(content));
  const span = (printed ?? ranked(candidates)[0])?.span ?? matches(sheet.rows.slice(0, 1), /.+/g)[0]?.[0];
  return content && span ? [{ content, span, score: 100 }, ...candidates] : candidates;
}

function findCandidates(sheet: Sheet, taxes: Tax[], lesson?: Lesson): Candidates {
  const taught = <One extends Candidate>(feature: SimpleFeature, candidates: One[]): One[] =>
    following(sheet, candidates, lesson?.habits[feature]);
  const date = taught('date', issueDates(sheet));
  const totals = findTotals(sheet, taxes);
  const total = taught('total', totals.total);
  const [chosenTotal] = ranked(total);
  const { subtotal, tax } = totals.parts(chosenTotal);
  const iban = taught('iban', ibans(sheet));
  const currency = currencies(sheet, chosenTotal?.span);
  // A currency that is spelled out beats the one that the supplier used last time; a bare `$` does not.
  const isSpelledOut = /^(?:[A-Z]{3}|[€£])$/.test(ranked(currency)[0]?.span.text ?? '');
  return {
    supplier: knowing(sheet, suppliers(sheet), lesson?.constants.supplier),
    VAT_Number: knowing(sheet, vatNumbers(sheet), lesson?.constants.VAT_Number),
    currency: knowing(sheet, currency, isSpelledOut ? undefined : lesson?.constants.currency),
    invoice_id: taught('invoice_id', invoiceNumbers(sheet)),
    date,
    due_date: taught('due_date', dueDates(sheet, ranked(date)[0]?.content)),
    total,
    subtotal: taught('subtotal', subtotal),
    global_taxes_amount: taught('global_taxes_amount', tax),
    iban,
    SWIFT_code: bics(sheet, iban),
  };
}

/** The rates that account for the invoice's tax. */
function appliedTaxes(taxes: Tax[], net: number, tax: number): Tax[] {
  const proven = taxes.filter(({ amount }) => amount);
  if (!tax) return [];
  if (proven.length && agree(sum(proven.map(({ amount }) => amount?.value ?? 0)), tax, 2)) return proven;
  const single = taxes.find(({ content }) => agree((net * content) / 100, tax, 3));
  return single ? [single] : taxes;
}

export function extract(pages: readonly Page[], recipient: Recipient = {}, lessons: readonly Lesson[] = []): Results {
  const sheet = sheetOf(pages, recipient);
  const taxes = findTaxes(sheet);
  const candidates = findCandidates(sheet, taxes, lessonFor(sheet, lessons));
  const [total = 0, net = 0, tax = 0] = [candidates.total, candidates.subtotal, candidates.global_taxes_amount].map(
    (amounts) => Number(ranked(amounts)[0]?.content ?? 0),
  );
  return resultsOf(candidates, taxes, appliedTaxes(taxes, net, tax), findLines(sheet, [net, total]));
}

/** What the right values of a document teach; nothing, if its supplier could not be known again. */
export function learn(pages: readonly Page[], recipient: Recipient, values: Validated): Lesson | undefined {
  const sheet = sheetOf(pages, recipient);
  const candidates = findCandidates(sheet, findTaxes(sheet));
  const lesson: Lesson = { marks: [], constants: {}, habits: {} };
  for (const feature of [...CONSTANTS, 'currency'] as const) {
    if (values[feature]) lesson.constants[feature] = String(values[feature]);
  }
  for (const feature of HABITS) {
    const value = values[feature];
    const isRight = ({ content }: Candidate): boolean =>
      typeof value === 'number' ? content === value : bare(String(content)) === bare(value ?? '');
    const [right] = candidates[feature].filter(isRight).sort((one, other) => other.score - one.score);
    if (right) lesson.habits[feature] = habitOf(sheet, right);
  }
  // What was read but not confirmed may be the buyer's, and would then claim the invoices of every supplier.
  const text = bare(sheet.plain);
  const marksOf = (contents: (string | number | undefined)[]): string[] =>
    contents.map((content) => bare(String(content ?? ''))).filter((mark) => mark.length >= 3 && text.includes(mark));
  const confirmed = marksOf([values.supplier, values.VAT_Number, values.iban]);
  const read = (['iban', 'VAT_Number', 'supplier'] as const).filter((feature) => values[feature] === undefined);
  lesson.marks = confirmed.length
    ? confirmed
    : marksOf(read.map((feature) => ranked(candidates[feature])[0]?.content)).slice(0, 1);
  return lesson.marks.length ? lesson : undefined;
}
