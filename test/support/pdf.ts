// Reads PDF files back, as a viewer and a scanner would.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';

const MM = 25.4 / 72;

async function withPdf(source: Response | Uint8Array, read) {
  if (source instanceof Response && source.headers.get('content-type') !== 'application/pdf')
    throw new Error(`no PDF, but ${source.status}: ${await source.text()}`);
  const data = new Uint8Array(source instanceof Response ? await source.arrayBuffer() : source);
  const task = getDocument({ data, verbosity: 0 });
  try {
    return await read(await task.promise);
  } finally {
    await task.destroy();
  }
}

async function readPage(page) {
  const [, , width, height] = page.view;
  const { items } = await page.getTextContent();
  const words = items
    .filter(({ str }) => str.trim())
    .map(({ str, transform, width }) => ({
      text: str,
      x: transform[4] * MM,
      right: (transform[4] + width) * MM,
      y: (height - transform[5]) * MM,
      size: transform[3],
    }));
  const text = items.map(({ str, hasEOL }) => (hasEOL ? `${str} ` : str)).join('');
  return {
    size: [width, height].map((side) => Math.round(side * MM)),
    text: text.replace(/\s+/g, ' ').trim(),
    /** Where a text is, in millimetres from the top left corner to the start of its baseline. */
    find: (wanted: string) => words.find((word) => word.text.includes(wanted)),
  };
}

export function readPdf(source: Response | Uint8Array) {
  return withPdf(source, async (pdf) => {
    const pages = [];
    for (let number = 1; number <= pdf.numPages; number++) pages.push(await readPage(await pdf.getPage(number)));
    return pages;
  });
}

/** The first page as a PNG. */
export function pictureOf(source: Response | Uint8Array, scale = 2.5) {
  return withPdf(source, async (pdf) => {
    const page = await pdf.getPage(1);
    const viewport = page.getViewport({ scale });
    const { canvas } = pdf.canvasFactory.create(viewport.width, viewport.height);
    await page.render({ canvas, viewport }).promise;
    return canvas.toBuffer('image/png');
  });
}

let prepared = false;

/** Each barcode in a picture, as `format text`. */
export async function scan(picture: Uint8Array) {
  // Left to itself, the library would download its code.
  const wasmBinary = readFileSync(createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm'));
  if (!prepared) await prepareZXingModule({ overrides: { wasmBinary }, fireImmediately: true });
  prepared = true;
  return (await readBarcodes(picture)).map(({ format, text }) => `${format} ${text}`).sort();
}
