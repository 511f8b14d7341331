// Finds the rows that are an invoice's lines.
import { termFinder } from '../layout/labels.js';
import { agree, type NumberSpan, sum } from '../layout/numbers.js';
import type { Row, Span } from '../layout/rows.js';
import type { Sheet } from '../layout/sheet.js';
import { HEADINGS } from '../layout/vocabulary.js';
import { heightOf } from '../reading/page.js';

import { type Column, descriptionOf, found, type Heading, type Line, lineOf } from './line.js';

const findHeadings = termFinder(HEADINGS);
const SUMMARY = ['grossTotal', 'anyTotal', 'amountDue', 'netTotal', 'subtotal', 'taxTotal', 'tax'];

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
