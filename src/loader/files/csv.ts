import { type Report, shorten } from '../diagnostics.js';
import { findHeader, type Header, type IsField } from './csv-header.js';
import { type CsvRow, CsvSyntaxError, isBlank, splitRows } from './csv-rows.js';

export type { CsvRow } from './csv-rows.js';

export interface CsvTable {
  /** Each name as `isField` accepts it, or else as written, for the caller to refuse. */
  header: string[];
  headerLine: number;
  /** Each has exactly one cell for each name of the header. */
  rows: CsvRow[];
  delimiter: string;
}

const CELL_LIMIT = 10_000_000;

/** The table in a CSV file, without the rows that were reported. Nothing when it is empty or cannot be read. */
export function readCsv(text: string, path: string, isField: IsField, report: Report): CsvTable | undefined {
  const header = findHeader(text, isField);
  if (!header) {
    report.warn({ code: 'csv-empty', path, message: 'The file is empty.' });
    return undefined;
  }
  if (isTooLarge(text, header)) {
    report.error({
      code: 'file-limit',
      path,
      message: `The file is over the limit of ${CELL_LIMIT} cells.`,
      hint: 'Split it into several.',
    });
    return undefined;
  }
  if (header.titleLine) {
    const message = `The text above the header, which is on line ${header.line}, is not loaded.`;
    report.warn({ code: 'csv-title', path, line: header.titleLine, message });
  }
  try {
    return readTable(splitRows(text.slice(header.offset), header, header.line), header, path, report);
  } catch (error) {
    if (!(error instanceof CsvSyntaxError)) throw error;
    const hint = 'Put the whole cell in quotes, and double each quote inside it.';
    report.error({ code: 'csv-syntax', path, line: error.line, message: error.message, hint });
    return undefined;
  }
}

/** Short rows are filled up, so a wide header counts for every line. */
function isTooLarge(text: string, { names, delimiter }: Header): boolean {
  const exceeds = (character: string, limit: number): boolean => {
    let position = -1;
    for (let count = 0; count <= limit; count++) {
      position = text.indexOf(character, position + 1);
      if (position < 0) return false;
    }
    return true;
  };
  return exceeds(delimiter, CELL_LIMIT) || exceeds('\n', CELL_LIMIT / names.length);
}

function readTable([written, ...body]: CsvRow[], header: Header, path: string, report: Report): CsvTable | undefined {
  const { names, line, delimiter } = header;
  const repeated = firstRepeated(names.filter(Boolean));
  if (repeated) {
    report.error({
      code: 'csv-header',
      path,
      line,
      message: `The header has the column "${shorten(repeated)}" twice.`,
    });
    return undefined;
  }
  const columns = [...names.keys()].filter((index) => names[index]);
  const rows = body
    .filter((row) => !isBlank(row) && !sameCells(row, written) && fitsHeader(row, header, path, report))
    .map((row) => ({ line: row.line, cells: columns.map((index) => row.cells[index] ?? '') }));
  const last = rows.at(-1);
  if (last && isTotal(last)) {
    report.warn({
      code: 'csv-total',
      path,
      line: last.line,
      message: 'This row looks like a total, but is loaded as a record.',
    });
  }
  return { header: names.filter(Boolean), headerLine: line, rows, delimiter };
}

function isTotal({ cells }: CsvRow): boolean {
  const words = cells.filter((cell) => /\p{L}/u.test(cell));
  return words.length === 1 && /^(grand )?(totals?|sum|summe|totaal):?$/i.test(words[0]?.trim() ?? '');
}

function firstRepeated(names: string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}

/** Files that were joined repeat their header. */
function sameCells(row: CsvRow, header: CsvRow | undefined): boolean {
  return (
    row.cells.length > 1 &&
    row.cells.length === header?.cells.length &&
    row.cells.every((cell, index) => cell === header.cells[index])
  );
}

function fitsHeader({ line, cells }: CsvRow, { names, delimiter }: Header, path: string, report: Report): boolean {
  const width = names.findLastIndex(Boolean) + 1;
  if (/^\s*#/.test(cells[0] ?? '') && (names[0] === 'id' || cells.length < width)) {
    report.warn({ code: 'csv-comment', path, line, message: 'This row starts with "#", and is not loaded.' });
    return false;
  }
  const stray = cells.findIndex((cell, index) => !names[index] && cell.trim());
  if (stray >= 0) {
    const message = `The value "${shorten(cells[stray] ?? '')}" is in column ${stray + 1}, which has no name in the header.`;
    const hint = `Name or remove that column. A cell that holds ${JSON.stringify(delimiter)} needs quotes around it.`;
    report.error({ code: 'csv-row', path, line, message, hint });
    return false;
  }
  if (cells.length < width) {
    const message = `This row has only ${cells.length} of the header's ${width} cells. The last ones are read as empty.`;
    report.warn({ code: 'csv-row', path, line, message });
  }
  return true;
}
