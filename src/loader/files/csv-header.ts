// Finds the header of a CSV file, and with it the delimiter: the line and the split that name the most fields.
import { type CsvFormat, CsvSyntaxError, splitRows } from './csv-rows.js';

export type IsField = (header: string) => boolean;

export interface Header extends CsvFormat {
  /** Empty for a column without a name. */
  names: string[];
  line: number;
  /** Where that line starts in the text. */
  offset: number;
  /** The first line of any text above the header. */
  titleLine?: number;
}

interface Line {
  text: string;
  line: number;
  offset: number;
}

const DELIMITERS = [',', ';', '\t', '|'];
const LINES_SEARCHED = 20;
const HEADER_LENGTH_LIMIT = 20_000;
/** Excel's way to name the delimiter. */
const DELIMITER_LINE = /^"?sep=([^"\s]|\t)"?[,;\t ]*$/i;

export function findHeader(text: string, isField: IsField): Header | undefined {
  const lines = firstLines(text);
  const declared = DELIMITER_LINE.exec(lines[0]?.text ?? '')?.[1];
  if (declared) lines.shift();
  let best: Header | undefined;
  let bestScore = -1;
  for (const line of lines) {
    for (const delimiter of declared ? [declared] : DELIMITERS) {
      const header = readAsHeader(line, delimiter, isField);
      const known = header.names.filter((name) => name && isField(name)).length;
      // With no known name anywhere, the first line's widest split gives the clearest complaint.
      const score = known > 0 || line !== lines[0] ? known : 1 - 1 / header.names.length;
      if (score > bestScore) [best, bestScore] = [header, score];
    }
    if (best && bestScore >= 2 && bestScore * 2 > best.names.filter(Boolean).length) break;
  }
  if (best && best.line !== lines[0]?.line) best.titleLine = lines[0]?.line;
  return best;
}

/** The first lines that hold more than delimiters. */
function firstLines(text: string): Line[] {
  const lines: Line[] = [];
  for (let offset = 0, line = 1; offset < text.length && lines.length < LINES_SEARCHED; line++) {
    const next = text.indexOf('\n', offset);
    const content = text.slice(offset, next < 0 ? undefined : next);
    if (/[^\s,;|"]/.test(content)) lines.push({ text: content.slice(0, HEADER_LENGTH_LIMIT), line, offset });
    offset += content.length + 1;
  }
  return lines;
}

function readAsHeader({ text, line, offset }: Line, delimiter: string, isField: IsField): Header {
  const [, ...later] = text.split(delimiter);
  const padded = later.length > 0 && later.every((cell) => cell.startsWith(' '));
  const names = cellsOf(text, { delimiter, padded }).map((cell) => fieldName(cell, isField));
  return { names, line, offset, delimiter, padded };
}

function cellsOf(text: string, format: CsvFormat): string[] {
  try {
    return splitRows(text, format, 1)[0]?.cells ?? [text];
  } catch (error) {
    if (error instanceof CsvSyntaxError) return [text];
    throw error;
  }
}

function fieldName(cell: string, isField: IsField): string {
  const written = cell.replace(/[\u200b\ufeff]/g, '').trim();
  if (!written) return '';
  const joined = written
    .replace(/\s+/g, ' ')
    .replace(/ ?([/:]) ?/g, '$1')
    .replace(/[ -]/g, '_');
  const spellings = [written, joined, joined.replace(/[/:]\.?id$/i, (end) => end.toLowerCase()), joined.toLowerCase()];
  return spellings.find((spelling) => isField(spelling)) ?? written;
}
