import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Report } from '../../../src/loader/diagnostics.js';
import { readManifest } from '../../../src/loader/files/manifest.js';
import { damaged, lines, moduleOf, SEEDED } from './samples.js';

function read(text: string, files: Record<string, string> = {}, trusted = false) {
  const report = new Report();
  const manifest = readManifest(moduleOf({ '__manifest__.py': text, ...files }), report, { trusted });
  return { manifest, said: lines(report) };
}

const FULL = `\ufeff# 'mail' is needed
{
    'name': u'Shop', 'version': 'saas~15.2.1.0', 'author': ['A', 'B'], 'website': False,
    'depends': ('base', 'mail', 'base'), 'auto_install': ['mail'], 'application': 1,
    'data': ['.\\\\Views\\\\c.xml'], 'init_xml': ['a.xml'], 'update_xml': ['b.csv'], 'demo_xml': ['d.xml'],
    'assets': {'web': ['/shop/static/a.js', ('after', 'web/static/b.js', 'shop/static/a.js')]},
    'script_language': 'JavaScript', 'price': 5,
}`;
const FILES = { 'a.xml': '', 'b.csv': '', 'views/c.xml': '', 'd.xml': '', 'static/a.js': '' };

test('a manifest of any age is read into one form', () => {
  const { manifest, said } = read(FULL, FILES);
  expect(said).toEqual([]);
  expect(manifest).toMatchObject({
    title: 'Shop',
    version: 'saas~15.2.1.0',
    author: 'A, B',
    website: '',
    application: true,
    depends: ['base', 'mail'],
    autoInstall: true,
    autoInstallDepends: ['mail'],
    data: ['a.xml', 'b.csv', 'views/c.xml'],
    demo: ['d.xml'],
    scriptLanguage: 'javascript',
    assets: [
      { bundle: 'web', directive: 'append', path: 'shop/static/a.js' },
      { bundle: 'web', directive: 'after', path: 'shop/static/a.js', target: 'web/static/b.js' },
    ],
  });
  expect(manifest?.lineOf('mail')).toBe(4);
});

test('an empty manifest has the defaults', () => {
  expect(read('{}').manifest).toMatchObject({
    title: 'shop',
    version: '1.0',
    installable: true,
    autoInstall: false,
    scriptLanguage: 'python',
  });
});

test.each([
  ["{'name': open('x').read()}", /^error shop\/__manifest__.py:1 /],
  ['[]', /^error .*not a dictionary/],
  ['', /^error .*is empty/],
  ["{\n'data': ['patch.sql']}", /^error shop\/__manifest__.py:2 "patch.sql" is a SQL file/],
  ["{'data': ['../other/a.xml']}", /^error .*outside the module/],
  ["{'data': [\n'a.xml'\n'b.xml']}", /^error \S+:2 .*"a.xmlb.xml".*comma missing after 'a.xml'/],
  ["{'data': [1]}", /^error .*"data" must be a list/],
  ["{'demo': ['gone.xml']}", /^warning .*gone.xml/],
  ["{'depends': ['shop']}", /^error .*itself/],
  ["{'depends': ['base, mail']}", /^error .*cannot be the name/],
  ["{'auto_install': ['mail']}", /^error .*not in depends/],
  ["{'installable': 'maybe'}", /^error .*True or False/],
  ["{'script_language': 'ruby'}", /^error .*"ruby"/],
  ["{'assets': {'web': ['shop/static/*.js']}}", /^error .*\*\.js/],
  ["{'assets': {'web': [('after', 'a.js')]}}", /^error .*not an asset/],
  ["{'assets': {'web': ['shop/static/gone.js']}}", /^warning .*gone.js/],
  ["{'depend': ['base']}", /^warning .*Did you mean depends\?/],
  ["{'post_init_hook': 'go', 'qweb': []}", /^warning .*"post_init_hook" has no effect/],
])('%s gets one diagnostic', (text, diagnostic) => {
  expect(read(text).said).toEqual([expect.stringMatching(diagnostic)]);
});

test('Python code and data files that nothing loads get a warning', () => {
  const files = {
    '__init__.py': 'from . import models\n',
    'models/shop.py': 'class Shop(models.Model): pass',
    'a.xml': '<field file="shop/b.csv"/>',
    'b.csv': '',
    'c.xml': '',
    'copy/__manifest__.py': '{}',
  };
  expect(read("{'data': ['a.xml']}", files).said).toEqual([
    expect.stringMatching(/^warning shop\/models\/shop.py .*not run/),
    expect.stringMatching(/^warning shop\/copy\/__manifest__.py .*not installed/),
    expect.stringMatching(/^warning shop\/c.xml .*not loaded/),
  ]);
});

test('a trusted module may name its assets by a pattern', () => {
  const { manifest } = read("{'assets': {'web': ['shop/static/**/*.js']}}", FILES, true);
  expect(manifest?.assets.map(({ path }) => path)).toEqual(['shop/static/a.js']);
});

test('a manifest with hundreds of faults is refused, even if each is only a warning', () => {
  const { said } = read(JSON.stringify({ demo: Array.from({ length: 300 }, (_, index) => `${index}.xml`) }));
  expect(said.at(-1)).toMatch(/^error .*over 250 faults/);
});

test('a damaged manifest is read or gets an error', () => {
  const check = (bytes: Buffer): boolean => {
    const { manifest, said } = read(String(bytes), FILES);
    return manifest !== undefined || said.some((line) => line.startsWith('error'));
  };
  fc.assert(fc.property(damaged(FULL), check), SEEDED);
});
