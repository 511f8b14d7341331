// The tz database, read through the ICU that V8 carries.
import { DAY_SECONDS } from '../datetime/calendar.js';
import { abbreviate } from './abbreviations.js';

/** pytz and dateutil know the changes that fit into 32 bits, so no summer time starts after 2037. */
const [FIRST, LAST] = [-(2 ** 31), 2 ** 31 - 1];
const BEFORE_STANDARD_TIME = -(2 ** 33);
const MONTH = 30 * DAY_SECONDS;
/** ICU also knows offsets and Java's three-letter names, which the tz database does not. */
const NOT_A_ZONE = /^[^a-z]|^(?!CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET)[a-z]{3}$|^SystemV/i;

/** Where the clocks go back from standard time for a season: that offset, and since when. */
const WINTER_TIME = new Map([
  ['Europe/Dublin', { standard: 3600, from: Date.UTC(1971, 0) / 1000 }],
  ['Africa/Casablanca', { standard: 3600, from: Date.UTC(2018, 9, 28, 2) / 1000 }],
  ['Africa/El_Aaiun', { standard: 3600, from: Date.UTC(2018, 9, 28, 2) / 1000 }],
  ['Africa/Windhoek', { standard: 7200, from: Date.UTC(1994, 0) / 1000 }],
]);

/** Holds one entry for each zone at most, as formats take memory that the isolate does not count. */
const known = new Map<string, ZoneRules>();

/** Instants are seconds since 1970, and offsets are seconds east of UTC. */
export class ZoneRules {
  readonly #offsets: Intl.DateTimeFormat;
  #names: Intl.DateTimeFormat | undefined;
  readonly canonicalName: string;

  constructor(timeZone: string) {
    this.#offsets = new Intl.DateTimeFormat('en-US', { timeZone, year: 'numeric', timeZoneName: 'longOffset' });
    this.canonicalName = this.#offsets.resolvedOptions().timeZone;
  }

  /** Whether the offset has ever changed. */
  get changes(): boolean {
    return !/^(Etc\/|UTC$)/.test(this.canonicalName);
  }

  offsetAt(instant: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(.)(\d\d):(\d\d)(?::(\d\d))?/.exec(this.#offsets.format(clamp(instant) * 1000)) ?? [];
    return (sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) + 0;
  }

  /** ICU does not tell, so summer time is an offset above those both before and after it. */
  dstAt(instant: number): number {
    const winter = WINTER_TIME.get(this.canonicalName);
    if (winter && instant >= winter.from) return this.offsetAt(instant) - winter.standard;
    const lowest = (step: number): number =>
      Math.min(...[1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((count) => this.offsetAt(clamp(instant) + count * step)));
    const later = instant >= LAST - 6 * MONTH ? -Infinity : lowest(MONTH);
    return Math.max(0, this.offsetAt(instant) - Math.max(lowest(-MONTH), later));
  }

  nameAt(instant: number): string {
    const offset = this.offsetAt(instant);
    if (this.changes && instant < 0 && offset === this.offsetAt(-Infinity)) return 'LMT';
    const timeZone = this.canonicalName;
    this.#names ??= new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'long' });
    const parts = this.#names.formatToParts(Math.max(clamp(instant), MONTH) * 1000);
    const longName = parts.find(({ type }) => type === 'timeZoneName')?.value ?? '';
    return abbreviate(timeZone, longName, offset, this.dstAt(instant) > 0);
  }

  /** The offsets before and after any change near a wall time. They are equal far from one. */
  offsetsAround(wallSeconds: number): [before: number, after: number] {
    return [this.offsetAt(wallSeconds - DAY_SECONDS), this.offsetAt(wallSeconds + DAY_SECONDS)];
  }

  /** When the clocks showed a time: never in a gap, and twice, earlier first, when they were put back. */
  instantsOf(wallSeconds: number): number[] {
    const instants = [...new Set(this.offsetsAround(wallSeconds))].map((offset) => wallSeconds - offset);
    return instants.filter((instant) => instant + this.offsetAt(instant) === wallSeconds);
  }
}

function clamp(instant: number): number {
  return instant < FIRST ? BEFORE_STANDARD_TIME : Math.min(instant, LAST);
}

export function findRules(name: string): ZoneRules | undefined {
  if (NOT_A_ZONE.test(name)) return undefined;
  const key = name.toLowerCase();
  try {
    if (!known.has(key)) known.set(key, new ZoneRules(name));
  } catch (error) {
    if (!(error instanceof RangeError) || error.message.includes('call stack')) throw error;
  }
  return known.get(key);
}
