import { type Recordset, str, truthy } from 'inlay';
import { Library, scriptOf } from '#internal';

/** The value of `print_report_name` or `attachment` for a record. It is empty if that is false. */
export function nameFor(report: Recordset, field: string, record: Recordset): string {
  const script = scriptOf(report, field, 'eval');
  if (!script.code.trim()) return '';
  const name = record.env.transaction.scripts.evaluate(script, { object: record, time: new Library('time') });
  return truthy(name) ? str(name) : '';
}

/** Without its ending. */
export function fileName(report: Recordset, docs: Recordset): string {
  const own = docs.length === 1 && nameFor(report, 'print_report_name', docs);
  return (own || report.text('name')).replace(/[/\\\p{Cc}]+/gu, '_').slice(0, 200);
}
