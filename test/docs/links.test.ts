import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '../..');
const pages = ['README.md', ...globSync('docs/*.md', { cwd: root })];
const read = (path: string) => readFileSync(join(root, path), 'utf8');
const prose = (page: string) => read(page).replace(/^```[\s\S]*?^```/gm, '');
const linksOf = (page: string) =>
  [
    ...prose(page)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\(([^)\s]+)\)/g),
  ]
    .map(([, link]) => link)
    .filter((link) => !/^\w+:/.test(link));
const anchorsOf = (page: string) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('the links of %s lead to files and headings that exist', (page) => {
  const broken = linksOf(page).filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('every page can be reached from the README', () => {
  const reached = new Set(['README.md']);
  for (const page of reached) {
    for (const link of linksOf(page)) if (/\.md($|#)/.test(link)) reached.add(join(dirname(page), link.split('#')[0]));
  }
  expect(pages.filter((page) => !reached.has(page))).toEqual([]);
});

test('every setting that a module reads is documented', () => {
  const code = globSync('{src,modules}/**/*.ts', { cwd: root }).map(read).join();
  const names = [...code.matchAll(/setting\('([A-Z_]+)'\)|variables\.INLAY_(\w+)/g)].map(
    ([, own, other]) => `INLAY_${own ?? other}`,
  );
  const manual = pages.map(read).join();
  expect([names.length > 5, names.filter((name) => !manual.includes(name))]).toEqual([true, []]);
});
