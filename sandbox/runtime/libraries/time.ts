import { PyModule, type Value } from '../object.js';
import { typeError, valueError } from '../python/errors.js';
import { asNumber, asString, defineFunction, defineFunctions, makeFloat, PyTuple, toList } from '../python/index.js';
import { clockAt, dayAt, modulo, ordinalAt, secondsOf } from './datetime/calendar.js';
import { asPart } from './datetime/checks.js';
import { asTimestamp } from './datetime/date-methods.js';
import { type Stamp, strftime } from './datetime/strftime.js';
import { strptime } from './datetime/strptime.js';
import { structTime, structTimeType, timeTuple } from './datetime/tuples.js';

const BOUNDS: [name: string, least: number, most: number][] = [
  ['month', 0, 12],
  ['day of month', 0, 31],
  ['hour', 0, 23],
  ['minute', 0, 59],
  ['seconds', 0, 61],
  ['day of week', -1, Infinity],
  ['day of year', 0, 366],
];

function gmtime(timestamp: Value = null): PyTuple {
  const seconds = Math.floor(asTimestamp(timestamp ?? Date.now() / 1000));
  return timeTuple(dayAt(ordinalAt(seconds)), clockAt(seconds), 0);
}

function readTuple(name: string, value: Value): number[] {
  if (!(value instanceof PyTuple)) throw typeError('Tuple or struct_time argument required');
  if (value.items.length !== 9) throw typeError(`${name}(): illegal time tuple argument`);
  return value.items.map((item) => asPart(item));
}

function formatTuple(pattern: string, value: Value = gmtime()): string {
  const [year = 0, ...parts] = readTuple('strftime', value);
  for (const [i, [name, least, most]] of BOUNDS.entries()) {
    if ((parts[i] ?? 0) < least || (parts[i] ?? 0) > most) throw valueError(`${name} out of range`);
  }
  const [month, day, hour = 0, minute = 0, second = 0, weekday = 0, yearDay] = parts;
  const stamp: Stamp = {
    day: { year, month: month || 1, day: day || 1 },
    clock: { hour, minute, second, microsecond: 0 },
    offset: 0,
    zoneName: () => 'UTC',
    weekday: modulo(weekday, 7),
    yearDay: yearDay || 1,
  };
  // Only `datetime` knows %f; the C library leaves it as it is.
  return strftime(
    pattern.replace(/%[%f]/g, (code) => (code === '%f' ? '%%f' : code)),
    stamp,
  );
}

function parseTuple(text: Value, pattern: Value = '%a %b %d %H:%M:%S %Y'): Value {
  const parsed = strptime(asString(text, 'strptime() argument 0'), asString(pattern, 'strptime() argument 1'));
  const { items } = timeTuple(parsed.day, parsed.clock, parsed.zoneName === undefined ? -1 : 0);
  return structTime(parsed.weekday === undefined ? items : items.with(6, parsed.weekday));
}

function mktime(value: Value): Value {
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = readTuple('mktime', value);
  const date = { year: year + Math.floor((month - 1) / 12), month: modulo(month - 1, 12) + 1, day };
  return makeFloat(secondsOf(date, { hour, minute, second, microsecond: 0 }));
}

/** An isolate cannot block, so this spins. It counts towards the script's time limit like any other work. */
function sleep(seconds: Value): null {
  if (!(asNumber(seconds) >= 0)) throw valueError('sleep length must be non-negative');
  const end = Date.now() + asNumber(seconds) * 1000;
  while (Date.now() < end);
  return null;
}

function makeStructTime(sequence: Value): Value {
  const items = toList(sequence);
  if (items.length !== 9) throw typeError(`time.struct_time() takes a 9-sequence (${items.length}-sequence given)`);
  return structTime(items);
}

export const timeModule = new PyModule('time', () => {
  structTimeType.implement({ construct: defineFunction('struct_time(sequence)', makeStructTime) });
  return {
    struct_time: structTimeType,
    ...defineFunctions({
      'time()': () => makeFloat(Date.now() / 1000),
      'sleep(seconds, /)': sleep,
      'gmtime(seconds?, /)': gmtime,
      'localtime(seconds?, /)': gmtime,
      'mktime(tuple, /)': mktime,
      'strftime(format, tuple?, /)': (pattern, tuple) => formatTuple(asString(pattern, 'strftime() argument 1'), tuple),
      'strptime(text, format?, /)': parseTuple,
      'asctime(tuple?, /)': (tuple) => formatTuple('%c', tuple),
      'ctime(seconds?, /)': (seconds) => formatTuple('%c', gmtime(seconds)),
    }),
  };
});
