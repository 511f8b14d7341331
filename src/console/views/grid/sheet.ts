// The rows, the columns and the cells of a grid.
import type { DateTime } from 'luxon';
import { type Attributes, elements, flag } from '../../core/arch.js';
import { toStored } from '../../core/dates.js';
import { isDate } from '../../core/format.js';
import type { Domain, FieldInfo } from '../../core/types.js';
import { type Measure, measureOf, writtenFields } from '../analysis/measures.js';
import { fieldOfSpec, MOST_GROUPS, pathOf, readTotals, type Total } from '../analysis/totals.js';
import { divide, isCurrent, type Period, periodAt, type Unit, within } from '../periods.js';
import type { ViewProps } from '../types.js';

export interface Column {
  /** The key of its groups, and what a new record in it holds. */
  key: unknown;
  value: unknown;
  heading: [string, string];
  conditions: Domain;
  isNow?: boolean;
}

export interface Sheet {
  field: FieldInfo;
  measure: Measure;
  groupBy: string[];
  /** What selects the records of all columns. */
  conditions: Domain;
  columns: Column[];
  rows: Total[];
  /** The groups of the first row field, if that is a section. */
  sections: Total[];
  isTruncated: boolean;
  /** With no keys, the total of a column; with no column, that of the row. */
  cell(keys: Total['keys'], column?: Column): Total | undefined;
  isLocked(cell: Total | undefined): boolean;
}

const WEEK: Attributes = { name: 'week', string: 'Week', span: 'week', step: 'day' };
const HEADINGS: Record<string, [string, string]> = {
  day: ['ccc', 'LLL d'],
  week: ['', 'LLL d'],
  month: ['yyyy', 'LLL'],
};

function written({ view }: ViewProps, type: string): Attributes {
  return elements(view.arch, 'field').find(({ attrs }) => attrs.type === type)?.attrs ?? {};
}

/** None, unless the columns are dates. */
export function rangesOf(props: ViewProps): Attributes[] {
  const column = elements(props.view.arch, 'field').find(({ attrs }) => attrs.type === 'col');
  if (!isDate(fieldOfSpec(props, column?.attrs.name ?? ''))) return [];
  const ranges = elements(column, 'range').map(({ attrs }) => ({ ...WEEK, string: attrs.name, ...attrs }));
  return ranges.length ? ranges : [WEEK];
}

function dateColumn(field: FieldInfo, step: Unit, period: Period): Column {
  const [above, below] = HEADINGS[step] ?? ['', 'D'];
  return {
    key: toStored(periodAt(period.from, step).from, field.type),
    value: toStored(period.from, field.type),
    heading: [period.from.toFormat(above), period.from.toFormat(below)],
    conditions: within(field, period),
    isNow: isCurrent(period),
  };
}

function valueColumns({ name, selection = [] }: FieldInfo, totals: Total[]): Column[] {
  const labels = new Map<unknown, string>([
    ...selection,
    ...totals.flatMap(({ keys }) => keys.map(({ value, label }) => [value, label] as const)),
  ]);
  return [...labels].map(([value, label]) => ({
    key: value,
    value,
    heading: ['', label],
    conditions: [[name, '=', value]],
  }));
}

export async function readSheet(props: ViewProps, range: Attributes | undefined, anchor: DateTime): Promise<Sheet> {
  const { view, query } = props;
  const field = fieldOfSpec(props, written(props, 'col').name ?? '');
  const measure = measureOf(view, fieldOfSpec(props, written(props, 'measure').name ?? ''));
  const lock = view.fields[written(props, 'readonly').name ?? '']?.name;
  const measures = [measure, ...(lock ? [{ ...measure, name: lock, aggregator: 'bool_or' }] : [])];
  const groupBy = query.groupBy.length ? query.groupBy : writtenFields(view, query.context, 'row');
  const { section, name: first } = written(props, 'row');
  const hasSections = groupBy.length > 1 && groupBy[0] === first && flag(section);
  const step = range?.step as Unit;
  const period = range && periodAt(anchor, range.span as Unit);
  const conditions = period ? within(field, period) : [];
  const across = range ? `${field.name}:${step}` : field.name;
  const read = (specs: string[]): Promise<[Total[], Total[]]> =>
    Promise.all([
      readTotals(props, specs, measures, conditions),
      readTotals(props, [...specs, across], measures, conditions),
    ]);
  const [whole, lines, sections] = await Promise.all([
    read([]),
    read(groupBy),
    hasSections ? read(groupBy.slice(0, 1)) : [[], []],
  ]);
  const index = (part: number): Map<string, Total> =>
    new Map(
      [whole, lines, sections]
        .flatMap((level): Total[] => level[part] ?? [])
        .map((total) => [pathOf(total.keys), total]),
    );
  const [sums, cells] = [index(0), index(1)];
  return {
    ...{ field, measure, groupBy, conditions },
    columns: period ? divide(period, step).map((part) => dateColumn(field, step, part)) : valueColumns(field, whole[1]),
    rows: lines[0].filter(({ count }) => count),
    sections: sections[0] ?? [],
    isTruncated: lines[1].length === MOST_GROUPS,
    cell: (keys, column) =>
      column ? cells.get(pathOf([...keys, { value: column.key, label: '' }])) : sums.get(pathOf(keys)),
    isLocked: (cell) => Boolean(lock && cell?.values[lock]),
  };
}
