import { valueError } from '../../python/errors.js';
import { repr } from '../../python/index.js';
import {
  type Clock,
  type Day,
  firstWeekStart,
  MONTH_NAMES,
  modulo,
  newYear,
  WEEKDAY_NAMES,
  weekdayAt,
} from './calendar.js';
import { checkedDay, dayFromOrdinal } from './checks.js';
import { microsecondsIn } from './iso.js';
import { COMPOSITES } from './strftime.js';

export interface ParsedTime {
  day: Day;
  /** Unchecked: the second may be 60 or 61. */
  clock: Clock;
  offset: number | null;
  zoneName: string | undefined;
  weekday: number | undefined;
}

/** The text that each directive matched. */
type Found = Partial<Record<string, string>>;

const short = (names: string[]): string => names.map((name) => name.slice(0, 3)).join('|');
const UP_TO_12 = '1[0-2]|0?[1-9]';
const WEEK = '5[0-3]|[0-4]?\\d';
const DIRECTIVES: Found = {
  A: WEEKDAY_NAMES.join('|'),
  a: short(WEEKDAY_NAMES),
  B: MONTH_NAMES.join('|'),
  b: short(MONTH_NAMES),
  d: '3[01]|[12]\\d|[0 ]?[1-9]',
  f: '\\d{1,6}',
  G: '\\d{4}',
  H: '2[0-3]|[01]?\\d',
  I: UP_TO_12,
  j: '36[0-6]|3[0-5]\\d|[12]\\d\\d|0?[1-9]\\d|0{0,2}[1-9]',
  M: '[0-5]?\\d',
  m: UP_TO_12,
  p: 'am|pm',
  S: '6[01]|[0-5]?\\d',
  U: WEEK,
  u: '[1-7]',
  V: '5[0-3]|0[1-9]|[1-4]?\\d',
  W: WEEK,
  w: '[0-6]',
  Y: '\\d{4}',
  y: '\\d\\d',
  Z: 'utc|gmt',
  z: '[+-]\\d\\d:?[0-5]\\d(?::?[0-5]\\d)?|(?-i:Z)',
};

function expressionFor(pattern: string, seen: Set<string>): string {
  return pattern.replace(/%(.?)|\s+|[\\^$.*+?()[\]{}|]/gs, (text, code: string | undefined) => {
    if (code === undefined) return text.trim() === '' ? '\\s+' : `\\${text}`;
    if (code === '%') return '%';
    if (code === '') throw valueError(`stray % in format '${pattern}'`);
    if ('cxX'.includes(code)) return expressionFor(COMPOSITES.get(code)?.replace('%e', '%d') ?? '', seen);
    if (!DIRECTIVES[code]) throw valueError(`'${code.trim() || '%'}' is a bad directive in format '${pattern}'`);
    if (seen.has(code)) throw valueError(`'%${code}' occurs twice in format '${pattern}'`);
    seen.add(code);
    return `(?<${code}>${DIRECTIVES[code]})`;
  });
}

export function strptime(text: string, pattern: string): ParsedTime {
  const match = new RegExp(`^${expressionFor(pattern, new Set())}`, 'i').exec(text);
  if (!match) throw valueError(`time data ${repr(text)} does not match format ${repr(pattern)}`);
  if (match[0] !== text) throw valueError(`unconverted data remains: ${text.slice(match[0].length)}`);
  const found: Found = match.groups ?? {};
  const offset = found.z === undefined ? null : offsetIn(found.z);
  const weekday = weekdayIn(found);
  return { day: dayIn(found, weekday), clock: clockIn(found), offset, zoneName: found.Z, weekday };
}

function indexIn(names: string[], text: string): number {
  return names.findIndex((name) => name.toLowerCase().startsWith(text.toLowerCase()));
}

function weekdayIn({ A, a, w, u }: Found): number | undefined {
  const name = A ?? a;
  if (name !== undefined) return indexIn(WEEKDAY_NAMES, name);
  const number = w ?? u;
  return number === undefined ? undefined : modulo(Number(number) - 1, 7);
}

function yearIn({ Y, y }: Found): number | undefined {
  if (Y !== undefined) return Number(Y);
  return y === undefined ? undefined : Number(y) + (Number(y) < 69 ? 2000 : 1900);
}

function checkIsoWeek({ G, V, j, U, W }: Found, hasYear: boolean, hasWeekday: boolean): void {
  const weekdays = "a weekday directive ('%A', '%a', '%w', or '%u').";
  if (!hasYear && G !== undefined) {
    if (V === undefined || !hasWeekday) {
      throw valueError(`ISO year directive '%G' must be used with the ISO week directive '%V' and ${weekdays}`);
    }
    if (j === undefined) return;
    throw valueError(
      "Day of the year directive '%j' is not compatible with ISO year directive '%G'. Use '%Y' instead.",
    );
  }
  if (V === undefined || (U ?? W) !== undefined) return;
  throw valueError(
    hasWeekday
      ? "ISO week directive '%V' is incompatible with the year directive '%Y'. Use the ISO year '%G' instead."
      : `ISO week directive '%V' must be used with the ISO year directive '%G' and ${weekdays}`,
  );
}

function dayIn(found: Found, weekday: number | undefined): Day {
  const stated = yearIn(found);
  checkIsoWeek(found, stated !== undefined, weekday !== undefined);
  const year = stated ?? 1900;
  if (found.j !== undefined) return dayFromOrdinal(newYear(year) + Number(found.j) - 1);
  const week = found.U ?? found.W;
  if (weekday !== undefined && week !== undefined) {
    return dayFromOrdinal(ordinalInWeek(year, Number(week), weekday, found.U === undefined ? 0 : 6));
  }
  if (weekday !== undefined && found.G !== undefined && found.V !== undefined) {
    return dayFromOrdinal(firstWeekStart(Number(found.G)) + (Number(found.V) - 1) * 7 + weekday);
  }
  const name = found.B ?? found.b;
  return checkedDay(year, name ? indexIn(MONTH_NAMES, name) + 1 : Number(found.m ?? 1), Number(found.d ?? 1));
}

/** Week 1 starts on the year's first `firstWeekday`, and week 0 is the one that holds 1 January. */
function ordinalInWeek(year: number, week: number, weekday: number, firstWeekday: number): number {
  const january = newYear(year);
  const lead = modulo(weekdayAt(january) - firstWeekday, 7);
  const start = week === 0 ? january - lead : january + modulo(-lead, 7) + (week - 1) * 7;
  return start + modulo(weekday - firstWeekday, 7);
}

function clockIn({ H, I, p, M, S, f }: Found): Clock {
  const hour = I === undefined ? Number(H ?? 0) : (Number(I) % 12) + (p?.toLowerCase() === 'pm' ? 12 : 0);
  return { hour, minute: Number(M ?? 0), second: Number(S ?? 0), microsecond: microsecondsIn(f) };
}

function offsetIn(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
  return (text.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds) + 0;
}
