import { asValues, fileResponse, HttpError, parseJson, type Route, type Values } from 'inlay';
import type { Cell as SheetCell, SheetData } from 'write-excel-file/node';
import { optionsOf } from './report.js';
import { type Cell, type Table, tableOf } from './table.js';

const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

function formatOf({ type }: Cell, { decimals }: Table): string {
  if (type === 'percentage') return '0.00"%"';
  const digits = { monetary: decimals, float: 2 }[type] ?? 0;
  return digits ? `#,##0.${'0'.repeat(digits)}` : '#,##0';
}

/** Names are cells of text, so none is ever taken for a formula. */
function sheetOf(table: Table): SheetData {
  const heading = (value: string): SheetCell => ({ value, type: String, fontWeight: 'bold', align: 'right' });
  const rows = table.rows.map(({ name, level, cells }): SheetCell[] => {
    const style = level ? {} : ({ fontWeight: 'bold' } as const);
    const figures = cells.map((cell) =>
      cell.value === null ? null : { ...style, value: cell.value, format: formatOf(cell, table) },
    );
    return [{ ...style, value: name, type: String, align: 'left', indent: Math.ceil(level / 2) }, ...figures];
  });
  return [
    [
      { value: table.name, type: String, fontWeight: 'bold' },
      ...table.periods.flatMap(({ name }) => table.columns.map(() => heading(name))),
    ],
    [{ value: table.company, type: String }, ...table.periods.flatMap(() => table.columns.map(heading))],
    ...rows,
  ];
}

export const spreadsheetRoute: Route = {
  path: '/account_reports/xlsx/:id{[0-9]+}',
  handle: (request) => {
    const parameter = (name: string): Values => asValues(parseJson(request.query.get(name) ?? '{}'), name);
    const env = request.env.withContext(parameter('context'));
    const report = env.model('account.report').browse(Number(request.params.id)).exists();
    if (!report.length) throw new HttpError(404, `There is no report ${request.params.id}.`);
    const table = tableOf(report, optionsOf(report, { options: parameter('options') }));
    return async () => {
      const { default: writeWorkbook } = await import('write-excel-file/node');
      const columns = [{ width: 50 }, ...table.periods.flatMap(() => table.columns.map(() => ({ width: 20 })))];
      const bytes = await writeWorkbook(sheetOf(table), { columns, stickyRowsCount: 2 }).toBuffer();
      return fileResponse(request, { name: `${table.name}.xlsx`, bytes, type: TYPE, download: true });
    };
  },
};
