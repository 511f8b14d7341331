import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { barcodePng } from '../../../../src/views/qweb/barcodes.js';
import { pictureOf, readPdf, scan } from '../../../support/pdf.js';
import { PROJECT, temporaryFolder } from '../../../support/server.js';
import { module, record } from '../../../support/site.js';
import { letter, openPrinting, type Printing } from './printing.js';

const LINES =
  '<h2 t-field="o.x_name"/><table class="table"><thead><tr><th>Heading</th></tr></thead><tr t-foreach="o.x_lines" t-as="n"><td>Line <t t-out="n"/></td></tr></table>';

let printing: Printing;
beforeAll(async () => {
  printing = await openPrinting();
});
afterAll(() => printing.close());

function setFor(name: string, value: string) {
  const { variables } = printing;
  const before = variables[name];
  variables[name] = value;
  onTestFinished(() => void Object.assign(variables, { [name]: before ?? '' }));
}

test('each record starts a page, and has the header, the footer and its own page numbers on all its pages', async () => {
  const ids = printing.jobs({ x_name: 'Long', x_lines: 40 }, { x_name: 'Short <b>', x_lines: 1 });
  const pages = await readPdf(await printing.get(printing.report(letter(LINES)), ids));
  expect(pages.map(({ text, size }) => [/Page \d \/ \d/.exec(text)[0], text.includes('Heading'), size])).toEqual([
    ['Page 1 / 2', true, [210, 297]],
    ['Page 2 / 2', true, [210, 297]],
    ['Page 1 / 1', true, [210, 297]],
  ]);
  expect(pages[2].text).toContain('Short <b> Heading Line 0');
  expect(pages.flatMap(({ text }) => text.match(/Line \d+/g))).toHaveLength(41);
  for (const { find } of pages) expect(find('My Company').y).toBeLessThan(find('Heading').y);
});

test('a paper format gives the size and the margins, which grow to hold a tall header', async () => {
  const margins = { margin_top: 10, header_spacing: 5, margin_left: 30, margin_right: 20 };
  const before = record('paper', 'report.paperformat', {
    name: 'Card',
    format: 'A5',
    orientation: 'Landscape',
    ...margins,
  });
  const row = '<div class="row"><div class="col-6">Left</div><div class="col-xs-6 text-right">Right</div></div>';
  const arch = `<div class="header">A<br/>B<br/>C<br/>Last</div><div class="article">${row}</div>`;
  const [{ size, find }] = await readPdf(
    await printing.get(printing.report(arch, { paperformat_id: { ref: 'paper' } }, { before }), []),
  );
  expect(size).toEqual([210, 148]);
  expect([find('Left').x, find('Last').x, find('Right').right].map(Math.round)).toEqual([30, 30, 190]);
  expect(find('Left').y - find('Last').y).toBeGreaterThan(4);
});

test("a module's styles, fonts and pictures are printed, and barcodes can be scanned", async () => {
  const files = {
    'static/look.scss': '// Icons\n@font-face { font-family: Own; src: url(own.ttf); }\n.own { b { font: 30px Own; } }',
    'static/own.ttf': readFileSync(join(PROJECT, 'node_modules/font-awesome/fonts/fontawesome-webfont.ttf')),
    'static/code.png': await barcodePng('QR', 'static', {}),
  };
  const content = `<p class="own"><b>&#xf015;</b></p><img src="/styled/static/code.png" width="120"/>
    <p><img src="/report/barcode/EAN13/400638133393?width=300&amp;height=80"/></p>
    <p t-field="o.x_name" t-options="{'widget': 'barcode', 'width': 400, 'humanreadable': True}"/>
    <p t-out="'Zoë &amp; co'" t-options="{'widget': 'barcode', 'symbology': 'QR'}"/>`;
  const assets = { 'web.report_assets_common': ['styled/static/look.scss'] };
  printing.site.deploy(module('styled', files, { assets }));
  const reply = await printing.get(printing.report(letter(content)), printing.jobs({ x_name: 'JOB-7' }));
  const bytes = new Uint8Array(await reply.arrayBuffer());
  expect(await scan(await pictureOf(bytes))).toEqual([
    'Code128 JOB-7',
    'EAN13 4006381333931',
    'QRCode Zoë & co',
    'QRCode static',
  ]);
  const home = (await readPdf(bytes))[0].find('\uf015');
  expect(home.size).toBeGreaterThan(18);
});

test("the browser runs no script, reaches neither the network nor files, and reads with the user's rights", async () => {
  const asked = [];
  const server = createServer((request, response) => response.end(String(asked.push(request.url)))).listen(
    0,
    '127.0.0.1',
  );
  server.on('connection', () => asked.push('connection'));
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}`;
  const file = join(temporaryFolder(), 'code.png');
  writeFileSync(file, await barcodePng('QR', 'from a file', {}));
  const datas = (await barcodePng('QR', 'private', {})).toString('base64');
  const secret = printing.site.call('ir.attachment', 'create', [{ name: 'a.png', datas }]);
  const content = `<p id="p">Still</p><script>p.textContent = 'Changed'</script>
    <meta http-equiv="refresh" content="0; ${url}/refresh"/><link rel="preconnect" href="${url}"/>
    <link rel="stylesheet" href="${url}/a.css"/><img src="${url}/a.png"/><iframe src="${url}/frame"/>
    <img src="file://${file}"/><img src="/web/image/${secret}" width="150"/>`;
  const name = printing.report(letter(content));
  const ids = printing.jobs({ x_name: 'Any' });
  const forClerk = new Uint8Array(
    await (await printing.get(name, ids, { headers: await printing.clerk('clerk') })).arrayBuffer(),
  );
  expect((await readPdf(forClerk))[0].text).toContain('Still');
  expect(await scan(await pictureOf(forClerk))).toEqual([]);
  expect(await scan(await pictureOf(await printing.get(name, ids)))).toEqual(['QRCode private']);
  expect(asked).toEqual([]);
  expect(printing.site.log.map(({ message }) => message)).toContainEqual(
    expect.stringContaining(`without ${url}/a.png`),
  );
});

test('a report keeps one attachment for each record, and may reuse it', async () => {
  const { site } = printing;
  const values = { attachment: "object.x_lines and 'Job %s.pdf' % object.id", attachment_use: 'True' };
  const name = printing.report(letter('<p t-out="o.x_name"/>'), values);
  const ids = printing.jobs(
    { x_name: 'Old one', x_lines: 1 },
    { x_name: 'Old two' },
    { x_name: 'Old three', x_lines: 1 },
  );
  const printed = async () =>
    (await readPdf(await printing.get(name, ids))).map(({ text }) => /(Old|New)( \w+)?/.exec(text)[0]);
  expect(await printed()).toEqual(['Old one', 'Old two', 'Old three']);
  site.call('x_job', 'write', [ids, { x_name: 'New' }]);
  expect(await printed()).toEqual(['Old one', 'New', 'Old three']);
  const kept = site.call('ir.attachment', 'search_read', [[['res_model', '=', 'x_job']], ['name', 'datas']], {
    order: 'id',
  });
  expect(kept.map((file) => file.name)).toEqual([`Job ${ids[0]}.pdf`, `Job ${ids[2]}.pdf`]);
  expect(await readPdf(Buffer.from(kept[1].datas, 'base64'))).toMatchObject([
    { text: expect.stringContaining('Old three') },
  ]);
});

test('500 records are printed in order, while the database is free', async () => {
  const ids = printing.jobs(...Array.from({ length: 500 }, (_, n) => ({ x_name: `Job no. ${n}` })));
  const reply = printing.get(printing.report(letter('<p t-out="o.x_name"/>')), ids);
  await new Promise((resume) => setTimeout(resume, 50));
  printing.site.call('x_job', 'write', [ids, { x_name: 'Changed meanwhile' }]);
  const pages = await readPdf(await reply);
  expect(pages.map(({ text }) => /Page 1 \/ 1.*Job no. (\d+)/.exec(text)?.[1])).toEqual(ids.map((_, n) => String(n)));
});

test.each([
  ['INLAY_PRINT_MB', '0.1'],
  ['INLAY_PRINT_SECONDS', '0.001'],
])('passing %s is refused by name', async (setting, value) => {
  setFor(setting, value);
  const reply = await printing.get(printing.report(letter('a')), printing.jobs({}));
  expect([reply.status, await reply.text()]).toEqual([422, expect.stringContaining(setting)]);
});

test('without Chromium the user gets the page, and is told what to install', async () => {
  setFor('INLAY_CHROMIUM', '/no/such/browser');
  const reply = await printing.get(
    printing.report(letter('<p t-out="o.x_name"/>')),
    printing.jobs({ x_name: 'Plain' }),
  );
  expect(reply.headers.get('content-disposition')).toContain('Jobs.html');
  expect(await reply.text()).toMatch(/apt install chromium.*<p>Plain<\/p>/s);
});
