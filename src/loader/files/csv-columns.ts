import type { Field } from '../../orm/fields/field.js';
import { shorten } from '../diagnostics.js';
import { readDates } from './csv-dates.js';
import { readNumbers } from './csv-numbers.js';

export type ColumnKind = 'integer' | 'float' | 'date' | 'datetime' | 'boolean';
export type CellReading = { value: string } | { problem: string };

/** Gets trimmed cells that are not empty. A problem goes on from the quoted cell: `is not a number.` */
type ColumnReader = (cells: string[], delimiter: string) => CellReading[];

/** As spreadsheets write them in English, French, German, Spanish, Italian, Portuguese and Dutch. */
const TRUE = /^(1|1[.,]0+|true|yes|y|t|x|on|vrai|oui|wahr|ja|verdadero|s[ií]|vero|verdadeiro|sim|waar)$/i;
const FALSE = /^(0|0[.,]0+|false|no|n|f|off|faux|non|falsch|nein|falso|não|onwaar|nee)$/i;
const CELL_LENGTH_LIMIT = 400;
/** Digits and signs as East Asian keyboards type them. */
const FULL_WIDTH = /[\uff01-\uff5e]/g;

const READERS: Record<ColumnKind, ColumnReader> = {
  integer: (cells, delimiter) => readNumbers(cells, delimiter, true),
  float: (cells, delimiter) => readNumbers(cells, delimiter, false),
  date: (cells) => readDates(cells, false),
  datetime: (cells) => readDates(cells, true),
  boolean: (cells) => cells.map(readBoolean),
};

export function columnKind(field: Field | undefined): ColumnKind | undefined {
  if (field?.type === 'boolean') return 'boolean';
  return field?.kind === 'number' ? 'float' : field?.kind;
}

/**
 * Each cell as `-1234.5`, `2025-04-03`, `2025-04-03 14:30:00`, `1` or `0`; an empty cell stays empty.
 * A cell with two readings takes the one that the rest of its column proves, and is otherwise a problem.
 */
export function normalizeColumn(kind: ColumnKind, cells: string[], delimiter: string): CellReading[] {
  const trimmed = cells.map((cell) => shorten(cell.trim(), CELL_LENGTH_LIMIT).replace(FULL_WIDTH, narrow));
  const distinct = [...new Set(trimmed)].filter(Boolean);
  const readings = new Map(READERS[kind](distinct, delimiter).map((reading, index) => [distinct[index], reading]));
  return trimmed.map((cell) => {
    const reading = readings.get(cell) ?? { value: '' };
    return 'problem' in reading ? { problem: `"${shorten(cell)}" ${reading.problem}` } : reading;
  });
}

function narrow(character: string): string {
  return character.normalize('NFKC');
}

function readBoolean(cell: string): CellReading {
  if (TRUE.test(cell)) return { value: '1' };
  if (FALSE.test(cell)) return { value: '0' };
  return {
    problem: /^[oil]$/i.test(cell)
      ? 'is a letter. Write the digit 1 or 0.'
      : 'is neither true nor false. Write 1 or 0.',
  };
}
