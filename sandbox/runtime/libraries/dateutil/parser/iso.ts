// `isoparse` takes more of ISO 8601 than `fromisoformat`: a year or a month alone, days of the year, and 24:00.
import type { Value } from '../../../object.js';
import { valueError } from '../../../python/errors.js';
import { asString, PyBytes, repr } from '../../../python/index.js';
import { DAY_SECONDS, type Day, dayAt, firstWeekStart, isLeap, newYear } from '../../datetime/calendar.js';
import { checkedClock, checkedDay, reachedDay } from '../../datetime/checks.js';
import { PyDateTime } from '../../datetime/datetime.js';
import { microsecondsIn } from '../../datetime/iso.js';
import type { PyTzInfo } from '../../datetime/tzinfo.js';
import { tzOffset, tzUtc } from '../tz.js';

const CALENDAR_DAY = /^(\d{4})(?:$|-(\d\d)$|(-?)(\d\d)\3(\d\d))/;
const OTHER_DAY = /^(\d{4})(-?)(?:W(\d\d|\d$)(?:$|\2(\d))|(\d{3}))/;
const CLOCK = /^(\d\d)(?:(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?)?([zZ]|[+-]\d\d(?::?\d\d)?)?$/;

function calendarDay([, year, lone, , month = lone ?? '1', day = '1']: RegExpExecArray): Day {
  return checkedDay(Number(year), Number(month), Number(day));
}

function otherDay([, digits, , week, weekday = '1', ordinal]: RegExpExecArray): Day {
  const { year } = checkedDay(Number(digits), 1, 1);
  if (week === undefined) {
    const count = Number(ordinal);
    if (count < 1 || count > (isLeap(year) ? 366 : 365)) {
      throw valueError(`Invalid ordinal day ${count} for year ${year}`);
    }
    return dayAt(newYear(year) + count - 1);
  }
  if (Number(week) < 1 || Number(week) > 53) throw valueError(`Invalid week: ${Number(week)}`);
  if (!/[1-7]/.test(weekday)) throw valueError(`Invalid weekday: ${weekday}`);
  return reachedDay(firstWeekStart(year) + (Number(week) - 1) * 7 + Number(weekday) - 1);
}

function zoneIn(text: string): PyTzInfo {
  const [hours = 0, minutes = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
  if (minutes > 59) throw valueError('Invalid minutes in time zone offset');
  if (hours > 23) throw valueError('Invalid hours in time zone offset');
  const seconds = hours * 3600 + minutes * 60;
  return seconds === 0 ? tzUtc : tzOffset(null, text.startsWith('-') ? -seconds : seconds);
}

function atClock(day: Day, [, hour, , minute = '0', second = '0', fraction, zone]: RegExpExecArray): PyDateTime {
  const tzinfo = zone === undefined ? null : zoneIn(zone);
  const rest = [Number(minute), Number(second), microsecondsIn(fraction)] as const;
  if (hour !== '24') return new PyDateTime(day, checkedClock(Number(hour), ...rest), tzinfo);
  if (rest.some(Boolean)) throw valueError('Hour may only be 24 at 24:00:00.000');
  return PyDateTime.onWall(new PyDateTime(day).seconds + DAY_SECONDS, 0, tzinfo);
}

export function isoparse(value: Value): PyDateTime {
  const text = value instanceof PyBytes ? value.latin1() : asString(value, 'isoparse() argument');
  const calendar = CALENDAR_DAY.exec(text);
  const date = calendar ?? OTHER_DAY.exec(text);
  const clock = date && CLOCK.exec(text.slice(date[0].length + 1));
  if (!date || (!clock && date[0] !== text)) throw valueError(`Invalid ISO 8601 string: ${repr(text)}`);
  const day = calendar ? calendarDay(date) : otherDay(date);
  return clock ? atClock(day, clock) : new PyDateTime(day);
}
