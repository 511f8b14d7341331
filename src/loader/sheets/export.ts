// Records as a CSV file or a workbook.
import type { Cell as WorkbookCell } from 'write-excel-file/node';
import { UserError } from '../../orm/errors.js';
import type { Field } from '../../orm/fields/field.js';
import type { Model } from '../../orm/model.js';
import type { Recordset } from '../../orm/recordset.js';
import { splitHeading } from '../../orm/transfer/columns.js';
import { exportTable } from '../../orm/transfer/export.js';
import { asNumber, str, type Value } from '../../orm/values.js';
import { guardFormula, quoteCell } from './csv-text.js';

/** A date or a moment, written as it is stored. */
type Moment = { moment: string };
type Cell = string | number | boolean | Moment;

const WORKBOOK = { rows: 1_048_576, characters: 32_767, narrowest: 10, widest: 50 };

function fieldAt(model: Model, [name = '', ...rest]: string[]): Field | undefined {
  if (name === 'id' || name === '.id') return undefined;
  return rest.length ? fieldAt(model.field(name).comodel, rest) : model.field(name);
}

function cellOf(value: Value, field: Field | undefined): Cell {
  if (typeof value === 'boolean' && field?.type === 'boolean') return value;
  if (value === '' || value === false || value === null) return '';
  if (field?.kind === 'date' || field?.kind === 'datetime') return { moment: str(value) };
  return field?.kind && !field.relational ? asNumber(value, field.label) : str(value);
}

/** Moments are in the user's time zone, as an import takes them. */
export function exportCells(records: Recordset, names: string[]): Cell[][] {
  const table = exportTable(records, names);
  const fields = names.map((name) => fieldAt(records.model, splitHeading(name)));
  return table.map((row) => row.map((value, index) => cellOf(value, fields[index])));
}

function csvCell(cell: Cell): string {
  if (typeof cell === 'string') return quoteCell(guardFormula(cell));
  return typeof cell === 'object' ? cell.moment : str(cell);
}

/** The byte-order mark tells Excel that it is UTF-8. */
export function writeCsv(headings: string[], rows: Cell[][]): Buffer {
  return Buffer.from(`\ufeff${[headings, ...rows].map((row) => `${row.map(csvCell).join()}\r\n`).join('')}`);
}

function workbookCell(cell: Cell): WorkbookCell {
  if (typeof cell === 'object') {
    const [day, time] = cell.moment.split(' ');
    return { value: new Date(`${day}T${time ?? '00:00:00'}Z`), format: time ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd' };
  }
  if (typeof cell !== 'string') return { value: cell };
  if (cell.length > WORKBOOK.characters)
    throw new UserError(`A cell of a workbook holds ${WORKBOOK.characters} characters at most.`, { hint: 'Use CSV.' });
  // The format keeps the text from becoming a formula even when its cell is edited.
  return cell ? { value: cell, type: String, format: '@' } : null;
}

export async function writeWorkbook(headings: string[], rows: Cell[][]): Promise<Buffer> {
  if (rows.length >= WORKBOOK.rows)
    throw new UserError(`A workbook holds ${WORKBOOK.rows} rows at most.`, { hint: 'Use CSV.' });
  const { default: write } = await import('write-excel-file/node');
  const columns = headings.map((heading, index) => {
    const lengths = [heading, ...rows.slice(0, 100).map((row) => csvCell(row[index] ?? ''))].map(
      ({ length }) => length,
    );
    return { width: Math.min(WORKBOOK.widest, Math.max(WORKBOOK.narrowest, ...lengths) + 2) };
  });
  const header = headings.map((value): WorkbookCell => ({ value, type: String, fontWeight: 'bold' }));
  return write([header, ...rows.map((row) => row.map(workbookCell))], { columns, stickyRowsCount: 1 }).toBuffer();
}
