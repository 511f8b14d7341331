// From pages of HTML to sheets. Articles are printed in batches, so the browser's memory does not grow with their number.
import { LimitError } from 'inlay';
import type { Browser } from 'playwright-core';
import { type Chromium, closeChromium, withChromium } from './chromium.js';
import type { Allowance } from './limits.js';
import { anchorOf, articlesPage, type Frame, marginsPage } from './pages.js';
import { type Paper, withRoomFor } from './paper.js';
import { type Pages, readPdf, splitAt, underlay } from './pdf.js';
import type { Parts, Section } from './sections.js';
import { CONTEXT_OPTIONS, type Fetch, Tab } from './tab.js';

export interface Printable {
  parts: Parts;
  paper: Paper;
}

interface Batch {
  /** The same for sections that can share a page of the browser. */
  key: string;
  frame: Frame;
  paper: Paper;
  sections: Section[];
  /** For each section, the list that gets its pages. */
  results: Pages[][];
  size: number;
}

const BATCH_SECTIONS = 50;
const BATCH_CHARACTERS = 4_000_000;

function batchesOf(printables: ReadonlyMap<Printable, Pages[]>): Batch[] {
  const batches: Batch[] = [];
  for (const [{ parts, paper }, result] of printables) {
    const shared = JSON.stringify([parts.root, parts.body, parts.head, paper]);
    for (const section of parts.sections) {
      const key = shared + section.styles;
      const last = batches.at(-1);
      const fits = last?.key === key && last.sections.length < BATCH_SECTIONS && last.size < BATCH_CHARACTERS;
      const batch = fits ? last : { key, frame: parts, paper, sections: [], results: [], size: 0 };
      if (!fits) batches.push(batch);
      batch.sections.push(section);
      batch.results.push(result);
      batch.size += section.body.length + section.header.length;
    }
  }
  return batches;
}

async function printBatch(tab: Tab, batch: Batch, allowance: Allowance): Promise<void> {
  const { frame, sections } = batch;
  await tab.show(articlesPage(frame, batch.paper, sections));
  const paper = withRoomFor(batch.paper, ...(await tab.measureMargins()));
  const file = await readPdf(allowance.spend(await tab.print(paper, true)));
  const ranges = splitAt(file, [...sections.keys()].map(anchorOf));
  if (sections.some(({ header, footer, backdrop }) => header || footer || backdrop)) {
    const counts = ranges.map(({ count }) => count);
    await tab.show(marginsPage(frame, paper, sections, counts));
    await underlay(file, await readPdf(allowance.spend(await tab.print(paper, false))));
  }
  for (const [index, range] of ranges.entries()) batch.results[index]?.push(range);
}

async function printBatches(browser: Browser, batches: Batch[], fetch: Fetch, allowance: Allowance): Promise<void> {
  const context = await browser.newContext(CONTEXT_OPTIONS);
  const work = async (): Promise<void> => {
    // A tab keeps much of each page that it has shown, so each batch gets a new one.
    for (const batch of batches) {
      const tab = await Tab.open(context, fetch);
      await printBatch(tab, batch, allowance);
      await tab.close();
    }
  };
  try {
    await allowance.guard(work());
    await context.close();
  } catch (error) {
    // After a failure the browser may be stuck, so the next print gets a new one.
    await closeChromium();
    if (!/crash|has been closed|Printing failed/i.test((error as Error).message)) throw error;
    throw new LimitError('Chromium stopped while it printed, most likely for lack of memory.');
  }
}

/** Gives the pages of each printable. */
export async function printAll(
  chromium: Chromium,
  printables: readonly Printable[],
  fetch: Fetch,
  allowance: Allowance,
): Promise<Map<Printable, Pages[]>> {
  const results = new Map(printables.map((printable): [Printable, Pages[]] => [printable, []]));
  const batches = batchesOf(results);
  if (batches.length) await withChromium(chromium, (browser) => printBatches(browser, batches, fetch, allowance));
  return results;
}
