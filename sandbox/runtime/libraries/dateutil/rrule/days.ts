// Which days a rule allows.
import {
  type Day,
  dayAt,
  dayOfYear,
  daysInMonth,
  firstWeekStart,
  isLeap,
  ordinalOf,
  weekAt,
  weekdayAt,
} from '../../datetime/calendar.js';
import { MONTHLY, type Pattern } from './pattern.js';

/** A position from 1, and how many there are. */
type Place = [position: number, count: number];

/** A negative choice counts from the end. */
function isChosen(choices: number[], [position, count]: Place): boolean {
  return choices.includes(position) || choices.includes(position - count - 1);
}

function placeInMonth({ year, month, day }: Day): Place {
  return [day, daysInMonth(year, month)];
}

function placeInYear(day: Day): Place {
  return [dayOfYear(day), isLeap(day.year) ? 366 : 365];
}

function placeOfWeek(ordinal: number, weekStart: number): Place {
  const { year, week } = weekAt(ordinal, weekStart);
  return [week, (firstWeekStart(year + 1, weekStart) - firstWeekStart(year, weekStart)) / 7];
}

/** Western Easter, by the Gregorian computus. */
function easterOf(year: number): number {
  const golden = year % 19;
  const century = Math.floor(year / 100);
  const moon = (century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25) + 19 * golden + 15) % 30;
  const fullMoon = ordinalOf({ year, month: 3, day: 21 }) + moon - Number(moon === 29 || (moon === 28 && golden > 10));
  return fullMoon + 7 - ((weekdayAt(fullMoon) + 1) % 7);
}

/** As in dateutil, a rule with both plain and counted weekdays needs a day to match one of each. */
function allowsWeekday({ weekdays, frequency, filters }: Pattern, ordinal: number, day: Day): boolean {
  const weekday = weekdayAt(ordinal);
  const plain = weekdays.filter(({ n }) => !n);
  if (plain.length > 0 && !plain.some((choice) => choice.weekday === weekday)) return false;
  if (plain.length === weekdays.length) return true;
  const [position, count] = frequency === MONTHLY || filters.bymonth ? placeInMonth(day) : placeInYear(day);
  const counts = [Math.ceil(position / 7), -Math.ceil((count - position + 1) / 7)];
  return weekdays.some((choice) => choice.weekday === weekday && counts.includes(choice.n ?? 0));
}

export function allowsDay(pattern: Pattern, ordinal: number): boolean {
  const { bymonth, bymonthday, byyearday, byweekno, byeaster } = pattern.filters;
  const day = dayAt(ordinal);
  if (bymonth && !bymonth.includes(day.month)) return false;
  if (bymonthday && !isChosen(bymonthday, placeInMonth(day))) return false;
  if (byyearday && !isChosen(byyearday, placeInYear(day))) return false;
  if (byweekno && !isChosen(byweekno, placeOfWeek(ordinal, pattern.weekStart))) return false;
  if (byeaster && !byeaster.includes(ordinal - easterOf(day.year))) return false;
  return allowsWeekday(pattern, ordinal, day);
}
