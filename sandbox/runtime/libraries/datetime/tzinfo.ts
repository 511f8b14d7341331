import { defineType, PyObject, type PyType, type Value } from '../../object.js';
import { typeError, valueError } from '../../python/errors.js';
import { repr, typeName } from '../../python/index.js';
import { clockAt, DAY_SECONDS, digits } from './calendar.js';
import { PyTimeDelta } from './timedelta.js';

/** A reading of a local clock, in seconds since 1970. `fold` is 1 the second time that the clock shows it. */
export interface Wall {
  readonly seconds: number;
  readonly fold: number;
}

export interface Placement {
  tzinfo: PyTzInfo;
  offset: number;
  fold: number;
}

export const tzinfoType = defineType('datetime.tzinfo');
export const timezoneType = defineType('datetime.timezone', { base: tzinfoType });

/** A time zone. Offsets are whole seconds east of UTC. A `time` has no date, and asks with `null`. */
export abstract class PyTzInfo extends PyObject {
  abstract offsetAt(wall: Wall | null): number | null;
  abstract dstAt(wall: Wall | null): number | null;
  abstract nameAt(wall: Wall | null): string | null;
  /** How the zone shows an instant. */
  abstract place(utcSeconds: number): Placement;
}

export interface FixedZone {
  type: PyType;
  offset: number;
  dst: number | null;
  name: string | null;
  repr: string;
  str?: string;
  /** Zones with the same key are equal. */
  key: string;
}

/** A zone of one offset. Each library has its own, and they differ only in how they present themselves. */
export class PyFixedZone extends PyTzInfo {
  readonly #zone: FixedZone;

  constructor(zone: FixedZone) {
    super();
    this.#zone = zone;
  }

  get type(): PyType {
    return this.#zone.type;
  }

  offsetAt(): number {
    return this.#zone.offset;
  }

  dstAt(): number | null {
    return this.#zone.dst;
  }

  nameAt(): string | null {
    return this.#zone.name;
  }

  place(): Placement {
    return { tzinfo: this, offset: this.#zone.offset, fold: 0 };
  }

  override repr(): string {
    return this.#zone.repr;
  }

  override str(): string {
    return this.#zone.str ?? this.#zone.repr;
  }

  override equals(other: Value): boolean {
    return other instanceof PyFixedZone && other.#zone.key === this.#zone.key;
  }

  override hashKey(): string {
    return this.#zone.key;
  }
}

export function offsetText(offset: number | null, separator: string): string {
  if (offset === null) return '';
  const { hour, minute, second } = clockAt(Math.abs(offset));
  const parts = second === 0 ? [hour, minute] : [hour, minute, second];
  return (offset < 0 ? '-' : '+') + parts.map((part) => digits(part)).join(separator);
}

export function spanOrNone(seconds: number | null | undefined): Value {
  return typeof seconds === 'number' ? PyTimeDelta.ofSeconds(seconds) : null;
}

function timezoneOf(offset: number, name: string, shown: string): PyFixedZone {
  const key = `timezone ${offset}`;
  return new PyFixedZone({ type: timezoneType, offset, dst: null, name, repr: shown, str: name, key });
}

export const UTC = timezoneOf(0, 'UTC', 'datetime.timezone.utc');

/** A `datetime.timezone`. */
export function makeTimezone(offset: number, name?: string): PyFixedZone {
  if (offset === 0 && name === undefined) return UTC;
  const span = PyTimeDelta.ofSeconds(offset).repr();
  if (Math.abs(offset) >= DAY_SECONDS) {
    const bounds = '-timedelta(hours=24) and timedelta(hours=24)';
    throw valueError(`offset must be a timedelta strictly between ${bounds}, not ${span}.`);
  }
  const shown = `datetime.timezone(${name === undefined ? span : `${span}, ${repr(name)}`})`;
  return timezoneOf(offset, name ?? `UTC${offsetText(offset, ':')}`, shown);
}

export function readTzInfo(value: Value | undefined, fallback: PyTzInfo | null = null): PyTzInfo | null {
  if (value === undefined) return fallback;
  if (value === null || value instanceof PyTzInfo) return value;
  throw typeError(`tzinfo argument must be None or of a tzinfo subclass, not type '${typeName(value)}'`);
}
