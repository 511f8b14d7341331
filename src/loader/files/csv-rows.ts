import { CsvError, type Options, parse } from 'csv-parse/sync';

export interface CsvRow {
  /** Where the row starts: a quoted cell may span lines. */
  line: number;
  cells: string[];
}

export interface CsvFormat {
  delimiter: string;
  /** Whether spaces around the cells are layout, as in `a, b, c`. */
  padded: boolean;
}

export class CsvSyntaxError extends Error {
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

const BAD_CLOSING = 'A quoted cell of this row goes on after its closing quote, or lacks one.';

export function isBlank(row: CsvRow): boolean {
  return row.cells.every((cell) => !cell.trim());
}

/** Every row of a text that starts on `firstLine`, empty ones included. */
export function splitRows(text: string, { delimiter, padded }: CsvFormat, firstLine: number): CsvRow[] {
  const options: Options = { delimiter, trim: padded, record_delimiter: '\n', relax_column_count: true };
  try {
    return numbered(parseQuickly(text, options), firstLine);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // A quote inside an unquoted cell, as in 5" disk or ref("x"), is an ordinary character.
    if (error.code === 'INVALID_OPENING_QUOTE') return splitRelaxed(text, options, firstLine);
    throw syntaxError(error, text, options, firstLine);
  }
}

/** csv-parse makes an error for each uneven row even when told to accept it, and the stack trace is most of its cost. */
function parseQuickly(text: string, options: Options): string[][] {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return parse(text, options);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

function splitRelaxed(text: string, strict: Options, firstLine: number): CsvRow[] {
  const options = { ...strict, relax_quotes: true };
  try {
    const rows = numbered(parseQuickly(text, options), firstLine);
    const runaway = rows.find(({ cells }) => cells.some((cell) => cell.startsWith('"') && cell.includes('\n')));
    if (runaway) throw new CsvSyntaxError(BAD_CLOSING, runaway.line);
    return rows;
  } catch (error) {
    throw error instanceof CsvError ? syntaxError(error, text, options, firstLine) : error;
  }
}

/** csv-parse names the line where it gave up; the fault is in the row after the last good one. */
function syntaxError(error: CsvError, text: string, options: Options, firstLine: number): CsvSyntaxError {
  const good: string[][] =
    Number(error.records) > 0 ? parseQuickly(text, { ...options, to: Number(error.records) }) : [];
  const line = good.reduce((sum, cells) => sum + lineCount(cells), firstLine);
  const unclosed = error.code === 'CSV_QUOTE_NOT_CLOSED';
  return new CsvSyntaxError(unclosed ? 'A quote opens in this row and is never closed.' : BAD_CLOSING, line);
}

function numbered(records: string[][], firstLine: number): CsvRow[] {
  let next = firstLine;
  return records.map((cells) => {
    const line = next;
    next += lineCount(cells);
    return { line, cells };
  });
}

function lineCount(cells: string[]): number {
  return cells.reduce((sum, cell) => (cell.includes('\n') ? sum + cell.split('\n').length - 1 : sum), 1);
}
