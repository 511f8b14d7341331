// The stretch of time that a gantt shows, its columns, and the steps by which its pills move.
import type { DateTime } from 'luxon';
import { evaluateDict } from '../../core/python.js';
import { divide, type Period, periodAt, type Unit } from '../periods.js';
import { fromWallClock, type Slot, toWallClock } from '../schedule.js';
import type { View } from '../types.js';

interface Scale {
  label: string;
  unit: Unit;
  count: number;
  column: Unit;
  /** Luxon's formats for the two lines of a column's heading. */
  heading: [string, string];
  precision: string;
}

const MONTH: Scale = {
  label: 'Month',
  unit: 'month',
  count: 1,
  column: 'day',
  heading: ['ccccc', 'd'],
  precision: 'day:half',
};
const WEEK: Scale = { ...MONTH, label: 'Week', unit: 'week', heading: ['ccc', 'd'] };
const QUARTER: Scale = {
  label: 'Quarter',
  unit: 'quarter',
  count: 1,
  column: 'week',
  heading: ['LLL', 'd'],
  precision: 'day',
};

export const SCALES: Record<string, Scale> = {
  day: { label: 'Day', unit: 'day', count: 1, column: 'hour', heading: ['', 'HH'], precision: 'hour' },
  week: WEEK,
  week_2: { ...WEEK, label: '2 weeks', count: 2 },
  month: MONTH,
  month_3: { ...QUARTER, label: '3 months', unit: 'month', count: 3 },
  quarter: QUARTER,
  year: { label: 'Year', unit: 'year', count: 1, column: 'month', heading: ['', 'LLL'], precision: 'day' },
};

const MINUTES: Record<string, number> = {
  'hour:quarter': 15,
  'hour:half': 30,
  hour: 60,
  'hour:full': 60,
  'day:half': 720,
};
const DAY = 1440;

/** In percent of the width: a pill that is narrower than the first has its label beside it, in a room of the second. */
const NARROW = 6;
const LABEL = 10;

/** Where a pill is drawn, in percent of the width. */
export interface Extent {
  start: number;
  end: number;
  label: 'inside' | 'before' | 'after';
  /** With its label. */
  room: [start: number, end: number];
}

export type Grip = 'whole' | 'from' | 'to';

export class Timeline {
  readonly scale: Scale;
  readonly period: Period;
  readonly columns: Period[];
  /** In minutes. */
  readonly step: number;

  constructor(view: View, name: string, anchor: DateTime, hasTimes: boolean) {
    this.scale = SCALES[name] ?? MONTH;
    this.period = periodAt(anchor, this.scale.unit, this.scale.count);
    this.columns = divide(this.period, this.scale.column);
    const precision = String(evaluateDict(view.arch.attrs.precision)[name] ?? this.scale.precision);
    this.step = (hasTimes && MINUTES[precision]) || DAY;
  }

  /** In milliseconds. Luxon's arithmetic is too slow for a thousand pills. */
  get #length(): number {
    return +this.period.to - +this.period.from;
  }

  /** From 0 to 100, at which it stops. */
  percent(moment: DateTime | number): number {
    return Math.min(Math.max(((+moment - +this.period.from) / this.#length) * 100, 0), 100);
  }

  place({ from, to }: Period): { insetInlineStart: string; width: string } {
    return { insetInlineStart: `${this.percent(from)}%`, width: `${this.percent(to) - this.percent(from)}%` };
  }

  /** A pill covers whole steps, so that a short one can still be seen and grasped. */
  extent({ from, to }: Period): Extent {
    const size = this.step * 60_000;
    const [first, last] = [+from + from.offset * 60_000, +to + to.offset * 60_000];
    const begins = first - (first % size);
    const ends = Math.max(Math.ceil(last / size) * size, begins + size);
    const [start, end] = [this.percent(+from + begins - first), this.percent(+to + ends - last)];
    if (end - start >= NARROW) return { start, end, label: 'inside', room: [start, end] };
    if (end + LABEL > 100) return { start, end, label: 'before', room: [start - LABEL, end] };
    return { start, end, label: 'after', room: [start, end + LABEL] };
  }

  /** How many steps make this share of the width. */
  steps(share: number): number {
    return Math.round((share * this.#length) / (this.step * 60_000));
  }

  /** Steps are taken on the wall clock, so that nine o'clock stays nine across a change of daylight saving. */
  shifted(slot: Slot, grip: Grip, steps: number): Slot {
    const shift = (moment: DateTime): DateTime =>
      fromWallClock(toWallClock(moment).plus({ minutes: steps * this.step }));
    const next = {
      ...slot,
      from: grip === 'to' ? slot.from : shift(slot.from),
      to: grip === 'from' ? slot.to : shift(slot.to),
    };
    return grip === 'whole' || next.from < next.to || !steps
      ? next
      : this.shifted(slot, grip, steps - Math.sign(steps));
  }
}
