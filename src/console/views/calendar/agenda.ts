// What a calendar reads for the days on show.
import type { DateTime } from 'luxon';
import { flag } from '../../core/arch.js';
import type { Shape } from '../../records/shape.js';
import { readLoads } from '../analysis/loads.js';
import { divide, type Period, periodAt, startOf, type Unit } from '../periods.js';
import { type Found, MOST_RECORDS, readRecords } from '../records.js';
import type { Schedule } from '../schedule.js';
import type { ViewProps } from '../types.js';

export interface DayCount {
  day: DateTime;
  count: number;
}

export interface Agenda extends Found {
  /** In place of the records, where several days have too many to draw. */
  counts?: DayCount[];
  /** There is no record at any time, and the view has sample data to show for that. */
  isEmpty?: boolean;
}

/** A month also shows the ends of the weeks around it. */
export function shownPeriod(anchor: DateTime, scale: Unit): Period {
  const period = periodAt(anchor, scale);
  if (scale !== 'month') return period;
  return { from: startOf(period.from, 'week'), to: periodAt(period.to.minus(1), 'week').to };
}

export async function readAgenda(
  props: ViewProps,
  schedule: Schedule,
  shape: Shape,
  { anchor, scale }: { anchor: DateTime; scale: Unit },
): Promise<Agenda> {
  const period = shownPeriod(anchor, scale);
  const found = await readRecords(props, shape, schedule.during(period));
  if (!found.count && flag(props.view.arch.attrs.sample))
    return { ...found, isEmpty: !(await readRecords(props, shape, [], { limit: 1 })).count };
  if (found.count <= MOST_RECORDS || scale === 'day') return found;
  const columns = divide(period, 'day');
  const [load] = await readLoads(props, schedule, { period, columns }, []);
  const counts = columns.map(({ from }, index) => ({ day: from, count: load?.totals[index] || 0 }));
  return { records: [], count: found.count, counts: counts.filter(({ count }) => count) };
}
