// The headers and the cells of a pivot. Every subtotal is the server's, since a mean or a count of distinct values
// cannot be made from its parts.
import { anyOf } from '../../core/domain.js';
import type { Domain } from '../../core/types.js';
import type { Measure } from '../analysis/measures.js';
import { MOST_GROUPS, pathOf, readTotals, type Total } from '../analysis/totals.js';
import type { ViewProps } from '../types.js';

export interface Axis {
  groupBy: string[];
  /** Headers above this depth are open, except those whose path is in `flipped`; the others the other way round. */
  openDepth: number;
  flipped: string[];
}

export interface Header {
  path: string;
  label: string;
  depth: number;
  conditions: Domain;
  children: Header[];
}

export interface Cube {
  rows: Header;
  columns: Header;
  measures: Measure[];
  isTruncated: boolean;
  cell(row: Header, column: Header): Total | undefined;
}

/** The groups at one depth of an axis. */
interface Level {
  groupBy: string[];
  conditions: Domain;
  totals: Total[];
}

export function openAxis(groupBy: string[]): Axis {
  return { groupBy, openDepth: groupBy.length, flipped: [] };
}

export function isOpen({ openDepth, flipped }: Axis, { depth, path }: Header): boolean {
  return depth < openDepth !== flipped.includes(path);
}

async function readAxis(props: ViewProps, axis: Axis, measures: Measure[]): Promise<[Header, Level[]]> {
  const root: Header = { path: pathOf([]), label: 'Total', depth: 0, conditions: [], children: [] };
  const levels: Level[] = [];
  let headers = [root];
  for (let depth = 1; depth <= axis.groupBy.length; depth++) {
    const open = new Map(headers.filter((header) => isOpen(axis, header)).map((header) => [header.path, header]));
    if (!open.size) break;
    const groupBy = axis.groupBy.slice(0, depth);
    const conditions = depth > axis.openDepth ? anyOf([...open.values()].map((header) => header.conditions)) : [];
    const totals = await readTotals(props, groupBy, measures, conditions);
    for (const { keys, conditions: own } of totals) {
      const header = { path: pathOf(keys), label: keys.at(-1)?.label ?? '', depth, conditions: own, children: [] };
      open.get(pathOf(keys.slice(0, -1)))?.children.push(header);
    }
    headers = [...open.values()].flatMap(({ children }) => children);
    levels.push({ groupBy, conditions, totals });
  }
  return [root, levels];
}

export async function readCube(props: ViewProps, rowAxis: Axis, columnAxis: Axis, measures: Measure[]): Promise<Cube> {
  const [[rows, down], [columns, across], whole] = await Promise.all([
    readAxis(props, rowAxis, measures),
    readAxis(props, columnAxis, measures),
    readTotals(props, [], measures),
  ]);
  const cells = new Map<string, Total>();
  let isTruncated = false;
  const keep = (totals: Total[], depth: number): void => {
    isTruncated ||= totals.length === MOST_GROUPS;
    for (const total of totals) cells.set(pathOf(total.keys.slice(0, depth)) + pathOf(total.keys.slice(depth)), total);
  };
  const cross = async (row: Level, column: Level): Promise<void> => {
    const groupBy = [...row.groupBy, ...column.groupBy];
    keep(await readTotals(props, groupBy, measures, [...row.conditions, ...column.conditions]), row.groupBy.length);
  };
  keep(whole, 0);
  for (const { totals, groupBy } of down) keep(totals, groupBy.length);
  for (const { totals } of across) keep(totals, 0);
  await Promise.all(down.flatMap((row) => across.map((column) => cross(row, column))));
  return { rows, columns, measures, isTruncated, cell: (row, column) => cells.get(row.path + column.path) };
}
