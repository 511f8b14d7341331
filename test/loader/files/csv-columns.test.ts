import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type ColumnKind, normalizeColumn } from '../../../src/loader/files/csv-columns.js';
import { damaged, SEEDED } from './samples.js';

const read = (kind: ColumnKind, cells: string[], delimiter = ','): string[] =>
  normalizeColumn(kind, cells, delimiter).map((cell) => ('value' in cell ? cell.value : `problem: ${cell.problem}`));

test.each<[ColumnKind, string, string[], string[]]>([
  ['float', ',', ['2.5', ' -3 ', '', '1.234', '.5', '1e3', '0'], ['2.5', '-3', '', '1.234', '0.5', '1000', '0']],
  ['float', ';', ['2,5', '1.234', '1,234', '1.234,50'], ['2.5', '1234', '1.234', '1234.5']],
  ['float', ';', ['2.5', '1.234', '1,234'], ['2.5', '1.234', '1234']],
  ['float', ';', ['0,125', '1,250'], ['0.125', '1.25']],
  ['float', ',', ['1\u202f234,5', '1’234.5', '1,23,456.7'], ['1234.5', '1234.5', '123456.7']],
  [
    'float',
    ',',
    ['(2.50)', '2.5-', '−2.5', '-$2.5', '2.5 €', '２．５'],
    ['-2.5', '-2.5', '-2.5', '-2.5', '2.5', '2.5'],
  ],
  ['integer', ',', ['1,234', '007', '9007199254740993'], ['1234', '7', '9007199254740993']],
  ['integer', ';', ['1.234', '5,00'], ['1234', '5']],
  ['boolean', ',', ['TRUE', 'no', '1', 'Faux', 'x', ''], ['1', '0', '1', '0', '1', '']],
  ['date', ',', ['03/04/2025', '13/04/2025'], ['2025-04-03', '2025-04-13']],
  ['date', ',', ['3/4/2025', '4/13/2025'], ['2025-03-04', '2025-04-13']],
  ['date', ',', ['03.04.2025', '04/04/2025'], ['2025-04-03', '2025-04-04']],
  [
    'datetime',
    ',',
    ['2025-04-03', '4/13/2025 12:05 AM', '4/13/2025 2:05:09 pm'],
    ['2025-04-03 00:00:00', '2025-04-13 00:05:00', '2025-04-13 14:05:09'],
  ],
  [
    'datetime',
    ',',
    ['2025-04-03T00:30:00+02:00', '2025-04-03T10:00:00.5Z'],
    ['2025-04-02 22:30:00', '2025-04-03 10:00:00'],
  ],
])('a %s column in a "%s" file: %j', (kind, delimiter, cells, values) => {
  expect(read(kind, cells, delimiter)).toEqual(values);
});

test.each([
  '2025/4/3',
  '20250403',
  '3 Apr 2025',
  'April 3rd, 2025',
  '03-Apr-2025',
  'Thu, 3 April 2025',
  '3 avril 2025',
  '2025-04-03 00:00:00',
])('%s is the third of April', (cell) => {
  expect(read('date', [cell])).toEqual(['2025-04-03']);
});

test.each<[ColumnKind, string, string[], RegExp]>([
  ['float', ',', ['1,234'], /"1,234" is ambiguous: it may be 1234 or the decimal 1.234/],
  ['float', ';', ['1.234', '7'], /ambiguous/],
  ['float', ',', ['1.234', '2,5', '2.5'], /ambiguous/],
  ['float', ',', ['1,2,3'], /not a number/],
  ['float', ',', ['1,234 567.8'], /not a number/],
  ['float', ',', ['1e999'], /not a number/],
  ['float', ',', ['15%'], /percentage/],
  ['integer', ',', ['2.5'], /not a whole number/],
  ['integer', ',', ['1.000'], /ambiguous/],
  ['integer', ',', ['1.23457E+11'], /lost digits/],
  ['boolean', ',', ['O'], /"O" is a letter/],
  ['boolean', ',', ['maybe'], /neither true nor false/],
  ['date', ',', ['03/04/2025', '2025-04-13'], /may be 2025-04-03 or 2025-03-04/],
  ['date', ',', ['03/04/2025', '13/04/2025', '04/13/2025'], /mixes both orders/],
  ['date', ',', ['13/04/25'], /two digits/],
  ['date', ',', ['2025-02-29'], /not a valid date/],
  ['date', ',', ['45720'], /spreadsheet/],
  ['date', ',', ['2025-04-03 10:00'], /time of day/],
  ['datetime', ',', ['2025-04-03 25:00'], /not a valid date/],
])('the first cell is a problem in a %s column of a "%s" file: %j', (kind, delimiter, cells, cause) => {
  expect(read(kind, cells, delimiter)[0]).toMatch(cause);
});

test('amounts as any of these countries prints them are read exactly', () => {
  const locales = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE');
  const check = (locale: string, cents: number[]): void => {
    const cells = cents.map((amount) => (amount / 100).toLocaleString(locale, { minimumFractionDigits: 2 }));
    expect(read('float', cells, ';').map(Number)).toEqual(cents.map((amount) => amount / 100));
  };
  fc.assert(fc.property(locales, fc.array(fc.integer()), check), SEEDED);
});

test.each<[ColumnKind, string, RegExp]>([
  ['float', '-1,234.50', /^(-?\d+(\.\d+)?|problem: .*|)$/s],
  ['datetime', '13/04/2025 10:30:00+02:00', /^(\d{4}-\d\d-\d\d \d\d:\d\d:\d\d|problem: .*|)$/s],
])('a damaged %s is canonical or a problem', (kind, sample, form) => {
  fc.assert(
    fc.property(damaged(sample), (bytes) => form.test(read(kind, [String(bytes)])[0] as string)),
    SEEDED,
  );
});
