import { spawn } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { onDisk } from '../conformance/lib/cli.mjs';
import { inlayBin } from '../conformance/lib/server.mjs';
import { cli, installation, PROJECT, temporaryFolder, until } from '../support/server.js';
import { model, module, record, xml } from '../support/site.js';

const notes = (name = 'First') =>
  module('notes', { 'data.xml': xml(model('x_note'), record('one', 'x_note', { x_name: name })) });

test('a backup of a running server restores with its attachments, and a damaged one is refused', async () => {
  const source = installation();
  const { admin } = await source.start();
  const id = await admin.call('ir.attachment', 'create', [{ name: 'a.txt', datas: btoa('content') }]);
  const file = join(temporaryFolder(), 'saved.sqlite');
  expect((await cli('backup', file, ...source.flags)).code).toBe(0);
  expect(await cli('restore', file, ...source.flags)).toMatchObject({
    code: 1,
    output: expect.stringMatching(/Stop it first|not empty/),
  });

  const target = installation();
  const damaged = `${file}.damaged`;
  writeFileSync(damaged, readFileSync(file).fill(7, 20_000, 60_000));
  expect(await cli('restore', damaged, ...target.flags)).toMatchObject({
    code: 1,
    output: expect.stringMatching(/not restored: .*(damaged|malformed)/),
  });
  expect((await cli('restore', file, ...target.flags)).code).toBe(0);
  expect(await (await target.start()).admin.rows('ir.attachment', [['id', '=', id]], ['datas'])).toEqual([
    [btoa('content')],
  ]);
});

test('an uninstall shows what will be lost, asks, and takes a backup that has it', async () => {
  const source = installation();
  const { admin, url, password } = await source.start();
  await admin.deploy(notes());
  const args = ['uninstall', 'notes', url, '--password', password];
  const asking = spawn(process.execPath, [inlayBin(PROJECT), ...args], { stdio: ['pipe', 'pipe', 'ignore'] });
  asking.stdin.end('n\n');
  expect((await asking.stdout.toArray()).join('')).toMatch(/records of x_note: 1 LOST\nUninstall\?/);
  expect(await admin.rows('x_note', [], ['x_name'])).toEqual([['First']]);
  expect(await cli(...args, '--yes')).toMatchObject({ code: 0, output: expect.stringContaining('is uninstalled') });
  expect(await admin.rows('ir.audit', [['subject', '=', 'notes']], ['login', 'action'])).toEqual([
    ['admin', 'uninstall'],
    ['admin', 'deploy'],
  ]);

  const target = installation();
  const [backup] = readdirSync(join(source.data, 'backups'));
  expect((await cli('restore', join(source.data, 'backups', backup), ...target.flags)).code).toBe(0);
  expect(await (await target.start()).admin.rows('x_note', [], ['x_name'])).toEqual([['First']]);
});

test('passwd ends the old password and its sessions at once, and the audit trail keeps no secret', async () => {
  const { start, flags } = installation();
  const { admin } = await start();
  const session = await admin.session();
  const { output } = await cli('passwd', ...flags);
  await expect(admin.call('res.users', 'search', [[]])).rejects.toMatchObject({ kind: 'AccessDenied' });
  await expect(admin.rpc('/web/session/check', {}, session)).rejects.toThrow(/not logged in/);
  admin.password = output.trim().split(' ').at(-1);
  expect((await admin.rows('ir.audit', [], ['detail']))[0]).toEqual(['password: (hidden)']);
  expect(await cli('passwd', 'nobody', ...flags)).toMatchObject({ code: 1, output: 'No user has the login nobody.\n' });
});

test('deploy --watch deploys each save, and outlasts a refusal', async () => {
  const { admin, url, password } = await installation().start();
  const folder = onDisk(notes());
  const watcher = spawn(process.execPath, [
    inlayBin(PROJECT),
    'deploy',
    folder,
    url,
    '--password',
    password,
    '--watch',
  ]);
  onTestFinished(() => void watcher.kill());
  let output = '';
  for (const stream of [watcher.stdout, watcher.stderr]) stream.on('data', (text) => (output += text));
  await until(() => output.includes('Watching'));
  writeFileSync(join(folder, 'data.xml'), '<odoo>');
  await until(() => output.includes('refused'));
  writeFileSync(join(folder, 'data.xml'), notes('Second')['notes/data.xml']);
  await until(() => output.includes('is updated'));
  expect(await admin.rows('x_note', [], ['x_name'])).toEqual([['Second']]);
});
