// All that a gantt reads to draw one period.
import type { DateTime } from 'luxon';
import { flag } from '../../core/arch.js';
import { type Shape, shapeOf } from '../../records/shape.js';
import { groupSpecs } from '../../search/items.js';
import { readLoads } from '../analysis/loads.js';
import { cardFields } from '../kanban/card-fields.js';
import { anchorOf } from '../periods.js';
import { cardView, readRecords, withNames } from '../records.js';
import { Schedule } from '../schedule.js';
import type { View, ViewProps } from '../types.js';
import type { Grouping, Task } from './rows.js';
import { SCALES, Timeline } from './timeline.js';

const READ = ['color', 'progress', 'dependency_field'];

export interface Plan extends Grouping {
  schedule: Schedule;
  timeline: Timeline;
  shape: Shape;
  /** The view with its `gantt-popover` as the card. */
  popover: View | undefined;
  tasks: Task[];
  count: number;
  /** There is no record at any time. */
  isEmpty: boolean;
}

/** Where the view opens: at the first record with `dynamic_range`, and else `offset` periods from today. */
async function firstAnchor(props: ViewProps, schedule: Schedule, shape: Shape, scale: string): Promise<DateTime> {
  const { attrs } = props.view.arch;
  const { name } = schedule.start;
  const { initial_date: initial, initialDate = initial } = props.query.context;
  const first =
    flag(attrs.dynamic_range) &&
    (await readRecords(props, shape, [[name, '!=', false]], { order: name, limit: 1 })).records[0];
  return first
    ? schedule.slotOf(first).from
    : anchorOf(initialDate).plus({ [SCALES[scale]?.unit ?? 'month']: Number(attrs.offset) || 0 });
}

/** What each level of summary rows is grouped by. The row of the total is grouped by nothing. */
function summaryLevels({ arch }: View, specs: string[], summarizesAll: boolean): string[][] {
  const levels = specs.map((_spec, index) => specs.slice(0, index + 1));
  return [...(flag(arch.attrs.total_row) ? [[]] : []), ...(summarizesAll ? levels : levels.slice(0, -1))];
}

export async function readPlan(props: ViewProps, scale: string, anchor: DateTime | undefined): Promise<Plan> {
  const { view, query } = props;
  const { attrs } = view.arch;
  const schedule = new Schedule(props);
  const specs = groupSpecs(view, query.groupBy.length ? query.groupBy : attrs.default_group_by);
  const fields = specs.map((spec) => spec.split(':')[0]);
  const summarizesAll = Boolean(attrs.consolidation) || (specs.length === 1 && flag(attrs.collapse_first_level));
  const popover = cardView(view, 'gantt-popover');
  const names = ['display_name', ...schedule.names, ...READ.map((name) => attrs[name]), ...fields, ...cardFields(view)];
  const shape = withNames(shapeOf(popover ?? view, names), fields);
  const start = anchor ?? (await firstAnchor(props, schedule, shape, scale));
  const timeline = new Timeline(view, scale, start, schedule.hasTimes);
  const [{ records, count }, ...levels] = await Promise.all([
    readRecords(props, shape, schedule.during(timeline.period)),
    ...summaryLevels(view, specs, summarizesAll).map((groupBy) => readLoads(props, schedule, timeline, groupBy)),
  ]);
  const tasks = records
    .map((record) => ({ record, slot: schedule.slotOf(record) }))
    .filter(({ slot }) => slot.to > timeline.period.from || slot.from >= timeline.period.from)
    .map((task) => ({ ...task, extent: timeline.extent(task.slot) }));
  const isEmpty = !count && flag(attrs.sample) && !(await readRecords(props, shape, [], { limit: 1 })).count;
  return { schedule, timeline, shape, specs, summarizesAll, loads: levels.flat(), popover, count, isEmpty, tasks };
}
