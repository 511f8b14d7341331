// One row of an invoice's table: the headings name its columns, and quantity times price confirms them.
import type { Label } from '../layout/labels.js';
import { agree, type NumberSpan, sum } from '../layout/numbers.js';
import { cellOf, overlaps, type Row, type Span, spanOf } from '../layout/rows.js';
import type { HEADINGS } from '../layout/vocabulary.js';
import { heightOf, sharedWidth } from '../reading/page.js';
import type { Candidate } from './candidate.js';

export type Column = keyof typeof HEADINGS;
export type Heading = Label<Column>;

export type Line = Partial<Record<Column | 'total', Candidate>> & { subtotal: Candidate<number> };

const UNIT =
  /^[ \t](units?|unit\(s\)|pcs?|pieces?|h|hrs?|hours?|days?|kg|l|m|m2|stk?\.?|stuck|stuks?|std\.?|uur|jours?)(?=\s|$)/;

function columnOf(span: Span, headings: Heading[]): Column | undefined {
  const [nearest] = headings.toSorted((one, other) => sharedWidth(other, span) - sharedWidth(one, span));
  return nearest && sharedWidth(nearest, span) > -3 * heightOf(span) ? nearest.kind : undefined;
}

/** A quantity, a price and an amount, in which the first two make the third. */
function multiplication(
  numbers: NumberSpan[],
  discount: number,
  headings: Heading[],
): [NumberSpan, NumberSpan, NumberSpan] | undefined {
  for (const amount of numbers.filter((one) => one.money && one.value).toReversed()) {
    const before = numbers.filter((one) => one.start < amount.start).toReversed();
    for (const price of before.filter((one) => one.money || one.decimals)) {
      const makes = ({ value }: NumberSpan): boolean =>
        [1, 1 - discount / 100].some((part) => agree(Math.abs(value * price.value * part), Math.abs(amount.value)));
      const quantity = before.find((one) => one !== price && makes(one));
      if (!quantity) continue;
      const isSwapped = columnOf(price, headings) === 'quantity' && columnOf(quantity, headings) !== 'quantity';
      return isSwapped ? [price, quantity, amount] : [quantity, price, amount];
    }
  }
  return undefined;
}

export function found<Content extends string | number>(span: Span, content: Content): Candidate<Content> {
  return { content, span, score: 1 };
}

/** The longest stretch of words in a row, once its figures are left out. */
export function descriptionOf(row: Row, figures: Span[], headings: Heading[]): Span | undefined {
  const texts = row.cells.flatMap((cell) => {
    const inside = figures.filter((figure) => overlaps(figure, cell));
    const start = inside.find((figure) => figure.start === cell.start)?.end ?? cell.start;
    const end = Math.min(cell.end, ...inside.filter((one) => one.start > start).map((one) => one.start));
    return /\p{L}{2}/u.test(row.text.slice(start, end)) ? [spanOf(row, start, end)] : [];
  });
  const weight = (span: Span): number => span.text.length * (columnOf(span, headings) === 'description' ? 3 : 1);
  return texts.sort((one, other) => weight(other) - weight(one))[0];
}

/** OCR may miss a digit that stands alone. */
function impliedQuantity(price: NumberSpan | undefined, amount: NumberSpan): number {
  const quantity = price?.value ? Math.round(amount.value / price.value) : 1;
  return price && quantity && agree(quantity * price.value, amount.value) ? quantity : 1;
}

export function lineOf(row: Row, numbers: NumberSpan[], headings: Heading[]): Line | undefined {
  const inColumn = (column: Column): NumberSpan[] => numbers.filter((one) => columnOf(one, headings) === column);
  const [discount] = inColumn('discount');
  const isUnderTaxes = (one: NumberSpan): boolean =>
    headings.some((heading) => heading.kind === 'subtotal') &&
    columnOf(one, headings) === 'taxes' &&
    !headings.some((heading) => heading.kind !== 'taxes' && sharedWidth(cellOf(heading), one) > 0);
  const figures = numbers.filter((one) => !one.percent && !isUnderTaxes(one)).slice(-8);
  const last = figures.findLast((one) => one.money && columnOf(one, headings) !== 'taxes');
  const isAlone = (one: NumberSpan): boolean =>
    !/\p{L}{3}/u.test(row.text.slice(0, one.start).split('\t').at(-1) ?? '');
  const product = multiplication(figures, discount?.value ?? 0, headings);
  const [quantity, price, amount] = product ?? [
    inColumn('quantity').find(isAlone),
    inColumn('unit_price').findLast(isAlone),
    last,
  ];
  if (
    !amount ||
    (!product && (!headings.length || !isAlone(amount) || /^[^\t]*\p{L}{4}/u.test(row.text.slice(amount.end))))
  )
    return undefined;
  const rate =
    inColumn('taxes').find((one) => one.percent || !one.money) ??
    numbers.find((one) => one.percent && one !== discount);
  const text = descriptionOf(
    row,
    [quantity, price, amount].filter((one) => one !== undefined),
    headings,
  );
  const code = row.cells.find((cell) => columnOf(cell, headings) === 'product' && !(text && overlaps(cell, text)));
  const unit = quantity && UNIT.exec(row.plain.slice(quantity.end))?.[1];
  const unitSpan = unit ? spanOf(row, quantity.end + 1, quantity.end + 1 + unit.length) : undefined;
  const gross = last && Math.abs(last.value) > Math.abs(amount.value) ? last : undefined;
  const taxed = rate && sum([amount.value * (1 + rate.value / 100)]);
  return {
    description: text && found(text, text.text.replace(/[ €$£]+$/, '').trim()),
    product: code && found(code, code.text),
    quantity: found(quantity ?? amount, quantity?.value ?? impliedQuantity(price, amount)),
    unit: unitSpan && found(unitSpan, unitSpan.text),
    unit_price: found(price ?? amount, price?.value ?? amount.value / (quantity?.value || 1)),
    discount: discount && found(discount, discount.value),
    taxes: rate && found(rate, rate.value),
    subtotal: found(amount, amount.value),
    total: found(gross ?? amount, gross?.value ?? taxed ?? amount.value),
  };
}
