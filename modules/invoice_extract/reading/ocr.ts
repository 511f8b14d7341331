import { fileURLToPath } from 'node:url';
import type { Canvas, Image } from '@napi-rs/canvas';
import tesseract, { type Line, type PSM, type Worker } from 'tesseract.js';
import { asPgm, type Bitmap, draw, eraseRules, inkOf, isBlank, skewOf } from './bitmap.js';
import { blackOnWhite } from './contrast.js';
import { type Page, sharedHeight, sharedWidth, turn, type Word } from './page.js';

interface Guess extends Word {
  /** From 0 to 100. */
  confidence: number;
  /** Tesseract also reads words that run down the page. */
  level: boolean;
}

/** A page as it reads when it is turned one way. */
interface Reading {
  page: Page;
  bitmap: Bitmap;
  /** Where the middle of the bitmap lies on the upright page. */
  centre: [x: number, y: number];
  guesses: Guess[];
}

function start(): Promise<Worker> {
  const langPath = fileURLToPath(new URL('4.0.0_best_int', import.meta.resolve('@tesseract.js-data/eng')));
  return tesseract.createWorker('eng', tesseract.OEM.LSTM_ONLY, { langPath, cacheMethod: 'none' });
}

/** Words take the height of their line, so that `on` and `Total` are of one size. */
function guessesOf(line: Line, { bitmap, centre }: Omit<Reading, 'guesses'>): Guess[] {
  const [dx, dy] = [centre[0] - bitmap.width / 2, centre[1] - bitmap.height / 2];
  const baseline = (line.baseline.y0 + line.baseline.y1) / 2;
  const size = Math.max(12, (baseline - line.bbox.y0) / 0.72);
  const [top, bottom] = [baseline - size * 0.8 + dy, baseline + size * 0.2 + dy];
  return line.words.map(({ text, bbox, confidence }) => {
    const level = bbox.x1 - bbox.x0 > bbox.y1 - bbox.y0;
    return { text, left: bbox.x0 + dx, right: bbox.x1 + dx, top, bottom, confidence, level };
  });
}

function letters(guesses: Guess[]): number {
  return guesses.reduce((sum, { text }) => sum + text.length, 0);
}

function sureLetters({ guesses }: Reading): number {
  return letters(guesses.filter(({ confidence, text, level }) => confidence > 75 && text.length > 2 && level));
}

/** Scraps of rules and logos come out as bars and as doubtful letters. */
function isWord({ text, confidence }: Guess): boolean {
  return !/^[|_[\]]+$/.test(text) && (confidence > 20 || /\d|[a-z]{6}/.test(text));
}

/** Tesseract, started when a page first needs it. */
export class Ocr {
  #worker: Promise<Worker> | undefined;

  async read(picture: Canvas | Image, number: number): Promise<Page> {
    let best = await this.#readTurned(picture, number, 0);
    for (const quarter of [90, 270, 180]) {
      if (sureLetters(best) >= 0.45 * letters(best.guesses)) break;
      const other = await this.#readTurned(picture, number, quarter);
      if (sureLetters(other) > sureLetters(best)) best = other;
    }
    const found = best.guesses.filter(isWord);
    // The search for scattered words drops digits that stand alone, such as quantities. Reading by rows finds them.
    const byRows = found.length ? await this.#recognize(best, tesseract.PSM.SINGLE_BLOCK) : [];
    const isNew = (guess: Guess): boolean =>
      !found.some((one) => sharedWidth(one, guess) > 0 && sharedHeight(one, guess) > 0);
    const missed = byRows.filter((guess) => guess.confidence > 70 && /\d/.test(guess.text) && isNew(guess));
    const words = [...found, ...missed].map(({ text, left, top, right, bottom }) => ({
      text,
      left,
      top,
      right,
      bottom,
    }));
    return { ...best.page, words };
  }

  async close(): Promise<void> {
    await (await this.#worker)?.terminate();
  }

  async #readTurned(picture: Canvas | Image, number: number, quarter: number): Promise<Reading> {
    const { part, scale } = inkOf(picture);
    const angle = quarter + skewOf(draw(picture, scale / 3, quarter, part));
    const [width, height] = [picture.width * scale, picture.height * scale];
    const page: Page = { number, width, height, angle, scanned: true, words: [] };
    const bitmap = eraseRules(blackOnWhite(draw(picture, scale, angle, part)));
    const centre = turn(((part.left + part.right) / 2) * scale, ((part.top + part.bottom) / 2) * scale, {
      ...page,
      angle: -angle,
    });
    const guesses = isBlank(bitmap) ? [] : await this.#recognize({ page, bitmap, centre }, tesseract.PSM.SPARSE_TEXT);
    return { page, bitmap, centre, guesses };
  }

  async #recognize(reading: Omit<Reading, 'guesses'>, mode: PSM): Promise<Guess[]> {
    this.#worker ??= start();
    const worker = await this.#worker;
    await worker.setParameters({ tessedit_pageseg_mode: mode, user_defined_dpi: '240', debug_file: '/dev/null' });
    const { data } = await worker.recognize(asPgm(reading.bitmap), {}, { blocks: true, text: false });
    const lines = (data.blocks ?? []).flatMap((block) => block.paragraphs).flatMap((paragraph) => paragraph.lines);
    return lines.flatMap((line) => guessesOf(line, reading));
  }
}
