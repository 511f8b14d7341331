// The words of a PDF's text layer.
import type { PDFPageProxy } from 'pdfjs-dist';
import { type Page, turn, type Word } from './page.js';

/** A piece of text, from the start of its baseline. */
interface Run {
  text: string;
  x: number;
  y: number;
  width: number;
  size: number;
  angle: number;
}

/** A PDF gives only the width of a whole run; this shares it out among the letters. */
function roughWidth(text: string): number {
  let width = 0;
  for (const letter of text)
    width += /[\s.,:;'|!iljtfI/()-]/.test(letter) ? 0.3 : /[A-Z%@mw]/.test(letter) ? 0.7 : 0.55;
  return width;
}

function wordsOf(run: Run, page: Page): Word[] {
  const [start, baseline] = turn(run.x, run.y, { ...page, angle: -page.angle });
  const scale = run.width / roughWidth(run.text);
  return [...run.text.matchAll(/\S+/g)].map(({ 0: text, index }) => {
    const left = start + roughWidth(run.text.slice(0, index)) * scale;
    const right = left + roughWidth(text) * scale;
    return { text, left, right, top: baseline - run.size * 0.8, bottom: baseline + run.size * 0.2 };
  });
}

/** The angle at which most of the text runs. */
function mainAngle(runs: Run[]): number {
  const letters = new Map<number, number>();
  for (const { angle, text } of runs) letters.set(angle, (letters.get(angle) ?? 0) + text.length);
  return [...letters].sort((one, other) => other[1] - one[1])[0]?.[0] ?? 0;
}

export async function readTextLayer(source: PDFPageProxy): Promise<Page> {
  const viewport = source.getViewport({ scale: 1 });
  const runs = (await source.getTextContent()).items.flatMap((item): Run[] => {
    if (!('str' in item) || !item.str.trim()) return [];
    const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = item.transform as number[];
    const [x = 0, y = 0] = viewport.convertToViewportPoint(e, f) as number[];
    const angle = (Math.round(viewport.rotation - (Math.atan2(b, a) * 180) / Math.PI) + 720) % 360;
    const text = item.str.replace(/\p{Cc}/gu, ' ').replaceAll('\u00ad', '-');
    return [{ text, x, y, width: item.width, size: Math.hypot(c, d) || 1, angle }];
  });
  const { width, height } = viewport;
  const angle = mainAngle(runs);
  const page: Page = { number: source.pageNumber - 1, width, height, angle, scanned: false, words: [] };
  // Stamps and notes in the margin cross the rows that the rest is read in.
  const upright = runs.filter((run) => Math.abs(((run.angle - angle + 540) % 360) - 180) <= 3);
  return { ...page, words: upright.flatMap((run) => wordsOf(run, page)) };
}
