import { Decimal } from 'decimal.js';
import type { CellReading } from './csv-columns.js';

type DecimalMark = '.' | ',';
/** What a cell means with each decimal mark, where it is valid with it. */
type Meanings = Record<DecimalMark, string | undefined>;

function numberPattern(mark: DecimalMark, grouping: DecimalMark): RegExp {
  const thousands = [grouping, ' ', "'"].map((sign) => `(?:[${sign}]\\d{3})+`);
  const lakhs = '(?:,\\d{2})+,\\d{3}';
  const grouped = `[1-9]\\d{0,2}(?:${[...thousands, ...(mark === '.' ? [lakhs] : [])].join('|')})`;
  return new RegExp(`^([-+]?)(?=[${mark}]?\\d)(${grouped}|\\d*)(?:[${mark}](\\d*))?(e[-+]?\\d{1,3})?$`, 'i');
}

const PATTERNS: Record<DecimalMark, RegExp> = { '.': numberPattern('.', ','), ',': numberPattern(',', '.') };

export function readNumbers(cells: string[], delimiter: string, whole: boolean): CellReading[] {
  const all = cells.map(meaningsOf);
  const point = all.some((meanings) => meanings['.'] && !meanings[',']);
  const comma = all.some((meanings) => meanings[','] && !meanings['.']);
  const proven = point ? '.' : ',';
  return cells.map((cell, index) => {
    const mark = point !== comma ? proven : point ? undefined : usualMark(cell, delimiter, whole);
    const reading = choose(cell, all[index] as Meanings, mark);
    return whole && 'value' in reading ? asInteger(cell, reading.value) : reading;
  });
}

function meaningsOf(cell: string): Meanings {
  const text = cell
    .replace(/\s/g, ' ')
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/’/g, "'")
    .replace(/^\((.*)\)$|^([^-]*)-$/, '-$1$2')
    .replace(/^([-+]?) ?\p{Sc} ?| ?\p{Sc}$/u, '$1');
  return { '.': meaning(text, '.'), ',': meaning(text, ',') };
}

function meaning(text: string, mark: DecimalMark): string | undefined {
  const match = PATTERNS[mark].exec(text);
  if (!match) return undefined;
  const [, sign, units = '', fraction, exponent = ''] = match;
  const number = new Decimal(`${sign}0${units.replace(/\D/g, '')}.${fraction || 0}${exponent}`);
  return Number.isFinite(number.toNumber()) ? number.toFixed() : undefined;
}

/** For a cell such as `1.234` in a column that proves nothing. */
function usualMark(cell: string, delimiter: string, whole: boolean): DecimalMark | undefined {
  if (whole && delimiter === ';') return cell.includes('.') ? ',' : undefined;
  if (whole) return cell.includes(',') ? '.' : undefined;
  // Odoo's own format: commas between cells, and a decimal point.
  return delimiter === ',' && cell.includes('.') ? '.' : undefined;
}

function choose(cell: string, meanings: Meanings, mark: DecimalMark | undefined): CellReading {
  const { '.': point, ',': comma } = meanings;
  if (point && comma && point !== comma) {
    if (mark) return { value: meanings[mark] as string };
    const [small, large] = cell.includes(',') ? [comma, point] : [point, comma];
    const fix = 'Write it without a thousands separator, or with a fourth decimal';
    return {
      problem: `is ambiguous: it may be ${large} or the decimal ${small}, and its column does not tell. ${fix}.`,
    };
  }
  const value = point ?? comma;
  if (value) return { value };
  return {
    problem: cell.endsWith('%') ? 'is a percentage. Write the number that the field should hold.' : 'is not a number.',
  };
}

function asInteger(cell: string, value: string): CellReading {
  if (value.includes('.')) return { problem: 'is not a whole number.' };
  if (/e/i.test(cell)) return { problem: 'is in scientific notation, which may have lost digits. Write it in full.' };
  return { value };
}
