// When a record of a calendar or a gantt takes place.
import { DateTime } from 'luxon';
import { formatDate, formatDateTime, fromStored, toStored, userZone } from '../core/dates.js';
import { call } from '../core/orm.js';
import type { Domain, FieldInfo, Values } from '../core/types.js';
import type { DataRecord } from '../records/record.js';
import { allows } from './abilities.js';
import { overlapping, type Period } from './periods.js';
import type { ViewProps } from './types.js';

export interface Slot extends Period {
  allDay: boolean;
}

/** How far before a period a record that has only a duration is looked for. */
const LONGEST_DELAY = { days: 62 };

/** The same reading of the clock in UTC, where every day has 24 hours. */
export function toWallClock(moment: DateTime): DateTime {
  return moment.setZone('utc', { keepLocalTime: true });
}

export function fromWallClock(moment: DateTime): DateTime {
  return moment.setZone(userZone(), { keepLocalTime: true });
}

export class Schedule {
  readonly start: FieldInfo;
  readonly stop: FieldInfo | undefined;
  /** A duration in hours. */
  readonly delay: FieldInfo | undefined;
  readonly allDay: FieldInfo | undefined;

  constructor({ view: { arch, fields } }: ViewProps) {
    const named = (attribute: string): FieldInfo | undefined => fields[arch.attrs[attribute] ?? ''];
    const start = named('date_start');
    if (!start) throw new Error(`This view needs the field ${arch.attrs.date_start}, which you may not read.`);
    this.start = start;
    this.stop = named('date_stop') === start ? undefined : named('date_stop');
    this.delay = named('date_delay');
    this.allDay = named('all_day');
  }

  get names(): string[] {
    return [this.start, this.stop, this.delay, this.allDay].flatMap((field) => field?.name ?? []);
  }

  get hasTimes(): boolean {
    return this.start.type === 'datetime';
  }

  movable({ view, query }: ViewProps): boolean {
    return allows(view, query.context, 'edit') && !this.start.readonly;
  }

  get resizable(): boolean {
    return [this.stop, this.delay].some((field) => field && !field.readonly);
  }

  during(period: Period): Domain {
    if (this.stop && this.stop.searchable !== false) return overlapping(this.start, this.stop, period);
    return overlapping(
      this.start,
      this.start,
      this.delay || this.stop ? { ...period, from: period.from.minus(LONGEST_DELAY) } : period,
    );
  }

  /** A last day counts in full. */
  slotOf({ values }: DataRecord): Slot {
    const allDay = !this.hasTimes || Boolean(values[this.allDay?.name ?? '']);
    const from = fromStored(String(values[this.start.name]));
    const stop = values[this.stop?.name ?? ''];
    const hours = Number(values[this.delay?.name ?? '']) || 1;
    const written = stop ? fromStored(String(stop)) : from.plus({ hours }).minus(allDay ? 1 : 0);
    const end = DateTime.max(written, from);
    const nextDay = end.startOf('day').plus({ days: 1 });
    if (allDay) return { from: from.startOf('day'), to: nextDay, allDay };
    return { from, to: stop && this.stop?.type === 'date' ? nextDay : end, allDay };
  }

  valuesOf({ from, to, allDay }: Slot): Values {
    const { start, stop, delay } = this;
    const values: Values = { [start.name]: toStored(from, start.type) };
    if (stop && !stop.readonly)
      values[stop.name] = toStored(allDay || stop.type === 'date' ? to.minus(1) : to, stop.type);
    if (delay && !delay.readonly) values[delay.name] = to.diff(from, 'hours').hours;
    if (this.allDay && !this.allDay.readonly) values[this.allDay.name] = allDay;
    return values;
  }

  async move({ view, query }: ViewProps, record: DataRecord, slot: Slot, more: Values = {}): Promise<void> {
    await call(view.model, 'write', [[record.id], { ...this.valuesOf(slot), ...more }], { context: query.context });
  }
}

export function slotText({ from, to, allDay }: Slot, show = { dates: true, times: true }): string {
  const text = (moment: DateTime): string => {
    if (allDay || !show.times) return show.dates ? formatDate(toStored(moment, 'date')) : '';
    return show.dates ? formatDateTime(toStored(moment, 'datetime')) : moment.toFormat('t');
  };
  return [...new Set([text(from), text(allDay ? to.minus(1) : to)])].join(' – ');
}
