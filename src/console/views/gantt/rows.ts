// The rows of a gantt. Their heights are known here, so arrows are drawn without measuring the page.
import { fromStored, toStored } from '../../core/dates.js';
import { isDate, isMany } from '../../core/format.js';
import type { FieldInfo, Values } from '../../core/types.js';
import type { DataRecord } from '../../records/record.js';
import type { Shape } from '../../records/shape.js';
import type { Load } from '../analysis/loads.js';
import type { Key } from '../analysis/totals.js';
import { periodAt, periodTitle, type Unit } from '../periods.js';
import { keysOf, MOST_RECORDS, nameOf } from '../records.js';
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
  /** It shows the totals of the rows below it, and no pills. */
  isSummary: boolean;
  load?: Load;
  pills: (Task & { lane: number })[];
  top: number;
  height: number;
}

export interface Grouping {
  shape: Shape;
  /** Such as `user_id` and `date:month`. */
  specs: string[];
  /** The innermost groups get a row of totals too. */
  summarizesAll: boolean;
  loads: Load[];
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
    pills,
    isSummary: false,
    top: 0,
    height: Math.max(ends.length, 1) * LANE_PX + 2 * PADDING_PX,
  };
}

export function summaryRow(place: Place, load: Load | undefined): Row {
  return { ...pillRow(place, []), load, isSummary: true, height: LANE_PX };
}

/** A date is in the group of its period. */
function groupKey(field: FieldInfo, unit: string | undefined, key: Key): Key {
  if (!unit || !key.value) return key;
  const period = periodAt(fromStored(String(key.value)), unit as Unit);
  return { value: toStored(period.from, field.type), label: periodTitle(period) };
}

interface Members {
  tasks: Task[];
  /** Those of the group itself, and of all groups inside it. */
  loads: Load[];
}

/** A group of which no record was read still has its totals. */
function groupsOf(
  { tasks, loads }: Members,
  field: FieldInfo,
  unit: string | undefined,
  depth: number,
): [Key, Members][] {
  const groups = new Map<unknown, [Key, Members]>();
  const membersOf = (raw: Key): Members => {
    const key = groupKey(field, unit, raw);
    const group = groups.get(key.value) ?? [key, { tasks: [], loads: [] }];
    groups.set(key.value, group);
    return group[1];
  };
  for (const task of tasks) for (const key of keysOf(task.record, field.name)) membersOf(key).tasks.push(task);
  for (const load of loads) if (load.keys[depth]) membersOf(load.keys[depth]).loads.push(load);
  const options = field.selection?.map(([value]): unknown => value) ?? [];
  const rank = ({ value }: Key): number => (value === false ? -2 : options.indexOf(value));
  const text = ({ value, label }: Key): string => (unit ? String(value) : label);
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const kept = [...groups.values()].filter(([, members], index) => members.tasks.length || index < MOST_RECORDS);
  return kept.sort(([first], [second]) => rank(first) - rank(second) || compare(text(first), text(second)));
}

function groupRows(parent: Place, all: Members, grouping: Grouping, closed: readonly string[]): Row[] {
  const depth = parent.depth + 1;
  const [name = '', unit] = grouping.specs[depth]?.split(':') ?? [];
  const field = grouping.shape.fields[name];
  if (!field) return [pillRow({ ...parent, path: `${parent.path}/`, label: '', field: undefined }, all.tasks)];
  return groupsOf(all, field, unit, depth).flatMap(([key, members]) => {
    const values = { ...parent.values, [name]: key.value };
    const place = { path: `${parent.path}/${key.value}`, label: key.label, depth, field: name, values };
    if (depth === grouping.specs.length - 1 && !grouping.summarizesAll) return [pillRow(place, members.tasks)];
    const load = members.loads.find(({ keys }) => keys.length === depth + 1);
    return [
      summaryRow(place, load),
      ...(closed.includes(place.path) ? [] : groupRows(place, members, grouping, closed)),
    ];
  });
}

export const ROOT: Place = { path: '', label: '', depth: -1, values: {} };

/** Without groups each record has a row. A last, empty row is there to create in. */
export function rowsOf(tasks: Task[], grouping: Grouping, closed: readonly string[]): Row[] {
  const own = (task: Task): Row =>
    pillRow({ ...ROOT, path: `${task.record.id}`, label: nameOf(task.record), depth: 0 }, [task]);
  const rows = [
    ...(grouping.specs.length ? groupRows(ROOT, { tasks, loads: grouping.loads }, grouping, closed) : tasks.map(own)),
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
