// The cells of one column, from the way people write them to the way `load` takes them.
import { changeZone } from '../../orm/fields/datetime.js';
import type { Field } from '../../orm/fields/field.js';
import { type CellReading, columnKind, normalizeColumn } from '../files/csv-columns.js';
import { unguardFormula } from './csv-text.js';

export interface CellFormat {
  delimiter: string;
  /** The texts that are known to be numbers with a decimal point. */
  numbers: ReadonlySet<string>;
  timeZone: string;
}

const NAMES_ITS_ZONE = /:\d\d(\.\d+)? ?([ap]m ?)?(Z|UTC|GMT|(UTC|GMT)?[-+]\d\d(:?\d\d)?)$/i;

export function readCells(field: Field | undefined, written: string[], format: CellFormat): CellReading[] {
  const cells = written.map(unguardFormula);
  const kind = columnKind(field);
  if (!kind) return cells.map((cell) => ({ value: field?.type === 'text' && cell.trim() ? cell : cell.trim() }));
  // A fourth decimal keeps 1.234 from being read as a thousand and more.
  const sure = cells.map((cell) => (/\.\d{3}$/.test(cell) && format.numbers.has(cell) ? `${cell}0` : cell));
  const readings = normalizeColumn(kind, sure, format.delimiter);
  if (kind !== 'datetime') return readings;
  // A cell that names its zone has been read into UTC, and `load` takes the user's time.
  return readings.map((reading, index) =>
    'value' in reading && reading.value && NAMES_ITS_ZONE.test(cells[index]?.trim() ?? '')
      ? { value: changeZone(reading.value, 'UTC', format.timeZone) }
      : reading,
  );
}
