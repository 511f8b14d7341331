import { DateTime } from 'luxon';

export interface Schedule {
  nextcall: string;
  count: number;
  unit: 'minutes' | 'hours' | 'days' | 'weeks' | 'months';
  /** Days, weeks and months keep their time of day in this zone. */
  zone: string;
}

const FORMAT = 'yyyy-MM-dd HH:mm:ss';
const END_OF_TIME = '9999-12-31 00:00:00';

/** The first time of the schedule after `now`. Those that were missed are skipped. */
export function nextCall({ nextcall, count, unit, zone }: Schedule, now: string): string {
  if (nextcall > now) return nextcall;
  const utc = (text: string): DateTime => DateTime.fromSQL(text, { zone: 'utc' });
  const local = utc(nextcall).setZone(zone);
  const [start, end] = [local.isValid ? local : utc(nextcall), utc(now)];
  const passed = Math.floor(end.setZone(start.zone).diff(start, unit).as(unit) / count);
  for (let steps = Math.max(1, passed); ; steps++) {
    const time = start.plus({ [unit]: steps * count }).toUTC();
    if (!time.isValid || time.year > 9999) return END_OF_TIME;
    if (time > end) return time.toFormat(FORMAT);
  }
}
