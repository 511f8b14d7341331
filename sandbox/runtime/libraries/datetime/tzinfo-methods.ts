import type { Method, Value } from '../../object.js';
import { typeError, valueError } from '../../python/errors.js';
import { asString, defineFunction, defineMethods, typeName } from '../../python/index.js';
import { DAY_SECONDS } from './calendar.js';
import { PyDateTime } from './datetime.js';
import { PyTimeDelta } from './timedelta.js';
import { makeTimezone, type PyTzInfo, spanOrNone, timezoneType, UTC } from './tzinfo.js';

export function momentOrNone(method: string, value: Value): PyDateTime | null {
  if (value === null || value instanceof PyDateTime) return value;
  throw typeError(`${method}(dt) argument must be a datetime instance or None, not ${typeName(value)}`);
}

function fromUtc(self: PyTzInfo, moment: Value): Value {
  if (!(moment instanceof PyDateTime)) throw typeError('fromutc: argument must be a datetime');
  return PyDateTime.atInstant(moment.seconds, moment.clock.microsecond, self);
}

export const zoneMethods: Record<string, Method<PyTzInfo>> = defineMethods<PyTzInfo>('tzinfo', {
  'utcoffset(dt)': (self, moment) => spanOrNone(self.offsetAt(momentOrNone('utcoffset', moment))),
  'dst(dt)': (self, moment) => spanOrNone(self.dstAt(momentOrNone('dst', moment))),
  'tzname(dt)': (self, moment) => self.nameAt(momentOrNone('tzname', moment)),
  'fromutc(dt)': fromUtc,
});

function construct(offset: Value, name?: Value): Value {
  if (!(offset instanceof PyTimeDelta)) {
    throw typeError(`timezone() argument 1 must be datetime.timedelta, not ${typeName(offset)}`);
  }
  if (offset.microseconds !== 0) throw valueError('offset must be a whole number of seconds');
  return makeTimezone(offset.wholeSeconds, name === undefined ? name : asString(name, 'timezone() argument 2'));
}

export function implementTimezone(): void {
  timezoneType.implement<PyTzInfo>({
    construct: defineFunction('timezone(offset, name?)', construct),
    methods: zoneMethods,
    statics: () => ({ utc: UTC, min: makeTimezone(60 - DAY_SECONDS), max: makeTimezone(DAY_SECONDS - 60) }),
  });
}
