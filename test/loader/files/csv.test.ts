import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Report } from '../../../src/loader/diagnostics.js';
import { readCsv } from '../../../src/loader/files/csv.js';
import { decodeText } from '../../../src/loader/files/text.js';
import { damaged, lines, SEEDED } from './samples.js';

const FIELDS = ['id', 'x_name', 'x_Kind_id/id'];

function read(text: string) {
  const report = new Report();
  const table = readCsv(text, 'f', (name) => FIELDS.includes(name), report);
  return { table, cells: table?.rows.map((row) => row.cells), said: lines(report) };
}

test.each([
  ['commas', 'id,x_name\na,"B, c"\n'],
  ['semicolons', 'id;x_name\na;B, c'],
  ['tabs', 'id\tx_name\na\tB, c\n'],
  ['bars', 'id|x_name\na|B, c\n'],
  ['a sep= line', 'sep=~\nid~x_name\na~B, c\n'],
  ['everything quoted', '"id";"x_name"\n"a";"B, c"\n'],
  ['empty rows', '\n,\nid,x_name\n,\n\na,"B, c"\n , \n'],
  ['a loose header', 'ID,X Name \na,"B, c"\n'],
  ['spaces after each comma', 'id, x_name\na, "B, c"\n'],
  ['empty columns', ',id,x_name,,\n,a,"B, c",,\n'],
  ['a repeated header', 'id,x_name\na,"B, c"\nid,x_name\n'],
])('a file with %s is read like the clean one', (_, text) => {
  expect(read(text)).toMatchObject({ table: { header: ['id', 'x_name'] }, cells: [['a', 'B, c']], said: [] });
});

test('a title above the header is skipped with a warning', () => {
  const { table, said } = read('Prices, "new\n\nid;x_Kind_id / ID\na;b\n');
  expect(table).toEqual({
    header: ['id', 'x_Kind_id/id'],
    headerLine: 3,
    delimiter: ';',
    rows: [{ line: 4, cells: ['a', 'b'] }],
  });
  expect(said).toEqual([expect.stringContaining('warning f:1')]);
});

test('rows know the line on which they start', () => {
  expect(read('id,x_name\n\na,"1\n\n2"\nb,3\n').table?.rows.map(({ line }) => line)).toEqual([3, 6]);
});

test('text keeps its spaces and inner quotes', () => {
  expect(read('id,x_name\na, 5" disk \nb,"say ""hi"""\n').cells).toEqual([
    ['a', ' 5" disk '],
    ['b', 'say "hi"'],
  ]);
});

test('unknown columns are handed on as written', () => {
  expect(read('Code;Nom\na;b\n').table).toMatchObject({ header: ['Code', 'Nom'], headerLine: 1 });
});

test.each([
  ['an extra cell', 'id,x_name\na,2,5\n', /^error f:2 The value "5" is in column 3/],
  ['a short row', 'id,x_name\na\n', /^warning f:2 This row has only 1/],
  ['a comment', 'id,x_name\n#a,b\n', /^warning f:2 .*not loaded/],
  ['a total', 'id,x_name\na,b\nTotal,12\n', /^warning f:3 .*total/],
  ['a column twice', 'id,x_name,X_NAME\n', /^error f:1 .*"x_name" twice/],
  ['an unclosed quote', 'id,x_name\na,"1\n2"\nb,"c\nd,e\n', /^error f:4 .*never closed/],
  ['a quote that swallows a row', 'id,x_name\na,"b\nc,"d"\n', /^error f:2 /],
  ['the same after an inner quote', 'id,x_name\nz,5"\na,"b\nc,"d"\n', /^error f:3 /],
  ['nothing', ' \n', /^warning f The file is empty/],
  ['a flood of cells', `id${','.repeat(10_000)}${'\n'.repeat(2000)}`, /^error f .*limit/],
])('a file with %s says so', (_, text, diagnostic) => {
  expect(read(text).said).toEqual([expect.stringMatching(diagnostic)]);
});

test('a damaged file gives a regular table or a diagnostic', () => {
  const check = (bytes: Buffer): void => {
    const { table, said } = read(decodeText(bytes, 'f', new Report()));
    expect(table ? table.rows.every(({ cells }) => cells.length === table.header.length) : said.length > 0).toBe(true);
  };
  fc.assert(fc.property(damaged('id,x_name\na,"B, ""c""\nd"\ne,Café\n'), check), SEEDED);
});
