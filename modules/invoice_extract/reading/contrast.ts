// Tesseract reads black on white. Invoices have grey text, shaded cells, white text on bands, and shadows.
import type { Bitmap } from './bitmap.js';

type Choice = typeof LIGHTEST | typeof DARKEST;

const LIGHTEST = 255;
const DARKEST = 0;

function pick(choice: Choice, one: number, other: number): number {
  return choice === LIGHTEST ? Math.max(one, other) : Math.min(one, other);
}

/** The ground changes slowly, so it is worked out on a grid of cells of this many pixels a side. */
const CELL = 4;
/** A mark that differs less from its ground is dirt, or shows through from the back. */
const FAINTEST = 90;
const NOISE = 12;

function cellAt(at: number, width: number): number {
  return Math.floor(at / width / CELL) * Math.ceil(width / CELL) + Math.floor((at % width) / CELL);
}

/** The lightest or the darkest pixel of each cell. */
function grid({ width, height, pixels }: Bitmap, choice: Choice): Bitmap {
  const size = { width: Math.ceil(width / CELL), height: Math.ceil(height / CELL) };
  const cells = new Uint8Array(size.width * size.height).fill(255 - choice);
  for (let at = 0; at < pixels.length; at++) {
    const cell = cellAt(at, width);
    cells[cell] = pick(choice, cells[cell] ?? 0, pixels[at] ?? 0);
  }
  return { ...size, pixels: cells };
}

/** Gives each cell the lightest or darkest value within some cells of it. */
function spread({ width, height, pixels }: Bitmap, [across, down]: [number, number], choice: Choice): Bitmap {
  const along = (source: Uint8Array, step: number, reach: number): Uint8Array =>
    source.map((own, at) => {
      let value = own;
      for (let off = -reach; off <= reach; off++)
        value = pick(choice, value, source[Math.max(0, Math.min(source.length - 1, at + off * step))] ?? own);
      return value;
    });
  return { width, height, pixels: along(along(pixels, 1, across), width, down) };
}

/** Wipes out the marks that are thinner than `reach`, by spreading their ground and taking it back. */
function wipe(cells: Bitmap, reach: number, ground: Choice, marks: Choice): Bitmap {
  return spread(spread(cells, [reach, reach], ground), [reach, reach], marks);
}

/** Numbers each patch of touching dark cells, from 1. */
function patchesOf({ width, pixels }: Bitmap): Uint32Array {
  const patches = new Uint32Array(pixels.length);
  let count = 0;
  for (let first = 0; first < pixels.length; first++) {
    const isNew = (cell: number): boolean => patches[cell] === 0 && (pixels[cell] ?? 255) < 185;
    if (!isNew(first)) continue;
    patches[first] = ++count;
    for (const open = [first]; open.length; ) {
      const cell = open.pop() ?? 0;
      for (const next of [cell - 1, cell + 1, cell - width, cell + width].filter(isNew)) {
        patches[next] = count;
        open.push(next);
      }
    }
  }
  return patches;
}

/** Whether most of a patch is dark, and what stands out from that is light rather than darker still. */
function isReversed(shades: Uint32Array): boolean {
  const count = (from: number, to: number): number =>
    shades.subarray(Math.max(0, from), Math.max(0, to)).reduce((sum, pixels) => sum + pixels, 0);
  const ground = shades.findIndex((_, shade) => count(0, shade + 1) * 2 > count(0, 256));
  return ground < 185 && count(ground + 60, 256) > count(0, ground - 50);
}

/** Dark where there is a band: a solid stripe above and below, and no more than letters between them. */
function bandsOf(bitmap: Bitmap): Bitmap {
  const stripes = spread(spread(grid(bitmap, LIGHTEST), [12, 0], LIGHTEST), [12, 0], DARKEST);
  const between = spread(spread(stripes, [0, 12], DARKEST), [0, 12], LIGHTEST);
  const solid = wipe(wipe(grid(bitmap, DARKEST), 3, DARKEST, LIGHTEST), 3, LIGHTEST, DARKEST);
  return { ...solid, pixels: solid.pixels.map((shade, cell) => Math.max(shade, between.pixels[cell] ?? 255)) };
}

function turnBands(bitmap: Bitmap): Bitmap {
  const { width, pixels } = bitmap;
  const patches = patchesOf(bandsOf(bitmap));
  const shades: Uint32Array[] = [];
  for (let at = 0; at < pixels.length; at++) {
    const pixel = pixels[at] ?? 0;
    const patch = patches[cellAt(at, width)];
    if (!patch) continue;
    shades[patch] ??= new Uint32Array(256);
    shades[patch][pixel] = (shades[patch][pixel] ?? 0) + 1;
  }
  const reversed = shades.map(isReversed);
  return {
    ...bitmap,
    pixels: pixels.map((pixel, at) => (reversed[patches[cellAt(at, width)] ?? 0] ? 255 - pixel : pixel)),
  };
}

export function blackOnWhite(original: Bitmap): Bitmap {
  const bitmap = turnBands(original);
  const paper = wipe(grid(bitmap, LIGHTEST), 3, LIGHTEST, DARKEST).pixels;
  const ink = spread(grid(bitmap, DARKEST), [3, 3], DARKEST).pixels;
  const pixels = bitmap.pixels.map((pixel, at) => {
    const cell = cellAt(at, bitmap.width);
    const [white = 255, black = 0] = [paper[cell], ink[cell]];
    return Math.max(0, Math.min(255, 255 - ((white - pixel - NOISE) * 280) / Math.max(FAINTEST, white - black)));
  });
  return { ...bitmap, pixels };
}
