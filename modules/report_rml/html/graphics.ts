// Drawings, as SVG. RML counts upwards from the bottom left corner, so each y is negated.
import { type Tag, tagsOf, textOf } from '../tree.js';
import { barcodeOf, imageOf, type Picture } from './pictures.js';
import type { Attributes, Sheet } from './sheet.js';
import { inline } from './text.js';
import { type Css, color, element, font, itemsOf, points } from './units.js';

interface State {
  fill: string;
  stroke: string;
  line: Css;
  font: Css;
  transform: string;
}

interface Canvas {
  sheet: Sheet;
  state: State;
  saved: State[];
}

/** Gives what it draws, or how it changes the state. */
type Operation = (tag: Tag, canvas: Canvas) => string | Partial<State>;

const FIRST_STATE: State = { fill: 'black', stroke: 'black', line: {}, font: { 'font-size': '12px' }, transform: '' };

const at = (length: string | undefined): number => points(length) ?? 0;
const isOn = (flag: string | undefined): boolean => /^(1|yes|true)$/i.test(flag ?? '');

function shape(
  name: string,
  geometry: (attributes: Attributes, tag: Tag) => Record<string, string | number>,
): Operation {
  return (tag, { state }) => {
    const { fill, stroke = 'yes' } = tag.attributes;
    const css = { fill: isOn(fill) ? state.fill : 'none', stroke: isOn(stroke) ? state.stroke : 'none', ...state.line };
    return element(name, css, '', geometry(tag.attributes, tag));
  };
}

function text(anchor: string): Operation {
  return (tag, { state, sheet }) => {
    const css = { ...state.font, fill: state.fill, 'text-anchor': anchor };
    return element('text', css, inline(tag, sheet, 'tspan'), { x: at(tag.attributes.x), y: -at(tag.attributes.y) });
  };
}

function linesPath(tag: Tag): string {
  const numbers = itemsOf(textOf(tag)).map(at);
  const steps = numbers.map((number, index) => (index % 2 ? -number : `${index % 4 ? 'L' : 'M'}${number}`));
  return steps.join(' ');
}

function gridPath({ xs, ys }: Attributes): string {
  const [across, up] = [itemsOf(xs).map(at), itemsOf(ys).map((y) => -at(y))];
  return [
    ...across.map((x) => `M${x} ${up[0]}V${up.at(-1)}`),
    ...up.map((y) => `M${across[0]} ${y}H${across.at(-1)}`),
  ].join('');
}

function rectangle({ x, y, width, height, round }: Attributes): Record<string, number> {
  const [left, top] = [Math.min(at(x), at(x) + at(width)), Math.max(at(y), at(y) + at(height))];
  return { x: left, y: -top, width: Math.abs(at(width)), height: Math.abs(at(height)), rx: at(round) };
}

/** With one side given, the picture keeps its shape. */
function placed({ attributes: { x, y } }: Tag, picture: Picture | undefined): string {
  if (!picture) return '';
  const height = picture.height ?? (picture.width ?? 40) * 10;
  const box = { x: at(x), y: -at(y) - height, width: picture.width ?? height * 10, height };
  return element('image', {}, '', { ...box, href: picture.source, preserveAspectRatio: 'xMinYMax' });
}

/** A unit of the drawing is a point, and inside it a CSS point would be a third too long. */
function place(tag: Tag, { sheet }: Canvas): string {
  const { x, y, width, height } = rectangle(tag.attributes);
  const content = element('div', { zoom: '0.75' }, sheet.flow(tag, sheet, width ?? 0), { class: 'rml' });
  return element('foreignObject', { overflow: 'visible' }, content, { x, y, width, height });
}

function transform(step: (attributes: Attributes) => string): Operation {
  return ({ attributes }, { state }) => ({ transform: `${state.transform} ${step(attributes)}` });
}

function lineMode({ attributes: { width, dash } }: Tag, { state }: Canvas): Partial<State> {
  const given = {
    'stroke-width': points(width)?.toString(),
    'stroke-dasharray': itemsOf(dash).map(at).join() || 'none',
  };
  return { line: { ...given, 'stroke-width': given['stroke-width'] ?? state.line['stroke-width'] } };
}

export const OPERATIONS: ReadonlyMap<string, Operation> = new Map(
  Object.entries({
    setFont: ({ attributes: { name, size } }) => ({ font: { ...font(name), 'font-size': `${points(size) ?? 12}px` } }),
    fill: ({ attributes }) => ({ fill: color(attributes.color) ?? 'black' }),
    stroke: ({ attributes }) => ({ stroke: color(attributes.color) ?? 'black' }),
    lineMode,
    saveState: (_tag, { state, saved }) => saved[saved.push(state) - 1] ?? {},
    restoreState: (_tag, { saved }) => saved.pop() ?? {},
    translate: transform(({ dx, dy }) => `translate(${at(dx)} ${-at(dy)})`),
    rotate: transform(({ degrees }) => `rotate(${-at(degrees)})`),
    scale: transform(({ sx, sy }) => `scale(${points(sx) ?? 1} ${points(sy) ?? 1})`),
    drawString: text('start'),
    drawRightString: text('end'),
    drawCentredString: text('middle'),
    drawCenteredString: text('middle'),
    lines: shape('path', (_attributes, tag) => ({ d: linesPath(tag) })),
    grid: shape('path', (attributes) => ({ d: gridPath(attributes) })),
    rect: shape('rect', rectangle),
    ellipse: shape('rect', (attributes) => ({ ...rectangle(attributes), rx: 10_000, ry: 10_000 })),
    circle: shape('circle', ({ x, y, radius }) => ({ cx: at(x), cy: -at(y), r: at(radius) })),
    image: (tag, { sheet }) => placed(tag, imageOf(tag, sheet)),
    barCode: (tag) => placed(tag, barcodeOf(tag)),
    place,
  } satisfies Record<string, Operation>),
);

/** `width` and `height` are in points. */
export function drawing(parent: Tag, sheet: Sheet, width: number, height: number, className?: string): string {
  const canvas: Canvas = { sheet, state: FIRST_STATE, saved: [] };
  const drawn = tagsOf(parent).map((tag) => {
    const result = OPERATIONS.get(tag.name)?.(tag, canvas) ?? '';
    const { transform: moved } = canvas.state;
    if (typeof result === 'string') return result && moved ? element('g', {}, result, { transform: moved }) : result;
    canvas.state = { ...canvas.state, ...result };
    return '';
  });
  const box = { class: className, viewBox: `0 ${-height} ${width} ${height}` };
  return element('svg', { width: `${width}pt`, height: `${height}pt` }, drawn.join(''), box);
}
