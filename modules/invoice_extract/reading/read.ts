import { loadImage } from '@napi-rs/canvas';
import { formatOf } from './format.js';
import { Ocr } from './ocr.js';
import { type Page, Unreadable } from './page.js';

const WORD_LIMIT = 60_000;

async function readAny(file: Buffer, ocr: Ocr): Promise<Page[]> {
  if (formatOf(file) === 'pdf') return (await import('./pdf.js')).readPdf(file, ocr);
  const image = await loadImage(file).catch(() => {
    throw new Unreadable('The image is damaged.');
  });
  return [await ocr.read(image, 0)];
}

/** The words of a PDF or of an image. */
export async function readFile(file: Buffer): Promise<Page[]> {
  const ocr = new Ocr();
  const pages = await readAny(file, ocr).finally(() => ocr.close());
  const words = pages.reduce((sum, page) => sum + page.words.length, 0);
  if (!words) throw new Unreadable('The document has no text that can be read.');
  if (words > WORD_LIMIT) throw new Unreadable(`The document has more than ${WORD_LIMIT} words.`);
  return pages;
}
