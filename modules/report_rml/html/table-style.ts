// Applies the commands of a `blockTableStyle` to a grid of cells.
import type { Tag } from '../tree.js';
import type { Attributes } from './sheet.js';
import { alignment, type Css, color, defined, font, itemsOf, pt } from './units.js';

export interface Cell {
  css: Css;
  colspan?: number;
  rowspan?: number;
  /** Another cell spans it. */
  covered?: boolean;
}

/** Which edges of the command's range a cell lies on. */
type Edges = Record<'top' | 'bottom' | 'left' | 'right', boolean>;
type Command = (attributes: Attributes, edges: Edges) => Css;

const SIDES = ['top', 'bottom', 'left', 'right'] as const;
const LINES: Readonly<Record<string, (side: keyof Edges, isEdge: boolean) => boolean>> = {
  GRID: () => true,
  BOX: (_side, isEdge) => isEdge,
  OUTLINE: (_side, isEdge) => isEdge,
  INNERGRID: (_side, isEdge) => !isEdge,
  LINEABOVE: (side) => side === 'top',
  LINEBELOW: (side) => side === 'bottom',
  LINEBEFORE: (side) => side === 'left',
  LINEAFTER: (side) => side === 'right',
};

function lines({ kind = '', colorName, thickness }: Attributes, edges: Edges): Css {
  const drawn = SIDES.filter((side) => LINES[kind.toUpperCase()]?.(side, edges[side]));
  return Object.fromEntries(
    drawn.map((side) => [`border-${side}`, `${pt(thickness) ?? '1pt'} solid ${color(colorName) ?? 'black'}`]),
  );
}

function padding(side: string): Command {
  return ({ length }) => ({ [`padding-${side}`]: pt(length) });
}

export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries({
    blockFont: ({ name, size }) => ({ ...font(name), 'font-size': pt(size), 'line-height': size && '1.2' }),
    blockLeading: ({ length }) => ({ 'line-height': pt(length) }),
    blockTextColor: ({ colorName }) => ({ color: color(colorName) }),
    blockBackground: ({ colorName }) => ({ background: color(colorName) }),
    blockAlignment: ({ value }) => ({ 'text-align': alignment(value) }),
    blockValign: ({ value = '' }) => ({ 'vertical-align': /top|middle|bottom/.exec(value.toLowerCase())?.[0] }),
    blockTopPadding: padding('top'),
    blockBottomPadding: padding('bottom'),
    blockLeftPadding: padding('left'),
    blockRightPadding: padding('right'),
    lineStyle: lines,
    blockSpan: () => ({}),
  } satisfies Record<string, Command>),
);

/** `column,row`, where a negative number counts from the end. */
function corner(given: string, columns: number, rows: number): [column: number, row: number] {
  const [column = 0, row = 0] = itemsOf(given).map((item) => Number.parseInt(item, 10) || 0);
  return [column < 0 ? columns + column : column, row < 0 ? rows + row : row];
}

/** The commands' row 0 is `firstRow` of the grid, and their row -1 is the last of `rows`. */
export function applyCommands(grid: Cell[][], commands: readonly Tag[], firstRow = 0, rows = grid.length): void {
  const columns = grid[0]?.length ?? 0;
  for (const { name, attributes } of commands) {
    const [left, top] = corner(attributes.start ?? '0,0', columns, rows);
    const [right, bottom] = corner(attributes.stop ?? '-1,-1', columns, rows);
    for (const [down, row] of grid.slice(firstRow + Math.max(0, top), firstRow + Math.max(0, bottom + 1)).entries()) {
      for (const [across, cell] of row.slice(Math.max(0, left), Math.max(0, right + 1)).entries()) {
        const edges = { top: !down, bottom: top + down === bottom, left: !across, right: left + across === right };
        Object.assign(cell.css, defined(COMMANDS.get(name)?.(attributes, edges) ?? {}));
        const span = down || across ? { covered: true } : { colspan: right - left + 1, rowspan: bottom - top + 1 };
        if (name === 'blockSpan') Object.assign(cell, span);
      }
    }
  }
}
