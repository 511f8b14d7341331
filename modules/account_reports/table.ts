// A report as a table of formatted cells: what the page, the PDF and the spreadsheet show.
import { type Recordset, str, type Values } from 'inlay';
import { DateTime } from 'luxon';
import { sourcesOf } from './audit.js';
import { isEditable } from './engines/external.js';
import { type Figures, type Line, Lines } from './lines.js';
import type { Options } from './options.js';
import type { Period } from './periods.js';

export interface Cell extends Values {
  value: number | null;
  text: string;
  type: string;
  expression_id: number | false;
  auditable: boolean;
  editable: boolean;
}

export interface Row extends Values {
  id: string;
  name: string;
  level: number;
  cells: Cell[];
}

export interface Table extends Values {
  name: string;
  company: string;
  decimals: number;
  periods: { name: string; date_from: string; date_to: string }[];
  columns: string[];
  rows: Row[];
}

const localeOf = ({ env }: Recordset): string => env.lang.replace(/@.*/, '').replace('_', '-');

function periodName(report: Recordset, { from, to }: Period): string {
  const [start, end] = [from, to].map((day) => DateTime.fromISO(day, { zone: 'UTC', locale: localeOf(report) })) as [
    DateTime,
    DateTime,
  ];
  const spans = (unit: 'month' | 'quarter' | 'year'): boolean =>
    start.equals(start.startOf(unit)) && start.endOf(unit).hasSame(end, 'day');
  if (!report.flag('filter_date_range')) return `As of ${end.toLocaleString(DateTime.DATE_MED)}`;
  if (spans('month')) return end.toFormat('LLLL yyyy');
  if (spans('quarter')) return end.toFormat("'Q'q yyyy");
  return spans('year')
    ? end.toFormat('yyyy')
    : `${start.toLocaleString(DateTime.DATE_MED)} – ${end.toLocaleString(DateTime.DATE_MED)}`;
}

function format(expression: Recordset, type: string, value: number): string {
  if (type === 'monetary')
    return str(expression.env.company.sudo().related('currency_id').call('format', { amount: value }));
  if (type === 'boolean') return value ? 'Yes' : 'No';
  const number = value.toLocaleString(localeOf(expression), { maximumFractionDigits: type === 'integer' ? 0 : 2 });
  return type === 'percentage' ? `${number}%` : number;
}

function cellOf(line: Line, column: Recordset, figures: Figures, mayEdit: boolean): Cell {
  const label = column.text('expression_label');
  const expression = line.record.related('expression_ids').filter((one) => one.text('label') === label);
  const type = expression.text('figure_type') || column.text('figure_type');
  const value = Object.hasOwn(figures, label) ? figures[label] : undefined;
  if (value === undefined)
    return { value: null, text: '', type, expression_id: false, auditable: false, editable: false };
  const blank = !value && (expression.flag('blank_if_zero') || column.flag('blank_if_zero'));
  return {
    value,
    type,
    text: blank ? '' : format(expression, type, value),
    expression_id: expression.id,
    auditable: expression.flag('auditable') && sourcesOf(expression).length > 0,
    editable: mayEdit && isEditable(expression),
  };
}

/** A composite report with no columns of its own shows those of its sections. */
function columnsOf(report: Recordset): Recordset[] {
  const all = report.related('column_ids').length
    ? report.related('column_ids')
    : report.related('section_report_ids.column_ids');
  return [...Map.groupBy(all, (column) => column.text('expression_label')).values()].flatMap((same) =>
    same.slice(0, 1),
  );
}

export function tableOf(report: Recordset, options: Options): Table {
  const columns = columnsOf(report);
  const company = report.env.company.sudo();
  const mayEdit = report.env.su || report.env.hasGroup('account.group_account_user');
  const rowOf = (line: Line): Row => ({
    id: line.id,
    name: line.name,
    level: line.level,
    unfoldable: line.unfoldable,
    unfolded: line.unfolded,
    is_group: line.id.includes('/'),
    new_page: !line.id.includes('/') && line.record.flag('print_on_new_page'),
    action_id: !line.id.includes('/') && line.record.related('action_id').id,
    cells: line.periods.flatMap((figures) => columns.map((column) => cellOf(line, column, figures, mayEdit))),
  });
  return {
    name: report.text('display_name'),
    company: company.text('name'),
    decimals: company.related('currency_id').number('decimal_places'),
    drafts: options.drafts,
    periods: options.periods.map((period) => ({
      name: periodName(report, period),
      date_from: period.from,
      date_to: period.to,
    })),
    columns: columns.map((column) => column.text('name')),
    rows: new Lines(report, options).of(report).map(rowOf),
  };
}
