// The rows of a gantt. Their heights are known here, so arrows are drawn without measuring the page.
import { isDate, isMany } from '../../core/format.js';
import type { Values } from '../../core/types.js';
import type { DataRecord } from '../../records/record.js';
import type { Key } from '../analysis/totals.js';
import { keysOf, nameOf } from '../records.js';
import type { Slot } from '../schedule.js';
import type { Extent } from './timeline.js';

export const LANE_PX = 34;
export const PADDING_PX = 5;

export interface Task {
  record: DataRecord;
  slot: Slot;
  extent: Extent;
}

export interface Row {
  path: string;
  label: string;
  depth: number;
  /** The field that it is a group of. */
  field?: string;
  /** What a record must hold to be in it. */
  values: Values;
  tasks: Task[];
  /** It shows the totals of the rows below it, and no pills. */
  isSummary: boolean;
  pills: (Task & { lane: number })[];
  top: number;
  height: number;
}

export interface Grouping {
  fields: string[];
  /** The innermost groups get a row of totals too. */
  summarizesAll: boolean;
  closed: readonly string[];
}

type Place = Pick<Row, 'path' | 'label' | 'depth' | 'field' | 'values'>;

/** Each task takes the first lane that is free when it starts. */
function pillRow(place: Place, tasks: Task[]): Row {
  const ends: number[] = [];
  const pills = tasks
    .toSorted((first, second) => first.extent.room[0] - second.extent.room[0])
    .map((task) => {
      const free = ends.findIndex((end) => end <= task.extent.room[0]);
      const lane = free < 0 ? ends.length : free;
      ends[lane] = task.extent.room[1];
      return { ...task, lane };
    });
  return {
    ...place,
    tasks,
    pills,
    isSummary: false,
    top: 0,
    height: Math.max(ends.length, 1) * LANE_PX + 2 * PADDING_PX,
  };
}

export function summaryRow(place: Place, tasks: Task[]): Row {
  return { ...pillRow(place, []), tasks, isSummary: true, height: LANE_PX };
}

function groupsOf(tasks: Task[], field: string): { key: Key; members: Task[] }[] {
  const pairs = tasks.flatMap((task) => keysOf(task.record, field).map((key) => ({ key, task })));
  const groups = [...Map.groupBy(pairs, ({ key }) => key.value).values()].map((some) => ({
    key: some[0]?.key as Key,
    members: some.map(({ task }) => task),
  }));
  const options = tasks[0]?.record.field(field).selection?.map(([value]): unknown => value) ?? [];
  const rank = ({ value }: Key): number => (value === false ? -2 : options.indexOf(value));
  return groups.sort(
    ({ key: first }, { key: second }) =>
      rank(first) - rank(second) || first.label.localeCompare(second.label, undefined, { numeric: true }),
  );
}

function groupRows(parent: Place, tasks: Task[], [field, ...deeper]: string[], grouping: Grouping): Row[] {
  if (!field) return [pillRow({ ...parent, path: `${parent.path}/`, label: '', field: undefined }, tasks)];
  return groupsOf(tasks, field).flatMap(({ key, members }) => {
    const values = { ...parent.values, [field]: key.value };
    const place = { path: `${parent.path}/${key.value}`, label: key.label, depth: parent.depth + 1, field, values };
    if (!deeper.length && !grouping.summarizesAll) return [pillRow(place, members)];
    return [
      summaryRow(place, members),
      ...(grouping.closed.includes(place.path) ? [] : groupRows(place, members, deeper, grouping)),
    ];
  });
}

export const ROOT: Place = { path: '', label: '', depth: -1, values: {} };

/** Without groups each record has a row. A last, empty row is there to create in. */
export function rowsOf(tasks: Task[], grouping: Grouping): Row[] {
  const own = (task: Task): Row =>
    pillRow({ ...ROOT, path: `${task.record.id}`, label: nameOf(task.record), depth: 0 }, [task]);
  const rows = [
    ...(grouping.fields.length ? groupRows(ROOT, tasks, grouping.fields, grouping) : tasks.map(own)),
    pillRow(ROOT, []),
  ];
  let top = 0;
  for (const row of rows) {
    row.top = top;
    top += row.height;
  }
  return rows;
}

/** What to write, so that a record leaves one row for another. */
export function valuesFor({ shape }: Pick<DataRecord, 'shape'>, to: Row, from?: Row): Values {
  const changes = Object.entries(to.values).flatMap(([name, value]) => {
    const field = shape.fields[name];
    const before = from?.values[name];
    if (!field || field.readonly || isDate(field) || value === before) return [];
    return [
      [
        name,
        isMany(field)
          ? [
              [3, before],
              [4, value],
            ].filter(([, id]) => id)
          : value,
      ],
    ];
  });
  return Object.fromEntries(changes);
}
