// What is done to PDF files after the browser has made them.
import { createRequire } from 'node:module';
import type * as PdfLib from 'pdf-lib';

/** Some consecutive pages of a file. */
export interface Pages {
  source: PdfLib.PDFDocument;
  first: number;
  count: number;
}

function library(): typeof PdfLib {
  return createRequire(import.meta.url)('pdf-lib');
}

export function readPdf(bytes: Uint8Array): Promise<PdfLib.PDFDocument> {
  const { PDFDocument, ParseSpeeds } = library();
  return PDFDocument.load(bytes, { parseSpeed: ParseSpeeds.Fastest, updateMetadata: false });
}

/** The pages from each named destination up to the next. */
export function splitAt(source: PdfLib.PDFDocument, names: readonly string[]): Pages[] {
  const { PDFArray, PDFDict, PDFName } = library();
  const destinations = source.catalog.lookupMaybe(PDFName.of('Dests'), PDFDict);
  const numbers = new Map<unknown, number>(source.getPages().map((page, index) => [page.ref, index]));
  const starts = names.map((name) => numbers.get(destinations?.lookupMaybe(PDFName.of(name), PDFArray)?.get(0)));
  let end = source.getPageCount();
  // A section that a style sheet has hidden has no destination, and no pages.
  const backwards = starts.toReversed().map((start, index) => {
    const first = index === names.length - 1 ? 0 : Math.min(end, start ?? end);
    const count = end - first;
    end = first;
    return { source, first, count };
  });
  return backwards.toReversed();
}

/** Puts each page of `sheets` under the page of `target` with the same number. */
export async function underlay(target: PdfLib.PDFDocument, sheets: PdfLib.PDFDocument): Promise<void> {
  const { drawObject, PDFName, popGraphicsState, pushGraphicsState } = library();
  const pages = target.getPages();
  const drawn = sheets.getPages().slice(0, pages.length);
  const filled = drawn.filter((sheet) => sheet.node.Contents());
  const embedded = await target.embedPages(filled);
  await target.flush();
  for (const [index, { ref }] of embedded.entries()) {
    const node = pages[drawn.indexOf(filled[index] as PdfLib.PDFPage)]?.node;
    if (!node) continue;
    node.setXObject(PDFName.of('Margins'), ref);
    const stream = target.context.contentStream([pushGraphicsState(), drawObject('Margins'), popGraphicsState()]);
    node.normalizedEntries().Contents?.insert(0, target.context.register(stream));
  }
}

/** The pages of one file are copied together, so that they go on sharing their fonts and pictures. */
export async function assemble(ranges: readonly Pages[], title: string): Promise<Uint8Array> {
  const whole = await library().PDFDocument.create();
  const numbers = ({ first, count }: Pages): number[] => Array.from({ length: count }, (_, index) => first + index);
  const copies = new Map<PdfLib.PDFDocument, PdfLib.PDFPage[]>();
  for (const [source, own] of Map.groupBy(ranges, (range) => range.source))
    copies.set(source, await whole.copyPages(source, own.flatMap(numbers)));
  for (const { source, count } of ranges)
    for (const page of copies.get(source)?.splice(0, count) ?? []) whole.addPage(page);
  whole.setTitle(title);
  whole.setCreator('Inlay');
  return whole.save({ objectsPerTick: Infinity });
}
