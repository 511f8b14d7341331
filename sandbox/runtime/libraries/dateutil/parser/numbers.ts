// What a number means, by its length and its neighbours.
import { type Reading, sixtieths } from './reading.js';
import { halfNamed, isFiller, monthNamed, Unreadable, unitNamed, wholeNumber } from './words.js';

/** Gives the count of tokens that it used, or 0 when the form is another. */
export type Form = (reading: Reading, token: string) => number;

function setCompactClock(reading: Reading, text: string): void {
  reading.clock.hour = wholeNumber(text.slice(0, 2));
  if (text.length > 2) reading.clock.minute = wholeNumber(text.slice(2, 4));
}

/** The `2359` of `19990101T2359`. */
function clockAfterDay(reading: Reading, token: string): number {
  if (reading.day.count !== 3 || ![2, 4].includes(token.length) || reading.clock.hour !== undefined) return 0;
  if (reading.peek(1) === ':' || unitNamed(reading.peek(1)) !== undefined) return 0;
  setCompactClock(reading, token);
  return 1;
}

/** `990101`, or after a date `235959.5`. */
function sixDigits(reading: Reading, token: string): number {
  if (token.length !== 6 && token.indexOf('.') !== 6) return 0;
  if (reading.day.count === 0 && !token.includes('.')) {
    for (const pair of token.match(/../g) ?? []) reading.day.addDigits(pair);
  } else {
    setCompactClock(reading, token);
    reading.setSeconds(token.slice(4));
  }
  return 1;
}

/** `19990101`, with `2359` or `235959` attached or not. */
function compactMoment(reading: Reading, token: string): number {
  if (![8, 12, 14].includes(token.length)) return 0;
  for (const part of [token.slice(0, 4), token.slice(4, 6), token.slice(6, 8)]) reading.day.addDigits(part);
  if (token.length > 8) setCompactClock(reading, token.slice(8));
  if (token.length > 12) reading.clock.second = wholeNumber(token.slice(12));
  return 1;
}

function distanceToUnit(reading: Reading): number | undefined {
  const across = (side: number): number[] => (reading.peek(side) === ' ' ? [side, 2 * side] : [side]);
  const distances = [...across(1), ...(reading.peek(1) === '' ? across(-1) : [-1])];
  return distances.find((distance) => unitNamed(reading.peek(distance)) !== undefined);
}

/** `10h`, `36 minutes`, or the `30` of `10h30`, which is in the unit after the one named. */
function withUnit(reading: Reading, token: string): number {
  const distance = distanceToUnit(reading);
  if (distance === undefined) return 0;
  const unit = (unitNamed(reading.peek(distance)) ?? 0) + Number(distance < 0);
  if (unit === 0) {
    reading.clock.hour = Math.trunc(Number(token));
    reading.clock.minute = sixtieths(token) ?? reading.clock.minute;
  }
  if (unit === 1) reading.setMinutes(token);
  if (unit === 2) reading.setSeconds(token);
  return 1 + Math.max(distance, 0);
}

/** `10:30` or `10:30:15.5`. */
function withColons(reading: Reading, token: string): number {
  if (reading.peek(1) !== ':' || reading.peek(2) === '') return 0;
  reading.clock.hour = Math.trunc(Number(token));
  reading.setMinutes(reading.peek(2));
  if (reading.peek(3) !== ':' || reading.peek(4) === '') return 3;
  reading.setSeconds(reading.peek(4));
  return 5;
}

function addDayPart(reading: Reading, token: string): void {
  const month = monthNamed(token);
  if (month === undefined) reading.day.addDigits(token);
  else reading.day.addMonth(month);
}

/** `01-02`, `01/Feb/03` or `01.02.2003`. */
function withSeparators(reading: Reading, token: string): number {
  const separator = reading.peek(1);
  if (!['-', '/', '.'].includes(separator)) return 0;
  reading.day.addDigits(token);
  if (reading.peek(2) === '' || isFiller(reading.peek(2))) return 2;
  addDayPart(reading, reading.peek(2));
  if (reading.peek(3) !== separator) return 3;
  addDayPart(reading, reading.peek(4));
  return 5;
}

/** `12 am`, or a part of the date. */
function standingAlone(reading: Reading, token: string): number {
  if (reading.peek(1) !== '' && !isFiller(reading.peek(1))) return 0;
  const half = halfNamed(reading.peek(2));
  if (half === undefined) reading.day.addNumber(Number(token));
  else reading.setHour(Math.trunc(Number(token)), half);
  return half === undefined ? 2 : 3;
}

/** `12am`. */
function withHalf(reading: Reading, token: string): number {
  const half = halfNamed(reading.peek(1));
  if (half === undefined || Number(token) >= 24) return 0;
  reading.setHour(Math.trunc(Number(token)), half);
  return 2;
}

function beforeAnyWord(reading: Reading, token: string): number {
  if (reading.day.couldBeDay(Number(token))) reading.day.addNumber(Number(token));
  else if (!reading.fuzzy) throw new Unreadable();
  return 1;
}

/** The first that fits counts. */
export const NUMBER_FORMS: Form[] = [
  clockAfterDay,
  sixDigits,
  compactMoment,
  withUnit,
  withColons,
  withSeparators,
  standingAlone,
  withHalf,
  beforeAnyWord,
];
