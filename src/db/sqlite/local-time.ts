// SQLite knows no time zones, so a zone's offsets are written into the statement.
import { IANAZone } from 'luxon';
import { literal, stepSql } from '../dialect.js';

const DAY_SECONDS = 86_400;
/** No zone has kept an offset for a shorter time than this. */
const PROBE_SECONDS = 4 * DAY_SECONDS;
/** The years around the present whose offsets are written out. Other times take a function, which is far slower. */
const YEARS_BACK = 15;
const YEARS_AHEAD = 5;

/** From this second on, the SQL for the offset in days. */
type Stretch = [from: number, offset: string];

/** The first second after `before`, and up to `after`, at which the offset has changed. */
function changeBetween(offsetAt: (second: number) => number, before: number, after: number): number {
  const offset = offsetAt(before);
  let [low, high] = [before, after];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (offsetAt(middle) === offset) low = middle;
    else high = middle;
  }
  return high;
}

function stretchesOf(zoneName: string): Stretch[] {
  const zone = IANAZone.create(zoneName);
  const offsetAt = (second: number): number => zone.offset(second * 1000) || 0;
  const inDays = (minutes: number): string => String(minutes / 1440);
  const year = new Date().getUTCFullYear();
  const [first, last] = [Date.UTC(year - YEARS_BACK, 0) / 1000, Date.UTC(year + YEARS_AHEAD + 1, 0) / 1000];
  let offset = offsetAt(first);
  const stretches: Stretch[] = [
    [-Infinity, 'NULL'],
    [first, inDays(offset)],
  ];
  for (let probe = first; probe < last; probe += PROBE_SECONDS) {
    const end = Math.min(probe + PROBE_SECONDS, last - 1);
    const next = offsetAt(end);
    if (next !== offset) stretches.push([changeBetween(offsetAt, probe, end), inDays(next)]);
    offset = next;
  }
  return [...stretches, [last, 'NULL']];
}

const known = new Map<string, { bounds: string[]; offsets: string[] }>();

/** The reading of the zone's clock as a Julian day, which SQLite's date functions take and round to a millisecond. */
export function localTime(expression: string, zoneName: string): string {
  const key = zoneName.toLowerCase();
  let table = known.get(key);
  if (!table) {
    const stretches = stretchesOf(zoneName);
    const stored = ([from]: Stretch): string => new Date(from * 1000).toISOString().slice(0, 19).replace('T', ' ');
    table = { bounds: stretches.slice(1).map(stored), offsets: stretches.map(([, offset]) => offset) };
    known.set(key, table);
  }
  const near = `julianday(${expression}) + ${stepSql(expression, table.bounds, table.offsets)}`;
  const far = `julianday(inlay_local_time(${expression}, ${literal(zoneName)}))`;
  return `CASE WHEN ${expression} IS NOT NULL THEN coalesce(${near}, ${far}) END`;
}
