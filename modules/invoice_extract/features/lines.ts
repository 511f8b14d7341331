// The table of an invoice's lines: its headings name the columns, and quantity times price confirms them.
import { type Label, termFinder } from '../layout/labels.js';
import { agree, type NumberSpan, sum } from '../layout/numbers.js';
import { cellOf, overlaps, type Row, type Span, spanOf } from '../layout/rows.js';
import type { Sheet } from '../layout/sheet.js';
import { HEADINGS } from '../layout/vocabulary.js';
import { heightOf, sharedWidth } from '../reading/page.js';
import type { Candidate } from './candidate.js';

type Column = keyof typeof HEADINGS;
type Heading = Label<Column>;

export type Line = Partial<Record<Column | 'total', Candidate>> & { subtotal: Candidate<number> };

const findHeadings = termFinder(HEADINGS);
const SUMMARY = ['grossTotal', 'anyTotal', 'amountDue', 'netTotal', 'subtotal', 'taxTotal', 'tax'];
const UNIT =
  /^[ \t](units?|unit\(s\)|pcs?|pieces?|h|hrs?|hours?|days?|kg|l|m|m2|stk?\.?|stuck|stuks?|std\.?|uur|jours?)(?=\s|$)/;

/** Headings may take two rows. */
function headingsAt(sheet: Sheet, row: Row): Heading[] | undefined {
  const isWords = (one: Row | undefined): one is Row => one !== undefined && !/\d[.,]\d|\d{3}/.test(one.text);
  const own = isWords(row) ? findHeadings(row) : [];
  if (row.cells.length < 2 || own.length < 2 || own.length < row.words.length / 5) return undefined;
  const near = [sheet.rows[row.index - 1], sheet.rows[row.index + 1]]
    .filter(isWords)
    .filter((other) => Math.max(other.top - row.bottom, row.top - other.bottom) < heightOf(row) * 0.5);
  const all = [...own, ...near.flatMap(findHeadings)];
  const has = (...kinds: Column[]): boolean => all.some(({ kind }) => kinds.includes(kind));
  return has('subtotal', 'unit_price') && has('description', 'quantity', 'product') ? all : undefined;
}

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

function found<Content extends string | number>(span: Span, content: Content): Candidate<Content> {
  return { content, span, score: 1 };
}

/** The longest stretch of words in a row, once its figures are left out. */
function descriptionOf(row: Row, figures: Span[], headings: Heading[]): Span | undefined {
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

function lineOf(row: Row, numbers: NumberSpan[], headings: Heading[]): Line | undefined {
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

/** Adds a row that only goes on with a line's description. */
function continueLine(line: Line | undefined, row: Row, previous: Row | undefined): void {
  const { description } = line ?? {};
  if (!description || previous?.page !== row.page || row.top - previous.bottom > heightOf(row) * 0.8) return;
  const cell = row.cells.find((one) => Math.abs(one.left - description.span.left) < 2 * heightOf(one));
  if (cell && String(description.content).length < 400) description.content += `\n${cell.text}`;
}

function isSummary(sheet: Sheet, row: Row): boolean {
  const leads = (label: Span): boolean => !/\p{L}{3}|\d[.,]\d+(?![\d ]*%)/u.test(row.text.slice(0, label.start));
  return sheet.labels.inRow(row).some((label) => SUMMARY.includes(label.kind) && leads(label));
}

/** The rows under each row of headings, up to a summary. `inSections` goes on past those, as each section may have one. */
function tableLines(sheet: Sheet, numbers: Map<Row, NumberSpan[]>, inSections: boolean): Line[] {
  const headingRows = sheet.rows.map((row) => headingsAt(sheet, row));
  const lines: Line[] = [];
  let headings: Heading[] | undefined = headingRows.some(Boolean) ? undefined : [];
  let previous: Row | undefined;
  for (const row of sheet.rows) {
    const sumsUp = isSummary(sheet, row);
    const line = headings && !sumsUp ? lineOf(row, numbers.get(row) ?? [], headings) : undefined;
    const goesOn = previous && !line && !sumsUp && !headingRows[row.index];
    if (line) lines.push(line);
    else if (headingRows[row.index]) headings = headingRows[row.index];
    else if (sumsUp && !inSections && lines.length && numbers.has(row) && headings?.length) headings = undefined;
    if (goesOn) continueLine(lines.at(-1), row, previous);
    previous = line || goesOn ? row : undefined;
  }
  return lines;
}

/** For an invoice with no table: the rows that are a text and an amount, by how far they are indented. */
function listedLines(sheet: Sheet, numbers: Map<Row, NumberSpan[]>): Line[][] {
  const lines = sheet.rows.flatMap((row): Line[] => {
    const amount = numbers.get(row)?.findLast(({ money, value }) => money && value);
    const text = amount && !isSummary(sheet, row) && descriptionOf(row, [amount], []);
    if (!amount || !text) return [];
    const price = found(amount, amount.value);
    return [
      {
        description: found(text, text.text),
        quantity: found(amount, 1),
        unit_price: price,
        subtotal: price,
        total: price,
      },
    ];
  });
  const indent = ({ description }: Line): number =>
    Math.round(((description?.span.left ?? 0) / (description?.span.row.page.width ?? 1)) * 100);
  return [...Map.groupBy(lines, indent).values()].map((group) => group.slice(0, 200));
}

/** The longest start of the lines that adds up to one of the sums. */
function addingUp(lines: Line[], sums: number[]): Line[] {
  let running = 0;
  const complete = lines.map((line) => {
    running = sum([running, line.subtotal.content]);
    return sums.some((one) => agree(one, running));
  });
  return lines.slice(0, complete.lastIndexOf(true) + 1);
}

/** `sums` are what the lines may add up to, which tells them from other rows with amounts. */
export function findLines(sheet: Sheet, sums: number[]): Line[] {
  const numbers = Map.groupBy(sheet.numbers, (number) => number.row);
  const all = tableLines(sheet, numbers, false);
  const sections = tableLines(sheet, numbers, true).filter((line) => line.description);
  const described = all.filter((line) => line.description);
  const priced = sections.filter((line) => line.quantity?.span !== line.subtotal.span);
  const complete = [all, described, priced, sections]
    .map((lines) => addingUp(lines, sums))
    .find((lines) => lines.length);
  if (complete || all.length) return complete ?? (priced.length > all.length / 3 ? priced : described);
  const runs = listedLines(sheet, numbers).flatMap((group) =>
    group.map((_, start) => addingUp(group.slice(start), sums)),
  );
  return runs.sort((one, other) => other.length - one.length)[0] ?? [];
}
