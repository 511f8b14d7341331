// Imports the records of a file that a user chose: all of them, or none.
import { UserError } from '../../orm/errors.js';
import type { Recordset } from '../../orm/recordset.js';
import { columnField, splitHeading } from '../../orm/transfer/columns.js';
import { type Report, shorten } from '../diagnostics.js';
import { type CsvTable, readCsv } from '../files/csv.js';
import { readCells } from './cells.js';
import { type ColumnChoice, columnChoices, headingMatcher } from './choices.js';
import { unguardFormula } from './csv-text.js';
import type { SheetText } from './read.js';

export interface ImportRequest {
  /** For each column of the file, the field that it fills, or `''`. Without this, the file is only looked at. */
  fields?: string[];
  /** The header is the first row, even if a later one looks more like it. */
  firstRowIsHeader: boolean;
}

export interface ImportMessage {
  severity: 'error' | 'warning';
  row?: number;
  column?: string;
  message: string;
}

export interface ImportResult {
  sheets: string[];
  sheet?: string;
  choices: ColumnChoice[];
  columns: { heading: string; field: string; samples: string[] }[];
  rowCount: number;
  /** Whether anything above the header was left out. */
  skipsTitle: boolean;
  messages: ImportMessage[];
  /** How many records were written, if the rows were loaded and had no error. */
  count?: number;
}

type LoadReply = { ids: number[] | false; messages: { message: string; field?: string; rows: { from: number } }[] };
type Column = { index: number; name: string; heading: string };

const SAMPLES = 4;
const LISTED_MESSAGES = 100;

function describeColumns(table: CsvTable, match: (heading: string) => string | undefined): ImportResult['columns'] {
  const fields = table.header.map((heading) => match(heading) ?? '');
  return table.header.map((heading, index) => {
    const filled = table.rows.values().map(({ cells }) => unguardFormula(cells[index] ?? '').trim());
    const samples = [...filled.filter(Boolean).take(SAMPLES)].map((cell) => shorten(cell));
    const field = fields[index] ?? '';
    return { heading, field: fields.indexOf(field) === index ? field : '', samples };
  });
}

/** A relation is one field, whether a column has its names or its ids. */
function filledBy(name: string): string {
  return name.replace(/\/\.?id$/, '');
}

function chosenColumns({ header }: CsvTable, fields: string[]): Column[] {
  const columns = header
    .map((heading, index) => ({ index, heading, name: fields[index] ?? '' }))
    .filter(({ name }) => name);
  if (!columns.length) throw new UserError('Choose a field for at least one column.');
  for (const column of columns) {
    const first = columns.find(({ name }) => filledBy(name) === filledBy(column.name));
    if (first !== column)
      throw new UserError(`The columns "${first?.heading}" and "${column.heading}" fill the same field. Choose one.`);
  }
  return columns;
}

/** A cell that cannot be read is loaded as empty, so that one answer has the faults of the other rows too. */
function loadRows(
  records: Recordset,
  table: CsvTable,
  columns: Column[],
  sheet: SheetText,
): Pick<ImportResult, 'messages' | 'count'> {
  const format = { delimiter: table.delimiter, numbers: sheet.numbers, timeZone: records.env.timeZone };
  const messages: ImportMessage[] = [];
  const fault = (index: number, column: string | undefined, message: string): void => {
    messages.push({ severity: 'error', row: sheet.rowAt(table.rows[index]?.line ?? 0), column, message });
  };
  const data = table.rows.map((): string[] => []);
  const unreadable = new Set<string>();
  for (const { index, name, heading } of columns) {
    const cells = table.rows.map((row) => row.cells[index] ?? '');
    for (const [row, reading] of readCells(columnField(records.model, splitHeading(name)), cells, format).entries()) {
      data[row]?.push('value' in reading ? reading.value : '');
      if ('value' in reading) continue;
      fault(row, heading, reading.problem);
      unreadable.add(`${row} ${splitHeading(name)[0]}`);
    }
  }
  const reply = records.call('load', { fields: columns.map(({ name }) => name), data }) as unknown as LoadReply;
  for (const { message, field, rows } of reply.messages) {
    const own = columns.filter(({ name }) => splitHeading(name)[0] === field).map(({ heading }) => heading);
    if (!unreadable.has(`${rows.from} ${field}`)) fault(rows.from, own.length === 1 ? own[0] : undefined, message);
  }
  return { messages, count: reply.ids ? reply.ids.length : undefined };
}

/** Unless the result has a `count`, the caller must roll back. */
export function importSheet(
  records: Recordset,
  sheet: SheetText,
  request: ImportRequest,
  report: Report,
): ImportResult {
  records.checkAccess('create');
  const choices = columnChoices(records);
  const match = headingMatcher(choices);
  const isField = (heading: string): boolean => !request.firstRowIsHeader && Boolean(match(heading));
  const table = report.failed ? undefined : readCsv(sheet.text, 'file', isField, report);
  const loaded = table && request.fields && loadRows(records, table, chosenColumns(table, request.fields), sheet);
  const ofFile = report.diagnostics.map(({ severity, line, message, hint }): ImportMessage => {
    return { severity, row: line && sheet.rowAt(line), message: [message, hint].filter(Boolean).join(' ') };
  });
  const messages = [...ofFile, ...(loaded?.messages ?? [])].sort(
    (first, second) => first.severity.localeCompare(second.severity) || (first.row ?? 0) - (second.row ?? 0),
  );
  return {
    sheets: sheet.sheets,
    sheet: sheet.sheet,
    choices,
    columns: table ? describeColumns(table, match) : [],
    rowCount: table?.rows.length ?? 0,
    skipsTitle: report.diagnostics.some(({ code }) => code === 'csv-title'),
    messages: messages.slice(0, LISTED_MESSAGES),
    count: messages[0]?.severity === 'error' ? undefined : loaded?.count,
  };
}
