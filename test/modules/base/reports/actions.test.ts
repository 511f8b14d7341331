import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { takeApart } from '../../../../modules/base/reports/print/sections.js';
import { scan } from '../../../support/pdf.js';
import { module, record, xml } from '../../../support/site.js';
import { letter, openPrinting, type Printing } from './printing.js';

let printing: Printing;
beforeAll(async () => {
  printing = await openPrinting({ addons: [join(import.meta.dirname, 'addons')], install: ['job_totals'] });
});
afterAll(() => printing.close());

const text = async (name: string, ids: number[], options = {}) =>
  (await printing.get(name, ids, { kind: 'text', ...options })).text();

test("an imported module's script adds values and functions, which the client's data cannot replace", async () => {
  const code = "values['total'] = sum(docs.mapped('x_lines'))\nvalues['loud'] = lambda text: text.upper()";
  const name = printing.report('<t t-out="[total, loud(data[\'word\']), user.login, env.uid]"/>', { code });
  const query = `?${new URLSearchParams({ options: '{"word": "hi", "total": 0, "user": 0, "env": 0}' })}`;
  expect(await text(name, printing.jobs({ x_lines: 2 }, { x_lines: 3 }), { query })).toBe(
    '[5, &#39;HI&#39;, &#39;admin&#39;, 2]',
  );
});

test("the keys of a wizard's data are variables, and the server knows its address from the last login", async () => {
  const name = printing.report('<t t-out="start"/> <t t-out="web_base_url"/>');
  const query = `?${new URLSearchParams({ options: '{"start": "<b>"}' })}`;
  expect(await text(name, [], { query })).toBe('&lt;b&gt; http://localhost');
});

test('a trusted module gives the values in place of the documents', async () => {
  const action = record('action', 'ir.actions.report', { name: 'Totals', model: 'x_job', report_name: 'totals.page' });
  printing.site.deploy(
    module(
      'totals',
      { 'a.xml': xml('<template id="page"><t t-out="[count, docs]"/></template>', action) },
      { depends: ['jobs'] },
    ),
  );
  expect(await text('totals.page', printing.jobs({}, {}))).toBe('[2, None]');
});

test('a bound report is in the Print menu, and a script can return it', () => {
  const name = printing.report('a', { name: 'Job card', binding_model_id: { ref: 'jobs.model_x_job' } });
  const { views } = printing.site.call('x_job', 'get_views', [[[false, 'form']], { toolbar: true }]);
  expect(views.form.toolbar.print).toMatchObject([{ name: 'Job card', type: 'ir.actions.report' }]);
  const action = printing.site.python(`action = env['ir.actions.report']._get_report('${name}').report_action([4, 5])`);
  expect(action).toMatchObject({ type: 'ir.actions.report', report_name: name, context: { active_ids: [4, 5] } });
  expect(() => printing.site.python(`env['ir.actions.report']._render_qweb_pdf('${name}', [1])`)).toThrow(
    /cannot wait for a PDF/,
  );
});

test("Odoo's download route names the file, whatever the record is called", async () => {
  const name = printing.report('a', { print_report_name: 'object.x_name' });
  const [id] = printing.jobs({ x_name: '../é"\r\nx' });
  const body = new URLSearchParams({ data: JSON.stringify([`/report/text/${name}/${id}`, 'qweb-text']) });
  const reply = await printing.site.fetch('/report/download', { method: 'POST', headers: printing.admin, body });
  expect(reply.headers.get('content-disposition')).toBe("attachment; filename*=UTF-8''.._%C3%A9%22_x.txt");
});

test('a wrong address, a missing record and a report for other groups are refused', async () => {
  const name = printing.report('a', { groups_id: { eval: "[(4, ref('base.group_system'))]" } });
  const replies = [
    await printing.get('no.such', [1]),
    await printing.get(name, ['1;2']),
    await printing.get(name, [99_999]),
    await printing.get(name, [], { query: '?options={' }),
    await printing.get(name, [], { headers: await printing.clerk('clerk') }),
  ];
  expect(replies.map((reply) => reply.status)).toEqual([404, 400, 404, 422, 403]);
});

test('a report that cannot work is refused when it is saved', () => {
  expect(() => printing.report('a', { model: 'x_jbo' })).toThrow(/no model named x_jbo/);
  expect(() => printing.report('a', { print_report_name: "'a' +" })).toThrow(/SyntaxError/);
  expect(() => printing.site.call('report.paperformat', 'create', [{ name: 'x', format: 'custom' }])).toThrow(
    /needs a width/,
  );
});

test('the layouts of Odoo 8 and of each company are found', async () => {
  const before =
    '<template id="style" inherit_id="report.style"><xpath expr="."><t>.mine { color: red }</t></xpath></template>';
  const name = printing.report(letter('a').replaceAll('web.', 'report.'), {}, { before });
  printing.site.run((env) => env.company.write({ external_report_layout_id: env.ref('web.external_layout_boxed').id }));
  expect(await (await printing.get(name, printing.jobs({}), { kind: 'html' })).text()).toMatch(
    /\.mine \{.*o_report_layout_boxed/s,
  );
});

test.each([
  ['<div class="header">H</div><div class="article">1</div><div class="article">2</div>', ['H1', 'H2']],
  [
    '<div class="header">H</div><div class="footer">F</div><div class="article">1</div><div class="header">I</div><div class="footer">G</div><div class="article">2</div>',
    ['H1F', 'I2G'],
  ],
  [
    '<div class="article"><div class="page"><div class="footer">F</div>1<div class="article">2</div></div></div>',
    ['12F'],
  ],
  ['<html><head><title>T</title></head><body><div class="header">H</div>1</body></html>', ['H1']],
])('articles get their headers and footers in %s', (html, expected) => {
  expect(
    takeApart(html).sections.map(({ header, body, footer }) => (header + body + footer).replace(/<[^>]*>/g, '')),
  ).toEqual(expected);
});

test.each([
  ['QR/a%2Fb%20c', 'QRCode a/b c'],
  ['?barcode_type=Code128&value=SO-1&humanreadable=1', 'Code128 SO-1'],
  ['?type=EAN8&value=9638507', 'EAN8 96385074'],
  ['EAN13/1234567890123', 'Code128 1234567890123'],
  ['auto/4006381333931', 'EAN13 4006381333931'],
  ['Standard39/AB-1', 'Code39 AB-1'],
  ['Standard93/AB1', 'Code93 AB1'],
  ['I2of5/12345678', 'ITF 12345678'],
  ['Codabar/123456', 'Codabar A123456A'],
  ['DataMatrix/lot', 'DataMatrix lot'],
])('/report/barcode/%s is read as %s', async (address, expected) => {
  const reply = await printing.site.fetch(`/report/barcode/${address}`);
  expect(await scan(new Uint8Array(await reply.arrayBuffer()))).toEqual([expected]);
});

test.each([
  ['Code11/123', 200],
  ['MSI/123', 200],
  ['FIM/A', 200],
  ['POSTNET/12345', 200],
  ['USPS_4State/01234567094987654321', 200],
  ['Extended39/ab', 200],
  ['UPCA/03600029145', 200],
  ['QRR/a', 422],
  ['QR/a?width=99999', 422],
  ['I2of5/abc', 422],
  ['?type=QR', 422],
])('/report/barcode/%s is answered with %i', async (address, status) => {
  expect((await printing.site.fetch(`/report/barcode/${address}`)).status).toBe(status);
});

test('a barcode is the largest that fits the size which is asked for', async () => {
  const png = Buffer.from(await (await printing.site.fetch('/report/barcode/QR/a?width=200&height=200')).arrayBuffer());
  expect(png.readUInt32BE(16)).toBeGreaterThan(150);
  expect(png.readUInt32BE(16)).toBeLessThanOrEqual(200);
});
