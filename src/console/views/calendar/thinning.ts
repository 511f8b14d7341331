// FullCalendar lays out every event, also those that it hides behind a link, so a busy month is thinned before it gets it.
import type { EventInput } from '@fullcalendar/core';
import { formatNumber } from '../../core/numbers.js';

const DAY_MS = 86_400_000;

/** Its times are readings of the user's clock, in UTC. */
export type SheetEvent = EventInput & { start: Date; end: Date };

/** Stands for records of one day that are not drawn. It comes after that day's other events. */
export function countEvent(start: Date, title: string): EventInput {
  const classNames = ['o_event', 'calendar-count', 'tone-muted'];
  return { title, start, allDay: true, editable: false, classNames, rank: 1 };
}

/** Keeps the first `room` events of each day between two moments, and counts the others. */
export function thinned(events: SheetEvent[], room: number, [from, to]: [Date, Date]): EventInput[] {
  const drawn = new Map<number, number>();
  const left = new Map<number, number>();
  const kept = events
    .toSorted((first, second) => +first.start - +second.start)
    .filter(({ start, end }) => {
      const first = Math.floor(Math.max(+start, +from) / DAY_MS);
      const last = Math.floor(Math.min(Math.max(+end - 1, +start), +to - 1) / DAY_MS);
      const days = Array.from({ length: last - first + 1 }, (_item, index) => first + index);
      const fits = days.every((day) => (drawn.get(day) ?? 0) < room);
      const tally = fits ? drawn : left;
      for (const day of days) tally.set(day, (tally.get(day) ?? 0) + 1);
      return fits;
    });
  const title = (count: number): string => (room ? `+${formatNumber(count, 0)} more` : formatNumber(count, 0));
  return [...kept, ...[...left].map(([day, count]) => countEvent(new Date(day * DAY_MS), title(count)))];
}
