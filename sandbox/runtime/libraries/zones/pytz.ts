import { defineType, PyBuiltin, PyModule, type PyType, type Value } from '../../object.js';
import { exceptionType, valueError } from '../../python/errors.js';
import {
  asInt,
  defineException,
  defineFunction,
  defineFunctions,
  defineMethods,
  PyException,
  pyError,
  textOf,
  truthy,
  typeName,
} from '../../python/index.js';
import { DAY_SECONDS } from '../datetime/calendar.js';
import { PyDateTime } from '../datetime/datetime.js';
import { PyTimeDelta } from '../datetime/timedelta.js';
import { type Placement, PyFixedZone, PyTzInfo, spanOrNone, tzinfoType, type Wall } from '../datetime/tzinfo.js';
import { momentOrNone, zoneMethods } from '../datetime/tzinfo-methods.js';
import { findRules, type ZoneRules } from './rules.js';

const UnknownTimeZoneError = defineException('UnknownTimeZoneError', exceptionType('KeyError'));
const InvalidTimeError = defineException('InvalidTimeError', exceptionType('Exception'));
const AmbiguousTimeError = defineException('AmbiguousTimeError', InvalidTimeError);
const NonExistentTimeError = defineException('NonExistentTimeError', InvalidTimeError);

/** A zone as it was at one instant. As in pytz, a datetime keeps that offset until it is normalized. */
class ZonePeriod extends PyTzInfo {
  readonly name: string;
  readonly rules: ZoneRules;
  readonly #instant: number;
  readonly #offset: number;

  constructor(name: string, rules: ZoneRules, instant: number) {
    super();
    this.name = name;
    this.rules = rules;
    this.#instant = instant;
    this.#offset = Math.floor((rules.offsetAt(instant) + 30) / 60) * 60;
  }

  get type(): PyType {
    return periodType;
  }

  at(instant: number): ZonePeriod {
    return new ZonePeriod(this.name, this.rules, instant);
  }

  offsetAt(wall: Wall | null): number | null {
    return wall && this.#offset;
  }

  dstAt(wall: Wall | null): number | null {
    return wall && this.rules.dstAt(this.#instant);
  }

  nameAt(wall: Wall | null): string {
    return wall ? this.rules.nameAt(this.#instant) : this.name;
  }

  place(utcSeconds: number): Placement {
    const tzinfo = this.at(utcSeconds);
    return { tzinfo, offset: tzinfo.#offset, fold: 0 };
  }

  override repr(): string {
    const offset = `${this.#offset > 0 ? '+' : ''}${PyTimeDelta.ofSeconds(this.#offset).str()}`;
    const season = this.rules.dstAt(this.#instant) ? 'DST' : 'STD';
    return `<DstTzInfo '${this.name}' ${this.rules.nameAt(this.#instant)}${offset} ${season}>`;
  }

  override str(): string {
    return this.name;
  }

  override equals(other: Value): boolean {
    return other instanceof ZonePeriod && other.hashKey() === this.hashKey();
  }

  override hashKey(): string {
    return `pytz ${this.name} ${this.#offset}`;
  }
}

function asMoment(value: Value): PyDateTime {
  if (value instanceof PyDateTime) return value;
  throw pyError('AttributeError', `'${typeName(value)}' object has no attribute 'tzinfo'`);
}

/** An instant at which the zone had the offset that a wall time is to get. */
function chooseInstant(rules: ZoneRules, moment: PyDateTime, isDst: Value): number {
  const [first, second] = rules.instantsOf(moment.seconds);
  if (first !== undefined && second === undefined) return first;
  if (isDst === null) throw new PyException(first === undefined ? NonExistentTimeError : AmbiguousTimeError, [moment]);
  if (first === undefined || second === undefined) return moment.seconds + (truthy(isDst) ? DAY_SECONDS : -DAY_SECONDS);
  const [seasonal, standard] = rules.dstAt(second) < 0 ? [second, first] : [first, second];
  return truthy(isDst) ? seasonal : standard;
}

function localize(self: PyTzInfo, value: Value, isDst: Value = false): PyDateTime {
  const moment = asMoment(value);
  if (moment.tzinfo) throw valueError('Not naive datetime (tzinfo is already set)');
  return moment.withZone(self instanceof ZonePeriod ? self.at(chooseInstant(self.rules, moment, isDst)) : self);
}

function normalize(self: PyTzInfo, value: Value): PyDateTime {
  const moment = asMoment(value);
  if (!moment.tzinfo) throw valueError('Naive time - no tzinfo set');
  return PyDateTime.atInstant(moment.utcSeconds, moment.clock.microsecond, self);
}

function asking(answer: (zone: PyTzInfo, wall: Wall | null) => Value): (self: PyTzInfo, ...args: Value[]) => Value {
  return (self, value, isDst = null) => {
    const moment = momentOrNone('utcoffset', value);
    if (!moment || moment.tzinfo) return answer(self, moment);
    return answer(localize(self, moment, isDst).tzinfo ?? self, moment);
  };
}

const methods = {
  ...zoneMethods,
  ...defineMethods<PyTzInfo>('tzinfo', {
    'localize(dt, is_dst?)': localize,
    'normalize(dt, is_dst?)': normalize,
    'utcoffset(dt, is_dst?)': asking((zone, wall) => spanOrNone(zone.offsetAt(wall))),
    'dst(dt, is_dst?)': asking((zone, wall) => spanOrNone(zone.dstAt(wall))),
    'tzname(dt, is_dst?)': asking((zone, wall) => zone.nameAt(wall)),
  }),
};
const named = { base: tzinfoType, methods, properties: { zone: (self: PyTzInfo): Value => self.str?.() ?? null } };
const periodType: PyType = defineType('DstTzInfo', named);
const staticType = defineType('StaticTzInfo', named);
const offsetType = defineType('_FixedOffset', { base: tzinfoType, methods, properties: { zone: () => null } });

const utc = new PyFixedZone({
  type: staticType,
  offset: 0,
  dst: 0,
  name: 'UTC',
  repr: '<UTC>',
  str: 'UTC',
  key: 'pytz',
});

function timezone(value: Value): PyTzInfo {
  if (value === null) throw new PyException(UnknownTimeZoneError, [null]);
  const given = textOf(value);
  if (given === undefined) throw pyError('AttributeError', `'${typeName(value)}' object has no attribute 'upper'`);
  if (given.toUpperCase() === 'UTC') return utc;
  const rules = findRules(given);
  if (!rules) throw new PyException(UnknownTimeZoneError, [given]);
  const name = rules.canonicalName.toLowerCase() === given.toLowerCase() ? rules.canonicalName : given;
  if (rules.changes) return new ZonePeriod(name, rules, -Infinity);
  const shown = { repr: `<StaticTzInfo '${name}'>`, str: name, key: `pytz ${name}` };
  const abbreviation = /GMT.?0?$|Greenwich/.test(name) ? 'GMT' : rules.nameAt(0);
  return new PyFixedZone({ type: staticType, offset: rules.offsetAt(0), dst: 0, name: abbreviation, ...shown });
}

function fixedOffset(value: Value): PyTzInfo {
  const minutes = asInt(value);
  if (minutes === 0) return utc;
  if (Math.abs(minutes) >= 1440)
    throw new PyException(exceptionType('ValueError'), ['absolute offset is too large', minutes]);
  const shown = `pytz.FixedOffset(${minutes})`;
  return new PyFixedZone({ type: offsetType, offset: minutes * 60, dst: 0, name: null, repr: shown, key: shown });
}

export const timezoneFunction = new PyBuiltin('timezone', defineFunction('timezone(zone)', timezone));

export const pytzModule = new PyModule('pytz', () => ({
  timezone: timezoneFunction,
  ...defineFunctions({ 'FixedOffset(offset)': fixedOffset }),
  utc,
  UTC: utc,
  UnknownTimeZoneError,
  InvalidTimeError,
  AmbiguousTimeError,
  NonExistentTimeError,
}));
