import { type Tag, tagsOf } from '../tree.js';
import { drawing } from './graphics.js';
import { barcodeOf, imageOf, type Picture } from './pictures.js';
import type { Flow, Sheet } from './sheet.js';
import { table } from './table.js';
import { inline, paragraph } from './text.js';
import { color, element, points, pt } from './units.js';

const PAGE_BREAK = element('div', { 'break-after': 'page' });

function picture(given: Picture | undefined): string {
  const css = { width: pt(given?.width), height: pt(given?.height), 'margin-inline': 'auto', 'object-fit': 'contain' };
  return given ? element('img', css, '', { src: given.source, alt: '' }) : '';
}

function indented(tag: Tag, sheet: Sheet, width: number): string {
  const { left, right } = tag.attributes;
  const room = width - (points(left) ?? 0) - (points(right) ?? 0);
  return element('div', { 'margin-left': pt(left), 'margin-right': pt(right) }, flow(tag, sheet, room));
}

/** It takes no room, but it moves to the next page if its height does not fit on this one. */
function conditionalBreak({ attributes: { height } }: Tag, { onPaper }: Sheet): string {
  const length = points(height) ?? 0;
  return onPaper ? element('div', { height: pt(length), 'margin-bottom': pt(-length), 'break-inside': 'avoid' }) : '';
}

function listed(name: string): Flow {
  return (tag, sheet, width) => element(name, {}, tagsOf(tag).length ? flow(tag, sheet, width) : inline(tag, sheet));
}

/** The page templates are applied to the story as a whole. */
const nothing: Flow = () => '';

export const FLOWABLES: ReadonlyMap<string, Flow> = new Map(
  Object.entries({
    para: paragraph,
    xpre: paragraph,
    pre: paragraph,
    title: paragraph,
    h1: paragraph,
    h2: paragraph,
    h3: paragraph,
    blockTable: table,
    section: flow,
    pto: flow,
    indent: indented,
    ul: listed('ul'),
    ol: listed('ol'),
    li: listed('li'),
    keepTogether: (tag, sheet, width) => element('div', { 'break-inside': 'avoid' }, flow(tag, sheet, width)),
    spacer: ({ attributes }) => element('div', { height: pt(attributes.length) }),
    hr: ({ attributes }) =>
      element('hr', {
        'border-top': `${pt(attributes.thickness) ?? '1pt'} solid ${color(attributes.color) ?? 'lightgrey'}`,
      }),
    image: (tag, sheet) => picture(imageOf(tag, sheet)),
    barCode: (tag) => picture(barcodeOf(tag)),
    barcode: (tag) => picture(barcodeOf(tag)),
    illustration: (tag, sheet) =>
      drawing(tag, sheet, points(tag.attributes.width) ?? 0, points(tag.attributes.height) ?? 0),
    pageBreak: () => PAGE_BREAK,
    nextPage: () => PAGE_BREAK,
    condPageBreak: conditionalBreak,
    nextFrame: () => element('div', { 'break-after': 'column' }),
    setNextTemplate: nothing,
  } satisfies Record<string, Flow>),
);

/** A page break with nothing after it would print an empty sheet. */
export function withoutLastBreak(html: string): string {
  const last = html.lastIndexOf(PAGE_BREAK);
  const rest = html.slice(last + PAGE_BREAK.length);
  return last >= 0 && !rest.replace(/<\/?(p|span)\b[^>]*>|&nbsp;/g, '').trim() ? html.slice(0, last) : html;
}

/** What is not supported is left out. */
export function flow(parent: Tag, sheet: Sheet, width: number): string {
  return tagsOf(parent)
    .map((tag) => FLOWABLES.get(tag.name)?.(tag, sheet, width) ?? '')
    .join('');
}
