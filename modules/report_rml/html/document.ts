// From a filled-in document to the values of the template `report_rml.document`.
import { Markup, type Values } from 'inlay';
import { allTags, type Tag, tagsOf } from '../tree.js';
import { flow } from './flowables.js';
import { around, fillFrames, framesOf } from './frames.js';
import { drawing } from './graphics.js';
import { Sheet } from './sheet.js';
import { itemsOf, points } from './units.js';

const A4: readonly [number, number] = [595.28, 841.89];
const NAMED_SIZES = new Map([
  ['a3', [841.89, 1190.55]],
  ['a5', [419.53, 595.28]],
  ['letter', [612, 792]],
  ['legal', [612, 1008]],
]);

const millimetres = (length: number): string => ((length * 25.4) / 72).toFixed(2);

function pageSize(template: Tag | undefined): [width: number, height: number] {
  const given = (template?.attributes.pageSize ?? template?.attributes.pagesize ?? '').toLowerCase();
  const items = itemsOf(given);
  const named = items.map((item) => NAMED_SIZES.get(item)).find(Boolean) ?? A4;
  const [width = named[0] ?? 0, height = named[1] ?? 0] = items.map(points);
  const isTurned = given.includes('landscape') || /^(90|270)$/.test(template?.attributes.rotation ?? '');
  return isTurned && width < height ? [height, width] : [width, height];
}

/** The template of the first page, and the one that the first `<setNextTemplate>` names for the others. */
export function templatesOf(document: Tag): [first: Tag | undefined, later: Tag | undefined] {
  const all = tagsOf(tagsOf(document, 'template')[0], 'pageTemplate');
  const [story] = tagsOf(document, 'story');
  const name = story && allTags(story).find((tag) => tag.name === 'setNextTemplate')?.attributes.name;
  return [all[0], all.find(({ attributes }) => attributes.id === name) ?? all[0]];
}

export function layOut(document: Tag, options: { letterhead: boolean; onPaper: boolean }): Values {
  const sheet = new Sheet(document, options.onPaper, flow);
  const [width, height] = pageSize(tagsOf(document, 'template')[0]);
  const [first, later] = templatesOf(document);
  const frames = framesOf(first, width, height);
  const area = around([...frames, ...framesOf(later, width, height)]);
  const graphics = (template: Tag | undefined, className?: string): string[] =>
    tagsOf(template, 'pageGraphics').map((tag) =>
      tagsOf(tag).length ? drawing(tag, sheet, width, height, className) : '',
    );
  const drawn =
    first === later ? graphics(first) : [...graphics(first, 'o_first_page_only'), ...graphics(later, 'o_later_pages')];
  const backdrop = new Markup(drawn.join(''));
  const letterhead = options.letterhead && !backdrop.value && frames.length === 1;
  const margins = { top: area.top, right: width - area.right, bottom: height - area.bottom, left: area.left };
  const sides = Object.entries(margins).filter(([side]) => !letterhead || side === 'left' || side === 'right');
  const lengths = [
    ['page-width', width],
    ['page-height', height],
    ...sides.map(([side, length]) => [`margin-${side}`, length]),
  ];
  const stories = tagsOf(document, 'story').map((story) => {
    const room = letterhead ? frames.map((frame) => ({ ...frame, top: area.top })) : frames;
    return { backdrop, body: new Markup(fillFrames(story, sheet, room, area)) };
  });
  return {
    stories,
    letterhead,
    html_data: {
      ...Object.fromEntries(lengths.map(([name, length]) => [`data-report-${name}`, millimetres(Number(length))])),
      'data-report-scale': '1',
    },
    sheet_style: `--width: ${width}pt; --height: ${height}pt; --margins: ${Object.values(margins).join('pt ')}pt`,
  };
}
