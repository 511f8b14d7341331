import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Report } from '../../../src/loader/diagnostics.js';
import { readPo } from '../../../src/loader/files/po.js';
import { damaged, lines, SEEDED } from './samples.js';

const SAMPLE = `msgid ""
msgstr "Language: fr\\n"

#: model:x_drink,x_name:cafe.a
#: model:x_drink,x_name:cafe.b code:a.js:0
msgid "Tea"
msgstr ""
"Thé \\"vert\\""
#, fuzzy
msgid "Guess"
msgstr "Peut-être"

msgid "Untranslated"
msgstr ""

#~ msgid "Old"
#~ msgstr "Vieux"

#: model:x_meal,x_name:cafe.c
msgid "Tea"
msgstr "Goûter"
`;

test('entries have their references and lines; fuzzy, empty and obsolete ones are skipped', () => {
  const report = new Report();
  expect(readPo(SAMPLE, 'f', report)).toEqual([
    {
      source: 'Tea',
      translation: 'Thé "vert"',
      line: 6,
      references: ['model:x_drink,x_name:cafe.a', 'model:x_drink,x_name:cafe.b', 'code:a.js:0'],
    },
    { source: 'Tea', translation: 'Goûter', line: 20, references: ['model:x_meal,x_name:cafe.c'] },
  ]);
  expect(lines(report)).toEqual([]);
});

test.each(['msgstr "open', 'msgstr "a "b" c"', 'msgtsr "b"', ''])('the broken entry %j costs only itself', (line) => {
  const report = new Report();
  expect(readPo(`msgid "a"\n${line}\n\nmsgid "c"\nmsgstr "d"\n`, 'f', report)).toMatchObject([{ source: 'c' }]);
  expect(lines(report)).toEqual([expect.stringContaining(line ? 'warning f:2' : 'warning f:1')]);
});

test('a damaged file gives whole entries and never stops an upload', () => {
  const check = (bytes: Buffer): boolean => {
    const report = new Report();
    return readPo(String(bytes), 'f', report).every((entry) => entry.source && entry.translation) && !report.failed;
  };
  fc.assert(fc.property(damaged(SAMPLE), check), SEEDED);
});
