import { attribute, children, type Element } from '../../../views/xml.js';
import { colorOf, type Properties, points } from './styles.js';
import { block, tag, type Writer } from './writer.js';

const SIDES = { top: 'LINEABOVE', bottom: 'LINEBELOW', left: 'LINEBEFORE', right: 'LINEAFTER' };
const MOST_REPEATS = 100;

/** The columns, rows or cells of a parent, out of their groups and as often as each is repeated. */
function parts(parent: Element, name: RegExp): Element[] {
  return children(parent).flatMap((child) => {
    if (!name.test(child.tagName)) return /(rows|columns|group)$/.test(child.tagName) ? parts(child, name) : [];
    const count = Number(attribute(child, 'table:number-columns-repeated')) || 1;
    return Array.from({ length: Math.min(count, MOST_REPEATS) }, () => child);
  });
}

function cellCommands(cell: Element, properties: Properties, column: number): string[] {
  const span = (what: string): number => (Number(attribute(cell, `table:number-${what}-spanned`)) || 1) - 1;
  const range = { start: `${column},0`, stop: `${column + span('columns')},${span('rows')}` };
  const lines = Object.entries(SIDES).flatMap(([side, kind]) => {
    const border = properties[`fo:border-${side}`] ?? properties['fo:border'] ?? 'none';
    const line = { kind, colorName: colorOf(border), thickness: Math.max(0.25, points(border.split(' ')[0]) ?? 1) };
    return border === 'none' ? [] : tag('lineStyle', { ...line, ...range });
  });
  const background = colorOf(properties['fo:background-color']);
  const level = /^(middle|bottom)$/.exec(properties['style:vertical-align'] ?? properties['fo:vertical-align'] ?? '');
  return [
    ...(range.start === range.stop ? [] : [tag('blockSpan', range)]),
    ...lines,
    ...(background ? [tag('blockBackground', { colorName: background, ...range })] : []),
    ...(level ? [tag('blockValign', { value: level[0].toUpperCase(), ...range })] : []),
  ];
}

/** A row that repeats moves those below it. So each row has a style of its own, which goes with it. */
function row(writer: Writer, element: Element, name: string, content: (cell: Element) => string[]): string {
  const cells = parts(element, /^table:(covered-)?table-cell$/);
  const commands = cells.flatMap((cell, column) => {
    const properties = writer.styles.properties('table-cell', attribute(cell, 'table:style-name'));
    return cell.tagName === 'table:table-cell' ? cellCommands(cell, properties, column) : [];
  });
  const style = commands.length ? writer.define(name, (id) => block('blockTableStyle', { id }, commands)) : undefined;
  return block(
    'tr',
    { style },
    cells.map((cell) => block('td', {}, content(cell))),
  );
}

export function table(writer: Writer, element: Element, content: (cell: Element) => string[]): string[] {
  const widths = parts(element, /^table:table-column$/).map((column) =>
    points(writer.styles.properties('table-column', attribute(column, 'table:style-name'))['style:column-width']),
  );
  const paddings = ['Left', 'Right'].map((side) => tag(`block${side}Padding`, { length: 3 }));
  const style = writer.define('Table', (id) =>
    block('blockTableStyle', { id }, [tag('blockValign', { value: 'TOP' }), ...paddings]),
  );
  const heading = children(element).find((child) => child.tagName === 'table:table-header-rows');
  const attributes = {
    colWidths: widths.every(Boolean) ? widths.join() : undefined,
    repeatRows: heading && children(heading).length,
    style,
  };
  const name = `${attribute(element, 'table:name') ?? 'Table'}_row`;
  return [
    block(
      'blockTable',
      attributes,
      parts(element, /^table:table-row$/).map((one) => row(writer, one, name, content)),
    ),
  ];
}
