// Invoices for tests, as text on a grid: a line is a row, and `|` starts the next of five columns.
import { fileURLToPath } from 'node:url';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import iconv from 'iconv-lite';

const [WIDTH, HEIGHT] = [595, 842];
const COLUMNS = [40, 230, 310, 400, 490];

function placed(page: string) {
  return page.split('\n').flatMap((line, row) =>
    line
      .split('|')
      .map((text, column) => ({ text: text.trim(), x: COLUMNS[column], y: 50 + row * 16 }))
      .filter(({ text }) => text),
  );
}

/** Each of `pages` is the content of a page, and the objects that it needs. */
function assemble(pages: { content: string; image?: Buffer; size?: number[] }[], rotate = 0) {
  const stream = (entries: string, data: string) => `<<${entries}/Length ${data.length}>>\nstream\n${data}\nendstream`;
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, at) => `${4 + at * 3} 0 R`).join(' ')}]>>`,
    '<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>',
    ...pages.flatMap(({ content, image, size }, at) => [
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 ${WIDTH} ${HEIGHT}]/Rotate ${rotate}/Contents ${5 + at * 3} 0 R` +
        `/Resources<</Font<</F 3 0 R>>${image ? `/XObject<</I ${6 + at * 3} 0 R>>` : ''}>>>>`,
      stream('', content),
      image
        ? stream(
            `/Subtype/Image/Width ${size[0]}/Height ${size[1]}/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode`,
            image.toString('latin1'),
          )
        : 'null',
    ]),
  ];
  let file = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  return Buffer.from(
    `${file}${table}trailer\n<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF\n`,
    'latin1',
  );
}

function printed(page: string) {
  const hex = (text: string) => iconv.encode(text, 'win1252').toString('hex');
  return placed(page)
    .map(({ text, x, y }) => `BT /F 9 Tf ${x} ${HEIGHT - y} Td <${hex(text)}> Tj ET`)
    .join('\n');
}

/** A PDF with a text layer. */
export function pdf(pages: string | string[], rotate = 0) {
  return assemble(
    [pages].flat().map((page) => ({ content: printed(page) })),
    rotate,
  );
}

/** A picture of a page, turned clockwise by `angle`. `band` is a row to print in white on blue. */
export function picture(page: string, { angle = 0, band = -1 } = {}) {
  const font = new URL('standard_fonts/LiberationSans-Regular.ttf', import.meta.resolve('pdfjs-dist/package.json'));
  GlobalFonts.registerFromPath(fileURLToPath(font), 'Invoice');
  const [width, height] = Math.abs(angle) > 45 ? [HEIGHT, WIDTH] : [WIDTH, HEIGHT];
  const canvas = createCanvas(width * 2, height * 2);
  const context = canvas.getContext('2d');
  context.fillStyle = '#f4f1e8';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.translate(width, height);
  context.rotate((angle * Math.PI) / 180);
  context.scale(2, 2);
  context.translate(-WIDTH / 2, -HEIGHT / 2);
  context.fillStyle = '#1d4e89';
  if (band >= 0) context.fillRect(30, 38 + band * 16, WIDTH - 60, 17);
  context.font = '9px Invoice';
  for (const { text, x, y } of placed(page)) {
    context.fillStyle = y === 50 + band * 16 ? 'white' : '#222';
    context.fillText(text, x, y);
  }
  return canvas;
}

/** A PDF of a picture, with any text printed over it. */
export function scan(canvas, text = '') {
  const content = `q ${WIDTH} 0 0 ${HEIGHT} 0 0 cm /I Do Q\n${printed(text)}`;
  return assemble([{ content, image: canvas.toBuffer('image/jpeg', 70), size: [canvas.width, canvas.height] }]);
}

export function bmp(canvas) {
  const { data, width, height } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  const header = Buffer.alloc(54);
  header.write('BM');
  const numbers = { 2: 54 + data.length, 10: 54, 14: 40, 18: width, 22: -height, 26: 0x200001 };
  for (const [offset, value] of Object.entries(numbers)) header.writeInt32LE(value, Number(offset));
  return Buffer.concat([header, Buffer.from(data)]);
}

export const ENGLISH = `Harbour Tools Ltd | | | INVOICE
12 Quay Street, Bristol BS1 4DB
VAT Reg No: GB 980 7806 84

Bill to: | | | Invoice number | HT-20931
Maple Studio Ltd | | | Invoice date | 03/04/2024
8 Mill Lane, Leeds | | | Due date | 03/05/2024
| | | Order number | 77410

Description | Qty | Unit price | VAT | Amount
Cordless drill | 2 | 640.00 | 20% | 1,280.00
with two batteries
Drill bits | 5 | 12.50 | 20% | 62.50

| | | Subtotal | 1,342.50
| | | VAT 20% | 268.50
| | | Total GBP | 1,611.00

IBAN: GB82 WEST 1234 5698 7654 32 | | BIC: NWBKGB2L`;

export const FRENCH = `Atelier Lumière SARL
4 rue des Lilas, 69003 Lyon
| | Facturé à
| | Boulangerie Martin SAS
| | N° TVA : FR83404833048

Facture n° FA 2024 0117 du 1er février 2024
Livraison du 28/01/2024, commande n° 5521

Désignation | Quantité | Prix unitaire | TVA | Montant HT
Suspension en laiton | 3 | 410,00 € | 20 % | 1 230,00 €
Catalogue | 2 | 20,00 € | 5,5 % | 40,00 €

| | | Total HT | 1 270,00 €
| | | TVA 20 % | 246,00 €
| | | TVA 5,5 % | 2,20 €
| | | Total TTC | 1 518,20 €
| | | Acompte | 500,00 €
| | | Reste à payer | 1 018,20 €
Date d'échéance : 02/03/2024
IBAN FR14 2004 1010 0505 0001 3M02 606
SARL au capital de 50 000,00 € - TVA intracommunautaire FR 40 303 265 045`;

export const GERMAN = `Müller Bürotechnik GmbH - Ringstraße 5 - 50667 Köln

Nordlicht AG
Hafenweg 2, 20457 Hamburg

Kundennummer | Rechnungs-Nr. | Lieferdatum | Datum
10442 | 2024-0815 | 08.03.2024 | 12. März 2024

Bezeichnung | Menge | Einzelpreis | Rabatt | Gesamt
Aktenschrank | 4 Stk. | 1.250,00 | 10 % | 4.500,00
Montage | 2,5 Std. | 60,00 | | 150,00

| | Summe netto | | 4.650,00 EUR
| | zzgl. 19 % MwSt. | | 883,50 EUR
| | Rechnungsbetrag | | 5.533,50 EUR

Zahlbar innerhalb von 30 Tagen ohne Abzug.
USt-IdNr. DE136695976 | IBAN DE89 3704 0044 0532 0130 00 | | BIC COBADEFFXXX`;

export const DUTCH = `FACTUUR | | | Fietsen De Wit B.V.
| | | www.fietsendewit.nl
Jansen Advies | | | BTW NL123456782B01
Kerkstraat 1, 3511 AB Utrecht

Factuurnummer: 240087
Factuurdatum: 7 mei 2024
Vervaldatum: 21-05-2024

Omschrijving | Aantal | Prijs | | Bedrag
Stadsfiets | 1 | € 1.089,- | | € 1.089,-
Slot | 2 | € 60,50 | | € 121,00

| | | Te betalen | € 1.210,00
| | | Waarvan 21% btw | € 210,00
Graag overmaken op NL91ABNA0417164300.`;
