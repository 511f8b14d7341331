// FullCalendar draws the days. It is run in UTC on readings of the user's clock, so that the browser's zone plays no part.
import { Calendar, type CalendarOptions, type EventApi, type EventInput } from '@fullcalendar/core';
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
import { colorClass, nameOf } from '../records.js';
import { fromWallClock, type Schedule, type Slot, toWallClock } from '../schedule.js';
import type { View } from '../types.js';
import type { DayCount } from './agenda.js';

interface SheetProps {
  view: View;
  schedule: Schedule;
  scale: string;
  anchor: DateTime;
  records: DataRecord[];
  counts: DayCount[] | undefined;
  onOpen(record: DataRecord): unknown;
  onDay(day: DateTime): void;
  onSelect?(slot: Slot): unknown;
  onMove?(record: DataRecord, slot: Slot): unknown;
}

const MOST_SIDE_BY_SIDE = 8;

const toSheet = (moment: DateTime): Date => toWallClock(moment).toJSDate();
const fromSheet = (date: Date): DateTime =>
  fromWallClock(
    DateTime.fromJSDate(date, { zone: 'utc' }).reconfigure({ locale: languageTag(), numberingSystem: 'latn' }),
  );

function sheetView({ scale, schedule, counts }: SheetProps): string {
  const grid = schedule.hasTimes && !counts ? 'timeGrid' : 'dayGrid';
  return { day: `${grid}Day`, week: `${grid}Week`, year: 'multiMonthYear' }[scale] ?? 'dayGridMonth';
}

function eventOf(record: DataRecord, { view, schedule }: SheetProps): EventInput {
  const { from, to, allDay } = schedule.slotOf(record);
  const classNames = ['o_event', colorClass(record, view.arch.attrs.color)];
  return {
    title: nameOf(record),
    start: toSheet(from),
    end: toSheet(to),
    allDay,
    classNames,
    extendedProps: { record },
  };
}

function countOf({ day, count }: DayCount): EventInput {
  const classNames = ['o_event', 'calendar-count', 'tone-primary'];
  return { title: formatNumber(count, 0), start: toSheet(day), allDay: true, editable: false, classNames };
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
    dayMaxEvents: Number(attrs.event_limit) || true,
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
  useLayoutEffect(
    () =>
      calendar.current?.setOption(
        'events',
        props.counts?.map(countOf) ?? props.records.map((record) => eventOf(record, props)),
      ),
    [props.records],
  );
  return (
    <div class="calendar-sheet">
      <div ref={element} />
    </div>
  );
}
