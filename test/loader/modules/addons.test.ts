// Add-ons through a real `inlay serve`, from plain TypeScript files in a folder outside the project.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { module, view, xml } from '../../conformance/lib/build.mjs';
import { Client } from '../../conformance/lib/client.mjs';
import { startServer } from '../../conformance/lib/server.mjs';
import { freshDatabase } from '../../support/postgres.js';

const project = join(import.meta.dirname, '../../..');
const root = mkdtempSync(join(tmpdir(), 'inlay-addons-'));
const addons = join(root, 'addons');
const settings = { INLAY_ADDONS: addons, INLAY_DATABASE: freshDatabase() };
let server: Awaited<ReturnType<typeof startServer>> | undefined;
let admin: Client;

function writeAddon(name, files) {
  rmSync(join(addons, name), { recursive: true, force: true });
  for (const [path, content] of Object.entries(module(name, files))) {
    mkdirSync(dirname(join(addons, path)), { recursive: true });
    writeFileSync(join(addons, path), content);
  }
}

const code = (...models) =>
  `import { defineModule, each, fields } from 'inlay';\nexport default defineModule({ models: [${models}] });`;
const thing = (parts) => code(`{ name: 'thing', description: 'Thing', ${parts} }`);

async function restart(env = {}) {
  await server?.stop();
  server = undefined;
  server = await startServer({ project, data: join(root, 'data'), env: { ...settings, ...env } });
  admin = await Client.connect(server);
}

async function install(name, keywords = {}) {
  const ids = await admin.call('ir.module.module', 'search', [[['name', '=', name]]]);
  return admin.call('ir.module.module', 'button_immediate_install', [ids], keywords);
}

const BROKEN = [
  ['a syntax error', { 'index.ts': "import './part.js';", 'part.ts': '\nconst a = ;' }, /part\.ts:2: /],
  ['TypeScript that is not erasable', { 'index.ts': 'enum A { b }' }, /index\.ts:1: .*enum/],
  ['an error while loading', { 'index.ts': "\n\nthrow new Error('no key');" }, /index\.ts:3: no key/],
  ['a missing file', { 'index.ts': "import './lost.js';" }, /Cannot find module .*lost\.js/],
  ['an import of the internals', { 'index.ts': "import '#internal';" }, /#internal/],
  ['an unknown import', { 'index.ts': "import { field } from 'inlay';\nfield();" }, /export named 'field'/],
  ['no default export', { 'index.ts': 'export const a = 1;' }, /must export defineModule/],
  ['a mistyped extension', { 'index.ts': code("{ name: 'res.partnr' }") }, /Did you mean res\.partner\?/],
  ['an unknown mixin', { 'index.ts': thing("mixins: ['image.mixn']") }, /Did you mean image\.mixin\?/],
  ['an unknown delegate', { 'index.ts': thing("delegates: { nothing: 'a' }") }, /no model named nothing/],
  ['a delegate with no link', { 'index.ts': thing("delegates: { 'res.bank': 'bank_id' }") }, /no field bank_id/],
  [
    'an unknown relation',
    { 'index.ts': thing("fields: { a: fields.many2one('nothing') }") },
    /thing\.a refers to nothing/,
  ],
  [
    'an unknown dependency',
    { 'index.ts': thing("fields: { a: fields.char(each('a', ['b'], () => '')) }") },
    /dependency b of thing\.a/,
  ],
  [
    'several faults',
    { 'index.ts': thing("order: 'a', onchanges: [{ fields: ['b'], run() {} }]") },
    /order of thing.*onchange of thing/s,
  ],
  [
    'a query that lacks a column',
    { 'index.ts': thing("query: 'SELECT 1 AS id', fields: { a: fields.char() }") },
    /query of thing.*source\.a/,
  ],
  [
    'a wrong SQL check',
    { 'index.ts': thing("sqlConstraints: [{ name: 'c', check: 'b > 0', message: '' }]") },
    /SQL constraint c of thing/,
  ],
  [
    'a wrong unique',
    { 'index.ts': thing("sqlConstraints: [{ name: 'c', unique: ['b'], message: '' }]") },
    /thing has no field b/,
  ],
  [
    'a fault in its data',
    { 'index.ts': thing(''), 'a.xml': xml('<record id="a" model="thing"><field name="b"/></record>') },
    /a\.xml:2/,
  ],
];

const ACCESS =
  'id,name,model_id:id,group_id:id,perm_read,perm_write,perm_create,perm_unlink\nall,all,model_note,base.group_user,1,1,1,1\n';
const note = (parts) => `{ name: 'note', description: 'Note', ${parts} }`;

beforeAll(async () => {
  cpSync(join(project, 'modules/examples/addons'), addons, { recursive: true });
  for (const [index, [, files]] of BROKEN.entries()) writeAddon(`broken${index}`, files);
  writeAddon('notes', {
    'index.ts': code(
      note(`fields: { name: fields.char(), size: fields.char(), old: fields.char(), tag_id: fields.many2one('note.tag') },
            sqlConstraints: [{ name: 'name', unique: ['name'], message: 'Taken.' }]`),
      "{ name: 'note.tag', description: 'Tag' }",
    ),
    'ir.model.access.csv': ACCESS,
    'views.xml': xml(view('form', 'note', '<form><field name="old"/></form>')),
  });
  await restart();
});

afterAll(async () => {
  await server?.stop();
  rmSync(root, { recursive: true });
});

test.each(BROKEN.map((row, index) => [...row, index]))(
  'an add-on with %s is refused, and says why',
  async (_, __, cause, index) => {
    await expect(install(`broken${index}`)).rejects.toThrow(cause);
    expect(await admin.call('ir.model', 'search', [[['model', 'in', ['thing', 'res.partnr']]]])).toEqual([]);
  },
);

describe('in the life of an add-on', () => {
  const kept = `name: fields.char(), size: fields.integer(), state: fields.char({ default: 'new' }),
    author_id: fields.many2one('res.users', { default: ({ env }) => env.ref('base.user_admin') }),
    double: fields.integer({ store: true, ...each('double', ['size'], (one) => one.number('size') * 2) })`;

  test('an upload that depends on it installs it', async () => {
    await expect(admin.call('note', 'search', [[]])).rejects.toThrow('no model named note');
    await admin.deploy(module('user_of_notes', {}, { depends: ['notes'] }));
    await admin.call('note', 'create', [{ name: 'a', size: '21', old: 'dear' }]);
    await expect(admin.call('note', 'create', [{ name: 'a' }])).rejects.toThrow('Taken.');
    await install('workshop', { demo: true });
    expect(await (await admin.http('/workshop/tools')).text()).toContain('<li>Chainsaw</li><li>Ladder</li>');
  });

  test('new code that would lose values stops the start', async () => {
    writeAddon('notes', { 'index.ts': code(note(`fields: { ${kept} }`)), 'ir.model.access.csv': ACCESS });
    await expect(restart()).rejects.toThrow(/lose stored values: note\.old \(1\)\..*INLAY_ALLOW_DATA_LOSS/s);
  });

  test('an update converts, fills and computes fields, and drops what the code no longer has', async () => {
    await restart({ INLAY_ALLOW_DATA_LOSS: '1' });
    expect(await admin.rows('note', [], ['size', 'double', 'state', 'author_id'])).toEqual([
      [21, 42, 'new', 'Administrator'],
    ]);
    await admin.call('note', 'create', [{ name: 'a' }]);
    expect(await admin.rows('note', [], ['name'])).toEqual([['a'], ['a']]);
    expect([await admin.ref('notes.form'), await admin.ref('notes.model_note_tag')]).toEqual([null, null]);
  });

  test('a restart keeps the records, methods and routes of one that has not changed', async () => {
    expect(await admin.rows('workshop.overdue', [], ['member_id'])).toEqual([['Ada Okafor']]);
    await admin.call('workshop.loan', 'action_return', [[await admin.ref('workshop.late_loan')]]);
    expect(await (await admin.http('/workshop/tools')).text()).toContain('<li>Drill</li>');
  });

  test('once uninstalled, its routes are gone and its folder may go', async () => {
    await admin.uninstall('workshop');
    expect((await admin.http('/workshop/tools')).status).toBe(404);
    rmSync(join(addons, 'workshop'), { recursive: true });
    await restart();
    expect(await admin.call('ir.module.module', 'search', [[['name', '=', 'workshop']]])).toEqual([]);
  });

  test('the server does not start without the folder of one that is installed', async () => {
    await expect(restart({ INLAY_ADDONS: '' })).rejects.toThrow('The trusted module notes is not on this server');
  });
});
