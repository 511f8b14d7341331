import { cellOf, matches, overlaps, type Span, spanOf } from '../layout/rows.js';
import { depthOf, type Sheet } from '../layout/sheet.js';
import { type Candidate, withRepeats } from './candidate.js';

const WEIGHTS = {
  invoiceNumber: 10,
  documentNumber: 8,
  title: 7,
  anyNumber: 4,
  dealNumber: 1.2,
  otherNumber: -6,
  vatNumber: -6,
};
const CODE = /(?<![\p{L}\d])[A-Za-z\d]+(?:(?:[-/_.]| [-/] (?=\d))[A-Za-z\d]+)*(?![\p{L}\d])/gu;
/** A label that is printed against its value, as in `Nr.123` or `No-45`. */
const GLUED_LABEL = /^(?:(?:[a-z]*-)?(?:no|nr|nummer|number)[.-]|(?:no|nr)(?=\d))/i;
const SERIES = /^(?:INV|IN|FAC?T?|F|RE|RG|RN|R|VF|SI|BILL)[-/_ ]?\d/i;

/** Takes in the parts of a number that is printed with spaces, such as `FA 2024 001`. */
function widened(sheet: Sheet, code: Span): Span {
  const { row } = code;
  const cell = cellOf(code);
  const series = /(?:^|[ :#])([A-Z]{1,4} )$/.exec(row.text.slice(cell.start, code.start))?.[1] ?? '';
  const isLabel = sheet.labels.inRow(row).some(({ start, end }) => start < code.start - 1 && end >= code.start - 1);
  const rest =
    /^(?: \d[\d/-]*){1,4}(?=$| (?:du|vom|van|of|dated?)\b)/.exec(row.text.slice(code.end, cell.end))?.[0] ?? '';
  const whole = spanOf(row, code.start - (isLabel ? 0 : series.length), code.end + rest.length);
  return sheet.dates.some((date) => overlaps(date, whole)) ? code : whole;
}

function shapePoints(span: Span): number {
  const { text, row } = span;
  const isAmount = /^\d+\.\d\d$/.test(text) || /^(?:,\d| ?[%€])/.test(row.text.slice(span.end));
  if (isAmount || /(?:[€$£] ?|\d,)$/.test(row.text.slice(0, span.start)) || text.length > 32) return -10;
  // A house number or a postcode stands before a name.
  const beforeName = /^\d{1,5}$/.test(text) && /^,? \p{L}{3}/u.test(row.text.slice(span.end));
  const isJoined = /^ (?:du|vom|von|van|of|dated?|from)\b/i.test(row.text.slice(span.end));
  const isAside = row.text[span.start - 1] === '(' || cellOf(span).text.length > 80;
  const points = (SERIES.test(text) ? 1.5 : 0) - (text.length < 3 ? 2 : 0) - (isAside ? 3 : 0);
  return points + (isJoined ? 1 : beforeName ? -3.5 : 0);
}

/** OCR confuses I with 1 and O with 0. What stands beside such a sign says which it more likely is. */
function withLikelierReading(read: Candidate<string>): Candidate<string>[] {
  const content = read.content
    .replace(/^1(?=[A-Z]{2})/, 'I')
    .replace(/(?<=[\d/-])O+(?=\d)/g, (letters) => '0'.repeat(letters.length));
  return read.span.row.page.scanned && content !== read.content ? [{ ...read, content }, read] : [read];
}

export function invoiceNumbers(sheet: Sheet): Candidate<string>[] {
  const codes = matches(sheet.rows, CODE)
    .filter(([span]) => /\d/.test(span.text))
    .map(([span]) => spanOf(span.row, span.start + (GLUED_LABEL.exec(span.text)?.[0].length ?? 0), span.end));
  const dates = Map.groupBy(sheet.dates, (date) => date.row);
  const candidates = codes.map((code) => {
    const span = widened(sheet, code);
    const date = dates.get(code.row)?.find((one) => overlaps(one, code));
    const isDate = date && code.text.length <= date.text.length;
    const label = sheet.labels.score(span, WEIGHTS);
    const score = label + shapePoints(span) + (label > 0 || SERIES.test(span.text) ? 1 - depthOf(span) : 0);
    return { content: span.text.replace(/ ([-/]) /g, '$1'), span, score: score - (isDate ? 9 : 0) - 1 };
  });
  return withRepeats(candidates, 0.4).flatMap(withLikelierReading);
}
