import './gantt.css';
import type { DateTime } from 'luxon';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { pickRecords } from '../../actions/dialogs.js';
import { doAction } from '../../actions/run.js';
import { flag } from '../../core/arch.js';
import { now } from '../../core/dates.js';
import { call } from '../../core/orm.js';
import type { Values } from '../../core/types.js';
import { useLoad } from '../../core/use-load.js';
import { type Shape, shapeOf } from '../../records/shape.js';
import { allows } from '../abilities.js';
import { cardFields } from '../kanban/card-fields.js';
import { Layout, NewButton, NoRecords } from '../layout.js';
import { anchorOf, type Period, periodAt, periodTitle } from '../periods.js';
import {
  cardView,
  defaultsOf,
  editInDialog,
  MOST_RECORDS,
  RecordCard,
  RecordLines,
  readRecords,
  showSummary,
  withNames,
} from '../records.js';
import { Schedule, type Slot, slotText } from '../schedule.js';
import { listed, toggled, useViewState } from '../state.js';
import { Loaded, Segments, Stepper, Toolbar, Truncated } from '../toolbar.js';
import type { View, ViewProps } from '../types.js';
import { Chart } from './chart.js';
import { Pill } from './pill.js';
import { type Row, rowsOf, type Task, valuesFor } from './rows.js';
import { SCALES, Timeline } from './timeline.js';

const READ = ['color', 'progress', 'consolidation', 'consolidation_exclude', 'dependency_field'];

interface Plan {
  schedule: Schedule;
  timeline: Timeline;
  shape: Shape;
  /** The fields that rows are grouped by. */
  fields: string[];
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

async function readPlan(props: ViewProps, scale: string, anchor: DateTime | undefined): Promise<Plan> {
  const { view, query } = props;
  const { attrs } = view.arch;
  const schedule = new Schedule(props);
  const specs = query.groupBy.length ? query.groupBy : listed(attrs.default_group_by);
  const fields = specs.map((spec) => spec.split(':')[0] ?? '').filter((name) => view.fields[name]);
  const popover = cardView(view, 'gantt-popover');
  const names = ['display_name', ...schedule.names, ...READ.map((name) => attrs[name]), ...fields, ...cardFields(view)];
  const shape = withNames(shapeOf(popover ?? view, names), fields);
  const timeline = new Timeline(
    view,
    scale,
    anchor ?? (await firstAnchor(props, schedule, shape, scale)),
    schedule.hasTimes,
  );
  const { records, count } = await readRecords(props, shape, schedule.during(timeline.period));
  const tasks = records
    .map((record) => ({ record, slot: schedule.slotOf(record) }))
    .filter(({ slot }) => slot.to > timeline.period.from || slot.from >= timeline.period.from)
    .map((task) => ({ ...task, extent: timeline.extent(task.slot) }));
  const isEmpty = !count && flag(attrs.sample) && !(await readRecords(props, shape, [], { limit: 1 })).count;
  return {
    schedule,
    timeline,
    shape,
    fields,
    popover,
    count,
    isEmpty,
    tasks,
  };
}

async function create(props: ViewProps, values: Values, reload: () => Promise<void>): Promise<void> {
  const action = props.view.arch.attrs.on_create;
  if (action) await doAction(action, { context: { ...props.query.context, ...defaultsOf(values) }, onClose: reload });
  else await editInDialog(props, values).then(reload);
}

/** Gives these values to records that have no start yet, which the user picks. */
async function planRecords(
  { view, query: { domain, context } }: ViewProps,
  { start }: Schedule,
  values: Values,
): Promise<void> {
  const unplanned = [...domain, [start.name, '=', false]];
  const ids = await pickRecords({ model: view.model, title: 'Plan', domain: unplanned, context: {}, multiple: true });
  if (ids.length) await call(view.model, 'write', [ids, values], { context });
}

interface BoardProps {
  props: ViewProps;
  plan: Plan;
  closed: string[];
  onToggle(path: string): void;
  reload(): Promise<void>;
}

function Board({ props, plan, closed, onToggle, reload }: BoardProps): VNode {
  const { view, query } = props;
  const { attrs } = view.arch;
  const { schedule, timeline, fields, tasks, popover } = plan;
  const summarizesAll = Boolean(attrs.consolidation) || (fields.length === 1 && flag(attrs.collapse_first_level));
  const rows = useMemo(() => rowsOf(tasks, { fields, summarizesAll, closed }), [plan, closed]);
  const movable = schedule.movable(props);
  const valuesAt = (row: Row, column: Period): Values => ({
    ...schedule.valuesOf({
      ...(schedule.hasTimes || timeline.scale.column !== 'hour' ? column : periodAt(column.from, 'day')),
      allDay: timeline.scale.column !== 'hour',
    }),
    ...valuesFor(plan, row),
  });
  const open = ({ record, slot }: Task): unknown => {
    const body = popover ? (
      <RecordCard view={popover} record={record} reload={reload} />
    ) : (
      [<p key="when">{slotText(slot)}</p>, <RecordLines key="lines" view={view} record={record} />]
    );
    return showSummary(props, record, body, () => editInDialog(props, record)).then(reload);
  };
  const pill = (task: Row['pills'][number], row: Row): VNode => {
    const move = (slot: Slot, path?: string): unknown => {
      const to = rows.find((other) => other.path === path) ?? row;
      return schedule.move(props, task.record, slot, valuesFor(plan, to, row)).finally(reload);
    };
    const onMove = movable && !flag(attrs.disable_drag_drop) ? move : undefined;
    return (
      <Pill
        key={task.record.id}
        {...{ view, timeline, task, onMove }}
        resizable={schedule.resizable}
        onOpen={() => open(task)}
      />
    );
  };
  const creates = allows(view, query.context, 'create') && flag(attrs.cell_create, true);
  const plans = movable && !schedule.start.required && flag(attrs.plan, true);
  return (
    <Chart
      {...{ view, timeline, tasks, rows, closed, pill, onToggle }}
      onCreate={creates ? (row, column) => create(props, valuesAt(row, column), reload) : undefined}
      onPlan={plans ? (row, column) => planRecords(props, schedule, valuesAt(row, column)).then(reload) : undefined}
    />
  );
}

export function GanttView(props: ViewProps): VNode {
  const { view, query, host } = props;
  const { attrs } = view.arch;
  const wanted = String(query.context.default_scale ?? attrs.default_scale ?? attrs.default_range ?? 'month');
  const names = attrs.scales ? listed(attrs.scales) : ['day', 'week', 'month', 'year', wanted];
  const offered = Object.entries(SCALES).flatMap(([value, { label }]) =>
    names.includes(value) ? { value, label } : [],
  );
  const [{ scale, anchor, closed }, change] = useViewState(props, () => ({
    scale: (offered.find(({ value }) => value === wanted) ?? offered[0])?.value ?? 'month',
    anchor: undefined as DateTime | undefined,
    closed: [] as string[],
  }));
  const loading = useLoad(() => readPlan(props, scale, anchor), [query, scale, anchor]);
  const { value: shown, reload } = loading;
  const step = (steps: number): void => {
    const { unit = 'month', count = 1 } = SCALES[scale] ?? {};
    change({ anchor: steps ? (anchor ?? shown?.timeline.period.from)?.plus({ [unit]: steps * count }) : now() });
  };
  const newButton = allows(view, query.context, 'create') && (
    <NewButton class="o_gantt_button_add" onClick={() => create(props, {}, reload)} />
  );
  const onToggle = (path: string): void => change({ closed: toggled(closed, path) });
  return (
    <Layout view={view} host={host} buttons={newButton}>
      <Toolbar>
        <Stepper title={shown ? periodTitle(shown.timeline.period) : ''} onStep={step} />
        <Segments label="Scale" options={offered} value={scale} onPick={(value) => change({ scale: value })} />
      </Toolbar>
      {shown && shown.count > MOST_RECORDS && <Truncated limit={MOST_RECORDS} things="records" />}
      <Loaded loading={loading}>
        {(plan) =>
          plan.isEmpty ? <NoRecords host={host} /> : <Board {...{ props, plan, closed, onToggle, reload }} />
        }
      </Loaded>
    </Layout>
  );
}
