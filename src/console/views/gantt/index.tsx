import './gantt.css';
import './dependencies.css';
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
import type { DataRecord } from '../../records/record.js';
import { allows } from '../abilities.js';
import { Layout, NewButton, NoRecords } from '../layout.js';
import { type Period, periodAt, periodTitle } from '../periods.js';
import { defaultsOf, editInDialog, MOST_RECORDS, RecordCard, RecordLines, showSummary } from '../records.js';
import { type Schedule, type Slot, slotText } from '../schedule.js';
import { listed, toggled, useViewState } from '../state.js';
import { Loaded, Segments, Stepper, Toolbar, Truncated } from '../toolbar.js';
import type { ViewProps } from '../types.js';
import { Chart } from './chart.js';
import { Dependencies } from './dependencies.js';
import { Pill } from './pill.js';
import { type Plan, readPlan } from './plan.js';
import { type Row, rowsOf, type Task, valuesFor } from './rows.js';
import { SCALES } from './timeline.js';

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
  const { schedule, timeline, tasks, popover } = plan;
  const rows = useMemo(() => rowsOf(tasks, plan, closed), [plan, closed]);
  const dependencies = new Dependencies(props, schedule, attrs.dependency_field ?? '');
  const link = (earlier: DataRecord, id: number): unknown => {
    const later = tasks.find(({ record }) => record.id === id)?.record;
    return later && dependencies.link(earlier, later).finally(reload);
  };
  const review = (earlier: DataRecord, later: DataRecord): unknown =>
    dependencies.review(earlier, later).finally(reload);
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
        onLink={dependencies.editable ? (id) => link(task.record, id) : undefined}
      />
    );
  };
  const creates = allows(view, query.context, 'create') && flag(attrs.cell_create, true);
  const plans = movable && !schedule.start.required && flag(attrs.plan, true);
  return (
    <Chart
      {...{ view, timeline, rows, closed, pill, onToggle }}
      total={plan.loads.find(({ keys }) => !keys.length)}
      onReview={dependencies.editable ? review : undefined}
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
