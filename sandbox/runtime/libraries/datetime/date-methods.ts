import type { Method, Value } from '../../object.js';
import { typeError, valueError } from '../../python/errors.js';
import { asNumber, asString, defineFunction, defineFunctions, defineMethods, pyError } from '../../python/index.js';
import { textOf } from '../../python/markup.js';
import { round } from '../../python/number-conversion.js';
import { DAY_SECONDS, dayAt, MIDNIGHT, modulo, ordinalAt, weekdayAt } from './calendar.js';
import { asPart, checkedDay, dayFromOrdinal, readDay } from './checks.js';
import { dateType, PyDate } from './date.js';
import { PyDateTime } from './datetime.js';
import { dayInWeek, parseIsoDay } from './iso.js';
import { strftime } from './strftime.js';
import { PyTimeDelta } from './timedelta.js';
import { isoCalendar, timeTuple } from './tuples.js';

export const dayProperties: Record<string, (self: PyDate) => Value> = {
  year: (self) => self.day.year,
  month: (self) => self.day.month,
  day: (self) => self.day.day,
};

export const dayMethods: Record<string, Method<PyDate>> = defineMethods<PyDate>('date', {
  'weekday()': (self) => weekdayAt(self.ordinal),
  'isoweekday()': (self) => weekdayAt(self.ordinal) + 1,
  'isocalendar()': (self) => isoCalendar(self.ordinal),
  'toordinal()': (self) => self.ordinal,
  'ctime()': (self) => `${strftime('%a %b %e %T', self.stamp())} ${String(self.day.year).padStart(4, '0')}`,
  'strftime(format)': (self, pattern) => strftime(asString(pattern, 'strftime() argument 1'), self.stamp()),
});

export function isoArgument(value: Value): string {
  const text = textOf(value);
  if (text === undefined) throw typeError('fromisoformat: argument must be str');
  return text;
}

export function asTimestamp(value: Value): number {
  const timestamp = asNumber(value);
  if (Number.isNaN(timestamp)) throw valueError('Invalid value NaN (not a number)');
  if (Math.abs(timestamp) > 8e12) throw pyError('OverflowError', 'timestamp out of range for platform time_t');
  return timestamp;
}

/** Whole seconds and microseconds, in the years that a datetime can hold. */
export function splitTimestamp(value: Value): [number, number] {
  const timestamp = asTimestamp(value);
  const microseconds = asNumber(round((timestamp % 1) * 1e6 + 0));
  const seconds = Math.trunc(timestamp) + Math.floor(microseconds / 1e6);
  checkedDay(dayAt(ordinalAt(seconds)).year, 1, 1);
  return [seconds, modulo(microseconds, 1e6)];
}

export function implementDate(): void {
  dateType.implement<PyDate>({
    construct: defineFunction('date(year, month, day)', (...parts) => new PyDate(readDay(parts))),
    properties: dayProperties,
    methods: {
      ...dayMethods,
      ...defineMethods<PyDate>('date', {
        'isoformat()': (self) => self.str(),
        'replace(year?, month?, day?)': (self, ...parts) => new PyDate(readDay(parts, self.day)),
        'timetuple()': (self) => timeTuple(self.day, MIDNIGHT, -1),
      }),
    },
    statics: () => ({
      min: new PyDate({ year: 1, month: 1, day: 1 }),
      max: new PyDate({ year: 9999, month: 12, day: 31 }),
      resolution: PyTimeDelta.ofSeconds(DAY_SECONDS),
      ...defineFunctions({
        'today()': () => new PyDate(PyDateTime.now().day),
        'fromordinal(n, /)': (ordinal) => new PyDate(dayFromOrdinal(asPart(ordinal))),
        'fromisoformat(text, /)': (text) => new PyDate(parseIsoDay(isoArgument(text))),
        'fromisocalendar(year, week, day)': (year, week, day) =>
          new PyDate(dayInWeek(asPart(year), asPart(week), asPart(day))),
        'fromtimestamp(t, /)': (timestamp) => new PyDate(dayAt(ordinalAt(splitTimestamp(timestamp)[0]))),
      }),
    }),
  });
}
