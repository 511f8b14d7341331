import { expect, test } from 'vitest';
import { extract } from '../../../modules/invoice_extract/features/extract.js';
import { readFile } from '../../../modules/invoice_extract/reading/read.js';
import { bmp, ENGLISH, GERMAN, picture, scan } from './invoices.js';

async function read(file: Buffer) {
  const found = extract(await readFile(file));
  const main = ['invoice_id', 'date', 'total', 'iban'].map((name) => found[name].selected_value?.content);
  return { main, angle: found.total.selected_value.coords[4], found };
}

test('a crooked scan in a PDF is read', async () => {
  const { main, angle } = await read(scan(picture(GERMAN, { angle: 2 })));
  expect(main).toEqual(['2024-0815', '2024-03-12 00:00:00', 5533.5, 'DE89370400440532013000']);
  expect(angle).toBeCloseTo(2, 0);
});

test('a bmp that lies on its side is read, with white text on a band and digits that stand alone', async () => {
  const { main, found } = await read(bmp(picture(ENGLISH, { angle: 90, band: 16 })));
  expect(main).toEqual(['HT-20931', '2024-04-03 00:00:00', 1611, 'GB82WEST12345698765432']);
  const [x, y, , , angle] = found.total.selected_value.coords;
  expect([x, y, angle]).toEqual([expect.closeTo(1 - 303 / 842), expect.closeTo(507 / 595), 90]);
  expect(found.invoice_lines.map((line) => line.quantity.selected_value.content)).toEqual([2, 5]);
});

test('a letterhead that is a picture is read beside the text layer', async () => {
  const letterhead = picture('Kranich Systems GmbH\nIBAN DE89 3704 0044 0532 0130 00');
  const { main, found } = await read(
    scan(letterhead, '\n\n\nInvoice number 881\nInvoice date 2 May 2024\nTotal | 10.00 EUR'),
  );
  expect([found.supplier.selected_value.content, ...main]).toEqual([
    'Kranich Systems GmbH',
    '881',
    '2024-05-02 00:00:00',
    10,
    'DE89370400440532013000',
  ]);
});
