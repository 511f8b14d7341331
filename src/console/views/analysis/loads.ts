// How much is under way in each stretch of time. The server adds it up, so it includes records that are not drawn.
import { toStored } from '../../core/dates.js';
import { call } from '../../core/orm.js';
import type { Values } from '../../core/types.js';
import type { Period } from '../periods.js';
import type { Schedule } from '../schedule.js';
import type { ViewProps } from '../types.js';
import { clockContext, fieldOfSpec, type Key, keyOf } from './totals.js';

export interface Load {
  keys: Key[];
  /** By column: the sum of the `consolidation` field or else the number of records, and `false` where there are none. */
  totals: (number | false)[];
  /** By column: whether it has a record that `consolidation_exclude` leaves out. */
  excluded: boolean[];
}

export async function readLoads(
  props: ViewProps,
  schedule: Schedule,
  { period, columns }: { period: Period; columns: Period[] },
  groupBy: string[],
): Promise<Load[]> {
  const { view, query } = props;
  const { consolidation = '', consolidation_exclude: exclude = '' } = view.arch.attrs;
  const fields = groupBy.map((spec) => fieldOfSpec(props, spec));
  if (fields.some(({ groupable }) => groupable === false)) return [];
  const rows = await call<Values[]>(view.model, 'read_spans', [], {
    domain: [...query.domain, ...schedule.during(period)],
    start: schedule.start.name,
    stop: (schedule.stop ?? schedule.start).name,
    edges: [period.from, ...columns.map(({ to }) => to)].map((edge) => toStored(edge, 'datetime')),
    groupby: groupBy,
    measure: view.fields[consolidation]?.name,
    exclude: view.fields[consolidation] && view.fields[exclude]?.name,
    context: clockContext(query.context),
  });
  return rows
    .map((row) => ({
      keys: fields.map((field, index) => keyOf(field, groupBy[index] ?? '', row)),
      totals: row.__totals as Load['totals'],
      excluded: row.__excluded as boolean[],
    }))
    .filter(({ totals }) => totals.some((total) => total !== false));
}
