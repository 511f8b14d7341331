import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { Report } from '../../../src/loader/diagnostics.js';
import { decodeText } from '../../../src/loader/files/text.js';
import { lines, SEEDED } from './samples.js';

function decode(bytes: Buffer): [string, ...string[]] {
  const report = new Report();
  return [decodeText(bytes, 'f', report), ...lines(report)];
}

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
  '%s with a byte-order mark is read',
  (encoding) => {
    expect(decode(iconv.encode('\ufeffid\nCafé 🙂', encoding))).toEqual(['id\nCafé 🙂']);
  },
);

test.each(['utf-8', 'utf-16le', 'utf-16be'])('%s without a mark is read', (encoding) => {
  expect(decode(iconv.encode('id\nCafé', encoding))).toEqual(['id\nCafé']);
});

test('every kind of line end becomes a line feed', () => {
  expect(decode(Buffer.from('a\r\nb\rc\r\r\nd\n\x1a'))).toEqual(['a\nb\nc\nd\n']);
});

test.each([
  '<?xml version="1.0" encoding="ISO-8859-7"?>\n<a>Ελλάδα</a>',
  "# -*- coding: iso-8859-7 -*-\n{'name': 'Ελλάδα'}",
  'msgstr ""\n"Content-Type: text/plain; charset=ISO-8859-7\\n"\n# Ελλάδα',
])('a declared encoding is used without a warning (%#)', (text) => {
  expect(decode(iconv.encode(text, 'iso-8859-7'))).toEqual([text]);
});

test('UTF-8 under a stale declaration is read as UTF-8, with a warning', () => {
  const text = '<?xml version="1.0" encoding="ISO-8859-1"?>\n<a>é</a>';
  expect(decode(Buffer.from(text))).toEqual([text, expect.stringContaining('f:2 The file declares ISO-8859-1')]);
});

test.each([
  ['windows-1252', 'Café crème à 5 €, l’été, Größe, 20 m², nº 3, ação'],
  ['windows-1252', 'CAFÉ’S Müller Ørsted ¿Qué?'],
  ['windows-1250', 'Wrocław, Gdańsk, książka'],
  ['macintosh', 'Café crème, Müller'],
  ['cp850', 'Café crème, Müller'],
  ['windows-1251', 'Чёрный кофе'],
  ['shift_jis', '東京のコーヒー'],
  ['gbk', '北京咖啡价格'],
])('%s is recognized, with a warning on the first line that it affects', (encoding, words) => {
  const warning = expect.stringContaining(`warning f:2 The file is not UTF-8, and was read as ${encoding}.`);
  expect(decode(iconv.encode(`id\n${words}`, encoding))).toEqual([`id\n${words}`, warning]);
});

test('a stray byte leaves the rest of a UTF-8 file intact', () => {
  const bytes = Buffer.concat([Buffer.from('é\nCrème '), Buffer.from('brûlé', 'latin1')]);
  expect(decode(bytes)).toEqual(['é\nCrème brûlé', expect.stringContaining('warning f:2')]);
});

test('a workbook and a flood of lines are refused', () => {
  expect(decode(Buffer.from('PK\x03\x04\0\0'))).toEqual(['', expect.stringMatching(/^error .*workbook/)]);
  expect(decode(Buffer.alloc(1_000_001, '\r'))).toEqual(['', expect.stringMatching(/^error .*limit of 1000000 lines/)]);
});

test('any bytes give well-formed text', () => {
  const check = (start: string, bytes: Uint8Array): boolean =>
    decode(Buffer.concat([Buffer.from(start, 'hex'), bytes]))[0].isWellFormed();
  fc.assert(fc.property(fc.constantFrom('', 'fffe', 'feff', 'efbbbf', 'fffe0000'), fc.uint8Array(), check), SEEDED);
});
