import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { extract, learn } from '../../../modules/invoice_extract/features/extract.js';
import { readFile } from '../../../modules/invoice_extract/reading/read.js';
import { DUTCH, ENGLISH, FRENCH, GERMAN, pdf } from './invoices.js';

const HEAD = 'Example Trading Company, 1 High Street, Exampletown 1000\n\n';
const chosen = (features) =>
  Object.fromEntries(Object.entries(features).map(([name, feature]) => [name, feature.selected_value?.content]));
const results = async (text, recipient = {}, lessons = []) => extract(await readFile(pdf(text)), recipient, lessons);
const values = async (...args) => chosen(await results(...args));
const day = (text: string) => `${text} 00:00:00`;

describe('a whole invoice', () => {
  test.each([
    [
      'English',
      ENGLISH,
      'Harbour Tools Ltd',
      'HT-20931',
      '2024-04-03',
      '2024-05-03',
      1342.5,
      [20],
      268.5,
      1611,
      'GBP',
      'GB980780684',
      'GB82WEST12345698765432',
    ],
    [
      'French',
      FRENCH,
      'Atelier Lumière SARL',
      'FA 2024 0117',
      '2024-02-01',
      '2024-03-02',
      1270,
      [20, 5.5],
      248.2,
      1518.2,
      'EUR',
      'FR40303265045',
      'FR1420041010050500013M02606',
    ],
    [
      'German',
      GERMAN,
      'Müller Bürotechnik GmbH',
      '2024-0815',
      '2024-03-12',
      '2024-04-11',
      4650,
      [19],
      883.5,
      5533.5,
      'EUR',
      'DE136695976',
      'DE89370400440532013000',
    ],
    [
      'Dutch',
      DUTCH,
      'Fietsen De Wit B.V.',
      '240087',
      '2024-05-07',
      '2024-05-21',
      1000,
      [21],
      210,
      1210,
      'EUR',
      'NL123456782B01',
      'NL91ABNA0417164300',
    ],
  ])('is read in %s', async (_, text, supplier, id, date, due, subtotal, rates, tax, total, currency, vat, iban) => {
    const found = await results(text);
    expect(chosen(found)).toMatchObject({
      supplier,
      invoice_id: id,
      date: day(date),
      due_date: day(due),
      currency,
      VAT_Number: vat,
      iban,
    });
    expect(chosen(found)).toMatchObject({ subtotal, global_taxes_amount: tax, total });
    expect(found.global_taxes.selected_values.map(({ content }) => content)).toEqual(rates);
  });

  test('has its lines, with descriptions that go on, units and discounts', async () => {
    expect((await results(ENGLISH)).invoice_lines.map(chosen)).toEqual([
      {
        description: 'Cordless drill\nwith two batteries',
        quantity: 2,
        unit_price: 640,
        taxes: 20,
        subtotal: 1280,
        total: 1536,
      },
      { description: 'Drill bits', quantity: 5, unit_price: 12.5, taxes: 20, subtotal: 62.5, total: 75 },
    ]);
    expect((await results(GERMAN)).invoice_lines.map(chosen)).toMatchObject([
      { description: 'Aktenschrank', quantity: 4, unit: 'Stk.', unit_price: 1250, discount: 10, subtotal: 4500 },
      { description: 'Montage', quantity: 2.5, unit_price: 60, subtotal: 150 },
    ]);
  });

  test('has ranked candidates, each with its page and its place', async () => {
    const [top, bottom] = ENGLISH.split(/(?=\| \| \| Subtotal)/);
    const { total, SWIFT_code: bic } = await results([top, bottom]);
    expect(total.words[0]).toEqual(total.selected_value);
    expect(total.words.map(({ content }) => content)).toContain(1342.5);
    expect(total.selected_value.page).toBe(1);
    const expected = [507.5 / 595, 79.3 / 842, 35 / 595, 9 / 842, 0];
    expect(total.selected_value.coords).toEqual(expected.map((part) => expect.closeTo(part, 2)));
    expect(JSON.parse(bic.selected_value.content)).toEqual({
      bic: 'NWBKGB2L',
      country_code: 'GB',
      verified_bic: false,
    });
  });

  test('is read on a page that is turned, and the places are those on that page', async () => {
    const { total } = extract(await readFile(pdf(ENGLISH, 90)));
    const upright = (await results(ENGLISH)).total.selected_value.coords;
    const [x, y, , , angle] = total.selected_value.coords;
    expect([total.selected_value.content, x, y, angle]).toEqual([
      1611,
      expect.closeTo(1 - upright[1]),
      expect.closeTo(upright[0]),
      90,
    ]);
  });
});

test.each([
  ['Total: $1,234.56', 1234.56],
  ['Total: 1.234,56 €', 1234.56],
  ['Total TTC | 12 345,60€', 12345.6],
  ["Total CHF 1'234.50", 1234.5],
  ['Grand Total Rs. 1,23,456.00', 123456],
  ['Totaal € 75,-', 75],
  ['Total EUR1234.50', 1234.5],
  ['Total: ¥12,000', 12000],
  ['Total | 250', 250],
  ['Total: MAD20000.0', 20000],
  ['Total TTC | -233,47 €', -233.47],
  ['Total | (45.00)', -45],
  ['T O T A L | 19.99\nCash | 50.00\nChange | 30.01', 19.99],
  ['Total | 100.00\nVAT 21% | 21.00\nTo be settled | 121.00', 121],
  ['Subtotal | 100.00\nShipping | 10.00\nTax | 8.80\nTotal | 118.80', 118.8],
  ['Subtotal | 500.00\nDiscount | -100.00\nTotal | 400.00', 400],
  ['Total | 110.00\nPrevious balance | 500.00\nAmount due | 610.00', 110],
  ['Total | 110.00\nAmount paid | 110.00\nBalance due | 0.00', 110],
  ['Gesamtbetrag inkl. 19% MwSt. | 119,00\nenthaltene MwSt. | 19,00\nStammkapital 25.000,00 EUR', 119],
  ['Total HT | TVA | Net à payer\n80,00 | 16,00 | 96,00', 96],
  ['Late payment costs 40.00 EUR\nTotal | 0.00 EUR', 0],
])('the total of %j is %d', async (text, total) => {
  expect((await values(HEAD + text)).total).toBe(total);
});

test.each([
  ['Invoice date: 2024-03-05', '2024-03-05'],
  ['Date: March 5th, 2024', '2024-03-05'],
  ['Date: 05-Mar-24', '2024-03-05'],
  ['Le 5 août 2024', '2024-08-05'],
  ['Rechnungsdatum 5.3.24', '2024-03-05'],
  ['Factuurdatum 5 mrt. 2024', '2024-03-05'],
  ['Date: 05/03/2024\nDue: 05/17/2024', '2024-05-03'],
  ['Date: 05/03/2024\nSpringfield, IL 62701', '2024-05-03'],
  ['Date: 05/03/2024\nTotal £10.00', '2024-03-05'],
  ['Order date: 01.02.2024\nDue date: 01.04.2024\nDate: 01.03.2024', '2024-03-01'],
  ['Period 01/01/2024 - 31/01/2024\nKöln, den 02.02.2024', '2024-02-02'],
  ['Date : 31/12/2018\nDate de facture associée : 30/11/2018', '2018-12-31'],
  ['Date: 31/02/2024\nIssued 28/02/2024', '2024-02-28'],
])('the date of %j is %s', async (text, date) => {
  expect((await values(HEAD + text)).date).toBe(day(date));
});

test.each([
  ['Customer no. 555\nInvoice no. 42', '42'],
  ['Invoice #A-1009', 'A-1009'],
  ['INVOICE\n# 2024/17', '2024/17'],
  ['Rechnung Nr.R2024-5 vom 01.02.2024', 'R2024-5'],
  ['Numéro de client : 889\nNuméro de facture : 2024-01-15-3', '2024-01-15-3'],
  ['Factuur 20240312\nKvK 12345678', '20240312'],
  ['Invoice\n12 Station Road\nTel 555 0199\nReference: K7731', 'K7731'],
  ['Credit note CN/0004\nOriginal invoice INV/0031', 'CN/0004'],
  ['Invoice date | PO number | Invoice\n01/02/2024 | 9001 | 7354', '7354'],
  ['Handelsrechnung (380) Nr. 471102 vom 15.11.2024', '471102'],
  ['Receipt\nOrder ID: 88-1204', '88-1204'],
])('the number of %j is %s', async (text, id) => {
  expect((await values(HEAD + text)).invoice_id).toBe(id);
});

test('in a scan, a 1 among letters is more likely an I, and an O among digits a 0', async () => {
  const pages = await readFile(pdf(`${HEAD}Invoice no. 1NV-2O24`));
  const offered = (scanned: boolean) =>
    extract(pages.map((page) => ({ ...page, scanned }))).invoice_id.words.map(({ content }) => content);
  expect([offered(true), offered(false)]).toEqual([['INV-2024', '1NV-2O24'], ['1NV-2O24']]);
});

test('an IBAN needs its checksum, which also mends a letter that was read for a digit', async () => {
  expect((await values(`${HEAD}IBAN DE89 3704 0044 0532 0130 01`)).iban).toBeUndefined();
  expect((await values(`${HEAD}IBAN DE89 37O4 0044 0S32 0130 00`)).iban).toBe('DE89370400440532013000');
});

test('a VAT number with a right checksum comes before one without', async () => {
  const { VAT_Number: found } = await results(`${HEAD}VAT DE136695975\nVAT BE 0477.472.701`);
  expect(found.words.map(({ content }) => content)).toEqual(['BE0477472701', 'DE136695975']);
});

test("the recipient's name and VAT number are not taken for the supplier's", async () => {
  const text = 'Nordlicht AG | | Kranich GmbH\nBE0477472701 | | DE136695976\n\nRechnung 5, Gesamtbetrag 10,00 EUR';
  expect(await values(text)).toMatchObject({ supplier: 'Nordlicht AG', VAT_Number: 'BE0477472701' });
  const recipient = { name: 'Nordlicht', vat: 'BE 0477 472 701' };
  expect(await values(text, recipient)).toMatchObject({ supplier: 'Kranich GmbH', VAT_Number: 'DE136695976' });
});

describe('a validated invoice', () => {
  const odd = (key: string, date: string, sum: string, vat = 'DE136695976') =>
    `Customer services | | | VAT ${vat}\n\nInvoice no. 1\nKey | ${key}\nDate | ${date}\nTotal | 900.00\nYour share | ${sum}`;
  const right = {
    supplier: 'Kranich GmbH',
    VAT_Number: 'DE136695976',
    invoice_id: 'K-77',
    date: '2024-03-04',
    total: 450,
  };
  const lesson = async () => learn(await readFile(pdf(odd('K-77', '03/04/2024', '450.00'))), {}, right);

  test('teaches where its supplier puts each value, the order of its dates and its name', async () => {
    const next = odd('K-91', '05/06/2024', '300.00');
    expect(await values(next)).toMatchObject({ invoice_id: '1', date: day('2024-06-05'), total: 900 });
    const taught = { supplier: 'Kranich GmbH', invoice_id: 'K-91', date: day('2024-05-06'), total: 300 };
    expect(await values(next, {}, [await lesson()])).toMatchObject(taught);
  });

  test('changes nothing for another supplier', async () => {
    const other = odd('K-91', '05/06/2024', '300.00', 'BE0477472701');
    expect(await results(other, {}, [await lesson()])).toEqual(await results(other));
  });
});

test('any jumble of words gives results, with finite numbers and places on the page', () => {
  const texts = [ENGLISH, FRENCH, GERMAN, DUTCH, '0 0,00 - % 𝟙 İ']
    .flatMap((text) => text.split(/[\s|]+/))
    .filter(Boolean);
  const word = fc.tuple(fc.constantFrom(...texts), fc.nat(12), fc.nat(10));
  fc.assert(
    fc.property(fc.array(word, { maxLength: 120 }), (placed) => {
      const words = placed.map(([text, x, y]) => ({
        text,
        left: x * 45,
        right: x * 45 + 42,
        top: y * 12,
        bottom: y * 12 + 10,
      }));
      const { invoice_lines: lines, ...features } = extract([
        { number: 0, width: 595, height: 842, angle: 0, scanned: true, words },
      ]);
      for (const { content, coords } of [features, ...lines].flatMap(Object.values).flatMap(({ words }) => words)) {
        expect(typeof content === 'string' || Number.isFinite(content)).toBe(true);
        expect(coords.every((part) => part >= 0 && part <= 1)).toBe(true);
      }
    }),
    { seed: 13, numRuns: 60 },
  );
});
