import type { Method, Value } from '../../object.js';
import { asString, defineFunction, defineFunctions, defineMethods } from '../../python/index.js';
import { type Clock, MIDNIGHT } from './calendar.js';
import { readClock, readFold } from './checks.js';
import { isoArgument } from './date-methods.js';
import { parseIsoClock } from './iso.js';
import { strftime } from './strftime.js';
import { PyTime, timeType, type Zoned } from './time.js';
import { PyTimeDelta } from './timedelta.js';
import { makeTimezone, readTzInfo, spanOrNone } from './tzinfo.js';

export const CLOCK_PARAMETERS = 'hour?, minute?, second?, microsecond?, tzinfo?, fold?';
export const LAST_MOMENT: Clock = { hour: 23, minute: 59, second: 59, microsecond: 999_999 };

export const clockProperties: Record<string, (self: Zoned) => Value> = {
  hour: (self) => self.clock.hour,
  minute: (self) => self.clock.minute,
  second: (self) => self.clock.second,
  microsecond: (self) => self.clock.microsecond,
  tzinfo: (self) => self.tzinfo,
  fold: (self) => self.fold,
};

export const clockMethods: Record<string, Method<Zoned>> = defineMethods<Zoned>('', {
  'utcoffset()': (self) => spanOrNone(self.offset),
  'dst()': (self) => spanOrNone(self.tzinfo?.dstAt(self.wall)),
  'tzname()': (self) => self.tzinfo?.nameAt(self.wall) ?? null,
});

/** From the arguments named in CLOCK_PARAMETERS; one that is left out comes from `base`. */
export function readTime(parts: Value[], base?: Zoned): PyTime {
  const clock = readClock(parts, base?.clock);
  return new PyTime(clock, readTzInfo(parts[4], base?.tzinfo), readFold(parts[5], base?.fold));
}

function timeFromIso(value: Value): PyTime {
  const text = isoArgument(value);
  const { clock, offset } = parseIsoClock(text.replace(/^T/, ''), text);
  return new PyTime(clock, offset === null ? null : makeTimezone(offset));
}

export function implementTime(): void {
  timeType.implement<PyTime>({
    construct: defineFunction(`time(${CLOCK_PARAMETERS})`, (...parts) => readTime(parts)),
    properties: clockProperties,
    methods: {
      ...clockMethods,
      ...defineMethods<PyTime>('time', {
        'isoformat(timespec?)': (self, timespec = 'auto') => self.isoformat(asString(timespec)),
        'strftime(format)': (self, pattern) => strftime(asString(pattern, 'strftime() argument 1'), self.stamp()),
        [`replace(${CLOCK_PARAMETERS})`]: (self, ...parts) => readTime(parts, self),
      }),
    },
    statics: () => ({
      min: new PyTime(MIDNIGHT),
      max: new PyTime(LAST_MOMENT),
      resolution: new PyTimeDelta(1n),
      ...defineFunctions({ 'fromisoformat(text, /)': timeFromIso }),
    }),
  });
}
