import { type Tag, tagsOf } from '../tree.js';
import type { Sheet } from './sheet.js';
import { applyCommands, type Cell } from './table-style.js';
import { INLINES, inline } from './text.js';
import { element, itemsOf, points, pt } from './units.js';

/** The padding on both sides of a cell, in points. */
const PADDING = 12;

/** In points. A table that is wider than its room is narrowed, since the browser would cut it off. */
function widthsOf(tag: Tag, room: number): (number | undefined)[] {
  const given = itemsOf(tag.attributes.colWidths).map((width) =>
    width.endsWith('%') ? (Number.parseFloat(width) * room) / 100 : points(width),
  );
  const total = given.reduce((sum: number, width) => sum + (width ?? 0), 0);
  return given.map((width) => width && width * Math.min(1, room / total));
}

/** `paraStyle` on a row restyles its paragraphs. */
function contentOf(cell: Tag, paraStyle: string | undefined, sheet: Sheet, width: number): string {
  if (tagsOf(cell).every(({ name }) => INLINES.has(name))) return inline(cell, sheet).trim().replaceAll('\n', '<br>');
  const restyled = tagsOf(cell).map((child) =>
    paraStyle && child.name === 'para' ? { ...child, attributes: { ...child.attributes, style: paraStyle } } : child,
  );
  return sheet.flow({ ...cell, children: restyled }, sheet, width - PADDING);
}

export function table(tag: Tag, sheet: Sheet, room: number): string {
  const rows = tagsOf(tag, 'tr');
  const widths = widthsOf(tag, room);
  const columns = rows.reduce((most, row) => Math.max(most, tagsOf(row, 'td').length), 0);
  if (!columns) return '';
  const grid = rows.map(() => Array.from({ length: columns }, (): Cell => ({ css: {} })));
  applyCommands(grid, [
    ...sheet.tableStyle(tag.attributes.style),
    ...tagsOf(tag, 'blockTableStyle').flatMap((own) => tagsOf(own)),
  ]);
  for (const [index, row] of rows.entries()) applyCommands(grid, sheet.tableStyle(row.attributes.style), index, 1);
  const heights = itemsOf(tag.attributes.rowHeights);
  const written = rows.map((row, index) => {
    const given = tagsOf(row, 'td');
    const cells = (grid[index] ?? []).map(({ css, covered, colspan, rowspan }, at) => {
      const cell = covered ? undefined : given[at];
      const width = widths.slice(at, at + (colspan ?? 1)).reduce((sum: number, one) => sum + (one ?? room), 0) || room;
      const content = cell ? contentOf(cell, row.attributes.paraStyle, sheet, width) : '';
      return covered ? '' : element('td', css, content, { colspan, rowspan });
    });
    return element('tr', { height: pt(heights.length === 1 ? heights[0] : heights[index]) }, cells.join(''));
  });
  const heading = written.splice(0, Math.min(Number(tag.attributes.repeatRows) || 0, written.length - 1));
  const sized = widths.slice(0, columns);
  const total =
    sized.length === columns && sized.every(Boolean)
      ? sized.reduce((sum: number, one) => sum + (one ?? 0), 0)
      : undefined;
  const head =
    sized.map((width) => element('col', { width: pt(width) })).join('') + element('thead', {}, heading.join(''));
  return element('table', { width: pt(total), 'table-layout': total ? 'fixed' : undefined }, head + written.join(''));
}
