import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Report } from '../../../src/loader/diagnostics.js';
import { DEFAULT_ARCHIVE_LIMITS, readArchive } from '../../../src/loader/files/archive.js';
import { packModule, packPath, readFolder } from '../../../src/loader/files/folder.js';
import { findFile } from '../../../src/loader/files/module-files.js';
import { moduleOf } from './samples.js';

function folderWith(...paths: string[]): string {
  const root = mkdtempSync(join(tmpdir(), 'inlay-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const path of paths) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), path);
  }
  return root;
}

const unzip = ({ zip, name }: { zip: Buffer; name: string }) =>
  readArchive(zip, name, DEFAULT_ARCHIVE_LIMITS, new Report());

test('a folder is read without its clutter, and comes back the same from its zip', () => {
  const folder = join(
    folderWith('shop/__manifest__.py', 'shop/a/é.xml', 'shop/.git/HEAD', 'shop/__pycache__/a.pyc'),
    'shop',
  );
  expect([...readFolder(folder).files.keys()]).toEqual(['__manifest__.py', 'a/é.xml']);
  expect(unzip(packPath(`${folder}/`))).toEqual([readFolder(folder)]);
  expect(packPath(join(folder, '__manifest__.py'))).toEqual(packPath(folder));
});

test('the same files give the same zip, in any order and at any time', () => {
  const first = packModule(moduleOf({ a: '1', b: '2' }));
  vi.setSystemTime(new Date(2041, 5, 5));
  onTestFinished(() => void vi.useRealTimers());
  expect(packModule(moduleOf({ b: '2', a: '1' }))).toEqual(first);
});

test('a folder of modules is packed whole, and a zip is passed on', () => {
  const root = folderWith('a/__manifest__.py', 'b/__openerp__.py', 'notes/c.txt', 'c.zip');
  expect(unzip(packPath(root)).map(({ name }) => name)).toEqual(['a', 'b']);
  expect(packPath(join(root, 'c.zip'))).toEqual({ zip: Buffer.from('c.zip'), name: 'c.zip' });
});

test('a path that holds no module says why', () => {
  const root = folderWith('notes.txt');
  expect(() => packPath(root)).toThrow('has no __manifest__.py');
  expect(() => packPath(join(root, 'gone'))).toThrow('gone does not exist');
  expect(() => packPath(join(root, 'notes.txt'))).toThrow('neither');
});

test('a link is followed only to a file of the module', () => {
  const root = folderWith('shop/__manifest__.py', 'private.txt');
  symlinkSync('__manifest__.py', join(root, 'shop/own'));
  expect(String(readFolder(join(root, 'shop')).files.get('own'))).toBe('shop/__manifest__.py');
  symlinkSync('../private.txt', join(root, 'shop/other'));
  expect(() => packPath(join(root, 'shop'))).toThrow('other is a link');
});

const MODULE = moduleOf({ 'views/café.xml': 'found', 'a.csv': '', 'A.csv': '' });

test.each(['views\\café.xml', './views//café.xml', 'views/cafe\u0301.xml', 'Views/CAFÉ.XML', '/shop/views/café.xml'])(
  '%s finds its file',
  (path) => {
    expect(findFile(MODULE, path)).toEqual({ ok: true, path: 'views/café.xml', bytes: Buffer.from('found') });
  },
);

test('a file that is not found gets a near name, and is never guessed', () => {
  expect(findFile(MODULE, 'view/cafe.xml')).toMatchObject({ ok: false, hint: 'Did you mean views/café.xml?' });
  expect(findFile(MODULE, 'some/other/café.xml')).toMatchObject({ ok: false, hint: 'Did you mean views/café.xml?' });
  expect(findFile(MODULE, 'a.CSV')).toMatchObject({ ok: false, hint: 'Did you mean a.csv or A.csv?' });
  expect(findFile(MODULE, 'views/../../a.csv')).toMatchObject({
    ok: false,
    message: expect.stringContaining('outside'),
  });
});
