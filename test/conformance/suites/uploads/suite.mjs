// Files as people really save and zip them load like clean ones; harmful ones are refused at once.
import assert from 'node:assert/strict';
import { action, field, model, module, record, xml } from '../../lib/build.mjs';
import { refused, within } from '../../lib/expect.mjs';
import { zip } from '../../lib/zip.mjs';

const CSV = 'id,x_name,x_price\ncafe,Café crème,2.5\n';
const BOM = '\ufeff';

export default async function ({ admin, must }) {
  let count = 0;
  /** Deploys a price list, changed by `csv`, `data` and `layout`, and expects its one row. */
  const loads =
    ({ csv = CSV, data = (text) => text, layout = (files) => files }) =>
    async () => {
      const name = `menu${++count}`;
      const dish = `x_${name}`;
      const files = module(name, {
        'data.xml': data(xml(model(dish), field(dish, 'x_price', 'float', { help: 'Prix à payer' }))),
        [`${dish}.csv`]: csv,
      });
      await admin.deploy(layout(files, name));
      assert.deepEqual(await admin.rows(dish, [], ['x_name', 'x_price']), [['Café crème', 2.5]]);
      assert.equal((await admin.call(dish, 'fields_get', [['x_price']])).x_price.help, 'Prix à payer');
    };
  const renamed = (rename) => (files) =>
    Object.fromEntries(Object.entries(files).map(([path, content]) => [rename(path), content]));

  await must('a clean module', loads({}));
  await must(
    'zipped on macOS',
    loads({
      layout: (files, name) => ({
        ...files,
        [`__MACOSX/${name}/.___manifest__.py`]: '\0\x05',
        [`${name}/.DS_Store`]: '\0',
      }),
    }),
  );
  await must('zipped with backslashes', loads({ layout: renamed((path) => path.replaceAll('/', '\\')) }));
  await must(
    "inside a repository's download folder",
    loads({
      layout: (files) => ({ ...renamed((path) => `addons-main/${path}`)(files), 'addons-main/README.md': '#' }),
    }),
  );
  await must(
    "zipped from inside the module's folder",
    loads({ layout: renamed((path) => path.slice(path.indexOf('/') + 1)) }),
  );
  await must(
    'a manifest with a byte-order mark',
    loads({
      layout: (files, name) => ({ ...files, [`${name}/__manifest__.py`]: BOM + files[`${name}/__manifest__.py`] }),
    }),
  );
  await must('CSV with a byte-order mark and CRLF', loads({ csv: BOM + CSV.replaceAll('\n', '\r\n') }));
  await must('CSV in Windows-1252', loads({ csv: Buffer.from(CSV, 'latin1') }));
  await must('CSV in UTF-16 with tabs', loads({ csv: Buffer.from(BOM + CSV.replaceAll(',', '\t'), 'utf16le') }));
  await must('CSV with semicolons and a decimal comma', loads({ csv: 'id;x_name;x_price\ncafe;Café crème;2,5\n' }));
  await must(
    'CSV with a title, empty rows and a loose header',
    loads({ csv: 'Price list,,\n\nID, X_Name ,x_price\n,,\ncafe,Café crème,2.5\n,,\n\n' }),
  );
  await must(
    'XML declared as ISO-8859-1',
    loads({ data: (text) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>\n${text}`, 'latin1') }),
  );
  await must('XML in UTF-16', loads({ data: (text) => Buffer.from(BOM + text, 'utf16le') }));
  await must(
    'XML with a blank line before its declaration',
    loads({ data: (text) => `\n<?xml version="1.0"?>\n${text}` }),
  );

  await must('code indented with its XML, with CRLF', async () => {
    const code =
      "\n            total = 0\n            for n in [1, 2]:\n                total += n\n            action = {'total': total}\n        ";
    await admin.deploy(
      module('indented', {
        'data.xml': xml(model('x_indented'), action('add', 'x_indented', code)).replaceAll('\n', '\r\n'),
      }),
    );
    assert.equal((await admin.call('ir.actions.server', 'run', [[await admin.ref('indented.add')]])).total, 3);
  });
  await must('two modules, the dependent one first', async () => {
    await admin.deploy({
      ...module('a_rows', { 'data.xml': xml(record('row', 'x_table', { x_name: 'Row' })) }, { depends: ['z_table'] }),
      ...module('z_table', { 'data.xml': xml(model('x_table')) }),
    });
    assert.deepEqual(await admin.rows('x_table', [], ['x_name']), [['Row']]);
  });

  const partner = (fields) => `<record id="p" model="res.partner">${fields}</record>`;
  const rejects =
    (source, ...clues) =>
    async () => {
      try {
        await within(5, () => refused(admin.deploy(source), ...clues));
        assert.equal(
          await admin.call('ir.module.module', 'search_count', [
            [
              ['name', '=', 'bad'],
              ['state', '=', 'installed'],
            ],
          ]),
          0,
        );
      } finally {
        await admin.uninstall('bad');
      }
    };
  await must('no manifest', rejects({ 'bad/data.xml': xml() }, '__manifest__.py'));
  await must('a cut-off zip', rejects(zip(module('bad', { 'data.xml': xml() })).subarray(0, 90), /zip/i));
  await must(
    'an entry outside the module',
    rejects({ ...module('bad', {}), 'bad/static/../../../outside.txt': 'x' }, 'outside.txt'),
  );
  await must(
    'a file= outside the module',
    rejects(
      module('bad', { 'data.xml': xml(partner('<field name="name" type="char" file="../../package.json"/>')) }),
      'data.xml:2',
    ),
  );
  await must(
    'a zip that unpacks past the limit',
    rejects(zip(module('bad', { 'static/zeros.bin': Buffer.alloc(300 * 2 ** 20) })), /limit|maximum|too (large|big)/i),
  );
  await must(
    'XML that declares entities',
    rejects(
      module('bad', {
        'data.xml': `<!DOCTYPE odoo [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]>\n${xml(partner('<field name="name">&b;</field>'))}`,
      }),
      'data.xml',
      /entit|DOCTYPE/i,
    ),
  );
  await must(
    'XML nested past the limit',
    rejects(
      module('bad', { 'data.xml': xml('<data>'.repeat(50_000) + '</data>'.repeat(50_000)) }),
      'data.xml',
      /deep|depth|nest/i,
    ),
  );
  await must('a SQL file', rejects(module('bad', { 'patch.sql': 'SELECT 1;' }, { data: ['patch.sql'] }), 'patch.sql'));
  await must(
    'a manifest that is not a literal',
    rejects({ 'bad/__manifest__.py': "{'name': open('x').read()}" }, '__manifest__.py:1'),
  );
  await must(
    'a field name that is not a name',
    rejects(
      module('bad', { 'data.xml': xml(model('x_bad'), field('x_bad', 'x_a', 'char', { name: 'x_a" text, "x_b' })) }),
      'data.xml:3',
    ),
  );
}
