// Page templates, and how a story fills their frames. All lengths are in points.
import { type Tag, tagsOf } from '../tree.js';
import { flow, withoutLastBreak } from './flowables.js';
import type { Sheet } from './sheet.js';
import { element, points, pt } from './units.js';

/** Measured from the top left corner of the sheet. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** ReportLab leaves this much inside each edge of a frame. */
const PADDING = 6;

export function framesOf(template: Tag | undefined, width: number, height: number): Box[] {
  const length = (given: string | undefined, whole: number): number =>
    given?.endsWith('%') ? (Number.parseFloat(given) * whole) / 100 : (points(given) ?? 0);
  const frames = tagsOf(template, 'frame').map(({ attributes: { x1, y1, width: wide, height: tall } }) => {
    const [left, bottom] = [length(x1, width), height - length(y1, height)];
    const [right, top] = [left + length(wide, width), bottom - length(tall, height) + PADDING];
    return {
      left: Math.max(0, left),
      top: Math.max(0, top),
      right: Math.min(width, right),
      bottom: Math.min(height, bottom),
    };
  });
  return frames.length ? frames : [{ left: 56, top: 56, right: width - 56, bottom: height - 56 }];
}

export function around(boxes: readonly Box[]): Box {
  const all = (side: keyof Box): number[] => boxes.map((box) => box[side]);
  return {
    left: Math.min(...all('left')),
    top: Math.min(...all('top')),
    right: Math.max(...all('right')),
    bottom: Math.max(...all('bottom')),
  };
}

function flattened(parent: Tag): Tag[] {
  return tagsOf(parent).flatMap((tag) => (tag.name === 'section' ? flattened(tag) : tag));
}

/** Labels: what stands between two `<nextFrame/>` goes into one frame. */
function inFrames(story: Tag, sheet: Sheet, frames: readonly Box[], area: Box): string {
  const chunks: Tag[][] = [[]];
  for (const tag of flattened(story)) {
    if (tag.name === 'nextFrame') chunks.push([]);
    else chunks.at(-1)?.push(tag);
  }
  const filled = chunks.map((children, index) => {
    const { left, top, right, bottom } = frames[index % frames.length] ?? area;
    const place = {
      left: pt(left - area.left),
      top: pt(top - area.top),
      width: pt(right - left),
      height: pt(bottom - top),
    };
    const content = flow({ ...story, children }, sheet, right - left);
    return content && element('div', { position: 'absolute', overflow: 'hidden', ...place }, content);
  });
  if (!filled.at(-1)) filled.pop();
  const pages = Map.groupBy(filled, (_, index) => Math.floor(index / frames.length));
  const css = { position: 'relative', height: pt(area.bottom - area.top - 2), contain: 'strict' };
  return [...pages.values()].map((page) => element('div', css, page.join(''))).join('');
}

/** Text runs on through frames that stand side by side, as through columns. */
export function fillFrames(story: Tag, sheet: Sheet, frames: readonly Box[], area: Box): string {
  const isLabels = frames.length > 1 && flattened(story).some(({ name }) => name === 'nextFrame');
  if (isLabels) return element('div', {}, inFrames(story, sheet, frames, area), { class: 'rml' });
  const [first = area] = frames;
  const beside = frames.filter((frame) => frame.left >= first.right - 1 && Math.abs(frame.top - first.top) < 20);
  const content = withoutLastBreak(
    flow(story, sheet, beside.length ? first.right - first.left : area.right - area.left),
  );
  const columns = {
    columns: String(beside.length + 1),
    'column-fill': 'auto',
    'column-gap': pt((beside[0]?.left ?? 0) - first.right),
  };
  const css = { 'padding-top': pt(Math.max(0, first.top - area.top)), ...(beside.length > 0 && columns) };
  return element('div', css, content, { class: 'rml' });
}
