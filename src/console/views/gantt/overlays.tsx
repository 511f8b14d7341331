// What a gantt draws besides its pills: totals, and the arrows between records that depend on each other.
import type { VNode } from 'preact';
import { formatShortest } from '../../core/numbers.js';
import { evaluateDict } from '../../core/python.js';
import type { DataRecord } from '../../records/record.js';
import { classes } from '../../ui/classes.js';
import type { Period } from '../periods.js';
import { nameOf } from '../records.js';
import type { View } from '../types.js';
import { awaitedIds } from './dependencies.js';
import { LANE_PX, PADDING_PX, type Row } from './rows.js';
import type { Timeline } from './timeline.js';

/** Equal neighbours merge. */
export function Totals({ view, timeline, row }: { view: View; timeline: Timeline; row: Row }): VNode {
  const limit = Number(evaluateDict(view.arch.attrs.consolidation_max)[row.field ?? ''] ?? Infinity);
  const runs: (Period & { total: number; isStriped: boolean })[] = [];
  for (const [column, { from, to }] of timeline.columns.entries()) {
    const total = row.load?.totals[column] ?? false;
    const isStriped = Boolean(row.load?.excluded[column]);
    const last = runs.at(-1);
    if (last && +last.to === +from && last.total === total && last.isStriped === isStriped) last.to = to;
    else if (total !== false) runs.push({ from, to, total, isStriped });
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
          title={formatShortest(run.total)}
        >
          {formatShortest(run.total)}
        </span>
      ))}
    </>
  );
}

interface ArrowsProps {
  field: string;
  rows: Row[];
  onReview?(earlier: DataRecord, later: DataRecord): unknown;
}

/** An arrow is red where a record starts before the one that it waits for has ended. */
export function Arrows({ field, rows, onReview }: ArrowsProps): VNode {
  const placed = rows.flatMap(({ pills, top }) =>
    pills.map((pill) => ({ ...pill, y: top + PADDING_PX + (pill.lane + 0.5) * LANE_PX - 2 })),
  );
  const byId = new Map(placed.map((pill) => [pill.record.id, pill]));
  const arrows = placed.flatMap((after) =>
    awaitedIds(after.record, field).flatMap((id) => {
      const before = byId.get(id);
      if (!before) return [];
      const [start, end] = [before.extent.end, after.extent.start];
      const path = `M${start} ${before.y}C${start + 2.5} ${before.y} ${end - 3} ${after.y} ${end} ${after.y}`;
      return { path, before, after, tone: before.slot.to > after.slot.from ? 'is-late' : '' };
    }),
  );
  const height = rows.reduce((sum, row) => sum + row.height, 0);
  const handle = ({ before, after, tone }: (typeof arrows)[number], index: number): VNode => {
    const label = `${nameOf(after.record)} waits for ${nameOf(before.record)}`;
    const middle = (before.extent.end + after.extent.start) / 2;
    // Between two pills that touch, it would cover the ends by which they are resized.
    const drop = before.y === after.y && after.extent.start - before.extent.end < 1 ? LANE_PX / 2 : 0;
    return (
      <button
        key={index}
        type="button"
        class={classes('gantt-link', tone)}
        style={{ insetInlineStart: `${middle}%`, top: `${(before.y + after.y) / 2 + drop}px` }}
        title={label}
        aria-label={label}
        onClick={() => onReview?.(before.record, after.record)}
      />
    );
  };
  return (
    <div class="gantt-arrows">
      <svg viewBox={`0 0 100 ${height}`} height={height} preserveAspectRatio="none" aria-hidden="true">
        {arrows.map(({ path, tone }, index) => (
          <path key={index} d={path} class={tone} />
        ))}
      </svg>
      {arrows.map(({ after, tone }, index) => (
        <i key={index} class={tone} style={{ insetInlineStart: `${after.extent.start}%`, top: `${after.y}px` }} />
      ))}
      {onReview && arrows.map(handle)}
    </div>
  );
}
