// Words become rows of text, in which a pattern's match still knows its place on the page.
import { type Box, enclose, heightOf, type Page, sharedHeight, sharedWidth, type Word } from '../reading/page.js';

export interface Row extends Box {
  page: Page;
  /** Among the rows of the whole document. */
  index: number;
  /** A tab stands for a gap that is too wide for a space. */
  text: string;
  /** The text in lower case and without accents, letter for letter. */
  plain: string;
  words: (Word & { start: number })[];
  /** The parts between the tabs. */
  cells: Span[];
}

/** A stretch of a row. */
export interface Span extends Box {
  row: Row;
  start: number;
  end: number;
  text: string;
}

export function plain(text: string): string {
  return text.replace(/[^\0-@[-\x7f]/g, (letter) => letter.normalize('NFD').toLowerCase().charAt(0));
}

export function spanOf(row: Row, start: number, end: number): Span {
  const parts = row.words
    .filter((word) => word.start < end && word.start + word.text.length > start)
    .map((word) => {
      const at = (index: number): number =>
        word.left + (word.right - word.left) * Math.min(1, Math.max(0, (index - word.start) / word.text.length));
      return { ...word, left: at(start), right: at(end) };
    });
  return { ...enclose(parts.length ? parts : [row]), row, start, end, text: row.text.slice(start, end) };
}

export function overlaps(one: Span, other: Span): boolean {
  return one.row === other.row && one.start < other.end && other.start < one.end;
}

/** Every match of a global pattern in the rows' text, or in their plain text. */
export function matches(
  rows: readonly Row[],
  pattern: RegExp,
  form: 'text' | 'plain' = 'text',
): [Span, RegExpExecArray][] {
  return rows.flatMap((row) =>
    [...row[form].matchAll(pattern)].map((match): [Span, RegExpExecArray] => [
      spanOf(row, match.index, match.index + match[0].length),
      match,
    ]),
  );
}

export function cellOf(span: Span): Span {
  return span.row.cells.find((cell) => overlaps(cell, span)) ?? span;
}

/** The nearest cell straight above a span, within a number of its heights. */
export function cellAbove(rows: readonly Row[], span: Span, heights: number): Span | undefined {
  for (let index = span.row.index - 1; index >= 0; index--) {
    const row = rows[index];
    if (row?.page !== span.row.page || span.top - row.bottom > heights * heightOf(span)) return undefined;
    const [cell] = row.cells.toSorted((one, other) => sharedWidth(other, span) - sharedWidth(one, span));
    if (cell && sharedWidth(cell, span) > -heightOf(span) / 2) return cell;
  }
  return undefined;
}

function separator(before: Word, word: Word, page: Page): string {
  const gap = (word.left - before.right) / Math.min(heightOf(word), heightOf(before));
  if (gap > (page.scanned ? 1.2 : 0.95) || gap < -0.8) return '\t';
  return gap < 0.17 && !page.scanned ? '' : ' ';
}

/** Some programs make bold text by printing it twice. */
function isEcho(before: Word | undefined, word: Word): boolean {
  return before?.text === word.text && word.left - before.left < (word.right - word.left) * 0.3;
}

/** A heading may be set as `T O T A L`. */
function joinSpacedLetters(words: Word[]): Word[] {
  const runs: Word[][] = [];
  for (const word of words) {
    const before = runs.at(-1)?.at(-1);
    const goesOn =
      before && /^\p{L} \p{L}$/u.test(`${before.text} ${word.text}`) && word.left - before.right < heightOf(word);
    if (goesOn) runs.at(-1)?.push(word);
    else runs.push([word]);
  }
  return runs.flatMap((run) =>
    run.length < 3 ? run : [{ ...enclose(run), text: run.map(({ text }) => text).join('') }],
  );
}

function makeRow(words: Word[], page: Page, index: number): Row {
  const row: Row = { ...enclose(words), page, index, text: '', plain: '', words: [], cells: [] };
  for (const word of joinSpacedLetters(words.toSorted((one, other) => one.left - other.left))) {
    const before = row.words.at(-1);
    if (isEcho(before, word)) continue;
    if (before) row.text += separator(before, word, page);
    const text = word.text.normalize('NFC').replace(/[\u2010-\u2015\u2212]/g, '-');
    row.words.push({ ...word, text, start: row.text.length });
    row.text += text;
  }
  row.plain = plain(row.text);
  row.cells = matches([row], /[^\t]+/g).map(([cell]) => cell);
  return row;
}

function linesOf({ words }: Page): Word[][] {
  const lines: Word[][] = [];
  for (const word of words.toSorted((one, other) => one.top + one.bottom - other.top - other.bottom)) {
    const line = lines.at(-1);
    const level = (other: Word): boolean => sharedHeight(word, other) > 0.5 * Math.min(heightOf(word), heightOf(other));
    const [first] = line ?? [];
    const stacked = line?.slice(-200).some((other) => !level(other) && sharedWidth(word, other) > 0);
    if (line && first && level(first) && !stacked) line.push(word);
    else lines.push([word]);
  }
  return lines;
}

export function rowsOf(pages: readonly Page[]): Row[] {
  const rows: Row[] = [];
  for (const page of pages) for (const line of linesOf(page)) rows.push(makeRow(line, page, rows.length));
  return rows;
}
