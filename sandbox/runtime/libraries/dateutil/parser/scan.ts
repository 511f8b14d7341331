// What a word or a sign means, and the walk through a text.
import { nearestYear } from './day-parts.js';
import { type Form, NUMBER_FORMS } from './numbers.js';
import { Reading } from './reading.js';
import {
  halfNamed,
  isDigits,
  isFiller,
  isNumber,
  isUtcName,
  monthNamed,
  Unreadable,
  weekdayNamed,
  wholeNumber,
} from './words.js';

function weekdayName(reading: Reading, token: string): number {
  const weekday = weekdayNamed(token);
  reading.weekday = weekday ?? reading.weekday;
  return Number(weekday !== undefined);
}

/** `Jan`, `Jan-01`, `Jan/01/99` or `Jan of 99`. */
function monthName(reading: Reading, token: string): number {
  const month = monthNamed(token);
  if (month === undefined) return 0;
  reading.day.addMonth(month);
  const separator = reading.peek(1);
  if (separator === '-' || separator === '/') {
    reading.day.addDigits(reading.peek(2));
    if (reading.peek(3) !== separator) return 3;
    reading.day.addDigits(reading.peek(4));
    return 5;
  }
  if ((separator + reading.peek(2) + reading.peek(3)).toLowerCase() !== ' of ' || reading.peek(4) === '') return 1;
  if (isDigits(reading.peek(4))) reading.day.addYear(nearestYear(Number(reading.peek(4))));
  return 5;
}

function halfOfDay(reading: Reading, token: string): number {
  const half = halfNamed(token);
  if (half === undefined) return 0;
  const { hour } = reading.clock;
  if (hour === undefined || hour > 12 || (reading.fuzzy && reading.hasHalf)) return skip(reading, token);
  reading.setHour(hour, half);
  reading.hasHalf = true;
  return 1;
}

function couldNameZone(reading: Reading, token: string): boolean {
  return reading.clock.hour !== undefined && reading.zoneName === undefined && /^([A-Z]{1,5}|z)$/.test(token);
}

function zoneName(reading: Reading, token: string): number {
  if (reading.offset !== undefined || !couldNameZone(reading, token)) return 0;
  const sign = reading.peek(1);
  if (sign === '+' || sign === '-') {
    // As in POSIX, `GMT+3` is three hours behind GMT.
    reading.tokens[reading.at + 1] = sign === '+' ? '-' : '+';
    if (!isUtcName(token)) reading.zoneName = token;
  } else {
    reading.zoneName = token;
    if (isUtcName(token)) reading.offset = 0;
  }
  return 1;
}

/** `+03`, `+0300` or `+03:00`, and a name in parentheses after it. */
function zoneOffset(reading: Reading, token: string): number {
  if (reading.clock.hour === undefined || (token !== '+' && token !== '-')) return 0;
  const first = reading.peek(1);
  const hasColon = first.length !== 4 && reading.peek(2) === ':';
  if (first.length > 2 && first.length !== 4 && !hasColon) throw new Unreadable();
  const hours = wholeNumber(hasColon ? first : first.slice(0, 2));
  const minutes = wholeNumber(hasColon ? reading.peek(3) : first.slice(2) || '0');
  reading.offset = (token === '+' ? 60 : -60) * (hours * 60 + minutes);
  const used = hasColon ? 4 : 2;
  const name = reading.peek(used + 2);
  const enclosed = isFiller(reading.peek(used)) && reading.peek(used + 1) === '(' && reading.peek(used + 3) === ')';
  if (!enclosed || name.length < 3 || !couldNameZone(reading, name)) return used;
  reading.zoneName = name;
  return used + 4;
}

function skip(reading: Reading, token: string): number {
  if (!reading.fuzzy && !isFiller(token)) throw new Unreadable();
  reading.skipped.push(reading.at);
  return 1;
}

const WORD_FORMS: Form[] = [weekdayName, monthName, halfOfDay, zoneName, zoneOffset, skip];

export function scan(text: string, fuzzy: boolean): Reading {
  const reading = new Reading(text, fuzzy);
  for (let token = reading.peek(); token !== ''; token = reading.peek()) {
    let used = 0;
    for (const form of isNumber(token) ? NUMBER_FORMS : WORD_FORMS) used ||= form(reading, token);
    reading.at += used;
  }
  return reading;
}
