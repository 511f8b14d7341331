import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { flag } from '../../core/arch.js';
import { evaluateDict } from '../../core/python.js';
import type { DataRecord } from '../../records/record.js';
import { classes } from '../../ui/classes.js';
import { Icon, IconButton } from '../../ui/icon.js';
import type { Load } from '../analysis/loads.js';
import { isCurrent, type Period } from '../periods.js';
import type { View } from '../types.js';
import { Arrows, Totals } from './overlays.js';
import { ROOT, type Row, summaryRow } from './rows.js';
import type { Timeline } from './timeline.js';

interface ChartProps {
  view: View;
  timeline: Timeline;
  total: Load | undefined;
  rows: Row[];
  closed: readonly string[];
  pill(task: Row['pills'][number], row: Row): VNode;
  onToggle(path: string): void;
  onCreate?(row: Row, column: Period): unknown;
  onPlan?(row: Row, column: Period): unknown;
  onReview?(earlier: DataRecord, later: DataRecord): unknown;
}

function RowTitle({ row, view, closed, onToggle }: ChartProps & { row: Row }): ComponentChildren {
  const { field = '', label, path } = row;
  const picture = evaluateDict(view.arch.attrs.thumbnails)[field];
  const address =
    picture && row.values[field] && `/web/image/${view.fields[field]?.relation}/${row.values[field]}/${picture}`;
  const title = (
    <>
      {address ? <img class="avatar" alt="" src={String(address)} /> : null}
      <span title={label}>{label}</span>
    </>
  );
  if (!row.isSummary || !field) return title;
  return (
    <button type="button" aria-expanded={!closed.includes(path)} onClick={() => onToggle(path)}>
      <Icon name={closed.includes(path) ? 'ChevronRight' : 'ChevronDown'} />
      {title}
    </button>
  );
}

function Track({ row, view, timeline, pill, onCreate, onPlan }: ChartProps & { row: Row }): VNode {
  const [hovered, setHovered] = useState<Period>();
  const hover = ({ target, currentTarget, clientX }: PointerEvent): void => {
    const { left, right, width } = (currentTarget as HTMLElement).getBoundingClientRect();
    const percent = ((document.dir === 'rtl' ? right - clientX : clientX - left) / width) * 100;
    const isFree = !(target as Element).closest('.o_gantt_pill');
    setHovered(isFree ? timeline.columns.find(({ to }) => timeline.percent(to) > percent) : undefined);
  };
  if (row.isSummary)
    return (
      <div class="gantt-track">
        <Totals view={view} timeline={timeline} row={row} />
      </div>
    );
  return (
    <div class="gantt-track" data-path={row.path} onPointerMove={hover} onPointerLeave={() => setHovered(undefined)}>
      {hovered && (onCreate || onPlan) && (
        <div class="gantt-cell" style={timeline.place(hovered)}>
          {onCreate && <IconButton icon="Plus" label="Create here" onClick={() => onCreate(row, hovered)} />}
          {onPlan && <IconButton icon="Search" label="Plan a record here" onClick={() => onPlan(row, hovered)} />}
        </div>
      )}
      {row.pills.map((task) => pill(task, row))}
    </div>
  );
}

export function Chart(props: ChartProps): VNode {
  const { view, timeline, total, rows, onReview } = props;
  const { columns, scale } = timeline;
  const { dependency_field: dependencies, total_row: totalRow } = view.arch.attrs;
  const marks = (column: Period): string =>
    classes(isCurrent(column) && 'is-now', scale.column === 'day' && column.from.isWeekend && 'is-weekend');
  const all = flag(totalRow) ? [...rows, summaryRow({ ...ROOT, path: 'total', label: 'Total' }, total)] : rows;
  return (
    <div class="figures-frame is-wide gantt-frame">
      <div class="gantt" style={{ '--columns': columns.length }}>
        <div class="gantt-row gantt-head">
          <div class="gantt-title" />
          <div class="gantt-track">
            {columns.map((column) => (
              <div key={+column.from} class={marks(column)} style={timeline.place(column)}>
                <small>{column.from.toFormat(scale.heading[0])}</small>
                {column.from.toFormat(scale.heading[1])}
              </div>
            ))}
          </div>
        </div>
        <div class="gantt-body">
          <div class="gantt-columns">
            {columns.map((column) => (
              <div key={+column.from} class={marks(column)} style={timeline.place(column)} />
            ))}
          </div>
          {dependencies && <Arrows field={dependencies} rows={rows} onReview={onReview} />}
          {all.map((row) => (
            <div
              key={row.path}
              class={classes('gantt-row', row.isSummary && 'is-summary')}
              style={{ height: `${row.height}px` }}
            >
              <div class="gantt-title" style={{ '--depth': Math.max(row.depth, 0) }}>
                <RowTitle {...props} row={row} />
              </div>
              <Track {...props} row={row} />
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
