import type Sqlite from 'better-sqlite3';
import { IANAZone } from 'luxon';
import { likeMatcher } from '../like.js';
import { ExactSum } from './exact-sum.js';

function likeFunction(fold: boolean): (text: unknown, pattern: unknown) => number | null {
  let lastPattern: unknown;
  let matches = likeMatcher('', fold);
  return (text, pattern) => {
    if (text === null) return null;
    if (pattern !== lastPattern) {
      matches = likeMatcher(String(pattern), fold);
      lastPattern = pattern;
    }
    return Number(matches(String(text)));
  };
}

const DAY_MS = 86_400_000;
const QUARTER_HOUR_MS = 900_000;
const offsets = new Map<string, number>();

/** In minutes, at the start of the step that holds the instant. */
function offsetAt(zone: string, instant: number, step: number): number {
  const start = Math.floor(instant / step) * step;
  const key = `${zone} ${start}`;
  let minutes = offsets.get(key);
  if (minutes === undefined) {
    if (offsets.size > 100_000) offsets.clear();
    minutes = IANAZone.create(zone).offset(start) || 0;
    offsets.set(key, minutes);
  }
  return minutes;
}

function localTime(utc: unknown, zone: unknown): string | null {
  if (typeof utc !== 'string') return null;
  const instant = Date.parse(`${utc.slice(0, 19).replace(' ', 'T')}Z`);
  const name = String(zone);
  // Asking Intl for an offset is slow. Most days have only one, and on the others it changes on a quarter of an hour.
  const first = offsetAt(name, instant, DAY_MS);
  const minutes = first === offsetAt(name, instant + DAY_MS, DAY_MS) ? first : offsetAt(name, instant, QUARTER_HOUR_MS);
  return new Date(instant + minutes * 60_000).toISOString().slice(0, 19).replace('T', ' ');
}

/** Adds what SQLite lacks beside PostgreSQL; only its dialect calls these names. */
export function registerFunctions(connection: Sqlite.Database): void {
  const pure = { deterministic: true };
  connection.function('inlay_like', pure, likeFunction(false));
  connection.function('inlay_ilike', pure, likeFunction(true));
  connection.function('inlay_local_time', pure, localTime);
  connection.aggregate<ExactSum>('inlay_exact_sum', {
    ...pure,
    start: () => new ExactSum(),
    step: (total, amount) => total.add(amount as unknown as number | null),
    result: (total) => total.result(),
  });
}
