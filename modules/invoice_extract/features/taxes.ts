// A tax is believed when its rate, its amount and its base agree.
import { agree, cents, type NumberSpan } from '../layout/numbers.js';
import type { Row } from '../layout/rows.js';
import type { Sheet } from '../layout/sheet.js';
import { type Candidate, ranked } from './candidate.js';

/** One rate of tax. Its content is the percentage. */
export interface Tax extends Candidate<number> {
  amount?: NumberSpan;
  base?: number;
}

const RATE_WEIGHTS = { tax: 1, taxTotal: 1, otherAmount: -1, otherDate: -1 };
const HIGHEST_RATE = 30;

function mentionsTax(sheet: Sheet, row: Row): boolean {
  return sheet.labels.inRow(row).some(({ kind }) => kind === 'tax' || kind === 'taxTotal');
}

/** The amount in a rate's row that the rate makes of another amount, in that row or anywhere. */
function proof(rate: NumberSpan, inRow: NumberSpan[], everywhere: NumberSpan[]): Pick<Tax, 'amount' | 'base'> {
  const fraction = rate.value / 100;
  for (const bases of [inRow, everywhere]) {
    for (const share of [1, 1 + fraction]) {
      for (const amount of inRow.filter((one) => one.value && one !== rate).toReversed()) {
        const slack = Math.abs(amount.value) > 5 ? 2 : 1;
        const base = bases.find(
          (one) => one !== amount && one !== rate && agree((one.value / share) * fraction, amount.value, slack),
        );
        if (base) return { amount, base: share === 1 ? base.value : cents(base.value - amount.value) / 100 };
      }
    }
  }
  return {};
}

/** Each rate once, with its largest amount: that of the summary, and not of one line. */
export function findTaxes(sheet: Sheet): Tax[] {
  const money = sheet.numbers.filter((number) => number.money);
  const moneyByRow = Map.groupBy(money, (number) => number.row);
  const rates = sheet.numbers.filter(({ value }) => value > 0 && value <= HIGHEST_RATE);
  const taxes = rates.flatMap((rate): Tax[] => {
    const inRow = moneyByRow.get(rate.row) ?? [];
    const label = sheet.labels.score(rate, RATE_WEIGHTS);
    const named = label > 0.6 || (label >= 0 && mentionsTax(sheet, rate.row));
    if (label < -0.6 || (!rate.percent && (inRow.length < 2 || rate.decimals > 2 || rate.value < 2))) return [];
    const { amount, base } = proof(rate, inRow, rate.percent && named ? money : []);
    const nearby = sheet.rows.slice(Math.max(0, rate.row.index - 4), rate.row.index + 1);
    const isSummary = nearby.some((row) => mentionsTax(sheet, row));
    if (amount && isSummary && (rate.percent || label > 0.6)) {
      return [
        { content: rate.value, span: rate, amount, base, score: 5 + Math.log10(1 + Math.abs(amount.value)) / 100 },
      ];
    }
    return rate.percent && named ? [{ content: rate.value, span: rate, score: 1 }] : [];
  });
  return ranked(taxes);
}
