import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { barcodePng } from '../../../src/views/qweb/barcodes.js';
import { zip } from '../../conformance/lib/zip.mjs';
import { pictureOf, readPdf, scan } from '../../support/pdf.js';
import { cli, temporaryFolder } from '../../support/server.js';
import { module, record, xml } from '../../support/site.js';
import { openPrinting, type Printing } from '../base/reports/printing.js';

let printing: Printing;
let jobs: number[];
let count = 0;

beforeAll(async () => {
  printing = await openPrinting();
  jobs = printing.jobs({ x_name: 'Roof <&>', x_lines: 2 }, { x_name: 'Wall', x_lines: 50 });
});
afterAll(() => printing.close());

const rml = (story: string, head = '') => `<document>${head}\n<story>${story}</story></document>`;

function upload(files, attributes = 'rml="addons/MODULE/a.rml" header="False"', more = '') {
  const name = `old${++count}`;
  const report = `<report id="r" string="Jobs" model="x_job" name="${name}.r" report_type="pdf" ${attributes.replace('MODULE', name)}/>`;
  return {
    name: `${name}.r`,
    ...printing.site.upload(module(name, { 'a.xml': xml(report, more), ...files }, { depends: ['jobs'] })),
  };
}

/** The text of each paragraph and cell. */
async function texts(name: string, ids = jobs.slice(0, 1)) {
  const html = await (await printing.get(name, ids, { kind: 'html' })).text();
  const parts = html
    .slice(html.indexOf('<main>'))
    .replace(/<\/?span[^>]*>/g, '')
    .split(/<[^>]*>/);
  return parts
    .map((part) => part.trim())
    .filter(Boolean)
    .join('|');
}

test.each([
  [
    'values are text, and False is nothing',
    '<para>[[ objects.x_name ]] [[ False ]][[ 0 ]] [[ user ]]</para>',
    'Roof &lt;&amp;&gt; 0 Administrator',
  ],
  [
    'repeatIn repeats the nearest row',
    '<blockTable><tr><td>[[ repeatIn([1, 2], "n") ]]a</td><td>[[ n ]]</td></tr></blockTable>',
    'a|1|a|2',
  ],
  [
    'or the element that it names',
    '<blockTable><tr><td>[[ repeatIn([1, 2], "n", "td") ]][[ n ]]</td><td>z</td></tr></blockTable>',
    '1|2|z',
  ],
  [
    'an inner loop gives its name back',
    '<para>[[ repeatIn([(1, 2)], "o") ]]</para><section><para>[[ repeatIn(o, "o") ]][[ o ]]</para></section><para>[[ o[0]]]</para>',
    '1|2|1',
  ],
  [
    'removeParentNode removes what came before it too',
    '<section><para>a</para><para>[[ 1 &lt;&gt; 2 and removeParentNode("section") ]]</para></section><para>b</para>',
    'b',
  ],
  ['what fails prints nothing', '<para>a[[ objects[5].x_name ]][[ objects.fax ]]b</para>', 'ab'],
  [
    'formatLang follows setLang',
    '<para>[[ formatLang(1234.5) ]] [[ setLang("de_DE") ]][[ formatLang(1234.5, digits=1) ]] [[ formatLang("2031-03-09", date=True) ]]</para>',
    '1,234.50 1.234,5 09.03.2031',
  ],
  [
    'a date can be parsed as if it were text',
    '<para>[[ time.strftime("%Y", time.strptime(datetime_day, "%Y-%m-%d")) ]][[ shout("a") ]]</para>',
    '2031A!',
  ],
  ['and sliced', '<para>[[ len(objects.create_date[:10]) ]] [[ objects.x_name[1:3] ]]</para>', '10 oo'],
  ['sequences count', '<para><seq/><seq/><seqReset/><seq/></para>', '121'],
])('%s', async (_name, story, expected) => {
  const code = "values.update(shout=lambda text: text.upper() + '!', datetime_day=datetime.date(2031, 3, 9))";
  const { name } = upload({ 'a.rml': rml(story) }, undefined, record('r', 'ir.actions.report', { code }));
  expect(await texts(name)).toBe(expected);
});

test('what cannot be printed is named in a warning, at its line of the file', async () => {
  const story = '\n<drawing/>\n<para>[[ 1 + ]]</para>\n<para>[[ total(objects) ]]</para>\n<image file="gone.png"/>';
  const { name, ok, diagnostics } = upload({ 'a.rml': rml(story) });
  expect([ok, diagnostics.map(({ path, line, message }) => `${path}:${line} ${message}`).sort()]).toEqual([
    true,
    [/a\.rml:3 .*<drawing>/, /a\.rml:4 SyntaxError/, /a\.rml:5 The name total/, /a\.rml:6 .*gone\.png/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  ]);
  await texts(name);
  expect(printing.site.log.at(-1).message).toMatch(/a\.rml:5: .*NameError/);
});

test('a missing or broken file is refused', () => {
  expect(upload({ 'b.rml': rml('') }).text).toContain('has no file');
  expect(upload({ 'a.rml': '<document>\n<story></document>' }).text).toMatch(/a\.rml:2/);
  expect(upload({ 'a.sxw': 'text' }, 'sxw="a.sxw"').text).toContain('no .sxw or .odt document');
});

test('a refusal of access is not passed over', async () => {
  const { name } = upload({ 'a.rml': rml('<para>[[ objects.create_uid.groups_id.model_access[0].name ]]</para>') });
  expect(
    (await printing.get(name, jobs.slice(0, 1), { kind: 'html', headers: await printing.clerk('clerk') })).status,
  ).toBe(403);
});

test('page templates, frames, styles, tables, pictures and breaks reach the PDF', async () => {
  const page = (
    id,
    text,
  ) => `<pageTemplate id="${id}"><frame x1="3cm" y1="2cm" width="15cm" height="25cm"/><pageGraphics>
    <setFont name="Courier" size="8"/><drawRightString x="18cm" y="1cm">${text} <pageNumber/> of <pageCount/></drawRightString></pageGraphics></pageTemplate>`;
  const head = `<template pageSize="(21cm,29.7cm)">${page('first', 'Front')}${page('later', 'Back')}</template>
    <stylesheet><paraStyle name="big" fontSize="20"/><paraStyle name="title" parent="big" alignment="RIGHT"/>
    <blockTableStyle id="t"><blockAlignment value="RIGHT" start="-1,0" stop="-1,-1"/></blockTableStyle></stylesheet>`;
  const story = `<setNextTemplate name="later"/><para style="title">[[ repeatIn(objects, 'o') ]][[ o.x_name ]]</para>
    <image file="code.png" width="2cm" height="2cm"/><para>[[ setTag('para', 'barCode') ]]J[[ o.x_lines ]]</para>
    <blockTable colWidths="10cm,5cm" repeatRows="1" style="t"><tr><td>Item</td><td>Amount</td></tr>
    <tr><td>[[ repeatIn(range(o.x_lines), 'n') ]]Part</td><td>[[ n ]]</td></tr></blockTable>
    <pageBreak/><para>Terms</para><pageBreak/>`;
  const { name, diagnostics } = upload(
    { 'a.rml': rml(story, head), 'code.png': await barcodePng('QR', 'beside', {}) },
    'rml="a.rml"',
  );
  expect(diagnostics).toEqual([]);
  const bytes = new Uint8Array(await (await printing.get(name, jobs)).arrayBuffer());
  const pages = await readPdf(bytes);
  expect(pages.map(({ text }) => [/^\w+ \d of \d/.exec(text)?.[0], /Amount|Terms/.exec(text)?.[0]].join())).toEqual([
    'Front 1 of 2,Amount',
    'Back 2 of 2,Terms',
    'Front 1 of 3,Amount',
    'Back 2 of 3,Amount',
    'Back 3 of 3,Terms',
  ]);
  const { find } = pages[0];
  expect(
    [find('Roof').size, find('Roof').right, find('Item').x, find('Amount').right, find('Front').y].map(Math.round),
  ).toEqual([20, 180, 32, 178, 287]);
  expect(await scan(await pictureOf(bytes))).toEqual(['Code128 J2', 'QRCode beside']);
});

test('labels fill one frame each', async () => {
  const frames = ['1cm', '6cm'].map((x) => `<frame x1="${x}" y1="1cm" width="4cm" height="3cm"/>`).join('');
  const story = '<section><para>[[ repeatIn("abc", "c") ]]Label [[ c ]]</para><nextFrame/></section>';
  const { name } = upload({
    'a.rml': rml(story, `<template pageSize="11cm,5cm"><pageTemplate>${frames}</pageTemplate></template>`),
  });
  const pages = await readPdf(await printing.get(name, []));
  expect(pages.map(({ size, text }) => [size, text.match(/Label \w/g).length])).toEqual([
    [[110, 50], 2],
    [[110, 50], 1],
  ]);
  expect(Math.round(pages[0].find('Label b').x)).toBe(60);
});

const TEXT = `<text:p text:style-name="P1">[[ repeatIn(objects,<text:span text:style-name="T1">‘o’) ]]</text:span>Job [[ o.x_name ]]</text:p>
  <table:table table:name="Lines"><table:table-column table:style-name="C" table:number-columns-repeated="2"/>
  <table:table-row><table:table-cell table:style-name="Cell"><text:p>[[ repeatIn(range(o.x_lines), 'n') ]]Line</text:p></table:table-cell>
  <table:table-cell><text:p><text:drop-down><text:label text:value="[[ n ]]"/>number</text:drop-down></text:p></table:table-cell></table:table-row></table:table>
  <draw:rect/>`;

function officeFile(isOpenDocument: boolean) {
  const style = (name, family, kind, properties) =>
    `<style:style style:name="${name}" style:family="${family}"><style:${isOpenDocument ? `${kind}-` : ''}properties ${properties}/></style:style>`;
  const styles = [
    style('P1', 'paragraph', 'text', 'fo:font-size="150%" fo:font-weight="bold" style:font-name="Arial"'),
    style('T1', 'text', 'text', 'fo:font-style="italic"'),
    style('C', 'table-column', 'table-column', 'style:column-width="2inch"'),
    style('Cell', 'table-cell', 'table-cell', 'fo:border-bottom="0.05pt solid #ff0000"'),
  ].join('');
  const body = isOpenDocument ? `<office:text>${TEXT}</office:text>` : TEXT;
  return zip({
    'content.xml': `<office:document-content ${isOpenDocument ? '' : 'office:class="text"'}><office:automatic-styles>${styles}</office:automatic-styles><office:body>${body}</office:body></office:document-content>`,
  });
}

test.each(['sxw', 'odt'])('inlay sxw2rml converts a .%s file, which a module may also name', async (ending) => {
  const [source, target] = [`a.${ending}`, 'a.rml'].map((file) => join(temporaryFolder(), file));
  writeFileSync(source, officeFile(ending === 'odt'));
  const { code, output } = await cli('sxw2rml', source, '-o', target);
  expect([code, output]).toEqual([0, expect.stringContaining('<draw:rect>')]);
  expect(readFileSync(target, 'utf8')).toMatch(
    /fontName="Helvetica-Bold" fontSize="18".*LINEBELOW" colorName="#ff0000".*colWidths="144,144"/s,
  );
  const { name } = upload({ [`a.${ending}`]: readFileSync(source) }, `sxw="a.${ending}"`);
  expect(await texts(name)).toBe('My Company|Job Roof &lt;&amp;&gt;|Line|0|Line|1|My Company');
});

test('inlay sxw2rml names a file that it cannot read', async () => {
  expect(await cli('sxw2rml', 'no-such.sxw')).toMatchObject({
    code: 1,
    output: expect.stringContaining('no-such.sxw cannot be read'),
  });
});
