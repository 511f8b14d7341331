import { fileURLToPath } from 'node:url';
import { type Canvas, createCanvas } from '@napi-rs/canvas';
import type { PDFDocumentLoadingTask, PDFPageProxy } from 'pdfjs-dist';
import { getDocument, OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { LONG_SIDE } from './bitmap.js';
import type { Ocr } from './ocr.js';
import { type Page, sharedHeight, sharedWidth, Unreadable } from './page.js';
import { readTextLayer } from './pdf-text.js';

const PAGE_LIMIT = 100;
/** OCR takes seconds a page, so of a longer scan only the first pages and the last are read. */
const SCANNED_PAGE_LIMIT = 5;

function open(file: Buffer): PDFDocumentLoadingTask {
  const folder = (name: string): string =>
    `${fileURLToPath(new URL(name, import.meta.resolve('pdfjs-dist/package.json')))}/`;
  return getDocument({
    data: new Uint8Array(file),
    cMapUrl: folder('cmaps'),
    standardFontDataUrl: folder('standard_fonts'),
    wasmUrl: folder('wasm'),
    maxImageSize: 100_000_000,
    verbosity: 0,
  });
}

async function render(source: PDFPageProxy): Promise<Canvas> {
  const { width, height } = source.getViewport({ scale: 1 });
  const viewport = source.getViewport({ scale: LONG_SIDE / Math.max(width, height) });
  const canvas = createCanvas(Math.ceil(viewport.width), Math.ceil(viewport.height));
  await source.render({ canvas: canvas as unknown as HTMLCanvasElement, viewport }).promise;
  return canvas;
}

/** A scan may carry a line of text from the scanner, and a font with no table of its letters gives gibberish. */
function isLegible({ words }: Page): boolean {
  const text = words.map((word) => word.text).join('');
  const ordinary = text.match(/[\p{Script=Latin}\d.,:/-]/gu)?.length ?? 0;
  return ordinary >= 40 && ordinary > text.length * 0.6 && /\d/.test(text);
}

/** Some programs print on a picture of the letterhead, which alone has the supplier's name and bank. */
async function mayHideLetterhead(source: PDFPageProxy, pages: Page[]): Promise<boolean> {
  const text = pages.flatMap(({ words }) => words.map((word) => word.text)).join(' ');
  if (/\bIBAN\b|@|www\.|\b[A-Z]{2}\d\d ?[A-Z]{4} ?\d/.test(text)) return false;
  const { fnArray, argsArray } = await source.getOperatorList();
  return fnArray.some((operator, at) => operator === OPS.paintImageXObject && Number(argsArray[at]?.[1]) >= 500);
}

/** Adds the words that OCR found where the text layer has none. */
function withPictured(page: Page, scanned: Page): Page {
  if (Math.abs(scanned.angle - page.angle) > 0.3) return page;
  const scale = page.width / scanned.width;
  const pictured = scanned.words
    .map(({ text, left, top, right, bottom }) => ({
      text,
      left: left * scale,
      top: top * scale,
      right: right * scale,
      bottom: bottom * scale,
    }))
    .filter((word) => !page.words.some((known) => sharedWidth(known, word) > -3 && sharedHeight(known, word) > 0));
  return { ...page, words: [...page.words, ...pictured] };
}

async function readPages(task: PDFDocumentLoadingTask, ocr: Ocr): Promise<Page[]> {
  const document = await task.promise;
  if (document.numPages > PAGE_LIMIT) throw new Unreadable(`The PDF has more than ${PAGE_LIMIT} pages.`);
  const pages: Page[] = [];
  for (let number = 1; number <= document.numPages; number++) {
    pages.push(await readTextLayer(await document.getPage(number)));
  }
  const scans = pages.filter((page) => !isLegible(page));
  for (const { number, words } of scans.toSpliced(SCANNED_PAGE_LIMIT - 1, scans.length - SCANNED_PAGE_LIMIT)) {
    const scanned = await ocr.read(await render(await document.getPage(number + 1)), number);
    if (scanned.words.length > words.length / 2) pages[number] = scanned;
  }
  const [first] = pages;
  if (first && !scans.includes(first) && (await mayHideLetterhead(await document.getPage(1), pages))) {
    pages[0] = withPictured(first, await ocr.read(await render(await document.getPage(1)), 0));
  }
  return pages;
}

export async function readPdf(file: Buffer, ocr: Ocr): Promise<Page[]> {
  const task = open(file);
  try {
    return await readPages(task, ocr);
  } catch (error) {
    const name = error instanceof Error ? error.name : '';
    if (name === 'PasswordException') throw new Unreadable('The PDF is protected by a password.');
    throw /^(InvalidPDF|UnknownError)Exception$/.test(name) ? new Unreadable('The PDF is damaged.') : error;
  } finally {
    await task.destroy();
  }
}
