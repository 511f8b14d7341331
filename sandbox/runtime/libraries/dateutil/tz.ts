import { defineType, PyModule, type PyType, type Value } from '../../object.js';
import { valueError } from '../../python/errors.js';
import { asNumber, defineFunction, repr, str } from '../../python/index.js';
import { DAY_SECONDS } from '../datetime/calendar.js';
import { PyTimeDelta } from '../datetime/timedelta.js';
import { type Placement, PyFixedZone, PyTzInfo, tzinfoType, type Wall } from '../datetime/tzinfo.js';
import { zoneMethods } from '../datetime/tzinfo-methods.js';
import { timezoneFunction } from '../zones/pytz.js';
import { findRules, type ZoneRules } from '../zones/rules.js';

function zoneType(signature: string, construct?: (...args: Value[]) => Value): PyType {
  const options = { base: tzinfoType, methods: zoneMethods };
  const name = signature.slice(0, signature.indexOf('('));
  return defineType(name, construct ? { ...options, construct: defineFunction(signature, construct) } : options);
}

const fileType = zoneType('tzfile()');
const utcType = zoneType('tzutc()', () => tzUtc);
const localType = zoneType('tzlocal()', () => tzLocal);
const offsetType = zoneType('tzoffset(name, offset)', (name, offset) =>
  tzOffset(name === null ? null : str(name), offset instanceof PyTimeDelta ? offset.wholeSeconds : asNumber(offset)),
);

function fixedZone(type: PyType, name: string | null, offset: number, shown: string): PyTzInfo {
  return new PyFixedZone({ type, offset, dst: 0, name, repr: shown, key: `dateutil ${offset}` });
}

export const tzUtc: PyTzInfo = fixedZone(utcType, 'UTC', 0, 'tzutc()');
export const tzLocal: PyTzInfo = fixedZone(localType, 'UTC', 0, 'tzlocal()');

export function tzOffset(name: string | null, seconds: number): PyTzInfo {
  if (!(Math.abs(seconds) < DAY_SECONDS)) {
    throw valueError('offset must be a timedelta strictly between -timedelta(hours=24) and timedelta(hours=24).');
  }
  const offset = Math.trunc(seconds) + 0;
  return fixedZone(offsetType, name, offset, `tzoffset(${repr(name)}, ${offset})`);
}

/** A zone whose offset follows the wall clock of the datetime that holds it. */
class NamedZone extends PyTzInfo {
  readonly #rules: ZoneRules;

  constructor(rules: ZoneRules) {
    super();
    this.#rules = rules;
  }

  get type(): PyType {
    return fileType;
  }

  offsetAt(wall: Wall | null): number | null {
    return wall && this.#rules.offsetAt(this.#instant(wall));
  }

  dstAt(wall: Wall | null): number | null {
    return wall && this.#rules.dstAt(this.#instant(wall));
  }

  nameAt(wall: Wall | null): string | null {
    return wall && this.#rules.nameAt(this.#instant(wall));
  }

  place(utcSeconds: number): Placement {
    const offset = this.#rules.offsetAt(utcSeconds);
    return { tzinfo: this, offset, fold: Number(this.#rules.instantsOf(utcSeconds + offset)[1] === utcSeconds) };
  }

  override repr(): string {
    return `tzfile('/usr/share/zoneinfo/${this.#rules.canonicalName}')`;
  }

  /** A time that the clocks skipped counts as after the change. */
  #instant({ seconds, fold }: Wall): number {
    return this.#rules.instantsOf(seconds).at(-fold) ?? seconds + DAY_SECONDS;
  }
}

/** Arithmetic within a zone goes by the wall clock, so the same zone must be the same object. */
const zones = new Map<ZoneRules, NamedZone>();

export function getZone(name: string): PyTzInfo | null {
  const rules = findRules(name);
  if (!rules) return offsetZone(name);
  const zone = zones.get(rules) ?? new NamedZone(rules);
  zones.set(rules, zone);
  return zone;
}

function offsetZone(name: string): PyTzInfo | null {
  const [, base, sign, hours, minutes = 0] = /^(UTC|GMT)([+-])(\d\d?)(?::?(\d\d))?$/.exec(name) ?? [];
  if (base === undefined) return null;
  return tzOffset(base, (sign === '-' ? -60 : 60) * (Number(hours) * 60 + Number(minutes)));
}

export const tzModule = new PyModule('dateutil.tz', () => ({
  UTC: tzUtc,
  tzutc: utcType,
  tzlocal: localType,
  tzoffset: offsetType,
  // Odoo gives scripts pytz's zones under this name.
  gettz: timezoneFunction,
}));
