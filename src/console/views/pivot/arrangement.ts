// A cube as the lines of a table, which the page and the spreadsheet share.
import type { SheetCell } from '../analysis/spreadsheet.js';
import type { Cube, Header } from './cube.js';

export interface Sorting {
  /** The path of the column. */
  path: string;
  measure: string;
  descending: boolean;
}

export interface Arrangement {
  /** The rows of column headers. A cell without a header fills a gap. `span` counts columns, not measures. */
  head: { header?: Header; span: number }[][];
  /** The innermost columns, and then the total. */
  columns: Header[];
  rows: Header[];
}

function leavesOf(header: Header): Header[] {
  return header.children.length ? header.children.flatMap(leavesOf) : [header];
}

function headOf(root: Header): Arrangement['head'] {
  const head: Arrangement['head'] = [];
  let line: Header[] = [root];
  for (let depth = 0; line.some((header) => header.depth === depth); depth++) {
    const cells = line.map((header) => ({
      header: header.depth === depth ? header : undefined,
      span: leavesOf(header).length,
    }));
    head.push(root.children.length ? [...cells, { span: 1 }] : cells);
    line = line.flatMap((header) => (header.children.length ? header.children : header));
  }
  return head;
}

export function arrange(cube: Cube, sorting: Sorting | undefined): Arrangement {
  const columns = [...new Set([...leavesOf(cube.columns), cube.columns])];
  const sorted = columns.find(({ path }) => path === sorting?.path);
  const amount = (row: Header): number => (sorted && sorting && cube.cell(row, sorted)?.values[sorting.measure]) || 0;
  const compare = (first: Header, second: Header): number =>
    (amount(first) - amount(second)) * (sorting?.descending ? -1 : 1);
  const rowsOf = (row: Header): Header[] => [row, ...row.children.toSorted(compare).flatMap(rowsOf)];
  return { head: headOf(cube.columns), columns, rows: rowsOf(cube.rows) };
}

export function sheetOf(cube: Cube, { head, columns, rows }: Arrangement): SheetCell[][] {
  const { measures } = cube;
  const spanning = ({ header, span }: Arrangement['head'][0][0]): SheetCell[] => [
    { value: header?.label ?? '', bold: true, span: span * measures.length },
    ...Array<null>(span * measures.length - 1).fill(null),
  ];
  const figures = (row: Header, column: Header): SheetCell[] =>
    measures.map(({ name }) => {
      const value = cube.cell(row, column)?.values[name];
      return value === undefined ? null : { value, bold: !row.depth || !column.depth };
    });
  return [
    ...head.map((line) => [null, ...line.flatMap(spanning)]),
    [null, ...columns.flatMap(() => measures.map(({ label }) => ({ value: label, bold: true })))],
    ...rows.map((row) => [
      { value: row.label, bold: true, indent: row.depth },
      ...columns.flatMap((column) => figures(row, column)),
    ]),
  ];
}
