import { Library, type Recordset, scriptOf, str, type Values } from 'inlay';

function fileName(report: Recordset, record: Recordset): string {
  const script = scriptOf(report, 'print_report_name', 'eval');
  const name =
    script.code.trim() &&
    record.env.transaction.scripts.evaluate(script, { object: record, time: new Library('time') });
  return name ? str(name) : report.text('name');
}

/** The values of an attachment that holds the report for one record. */
export function printReport(report: Recordset, record: Recordset): Values {
  const isText = report.text('report_type') === 'qweb-text';
  const content = str(report.call('_content', { docs: record, data: {}, kind: isText ? 'text' : 'html' }));
  return {
    name: `${fileName(report, record)}.${isText ? 'txt' : 'html'}`,
    datas: Buffer.from(content).toString('base64'),
  };
}
