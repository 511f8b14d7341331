// From the blocks of a text to the flowables of RML.
import { attribute, children, descendants, type Element, parentElement } from '../../../views/xml.js';
import { paragraph } from './paragraph.js';
import { table } from './table.js';
import { block, tag, type Writer } from './writer.js';

type Convert = (writer: Writer, element: Element) => string[];

const UNSEEN = /^(office:forms|svg:(desc|title)|text:(.*-decls|soft-page-break|tracked-changes|.*-source))$/;

function drawingsIn(element: Element): Element[] {
  return children(element).flatMap((child) => (child.tagName.startsWith('draw:') ? child : drawingsIn(child)));
}

/** Pictures and text boxes lose their position, and come before the paragraph that they are anchored to. */
function withDrawings(writer: Writer, element: Element, bullet?: string): string[] {
  const drawings = drawingsIn(element).flatMap((drawing) => convert(writer, drawing));
  return [...drawings, ...paragraph(writer, element, bullet)];
}

function isNumbered(writer: Writer, list: Element): boolean {
  if (list.tagName !== 'text:list') return list.tagName === 'text:ordered-list';
  const name = attribute(list, 'text:style-name');
  const style = writer.listStyles.find((one) => attribute(one, 'style:name') === name);
  return Boolean(style && descendants(style)[0]?.tagName === 'text:list-level-style-number');
}

function list(writer: Writer, element: Element): string[] {
  const numbered = isNumbered(writer, element);
  const items = children(element).flatMap((item, index) => {
    const [first, ...others] = children(item);
    const bullet = tag('bullet', {}, numbered ? `${index + 1}.` : '•');
    if (!first || !/^text:[ph]$/.test(first.tagName)) return flowables(writer, item);
    return [...withDrawings(writer, first, bullet), ...others.flatMap((other) => convert(writer, other))];
  });
  return [block('indent', { left: 18 }, items)];
}

function picture(writer: Writer, element: Element): string[] {
  const frame = parentElement(element);
  if (frame?.tagName !== 'draw:frame') return writer.image(element, element);
  // Further pictures in a frame stand in for the first one.
  return children(frame)[0] === element ? writer.image(element, frame) : [];
}

const CONVERTERS: ReadonlyMap<string, Convert> = new Map(
  Object.entries({
    'text:p': withDrawings,
    'text:h': withDrawings,
    'text:list': list,
    'text:ordered-list': list,
    'text:unordered-list': list,
    'text:section': (writer, element) => [block('section', {}, flowables(writer, element))],
    'table:table': (writer, element) => table(writer, element, (cell) => flowables(writer, cell)),
    'table:sub-table': (writer, element) => table(writer, element, (cell) => flowables(writer, cell)),
    'office:text': flowables,
    'draw:a': flowables,
    'draw:frame': flowables,
    'draw:text-box': flowables,
    'draw:image': picture,
  } satisfies Record<string, Convert>),
);

function convert(writer: Writer, element: Element): string[] {
  if (UNSEEN.test(element.tagName)) return [];
  return CONVERTERS.get(element.tagName)?.(writer, element) ?? writer.leaveOut(element);
}

export function flowables(writer: Writer, parent: Element): string[] {
  return children(parent).flatMap((child) => convert(writer, child));
}
