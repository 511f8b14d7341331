// What a gantt draws besides its pills: totals, and the arrows between records that depend on each other.
import type { VNode } from 'preact';
import { formatShortest } from '../../core/numbers.js';
import { evaluateDict } from '../../core/python.js';
import { Lines } from '../../records/lines.js';
import { classes } from '../../ui/classes.js';
import type { Period } from '../periods.js';
import type { View } from '../types.js';
import { LANE_PX, PADDING_PX, type Row, type Task } from './rows.js';
import type { Timeline } from './timeline.js';

/** For each column, the sum of the `consolidation` field or else the number of records. Equal neighbours merge. */
export function Totals({ view, timeline, row }: { view: View; timeline: Timeline; row: Row }): VNode {
  const { consolidation, consolidation_exclude: exclude = '', consolidation_max: most } = view.arch.attrs;
  const limit = Number(evaluateDict(most)[row.field ?? ''] ?? Infinity);
  const amount = ({ record: { values } }: Task): number =>
    consolidation ? Number(!values[exclude] && values[consolidation]) : 1;
  const runs: (Period & { total: number; isStriped: boolean })[] = [];
  for (const { from, to } of timeline.columns) {
    const tasks = row.tasks.filter(({ slot }) => slot.from < to && (slot.to > from || slot.from >= from));
    const total = tasks.reduce((sum, task) => sum + amount(task), 0);
    const isStriped = tasks.some(({ record }) => record.values[exclude]);
    const last = runs.at(-1);
    if (last && +last.to === +from && last.total === total && last.isStriped === isStriped) last.to = to;
    else if (tasks.length) runs.push({ from, to, total, isStriped });
  }
  return (
    <>
      {runs.map((run) => (
        <span
          key={+run.from}
          class={classes(
            'gantt-total',
            run.total > limit ? 'tone-danger' : 'tone-muted',
            run.isStriped && 'is-striped',
          )}
          style={timeline.place(run)}
        >
          {formatShortest(run.total)}
        </span>
      ))}
    </>
  );
}

/** An arrow is red where a record starts before the one that it waits for has ended. */
export function Arrows({ field, rows }: { field: string; rows: Row[] }): VNode {
  const placed = rows.flatMap(({ pills, top }) =>
    pills.map((pill) => ({ ...pill, y: top + PADDING_PX + (pill.lane + 0.5) * LANE_PX - 2 })),
  );
  const byId = new Map(placed.map((pill) => [pill.record.id, pill]));
  const arrows = placed.flatMap((after) => {
    const earlier = after.record.values[field];
    return (earlier instanceof Lines ? earlier.records : []).flatMap(({ id }) => {
      const before = byId.get(id);
      if (!before) return [];
      const [start, end] = [before.extent.end, after.extent.start];
      const path = `M${start} ${before.y}C${start + 2.5} ${before.y} ${end - 3} ${after.y} ${end} ${after.y}`;
      return { path, end, y: after.y, tone: before.slot.to > after.slot.from ? 'is-late' : '' };
    });
  });
  const height = rows.reduce((sum, row) => sum + row.height, 0);
  return (
    <div class="gantt-arrows" aria-hidden="true">
      <svg viewBox={`0 0 100 ${height}`} height={height} preserveAspectRatio="none" aria-hidden="true">
        {arrows.map(({ path, tone }, index) => (
          <path key={index} d={path} class={tone} />
        ))}
      </svg>
      {arrows.map(({ end, y, tone }, index) => (
        <i key={index} class={tone} style={{ insetInlineStart: `${end}%`, top: `${y}px` }} />
      ))}
    </div>
  );
}
