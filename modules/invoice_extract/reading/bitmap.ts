// Makes a picture of a page fit for OCR: upright, and free of the rules of tables.
import { type Canvas, createCanvas, type Image } from '@napi-rs/canvas';

/** In pixels: about 240 dpi on A4. */
export const LONG_SIDE = 2800;

/** One byte a pixel, from 0 for black. */
export interface Bitmap {
  width: number;
  height: number;
  pixels: Uint8Array;
}

const INK = 190;

/** The picture in grey, turned back by an angle, on a sheet that is large enough for all of it. */
export function draw(picture: Canvas | Image, scale: number, angle: number): Bitmap {
  const radians = (angle * Math.PI) / 180;
  const [cos, sin] = [Math.abs(Math.cos(radians)), Math.abs(Math.sin(radians))];
  const width = Math.ceil((picture.width * cos + picture.height * sin) * scale);
  const height = Math.ceil((picture.width * sin + picture.height * cos) * scale);
  const context = createCanvas(width, height).getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.translate(width / 2, height / 2);
  context.rotate(-radians);
  context.scale(scale, scale);
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, -picture.width / 2, -picture.height / 2);
  const { data } = context.getImageData(0, 0, width, height);
  const pixels = new Uint8Array(width * height);
  for (let at = 0; at < pixels.length; at++) {
    pixels[at] = ((data[at * 4] ?? 0) * 77 + (data[at * 4 + 1] ?? 0) * 150 + (data[at * 4 + 2] ?? 0) * 29) >> 8;
  }
  return { width, height, pixels };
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
