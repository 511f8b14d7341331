import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { Report } from '../../src/loader/diagnostics.js';
import { formatDiagnostics } from '../../src/loader/diagnostics-text.js';

const FAULT = { code: 'field-unknown', path: 'shop/a.xml', line: 2, message: 'x_shop has no field x_prise.' };

function sample(): Report {
  const report = new Report();
  report.addSource('shop/a.xml', '<odoo>\n    <field name="x_prise"/>\n</odoo>');
  report.error({ ...FAULT, record: 'shop.one', hint: 'Did you mean x_price?' });
  report.warn({ code: 'python-file', path: 'shop/models.py', message: 'Not run.' });
  return report;
}

test('only an error fails a report, and a repeated one counts once', () => {
  const report = new Report();
  report.warn(FAULT);
  expect(report.failed).toBe(false);
  report.error(FAULT);
  report.error(FAULT);
  expect([report.failed, report.diagnostics.length]).toEqual([true, 2]);
});

test('a flood of warnings is cut off and hides no error', () => {
  const report = new Report();
  for (let line = 1; line < 1000; line++) report.warn({ ...FAULT, line });
  report.error(FAULT);
  expect(report.diagnostics).toHaveLength(202);
  expect(report.diagnostics.slice(-2)).toMatchObject([{ code: 'too-many' }, { severity: 'error' }]);
});

test('a long source line is cut, and a line past the end has no source', () => {
  const report = new Report();
  report.addSource('shop/a.xml', `\n${'x'.repeat(5000)}`);
  report.error(FAULT);
  report.error({ ...FAULT, line: 3 });
  expect(report.diagnostics.map(({ source }) => source?.length)).toEqual([241, undefined]);
});

test('the text gives the place, the line with its fault marked, the record and the hint', () => {
  expect(formatDiagnostics(sample().diagnostics, { colour: false }).split('\n')).toEqual([
    'shop/models.py: warning[python-file]: Not run.',
    '',
    'shop/a.xml:2: error[field-unknown]: x_shop has no field x_prise.',
    '  2 | <field name="x_prise"/>',
    '    |              ^^^^^^^',
    '    = record: shop.one',
    '    = hint: Did you mean x_price?',
    '',
    '1 error, 1 warning',
  ]);
});

test('colour adds only escape codes', () => {
  const coloured = formatDiagnostics(sample().diagnostics, { colour: true });
  expect(coloured).toContain('\x1b[31m');
  expect(stripVTControlCharacters(coloured)).toBe(formatDiagnostics(sample().diagnostics));
});

test('an uploaded file cannot send commands to the terminal', () => {
  const evil = '\x1b[2J\r';
  const text = formatDiagnostics([
    { ...FAULT, severity: 'error', path: evil, message: evil, source: evil, hint: evil },
  ]);
  expect([text.includes('\x1b'), text.includes('\r')]).toEqual([false, false]);
});
