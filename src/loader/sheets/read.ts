// A file of records that somebody saved, as CSV text. A workbook is turned into that, so that both are read alike.
import { UserError } from '../../orm/errors.js';
import type { Report } from '../diagnostics.js';
import { decodeText } from '../files/text.js';
import { checkFiles, listZip, ZipError } from '../files/zip.js';
import { guardFormula, quoteCell } from './csv-text.js';

export interface SheetText {
  text: string;
  /** The sheets of a workbook that hold anything, and the one that was read. */
  sheets: string[];
  sheet?: string;
  /** The cells that a workbook holds as numbers, in which a point is surely the decimal one. */
  numbers: Set<string>;
  /** The row that a spreadsheet shows for a line of the text. */
  rowAt(line: number): number;
}

const LIMITS = { unpackedBytes: 256 * 2 ** 20, entries: 2000 };
/** A spreadsheet shows no more, and what follows is the noise of binary fractions. */
const DIGITS = 15;

function cellText(cell: unknown, numbers: Set<string>): string {
  if (cell instanceof Date) {
    const rounded = new Date(Math.round(cell.getTime() / 1000) * 1000);
    return rounded.toISOString().slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
  }
  if (typeof cell === 'boolean') return cell ? 'True' : 'False';
  if (typeof cell !== 'number') return guardFormula(String(cell ?? '').replace(/\r\n?/g, '\n'));
  const text = String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(DIGITS)));
  numbers.add(text);
  return text;
}

async function readSheets(bytes: Buffer): Promise<{ sheet: string; data: unknown[][] }[]> {
  try {
    checkFiles(listZip(bytes, LIMITS), LIMITS);
    const { default: readWorkbook } = await import('read-excel-file/node');
    return (await readWorkbook(bytes, { trim: false })).filter(({ data }) => data.length);
  } catch (error) {
    const cause = error instanceof ZipError ? ` ${error.message}` : '';
    throw new UserError(`The file cannot be read as an xlsx workbook.${cause}`, { hint: 'Save it as xlsx or as CSV.' });
  }
}

async function readWorkbookText(bytes: Buffer, wanted: string | undefined): Promise<SheetText> {
  const all = await readSheets(bytes);
  const chosen = all.find(({ sheet }) => sheet === wanted) ?? all[0];
  const numbers = new Set<string>();
  const lines = (chosen?.data ?? []).map((row) => row.map((cell) => quoteCell(cellText(cell, numbers))).join());
  const rows = lines.flatMap((line, index) => line.split('\n').map(() => index + 1));
  return {
    text: `sep=,\n${lines.join('\n')}`,
    sheets: all.map(({ sheet }) => sheet),
    sheet: chosen?.sheet,
    numbers,
    rowAt: (line) => rows[line - 2] ?? line,
  };
}

/** The kind of file follows from its content, whatever its name says. */
export async function readSheetText(bytes: Buffer, name: string, report: Report, sheet?: string): Promise<SheetText> {
  if (bytes.toString('latin1', 0, 4) === 'PK\x03\x04') return readWorkbookText(bytes, sheet);
  return { text: decodeText(bytes, name, report), sheets: [], numbers: new Set(), rowAt: (line) => line };
}
