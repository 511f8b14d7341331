// Makes a picture of a page fit for OCR: upright, and free of the rules of tables.
import { type Canvas, createCanvas, type Image } from '@napi-rs/canvas';
import type { Box } from './page.js';

/** In pixels: about 240 dpi on A4. */
export const LONG_SIDE = 2800;

/** One byte a pixel, from 0 for black. */
export interface Bitmap {
  width: number;
  height: number;
  pixels: Uint8Array;
}

const INK = 190;
/** How wide the text of a page is at that resolution. */
const INK_WIDTH = 1800;
const MARGIN = 12;

/** A part of the picture in grey, turned back by an angle, on a sheet that is large enough for all of it. */
export function draw(picture: Canvas | Image, scale: number, angle: number, part: Box): Bitmap {
  const [across, down] = [part.right - part.left, part.bottom - part.top];
  const radians = (angle * Math.PI) / 180;
  const [cos, sin] = [Math.abs(Math.cos(radians)), Math.abs(Math.sin(radians))];
  const width = Math.ceil((across * cos + down * sin) * scale);
  const height = Math.ceil((across * sin + down * cos) * scale);
  const context = createCanvas(width, height).getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.translate(width / 2, height / 2);
  context.rotate(-radians);
  context.scale(scale, scale);
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, -part.left - across / 2, -part.top - down / 2);
  const { data } = context.getImageData(0, 0, width, height);
  const pixels = new Uint8Array(width * height);
  for (let at = 0; at < pixels.length; at++) {
    pixels[at] = ((data[at * 4] ?? 0) * 77 + (data[at * 4 + 1] ?? 0) * 150 + (data[at * 4 + 2] ?? 0) * 29) >> 8;
  }
  return { width, height, pixels };
}

/** The part of a picture that is not blank, and the scale at which its letters are likely to be of a good size. */
export function inkOf(picture: Canvas | Image): { part: Box; scale: number } {
  const whole = { left: 0, top: 0, right: picture.width, bottom: picture.height };
  const pageScale = LONG_SIDE / Math.max(picture.width, picture.height);
  const small = pageScale / 4;
  const { width, height, pixels } = draw(picture, small, 0, whole);
  const ink = { left: width, top: height, right: 0, bottom: 0 };
  for (let at = 0; at < pixels.length; at++) {
    if ((pixels[at] ?? 255) > 235) continue;
    const [x, y] = [at % width, Math.floor(at / width)];
    [ink.left, ink.right] = [Math.min(ink.left, x - MARGIN), Math.max(ink.right, x + MARGIN)];
    [ink.top, ink.bottom] = [Math.min(ink.top, y - MARGIN), Math.max(ink.bottom, y + MARGIN)];
  }
  if (!ink.right) return { part: whole, scale: Math.min(4, pageScale) };
  const part = { left: ink.left / small, top: ink.top / small, right: ink.right / small, bottom: ink.bottom / small };
  const [across, down] = [part.right - part.left, part.bottom - part.top];
  const inkScale = Math.min(LONG_SIDE / down, INK_WIDTH / across, pageScale * 1.7);
  return { part, scale: Math.min(4, Math.max(pageScale, inkScale)) };
}

/** The slant, within 10 degrees, at which the edges of the ink pile up in the fewest rows. */
export function skewOf({ width, height, pixels }: Bitmap): number {
  const edges: [x: number, y: number][] = [];
  for (let at = width; at < pixels.length; at++) {
    if ((pixels[at] ?? 0) - (pixels[at - width] ?? 0) > 40) edges.push([at % width, Math.floor(at / width)]);
  }
  const sharpness = (angle: number): number => {
    const slope = Math.tan((angle * Math.PI) / 180);
    const rows = new Uint32Array(height + 2 * width);
    for (const [x, y] of edges) {
      const row = Math.round(y - x * slope) + width;
      rows[row] = (rows[row] ?? 0) + 1;
    }
    return rows.reduce((sum, count) => sum + count * count, 0);
  };
  const best = (middle: number, step: number, steps: number): number => {
    const angles = Array.from({ length: 2 * steps + 1 }, (_, at) => middle + Math.ceil(at / 2) * step * (-1) ** at);
    const scores = angles.map(sharpness);
    return angles[scores.indexOf(Math.max(...scores))] ?? 0;
  };
  return best(best(0, 0.5, 20), 0.1, 4);
}

/** Rubs out straight lines that are longer than any stroke of a letter. */
export function eraseRules({ width, height, pixels }: Bitmap): Bitmap {
  const result = pixels.slice();
  const sweep = (lines: number, length: number, lineStep: number, step: number, longest: number): void => {
    for (let line = 0; line < lines; line++) {
      for (let at = 0, start = 0; at <= length; at++) {
        if (at < length && (pixels[line * lineStep + at * step] ?? 255) < INK) continue;
        if (at - start > longest) for (; start < at; start++) result[line * lineStep + start * step] = 255;
        start = at + 1;
      }
    }
  };
  sweep(height, width, width, 1, 160);
  sweep(width, height, 1, width, 110);
  return { width, height, pixels: result };
}

export function isBlank({ pixels }: Bitmap): boolean {
  return pixels.reduce((count, pixel) => count + Number(pixel < INK), 0) < 200;
}

/** The simplest format that Tesseract reads. */
export function asPgm({ width, height, pixels }: Bitmap): Buffer {
  return Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), pixels]);
}
