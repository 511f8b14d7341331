// Totals, arranged as a chart draws them.
import type { Measure } from '../analysis/measures.js';
import { type Key, pathOf, type Total } from '../analysis/totals.js';

export interface Choices {
  measure: string;
  mode: string;
  /** `asc`, `desc` or nothing. */
  order: string;
  stacked: boolean;
  cumulated: boolean;
}

export interface Plot {
  labels: string[];
  series: { label: string; values: number[]; totals: (Total | undefined)[] }[];
}

export function labelOf(keys: readonly Key[]): string {
  return keys.map(({ label }) => label).join(' / ');
}

/** The first grouping goes along the axis, and the others make the series. A pie has a slice for each group. */
export function plotOf(all: readonly Total[], measure: Measure, choices: Choices, earlier: readonly Total[]): Plot {
  const isRunning = choices.cumulated && choices.mode === 'line';
  const filled = all.filter(({ count }) => count);
  const totals = choices.mode === 'pie' || (choices.mode === 'bar' && choices.order) ? filled : all;
  const split = choices.mode === 'pie' ? Infinity : 1;
  const amount = (total: Total | undefined): number => total?.values[measure.name] ?? 0;
  const sum = (some: readonly Total[]): number => some.reduce((all, total) => all + amount(total), 0);
  const seriesOf = ({ keys }: Total): string => pathOf(keys.slice(split));
  const points = [...Map.groupBy(totals, ({ keys }) => pathOf(keys.slice(0, split))).values()];
  const direction = choices.mode === 'line' ? 0 : ({ asc: 1, desc: -1 }[choices.order] ?? 0);
  points.sort((first, second) => direction * (sum(first) - sum(second)));
  const lookups = points.map((point) => new Map(point.map((total) => [seriesOf(total), total])));
  // A series that ended before the first point still has its running total.
  const named = [...filled.map(({ keys }) => keys.slice(split)), ...(isRunning ? earlier.map(({ keys }) => keys) : [])];
  const series = [...Map.groupBy(named, pathOf)].map(([path, [keys = []]]) => {
    const own = lookups.map((lookup) => lookup.get(path));
    let running = sum(earlier.filter((total) => pathOf(total.keys) === path));
    const accumulate = (total: Total | undefined): number => {
      running += amount(total);
      return running;
    };
    const values = own.map(isRunning ? accumulate : amount);
    return { label: labelOf(keys) || measure.label, values, totals: own };
  });
  return { labels: points.map(([first]) => labelOf(first?.keys.slice(0, split) ?? []) || 'Total'), series };
}
