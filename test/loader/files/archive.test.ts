import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Report } from '../../../src/loader/diagnostics.js';
import { readArchive } from '../../../src/loader/files/archive.js';
import { damaged, lines, type RawEntry, rawZip, SEEDED, zipOf } from './samples.js';

const LIMITS = { unpackedBytes: 2 ** 20, entries: 10 };
const MANIFEST = { name: 'shop/__manifest__.py', content: '{}' };

function read(zip: Buffer, name = 'shop.zip') {
  const report = new Report();
  const modules = readArchive(zip, name, LIMITS, report);
  return { modules, report, paths: modules.map((module) => [module.name, ...module.files.keys()]) };
}

test.each<[string, string, RawEntry[]]>([
  ['in its folder', 'shop/', [{ name: 'shop/' }]],
  [
    'on macOS',
    'shop/',
    [{ name: '__MACOSX/shop/__manifest__.py' }, { name: 'shop/.DS_Store' }, { name: 'shop/Icon\r' }],
  ],
  ['on Windows', 'shop\\', [{ name: 'shop\\Thumbs.db' }, { name: 'shop\\views\\' }]],
  ['from inside its folder', '', [{ name: '.git/HEAD' }]],
  ['with a dot first', './shop/', []],
  ['below download folders', 'main/addons/shop/', [{ name: 'main/README.md' }, { name: 'main/link', mode: 0o120777 }]],
  ["under a code host's name", 'shop-main/', []],
])('a module zipped %s is read like a clean one', (_, prefix, others) => {
  const own = [{ name: `${prefix}__manifest__.py` }, { name: `${prefix}views/a.xml`, content: '<odoo/>' }];
  const { modules, paths } = read(rawZip([...own, ...others]), 'C:\\Downloads\\shop (1).ZIP');
  expect(paths).toEqual([['shop', '__manifest__.py', 'views/a.xml']]);
  expect(String(modules[0]?.files.get('views/a.xml'))).toBe('<odoo/>');
});

test('each outermost folder with a manifest is a module', () => {
  const { modules, paths } = read(
    zipOf({ 'b/__openerp__.py': '', 'a/__manifest__.py': '', 'a/tests/c/__manifest__.py': '' }),
  );
  expect(paths).toEqual([
    ['a', '__manifest__.py', 'tests/c/__manifest__.py'],
    ['b', '__openerp__.py'],
  ]);
  expect(modules[1]?.manifestPath).toBe('__openerp__.py');
});

test('accented names from Windows and macOS come out the same', () => {
  for (const name of [Buffer.from('shop/caf\x82.csv', 'latin1'), 'shop/cafe\u0301.csv']) {
    expect(read(rawZip([MANIFEST, { name }])).paths[0]).toContain('café.csv');
  }
});

const ZEROS = Buffer.alloc(2 ** 21);

test.each<[string, RawEntry[], RegExp]>([
  ['a path that climbs out', [{ name: 'shop/../../out.txt' }], /out\.txt" leads outside/],
  ['a path that climbs out by backslashes', [{ name: 'shop\\..\\..\\out.txt' }], /leads outside/],
  ['an absolute path', [{ name: '/out.txt' }], /leads outside/],
  ['a path with a drive', [{ name: 'C:\\out.txt' }], /leads outside/],
  ['a control character in a name', [{ name: 'shop/a\0.xml' }], /control character/],
  ['a very long path', [{ name: `shop/${'a/'.repeat(30_000)}b` }], /limit of 1024 bytes/],
  ['a link', [{ name: 'shop/a', mode: 0o120777 }], /shop\/a" is a symbolic link/],
  ['an encrypted entry', [{ name: 'shop/a', flags: 1 }], /encrypted/],
  ['an unusual compression', [{ name: 'shop/a', method: 12 }], /method 12/],
  ['the same name twice', [MANIFEST], /holds "shop\/__manifest__.py" twice/],
  ['two spellings of one name', [{ name: 'shop/./__manifest__.py' }], /twice/],
  ['two modules of one name', [{ name: 'old/shop/__manifest__.py' }], /two modules named "shop"/],
  ['a name that is no identifier', [{ name: 'my shop/__manifest__.py' }], /"my shop" cannot name a module/],
  ['too many entries', Array.from({ length: 10 }, (_, index) => ({ name: `shop/${index}` })), /limit of 10\./],
  ['too many bytes', [{ name: 'shop/a', content: ZEROS }], /limit of 1 MB/],
  ['a header that understates the size', [{ name: 'shop/a', content: ZEROS, size: 5 }], /too large/],
  ['a header that claims an empty file', [{ name: 'shop/a', content: ZEROS, size: 0 }], /too large/],
  [
    'a stored entry that understates its size',
    [{ name: 'shop/a', content: ZEROS, size: 5, method: 0 }],
    /limit of 1 MB/,
  ],
  ['a header that overstates the size', [{ name: 'shop/a', content: 'a', size: 500 }], /damaged/],
  ['entries that overlap', [{ name: 'shop/a', packedSize: 5000 }], /overlap/],
])('a zip with %s is refused', (_, entries, cause) => {
  const { modules, report } = read(rawZip([MANIFEST, ...entries]));
  expect(modules).toEqual([]);
  expect(lines(report)).toEqual([expect.stringMatching(cause)]);
});

test.each<[Buffer, RegExp]>([
  [Buffer.alloc(0), /empty/],
  [Buffer.from('hello'), /not a zip/],
  [rawZip([MANIFEST]).subarray(0, 60), /cut off/],
  [zipOf({ 'shop/a.xml': '' }), /no __manifest__\.py/],
  [zipOf({ 'shop/__manifest__.py.txt': '' }), /Rename shop\/__manifest__\.py\.txt/],
  [zipOf({ 'inner.zip': '' }), /upload inner\.zip itself/],
])('an upload without a module says why (%#)', (zip, cause) => {
  expect(lines(read(zip).report)).toEqual([expect.stringMatching(cause)]);
});

test('a damaged zip gives either modules or an error', () => {
  const zip = zipOf({ 'shop/__manifest__.py': "{'data': ['a.xml']}", 'shop/a.xml': '<odoo/>' });
  const check = (bytes: Buffer): void => {
    const { modules, report } = read(bytes);
    expect(modules.length === 0).toBe(report.failed);
  };
  fc.assert(fc.property(damaged(zip), check), SEEDED);
});
