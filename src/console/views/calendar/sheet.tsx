// FullCalendar draws the days. It is run in UTC on readings of the user's clock, so that the browser's zone plays no part.
import { Calendar, type CalendarOptions, type EventApi } from '@fullcalendar/core';
import dayGrid from '@fullcalendar/daygrid';
import interaction from '@fullcalendar/interaction';
import multiMonth from '@fullcalendar/multimonth';
import timeGrid from '@fullcalendar/timegrid';
import { DateTime } from 'luxon';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { flag } from '../../core/arch.js';
import { now } from '../../core/dates.js';
import { language, languageTag } from '../../core/locale.js';
import { formatNumber } from '../../core/numbers.js';
import type { DataRecord } from '../../records/record.js';
import type { Unit } from '../periods.js';
import { colorClass, nameOf } from '../records.js';
import { fromWallClock, type Schedule, type Slot, toWallClock } from '../schedule.js';
import type { View } from '../types.js';
import { type DayCount, shownPeriod } from './agenda.js';
import { countEvent, type SheetEvent, thinned } from './thinning.js';

interface SheetProps {
  view: View;
  schedule: Schedule;
  scale: Unit;
  hasDays: boolean;
  anchor: DateTime;
  records: DataRecord[];
  counts: DayCount[] | undefined;
  onOpen(record: DataRecord): unknown;
  onDay(day: DateTime): void;
  onSelect?(slot: Slot): unknown;
  onMove?(record: DataRecord, slot: Slot): unknown;
}

const MOST_SIDE_BY_SIDE = 8;
const MOST_UNTHINNED = 200;

const toSheet = (moment: DateTime): Date => toWallClock(moment).toJSDate();
const fromSheet = (date: Date): DateTime =>
  fromWallClock(
    DateTime.fromJSDate(date, { zone: 'utc' }).reconfigure({ locale: languageTag(), numberingSystem: 'latn' }),
  );

function sheetView({ scale, schedule, counts }: SheetProps): string {
  const grid = schedule.hasTimes && !counts ? 'timeGrid' : 'dayGrid';
  return { day: `${grid}Day`, week: `${grid}Week`, year: 'multiMonthYear' }[scale as string] ?? 'dayGridMonth';
}

function eventOf(record: DataRecord, { view, schedule }: SheetProps): SheetEvent {
  const { from, to, allDay } = schedule.slotOf(record);
  const classNames = ['o_event', colorClass(record, view.arch.attrs.color)];
  return {
    title: nameOf(record),
    start: toSheet(from),
    end: toSheet(to),
    allDay,
    classNames,
    rank: 0,
    extendedProps: { record },
  };
}

/** A day is opened to see the records that a thinned sheet leaves out, so the view must offer days. */
function eventsOf(props: SheetProps): Pick<CalendarOptions, 'events' | 'dayMaxEvents'> {
  const { view, scale, anchor, records, counts, hasDays } = props;
  const limit = Number(view.arch.attrs.event_limit);
  if (counts)
    return {
      events: counts.map(({ day, count }) => countEvent(toSheet(day), formatNumber(count, 0))),
      dayMaxEvents: false,
    };
  const events = records.map((record) => eventOf(record, props));
  if (events.length <= MOST_UNTHINNED || !hasDays || !/^(month|year)$/.test(scale))
    return { events, dayMaxEvents: limit || true };
  const { from, to } = shownPeriod(anchor, scale);
  return {
    events: thinned(events, scale === 'year' ? 0 : limit || 2, [toSheet(from), toSheet(to)]),
    dayMaxEvents: false,
  };
}

function optionsOf(current: () => SheetProps): CalendarOptions {
  const { view, schedule, anchor, onSelect, onMove } = current();
  const { attrs } = view.arch;
  const time = { hour: 'numeric', minute: '2-digit', hour12: language.time_format.includes('%I') } as const;
  const moved = ({ start, end, allDay, extendedProps: { record } }: EventApi): unknown => {
    const from = fromSheet(start as Date);
    return current().onMove?.(record, {
      from,
      to: end ? fromSheet(end) : from.plus(allDay ? { days: 1 } : { hours: 1 }),
      allDay,
    });
  };
  return {
    plugins: [dayGrid, timeGrid, multiMonth, interaction],
    initialView: sheetView(current()),
    initialDate: toSheet(anchor),
    timeZone: 'UTC',
    now: () => toSheet(now()),
    locale: languageTag(),
    direction: language.direction === 'rtl' ? 'rtl' : 'ltr',
    firstDay: Number(language.week_start) % 7,
    headerToolbar: false,
    height: '100%',
    fixedWeekCount: false,
    aspectRatio: 1,
    multiMonthMaxColumns: 4,
    multiMonthMinWidth: 250,
    nowIndicator: true,
    scrollTime: '07:30',
    allDayText: 'All day',
    allDaySlot: Boolean(schedule.allDay),
    eventOrder: 'rank,start,-duration,allDay,title',
    eventMaxStack: MOST_SIDE_BY_SIDE,
    eventDisplay: 'block',
    eventInteractive: true,
    displayEventTime: !flag(attrs.hide_time),
    eventTimeFormat: time,
    slotLabelFormat: time,
    views: {
      week: { dayHeaderFormat: { weekday: 'short', month: 'short', day: 'numeric' } },
      multiMonthYear: { displayEventTime: false, moreLinkContent: ({ num }) => `+${num}` },
    },
    navLinks: true,
    navLinkDayClick: (day) => current().onDay(fromSheet(day)),
    selectable: Boolean(onSelect),
    eventStartEditable: Boolean(onMove),
    eventDurationEditable: Boolean(onMove) && schedule.resizable,
    select: ({ start, end, allDay }) => current().onSelect?.({ from: fromSheet(start), to: fromSheet(end), allDay }),
    eventClick: ({ event: { extendedProps, start } }) =>
      extendedProps.record ? current().onOpen(extendedProps.record) : current().onDay(fromSheet(start as Date)),
    eventDrop: ({ event }) => moved(event),
    eventResize: ({ event }) => moved(event),
  };
}

export function Sheet(props: SheetProps): VNode {
  const element = useRef<HTMLDivElement>(null);
  const calendar = useRef<Calendar | undefined>(undefined);
  const latest = useRef(props);
  latest.current = props;
  useLayoutEffect(() => {
    const root = element.current as HTMLDivElement;
    const made = new Calendar(
      root,
      optionsOf(() => latest.current),
    );
    const resizes = new ResizeObserver(() => requestAnimationFrame(() => made.updateSize()));
    calendar.current = made;
    made.render();
    resizes.observe(root);
    return () => {
      resizes.disconnect();
      made.destroy();
    };
  }, []);
  useLayoutEffect(
    () => calendar.current?.changeView(sheetView(props), toSheet(props.anchor)),
    [sheetView(props), props.anchor],
  );
  useLayoutEffect(() => {
    const { events, dayMaxEvents } = eventsOf(props);
    calendar.current?.batchRendering(() => {
      calendar.current?.setOption('dayMaxEvents', dayMaxEvents);
      calendar.current?.setOption('events', events);
    });
  }, [props.records]);
  return (
    <div class="calendar-sheet">
      <div ref={element} />
    </div>
  );
}
