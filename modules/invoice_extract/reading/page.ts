export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Word extends Box {
  text: string;
}

/** A page's words, placed as if the page had been turned about its centre until its text is upright. */
export interface Page {
  /** From 0. */
  number: number;
  width: number;
  height: number;
  /** How far the text is turned clockwise on the original, in degrees. */
  angle: number;
  /** Whether the words come from OCR, and so may have wrong letters. */
  scanned: boolean;
  words: Word[];
}

/** The centre, the width and the height as parts of the page's size, and the angle. */
export type Coordinates = [x: number, y: number, width: number, height: number, angle: number];

/** The file itself is at fault. The message is for its sender. */
export class Unreadable extends Error {}

/** Turns a point clockwise about the centre of a page. */
export function turn(x: number, y: number, page: Pick<Page, 'width' | 'height' | 'angle'>): [x: number, y: number] {
  const radians = (page.angle * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const [dx, dy] = [x - page.width / 2, y - page.height / 2];
  return [page.width / 2 + dx * cos - dy * sin, page.height / 2 + dx * sin + dy * cos];
}

/** Where a box lies on the original page. */
export function coordinatesOf(box: Box, page: Page): Coordinates {
  const [x, y] = turn((box.left + box.right) / 2, (box.top + box.bottom) / 2, page);
  const part = (length: number, whole: number): number => Number(Math.min(1, Math.max(0, length / whole)).toFixed(4));
  return [
    part(x, page.width),
    part(y, page.height),
    part(box.right - box.left, page.width),
    part(box.bottom - box.top, page.height),
    Number(page.angle.toFixed(1)),
  ];
}

export function heightOf(box: Box): number {
  return box.bottom - box.top;
}

/** How far two boxes share their columns; the gap between them is negative. */
export function sharedWidth(one: Box, other: Box): number {
  return Math.min(one.right, other.right) - Math.max(one.left, other.left);
}

export function sharedHeight(one: Box, other: Box): number {
  return Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
}

export function enclose(boxes: readonly Box[]): Box {
  return {
    left: Math.min(...boxes.map((box) => box.left)),
    top: Math.min(...boxes.map((box) => box.top)),
    right: Math.max(...boxes.map((box) => box.right)),
    bottom: Math.max(...boxes.map((box) => box.bottom)),
  };
}
