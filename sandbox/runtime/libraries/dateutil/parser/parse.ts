import { PyObject, type Value } from '../../../object.js';
import { exceptionType, typeError } from '../../../python/errors.js';
import {
  call,
  contains,
  decode,
  defineException,
  getItem,
  intOf,
  isCallable,
  PyBytes,
  PyException,
  PyTuple,
  pyError,
  str,
  textOf,
  truthy,
  typeName,
} from '../../../python/index.js';
import { daysInMonth } from '../../datetime/calendar.js';
import { asPart, checkedClock, checkedDay } from '../../datetime/checks.js';
import { PyDate } from '../../datetime/date.js';
import { PyDateTime } from '../../datetime/datetime.js';
import { PyTzInfo } from '../../datetime/tzinfo.js';
import type { Options } from '../../options.js';
import { PyRelativeDelta } from '../relativedelta.js';
import { getZone, tzLocal, tzOffset, tzUtc } from '../tz.js';
import { PyWeekday } from '../weekday.js';
import type { PartialDay } from './day-parts.js';
import type { Reading } from './reading.js';
import { scan } from './scan.js';
import { isUtcName, Unreadable } from './words.js';

export const parserErrorType = defineException('ParserError', exceptionType('ValueError'));

function flag(options: Options, name: string): boolean {
  return truthy(options[name] ?? false);
}

function fillIn(reading: Reading, stated: PartialDay, base: PyDate): PyDate {
  const { year = base.day.year, month = base.day.month } = stated;
  if (stated.day === undefined && (month < 1 || month > 12)) {
    throw pyError('ValueError', `bad month number ${month}; must be 1-12`);
  }
  const day = checkedDay(asPart(year), month, stated.day ?? Math.min(base.day.day, daysInMonth(year, month)));
  const given = Object.values(reading.clock).some((part) => part !== undefined);
  if (!(base instanceof PyDateTime) && !given) return new PyDate(day);
  const { clock, tzinfo } = PyDateTime.from(base);
  const { hour = clock.hour, minute = clock.minute, second = clock.second } = reading.clock;
  const microsecond = reading.clock.microsecond ?? clock.microsecond;
  return new PyDateTime(day, checkedClock(hour, minute, second, microsecond), tzinfo);
}

function readNaive(reading: Reading, options: Options): PyDate {
  const stated = reading.day.resolve({ dayFirst: flag(options, 'dayfirst'), yearFirst: flag(options, 'yearfirst') });
  const { weekday, clock } = reading;
  if ([weekday, ...Object.values(stated), ...Object.values(clock)].every((part) => part === undefined)) {
    throw pyError('ValueError', 'String does not contain a date');
  }
  const base = options.default ?? new PyDateTime(PyDateTime.now().day);
  if (!(base instanceof PyDate)) throw typeError(`default must be a datetime, not ${typeName(base)}`);
  const moment = fillIn(reading, stated, base);
  if (weekday === undefined || stated.day) return moment;
  return new PyRelativeDelta({}, { weekday: new PyWeekday(weekday) }).applyTo(moment);
}

/** The zone that the caller's `tzinfos` give for a name, or `undefined` when they do not know it. */
function suppliedZone(tzinfos: Value, name: string | null, offset: number | null): PyTzInfo | null | undefined {
  const callable = isCallable(tzinfos);
  if (!callable && !(tzinfos instanceof PyObject && contains(tzinfos, name))) return undefined;
  const answer = callable ? call(tzinfos, [name, offset]) : getItem(tzinfos, name);
  if (answer === null || answer instanceof PyTzInfo) return answer;
  const seconds = intOf(answer);
  const zone = seconds === undefined ? getZone(textOf(answer) ?? '') : tzOffset(name, Number(seconds));
  if (zone) return zone;
  throw typeError('Offset must be tzinfo subclass, tz string, or int offset.');
}

/** The server's own zone is UTC, which dateutil then calls local. */
function usualZone(name: string | null, offset: number | null): PyTzInfo | undefined {
  if (name === 'UTC') return tzLocal;
  if (offset === null) return undefined;
  return offset === 0 ? tzUtc : tzOffset(name, offset);
}

function withZone(moment: PyDateTime, reading: Reading, tzinfos: Value): PyDateTime {
  const stated = reading.zoneName ?? null;
  const name = (stated === null && reading.offset === 0) || stated?.toUpperCase() === 'Z' ? 'UTC' : stated;
  const offset = name !== null && isUtcName(name) ? 0 : (reading.offset ?? null);
  const supplied = suppliedZone(tzinfos, name, offset);
  const zone = supplied === undefined ? usualZone(name, offset) : supplied;
  if (zone === undefined) return moment;
  const nameWith = (fold: number): string | null | undefined => zone?.nameAt({ seconds: moment.seconds, fold });
  return moment.withZone(zone, Number(Boolean(supplied) && nameWith(0) !== name && nameWith(1) === name));
}

function readText(text: string, options: Options): [Reading, PyDate] {
  try {
    const reading = scan(text, flag(options, 'fuzzy') || flag(options, 'fuzzy_with_tokens'));
    return [reading, readNaive(reading, options)];
  } catch (error) {
    if (error instanceof Unreadable) throw pyError(parserErrorType, `Unknown string format: ${text}`);
    if (!(error instanceof PyException) || error.type !== exceptionType('ValueError')) throw error;
    throw pyError(parserErrorType, `${str(error)}: ${text}`);
  }
}

/** `dateutil.parser.parse`. */
export function parse(value: Value, options: Options): Value {
  const text = value instanceof PyBytes ? decode(value) : textOf(value);
  if (text === undefined) {
    throw typeError(`Parser must be a string or character stream, not ${typeName(value).replace(/.*\./, '')}`);
  }
  const [reading, naive] = readText(text, options);
  const zoned = naive instanceof PyDateTime && !flag(options, 'ignoretz');
  const moment = zoned ? withZone(naive, reading, options.tzinfos ?? null) : naive;
  return flag(options, 'fuzzy_with_tokens') ? new PyTuple([moment, new PyTuple(reading.skippedTexts())]) : moment;
}
