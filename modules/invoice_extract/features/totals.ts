// Labels propose the total, the subtotal and the tax, and the invoice's own arithmetic chooses among them.
import { agree, cents, type NumberSpan, sum } from '../layout/numbers.js';
import type { Row } from '../layout/rows.js';
import type { Sheet } from '../layout/sheet.js';
import { type Candidate, ranked, withRepeats } from './candidate.js';
import type { Tax } from './taxes.js';

type Amount = Candidate<number>;

const OTHERS = {
  withTax: 3,
  earlierDebt: -4,
  otherAmount: -4,
  dealNumber: -4,
  otherNumber: -4,
  vatNumber: -4,
  invoiceNumber: -4,
};
const TOTAL = {
  ...OTHERS,
  grossTotal: 9,
  anyTotal: 7,
  amountDue: 6.5,
  netTotal: 1,
  subtotal: 2,
  taxTotal: -4,
  tax: -3,
};
const NET = {
  ...OTHERS,
  withTax: -1,
  netTotal: 9,
  subtotal: 8,
  anyTotal: 1.5,
  grossTotal: 0,
  amountDue: 0,
  taxTotal: -4,
  tax: -1,
};
const TAX = { ...OTHERS, taxTotal: 9, tax: 7, netTotal: -4, subtotal: -4, anyTotal: 0, grossTotal: -2, amountDue: -2 };

/** More amounts than any summary has; it bounds the search for sums. */
const SEARCHED = 400;
const HIGHEST_TAX = 0.31;

/** One of the invoice's lines may stand right under a heading such as `Total`. */
function isLine(sheet: Sheet, row: Row): boolean {
  const figures = row.cells.filter(({ text }) => !/\p{L}{4}/u.test(text));
  const isNamed = sheet.labels.inRow(row).some(({ kind }) => kind in TOTAL);
  return (
    !isNamed &&
    figures.length >= 2 &&
    figures.length < row.cells.length &&
    !sheet.dates.some((date) => date.row === row)
  );
}

function labelled(sheet: Sheet, weights: typeof TOTAL): Amount[] {
  return sheet.numbers.flatMap((span) => {
    const score = sheet.labels.score(span, weights) * (isLine(sheet, span.row) ? 0.4 : 1);
    const endsRow = /^[^\p{L}\d]*$/u.test(span.row.text.slice(span.end));
    if (span.percent || (!span.money && (score < 5.5 || !endsRow))) return [];
    return [{ content: span.value, span, score: span.money ? score : score - 2 }];
  });
}

/** The best score of each amount, by its cents. */
function bestScores(amounts: Amount[]): Map<number, number> {
  const best = new Map<number, number>();
  for (const { content, score } of amounts) best.set(cents(content), Math.max(score, best.get(cents(content)) ?? -9));
  return best;
}

/** What the taxes add up to, and then each alone, since one of them may be a misreading. */
function taxSums(taxes: Tax[]): number[] {
  const amounts = taxes.flatMap((tax) => tax.amount?.value ?? []);
  return amounts.length ? [sum(amounts), ...amounts] : [];
}

interface Sum {
  net: number;
  tax: number;
  /** How much speaks for these two being the parts of a total. */
  support: number;
}

/** Finds, for a total, the subtotal and the tax that best add up to it. */
function splitter(nets: Amount[], taxAmounts: Amount[], taxes: Tax[]): (total: number) => Sum | undefined {
  const netScores = bestScores(nets);
  const taxScores = bestScores(taxAmounts);
  for (const [index, amount] of taxSums(taxes).entries()) {
    taxScores.set(cents(amount), Math.max(0, taxScores.get(cents(amount)) ?? 0) + (index ? 0 : 6));
  }
  const likelyTaxes = [...taxScores].sort((one, other) => other[1] - one[1]).slice(0, SEARCHED);
  return (total) => {
    const sums = likelyTaxes.flatMap(([tax, taxScore]): Sum[] => {
      const net = [0, 1, -1].map((off) => cents(total) - tax + off).find((one) => netScores.has(one));
      if (!net || !tax || tax / net < 0 || tax / net > HIGHEST_TAX) return [];
      const fitsRate =
        cents(taxSums(taxes)[0] ?? 0) === tax ||
        taxes.some((rate) => agree((net / 10_000) * rate.content, tax / 100, 2));
      const support = Math.max(0, netScores.get(net) ?? 0) + taxScore + (fitsRate ? 4 : 0);
      return [{ net: net / 100, tax: tax / 100, support }];
    });
    return sums.sort((one, other) => other.support - one.support)[0];
  };
}

export interface Totals {
  total: Amount[];
  /** The other two, given the total that was chosen. */
  parts(total: Amount | undefined): { subtotal: Amount[]; tax: Amount[] };
}

function isLastInRow({ row, end }: Pick<NumberSpan, 'row' | 'end'>): boolean {
  return !/\d[.,]\d\d/.test(row.text.slice(end));
}

export function findTotals(sheet: Sheet, taxes: Tax[]): Totals {
  // What is due is more than this invoice if an earlier one is still unpaid.
  const forTotal = sheet.labels.ofKind('earlierDebt').length ? { ...TOTAL, amountDue: 3 } : TOTAL;
  const [totals, nets, taxAmounts] = [forTotal, NET, TAX].map((weights) => labelled(sheet, weights)) as [
    Amount[],
    Amount[],
    Amount[],
  ];
  const split = splitter(nets, taxAmounts, taxes);
  const sums = new Map([...new Set(totals.map(({ content }) => content))].map((total) => [total, split(total)]));
  const size = (amounts: Amount[]): number =>
    amounts.reduce((most, { content }) => Math.max(most, Math.abs(content)), 0);
  const largest = size(totals.filter(({ score }) => score > 3)) || size(totals.filter(({ score }) => score >= 0)) || 1;
  // An amount that is the untaxed part of a well supported sum is not the total, whatever it is called.
  const untaxed = new Set([...sums.values()].filter((one) => one && one.support >= 8).map((one) => one?.net));
  const total = totals.map((amount) => {
    const support = sums.get(amount.content)?.support;
    const arithmetic = support === undefined ? 0 : Math.min(7, 0.5 + support * 0.4);
    const weight = 3 * Math.min(1, Math.abs(amount.content) / largest) ** 2 + (isLastInRow(amount.span) ? 0.5 : 0);
    const doubt = (untaxed.has(amount.content) ? 4 : 0) + (amount.content ? 0 : 2.5);
    return { ...amount, score: amount.score + arithmetic + weight - doubt };
  });

  function parts(chosen: Amount | undefined): ReturnType<Totals['parts']> {
    if (!chosen) return { subtotal: nets, tax: taxAmounts };
    const found = sums.get(chosen.content);
    const possibleTaxes = taxAmounts.filter(
      ({ content }) => Math.abs(content) <= Math.abs(chosen.content) * HIGHEST_TAX,
    );
    const namedTax = ranked(possibleTaxes).find(({ score }) => score > 6);
    const tax = found && found.support > 2 ? found.tax : (taxSums(taxes)[0] ?? namedTax?.content ?? 0);
    const net = found?.tax === tax ? found.net : sum([chosen.content, -tax]);
    /** An amount that is not printed is offered too, at the place of the total that it was worked out from. */
    const favouring = (amounts: Amount[], content: number, points: number): Amount[] => [
      ...amounts.map((one) => (one.content === content ? { ...one, score: Math.max(0, one.score) + points } : one)),
      { content, span: chosen.span, score: points - 0.1 },
    ];
    const isTaxed = tax !== 0 || !taxes.length;
    return { subtotal: favouring(nets, net, isTaxed ? 10 : 1), tax: favouring(possibleTaxes, tax, isTaxed ? 10 : 1) };
  }
  return { total: withRepeats(total, 0.3), parts };
}
