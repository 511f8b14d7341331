// A rule's occurrences. Times are seconds since 1970 on the clock of its start.
import { valueError } from '../../../python/errors.js';
import { compare } from '../../../python/index.js';
import {
  DAY_SECONDS,
  EPOCH_ORDINAL,
  LAST_ORDINAL,
  modulo,
  ordinalAt,
  ordinalOf,
  weekdayAt,
} from '../../datetime/calendar.js';
import { PyDateTime } from '../../datetime/datetime.js';
import { allowsDay } from './days.js';
import {
  CLOCK_FILTERS,
  DAILY,
  greatestDivisor,
  MINUTELY,
  MONTHLY,
  type Pattern,
  WEEKLY,
  withImpliedDay,
  YEARLY,
} from './pattern.js';

function midnightOf(ordinal: number): number {
  return (ordinal - EPOCH_ORDINAL) * DAY_SECONDS;
}

function firstOfMonth(months: number): number {
  return ordinalOf({ year: Math.floor(months / 12), month: (months % 12) + 1, day: 1 });
}

/** The first day of a year, month, week or day, and the first day after it. `steps` counts from that of the start. */
function periodAt({ frequency, start, weekStart }: Pattern, steps: number): [first: number, end: number] {
  const { year, month } = start.day;
  if (frequency === YEARLY) return [firstOfMonth((year + steps) * 12), firstOfMonth((year + steps + 1) * 12)];
  const months = year * 12 + month - 1 + steps;
  if (frequency === MONTHLY) return [firstOfMonth(months), firstOfMonth(months + 1)];
  if (frequency !== WEEKLY) return [start.ordinal + steps, start.ordinal + steps + 1];
  const first = start.ordinal - modulo(weekdayAt(start.ordinal) - weekStart, 7) + 7 * steps;
  return [Math.max(first, start.ordinal), first + 7];
}

/** For each period, the midnights of its allowed days. */
function* longPeriods(pattern: Pattern, lastDay: number): Generator<number[]> {
  for (let steps = 0; ; steps += pattern.interval) {
    const [first, end] = periodAt(pattern, steps);
    if (!(first <= lastDay)) return;
    const midnights: number[] = [];
    for (let day = first; day < end && day <= LAST_ORDINAL; day++) {
      if (allowsDay(pattern, day)) midnights.push(midnightOf(day));
    }
    yield midnights;
  }
}

function allowsClock({ frequency, filters }: Pattern, time: number): boolean {
  return CLOCK_FILTERS.every(
    ({ name, seconds, count, ...filter }) =>
      filter.frequency > frequency || (filters[name]?.includes(modulo(Math.floor(time / seconds), count)) ?? true),
  );
}

function checkClockIsReached(pattern: Pattern, first: number, step: number): void {
  const stride = greatestDivisor(step, DAY_SECONDS);
  for (let time = first; time < first + DAY_SECONDS; time += stride) if (allowsClock(pattern, time)) return;
  const names = pattern.frequency === MINUTELY ? ' and byhour' : ', byhour and byminute';
  throw valueError(`Invalid combination of interval${names} resulting in empty rule.`);
}

/** The start of each allowed hour, minute or second. */
function* shortPeriods(pattern: Pattern, lastDay: number): Generator<number[]> {
  const unit = CLOCK_FILTERS.find(({ frequency }) => frequency === pattern.frequency)?.seconds ?? 1;
  const step = unit * pattern.interval;
  let time = pattern.start.seconds - modulo(pattern.start.seconds, unit);
  checkClockIsReached(pattern, time, step);
  while (ordinalAt(time) <= lastDay) {
    const end = midnightOf(ordinalAt(time) + 1);
    if (!allowsDay(pattern, ordinalAt(time))) time += Math.ceil((end - time) / step) * step;
    for (; time < end; time += step) if (allowsClock(pattern, time)) yield [time];
  }
}

/** The times within a day, an hour or a minute at which the rule falls. */
function offsetsOf({ frequency, filters, start }: Pattern): number[] {
  let offsets = [0];
  for (const { name, part, seconds } of CLOCK_FILTERS.filter((filter) => filter.frequency > frequency)) {
    const values = filters[name] ?? [start.clock[part]];
    offsets = offsets.flatMap((offset) => values.map((value) => offset + value * seconds));
  }
  return offsets;
}

function* timesIn(bases: number[], offsets: number[], positions: number[] | undefined): Generator<number> {
  if (!positions) {
    for (const base of bases) for (const offset of offsets) yield base + offset;
    return;
  }
  const indexes = positions.map((position) => (position < 0 ? bases.length * offsets.length + position : position - 1));
  for (const index of new Set(indexes.sort((a, b) => a - b))) {
    const base = bases[Math.floor(index / offsets.length)];
    if (base !== undefined) yield base + (offsets[index % offsets.length] ?? 0);
  }
}

export function* occurrences(given: Pattern): Generator<PyDateTime> {
  const pattern = withImpliedDay(given);
  const { start, until, frequency, filters } = pattern;
  // `until` may be on the clock of another zone.
  const lastDay = Math.min(LAST_ORDINAL, (until?.ordinal ?? Infinity) + 2);
  const offsets = offsetsOf(pattern);
  let left = pattern.count ?? Infinity;
  if (left <= 0) return;
  for (const bases of frequency > DAILY ? shortPeriods(pattern, lastDay) : longPeriods(pattern, lastDay)) {
    for (const time of timesIn(bases, offsets, filters.bysetpos)) {
      if (time < start.seconds) continue;
      const moment = PyDateTime.onWall(time, 0, start.tzinfo);
      if (until && compare('>', moment, until)) return;
      yield moment;
      if (--left === 0) return;
    }
  }
}
