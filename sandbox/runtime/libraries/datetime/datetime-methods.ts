import type { Value } from '../../object.js';
import { typeError } from '../../python/errors.js';
import {
  asString,
  defineFunction,
  defineFunctions,
  defineMethods,
  getAttribute,
  textOf,
  typeName,
} from '../../python/index.js';
import { asPart, checkedClock, dayFromOrdinal, readDay } from './checks.js';
import { dateType, PyDate } from './date.js';
import { dayMethods, dayProperties, isoArgument, splitTimestamp } from './date-methods.js';
import { datetimeType, PyDateTime } from './datetime.js';
import { dayInWeek, parseIsoMoment } from './iso.js';
import { strptime } from './strptime.js';
import { PyTime } from './time.js';
import { CLOCK_PARAMETERS, clockMethods, clockProperties, LAST_MOMENT, readTime } from './time-methods.js';
import { PyTimeDelta } from './timedelta.js';
import { timeTuple } from './tuples.js';
import { makeTimezone, readTzInfo } from './tzinfo.js';

function readDateTime(parts: Value[], base?: PyDateTime): PyDateTime {
  const day = readDay(parts, base?.day);
  const { clock, tzinfo, fold } = readTime(parts.slice(3), base);
  return new PyDateTime(day, clock, tzinfo, fold);
}

function combine(date: Value, time: Value, tzinfo?: Value): PyDateTime {
  if (!(date instanceof PyDate)) throw typeError(`combine() argument 1 must be datetime.date, not ${typeName(date)}`);
  if (!(time instanceof PyTime)) throw typeError(`combine() argument 2 must be datetime.time, not ${typeName(time)}`);
  return new PyDateTime(date.day, time.clock, readTzInfo(tzinfo, time.tzinfo), time.fold);
}

function datetimeFromIso(text: string): PyDateTime {
  const { day, clock, offset } = parseIsoMoment(text);
  return new PyDateTime(day, clock, offset === null ? null : makeTimezone(offset));
}

function datetimeFromPattern(text: Value, pattern: Value): PyDateTime {
  const parsed = strptime(asString(text, 'strptime() argument 1'), asString(pattern, 'strptime() argument 2'));
  const { hour, minute, second, microsecond } = parsed.clock;
  const zone = parsed.offset === null ? null : makeTimezone(parsed.offset, parsed.zoneName);
  return new PyDateTime(parsed.day, checkedClock(hour, minute, second, microsecond), zone);
}

function isoformat(self: PyDateTime, separator: Value = 'T', timespec: Value = 'auto'): string {
  const text = textOf(separator);
  if (text === undefined || !/^.$/su.test(text)) {
    throw typeError(`isoformat() argument 1 must be a unicode character, not ${typeName(separator)}`);
  }
  return self.isoformat(text, asString(timespec, 'isoformat() argument 2'));
}

function localTimeTuple(self: PyDateTime): Value {
  const dst = self.tzinfo?.dstAt(self) ?? null;
  return timeTuple(self.day, self.clock, dst === null ? -1 : Number(dst !== 0));
}

function utcTimeTuple(self: PyDateTime): Value {
  const { day, clock } = PyDateTime.onWall(self.utcSeconds);
  return timeTuple(day, clock, 0);
}

function statics(): Record<string, Value> {
  // `datetime.strftime(day, ...)` takes a plain date too, since the method is inherited.
  const inherited = Object.keys(dayMethods).map((name) => [name, getAttribute(dateType, name)]);
  return {
    ...Object.fromEntries(inherited),
    min: new PyDateTime({ year: 1, month: 1, day: 1 }),
    max: new PyDateTime({ year: 9999, month: 12, day: 31 }, LAST_MOMENT),
    resolution: new PyTimeDelta(1n),
    ...defineFunctions({
      'now(tz?)': (zone) => PyDateTime.now(readTzInfo(zone)),
      'utcnow()': () => PyDateTime.now(),
      'today()': () => PyDateTime.now(),
      'combine(date, time, tzinfo?)': combine,
      'strptime(text, format, /)': datetimeFromPattern,
      'fromisoformat(text, /)': (text) => datetimeFromIso(isoArgument(text)),
      'fromordinal(n, /)': (ordinal) => new PyDateTime(dayFromOrdinal(asPart(ordinal))),
      'fromisocalendar(year, week, day)': (year, week, day) =>
        new PyDateTime(dayInWeek(asPart(year), asPart(week), asPart(day))),
      'fromtimestamp(timestamp, tz?)': (at, zone) => PyDateTime.atInstant(...splitTimestamp(at), readTzInfo(zone)),
      'utcfromtimestamp(timestamp, /)': (at) => PyDateTime.onWall(...splitTimestamp(at)),
    }),
  };
}

export function implementDateTime(): void {
  datetimeType.implement<PyDateTime>({
    construct: defineFunction(`datetime(year, month, day, ${CLOCK_PARAMETERS})`, (...parts) => readDateTime(parts)),
    properties: { ...dayProperties, ...clockProperties },
    methods: {
      ...dayMethods,
      ...clockMethods,
      ...defineMethods<PyDateTime>('datetime', {
        'date()': (self) => new PyDate(self.day),
        'time()': (self) => new PyTime(self.clock, null, self.fold),
        'timetz()': (self) => new PyTime(self.clock, self.tzinfo, self.fold),
        'isoformat(sep?, timespec?)': isoformat,
        [`replace(year?, month?, day?, ${CLOCK_PARAMETERS})`]: (self, ...parts) => readDateTime(parts, self),
        'astimezone(tz?)': (self, zone) => self.inZone(readTzInfo(zone) ?? makeTimezone(0, 'UTC')),
        'timestamp()': (self) => PyTimeDelta.ofSeconds(self.utcSeconds, self.clock.microsecond).totalSeconds(),
        'timetuple()': localTimeTuple,
        'utctimetuple()': utcTimeTuple,
      }),
    },
    statics,
  });
}
