import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { onDisk } from '../conformance/lib/cli.mjs';
import { cli, installation, temporaryFolder } from '../support/server.js';
import { action, field, model, module, record, xml } from '../support/site.js';

const cache = mkdtempSync(join(tmpdir(), 'inlay-cache-'));
vi.stubEnv('INLAY_CACHE', cache);
afterAll(() => rmSync(cache, { recursive: true }));

const notes = (...entries) => module('notes', { 'data.xml': xml(model('x_note'), ...entries) });

test('check gives editors and CI the file on the disk, and the same answer from a damaged cache', async () => {
  const folder = onDisk(notes(action('go', 'x_note', 'record.x_nmae')));
  const json = await cli('check', folder, '--format', 'json');
  expect([json.code, JSON.parse(json.output)]).toMatchObject([
    1,
    { ok: false, diagnostics: [{ code: 'unknown-field', path: join(folder, 'data.xml'), line: 3 }] },
  ]);
  const image = readdirSync(cache).find((name) => name.endsWith('.image'));
  writeFileSync(join(cache, image), readFileSync(join(cache, image)).fill(7, 5000, 90_000));
  expect((await cli('check', folder, '--format', 'github')).output).toBe(
    `::error file=${join(folder, 'data.xml')},line=3,title=unknown-field::The model x_note has no field x_nmae.%0ADid you mean x_name?\n`,
  );
});

test('a module is checked with those that it depends on, and no others', async () => {
  const user = (depends) =>
    onDisk(module('user', { 'data.xml': xml(record('one', 'x_note', { x_name: 'A' })) }, { depends }));
  expect(await cli('check', user(['notes']), onDisk(notes()))).toEqual({
    code: 0,
    output: 'No problems found in user, notes.\n',
  });
  expect(await cli('check', onDisk(notes()), user(['base']))).toMatchObject({
    code: 1,
    output: expect.stringContaining('no model named x_note'),
  });
});

test("a module's fault is not buried under those that it causes in the demo data", async () => {
  const files = {
    'data.xml': xml(model('x_note'), field('x_note', 'x_user_id', 'many2one')),
    'demo.xml': xml(record('one', 'x_note', { x_user_id: { ref: 'base.user_admin' } })),
  };
  const { output } = await cli(
    'check',
    onDisk(module('notes', files, { data: ['data.xml'], demo: ['demo.xml'] })),
    '--format',
    'json',
  );
  expect(JSON.parse(output).diagnostics).toMatchObject([{ message: expect.stringContaining('needs a relation') }]);
});

test('a warning fails only a strict check, and no tests fail a test run', async () => {
  const folder = onDisk(notes(action('go', 'x_note', 'assert record')));
  expect(await cli('check', folder, '--odoo', '18', '--strict')).toMatchObject({
    code: 1,
    output: expect.stringContaining('refuses assert'),
  });
  expect((await cli('check', folder, '--odoo', '18')).code).toBe(0);
  expect(await cli('test', folder)).toMatchObject({ code: 1, output: expect.stringContaining('There are no tests') });
});

test('wrong usage is refused, and scaffold overwrites nothing', async () => {
  const folder = onDisk(notes());
  expect((await cli('check', folder, '--odoo', '17')).code).toBe(2);
  expect(await cli('scaffold', join(temporaryFolder(), 'My App'))).toMatchObject({
    code: 2,
    output: expect.stringContaining('my_app'),
  });
  expect(await cli('scaffold', join(temporaryFolder(), 'mail'))).toMatchObject({
    code: 1,
    output: expect.stringContaining('comes with Inlay'),
  });
  expect([(await cli('scaffold', folder)).code, readdirSync(folder)]).toEqual([1, ['__manifest__.py', 'data.xml']]);
});

test('export replaces the data files of a folder only when told to, and leaves its other files', async () => {
  const { admin, url, password } = await installation().start();
  await admin.deploy(notes());
  const folder = onDisk({ ...notes(), 'notes/TODO.md': 'mine' });
  const args = ['export', 'notes', url, '--password', password, '--into', join(folder, '..')];
  expect(await cli(...args)).toMatchObject({ code: 1, output: expect.stringContaining('--overwrite') });
  expect((await cli(...args, '--overwrite')).code).toBe(0);
  expect(['data.xml', 'TODO.md', 'models/x_note.xml'].map((path) => existsSync(join(folder, path)))).toEqual([
    false,
    true,
    true,
  ]);
});

test('deploy --test installs a module only if its tests pass', async () => {
  const { admin, url, password } = await installation().start();
  const tested = (count) => {
    const code = `def test_it():\n    env['x_note'].create({})\n    raises(ValueError, lambda: env['x_note'].create({'x_no': 1}))\n    assert env['x_note'].search_count([]) == ${count}`;
    return onDisk({ ...notes(), 'notes/tests/test_notes.py': code });
  };
  const deploy = (folder) => cli('deploy', folder, url, '--password', password, '--test');
  expect(await deploy(tested(2))).toMatchObject({ code: 1, output: expect.stringContaining('1 == 2 is false') });
  expect(await admin.rows('ir.model', [['model', '=', 'x_note']], ['model'])).toEqual([]);
  expect(await deploy(tested(1))).toMatchObject({ code: 0, output: expect.stringContaining('1 test passed.') });
  expect(await admin.call('x_note', 'search_count', [[]])).toBe(0);
});
