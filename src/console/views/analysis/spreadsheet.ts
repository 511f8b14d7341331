import { download } from '../../ui/files.js';
import type { ViewProps } from '../types.js';

/** `null` is an empty cell, or one that its neighbour spans. */
export type SheetCell = null | {
  value: string | number;
  bold?: boolean;
  span?: number;
  indent?: number;
  format?: string;
};

/** Text is written as a string cell, which no spreadsheet runs as a formula. */
export async function downloadSheet({ view, host }: ViewProps, rows: SheetCell[][]): Promise<void> {
  const { default: writeFile } = await import('write-excel-file/browser');
  const cells = rows.map((row) =>
    row.map(
      (cell) =>
        cell && {
          value: cell.value,
          type: typeof cell.value === 'number' ? Number : String,
          fontWeight: cell.bold ? ('bold' as const) : undefined,
          columnSpan: cell.span,
          indent: cell.indent,
          format: cell.format,
        },
    ),
  );
  const columns = (rows.at(-1) ?? []).map((_cell, index) => ({ width: index ? 16 : 32 }));
  const name = view.arch.attrs.string || host.search.action.name || view.model;
  download(await writeFile(cells, { columns }).toBlob(), `${name}.xlsx`);
}
