// Records by the period in which they start, and how many of each period are left in those around it.
import { fromStored, now, toStored } from '../../core/dates.js';
import { anyOf } from '../../core/domain.js';
import type { Domain } from '../../core/types.js';
import { COUNT, type Measure } from '../analysis/measures.js';
import { fieldOfSpec, readTotals, type Total } from '../analysis/totals.js';
import { periodAt, type Unit, within } from '../periods.js';
import type { ViewProps } from '../types.js';

export const MOST_COHORTS = 60;
const COLUMNS = 16;

export interface Cohort {
  label: string;
  value: number;
  conditions: Domain;
  /** What is left at the end of each period, or in churn mode what has gone. A period still to come has none. */
  cells: ({ value: number; conditions: Domain } | undefined)[];
}

export function offsetsOf({ view }: ViewProps): number[] {
  const first = view.arch.attrs.timeline === 'backward' ? 1 - COLUMNS : 0;
  return Array.from({ length: COLUMNS }, (_item, index) => first + index);
}

export async function readCohorts(props: ViewProps, interval: Unit, chosen: Measure): Promise<Cohort[]> {
  const { date_start: startName = '', date_stop: stopName = '', mode } = props.view.arch.attrs;
  const stop = fieldOfSpec(props, stopName);
  const [byStart, byStop] = [`${startName}:${interval}`, `${stopName}:${interval}`];
  // Only parts of a sum can be taken from it.
  const measure =
    chosen === COUNT ? COUNT : { ...chosen, aggregator: chosen.aggregator.startsWith('count') ? 'count' : 'sum' };
  const newest = { orderby: `${byStart} desc`, limit: MOST_COHORTS };
  const starts = await readTotals(props, [byStart], [measure], [[startName, '!=', false]], newest);
  if (!starts.length) return [];
  const rows = starts.reverse().map((total) => {
    const start = fromStored(String(total.keys[0]?.value));
    const periods = offsetsOf(props).map((offset) => periodAt(start.plus({ [interval]: offset }), interval));
    return { total, periods, span: { from: periods[0]?.from ?? start, to: periods.at(-1)?.to ?? start } };
  });
  // Each cohort is asked only about its own columns, so the answer stays small however far the dates spread.
  const before = rows.map(({ total, span }) => [...total.conditions, [stopName, '<', toStored(span.from, stop.type)]]);
  const during = rows.map(({ total, span }) => [...total.conditions, ...within(stop, span)]);
  const [early, stopped] = await Promise.all([
    readTotals(props, [byStart], [measure], anyOf(before)),
    readTotals(props, [byStart, byStop], [measure], anyOf(during)),
  ]);
  const amount = ({ values }: Total): number => values[measure.name] ?? 0;
  return rows.map(({ total, periods }) => {
    const own = [...early, ...stopped].filter(({ keys }) => keys[0]?.value === total.keys[0]?.value);
    const cells = periods.map(({ from, to }) => {
      if (from > now()) return undefined;
      const end = toStored(to, stop.type);
      const gone = own
        .filter(({ keys }) => String(keys[1]?.value ?? '') < end)
        .reduce((sum, one) => sum + amount(one), 0);
      if (mode === 'churn') return { value: gone, conditions: [...total.conditions, [stopName, '<', end]] };
      return {
        value: amount(total) - gone,
        conditions: [...total.conditions, '|', [stopName, '=', false], [stopName, '>=', end]],
      };
    });
    return { label: total.keys[0]?.label ?? '', value: amount(total), conditions: total.conditions, cells };
  });
}

/** The share of one column in the cohorts that have reached it. */
export function shareAt(cohorts: readonly Cohort[], column: number): number | undefined {
  const reached = cohorts.filter(({ cells }) => cells[column]);
  const whole = reached.reduce((sum, { value }) => sum + value, 0);
  return whole ? reached.reduce((sum, { cells }) => sum + (cells[column]?.value ?? 0), 0) / whole : undefined;
}
