// strftime as the GNU C library does it in the C locale, with Python's own %f, %z and %Z.
import {
  type Clock,
  type Day,
  dayOfYear,
  digits,
  MONTH_NAMES,
  ordinalOf,
  secondsOf,
  WEEKDAY_NAMES,
  weekAt,
  weekdayAt,
} from './calendar.js';
import { offsetText } from './tzinfo.js';

export interface Stamp {
  day: Day;
  clock: Clock;
  offset?: number | null;
  zoneName?: () => string | null;
  /** A time tuple states these, and may contradict its date. */
  weekday?: number;
  yearDay?: number;
}

/** The C locale's spelling of each directive that stands for several. */
export const COMPOSITES = new Map([
  ['c', '%a %b %e %H:%M:%S %Y'],
  ['D', '%m/%d/%y'],
  ['x', '%m/%d/%y'],
  ['F', '%Y-%m-%d'],
  ['T', '%H:%M:%S'],
  ['X', '%H:%M:%S'],
  ['R', '%H:%M'],
  ['r', '%I:%M:%S %p'],
]);

const weekday = (at: Stamp): number => at.weekday ?? weekdayAt(ordinalOf(at.day));
const yearDay = (at: Stamp): number => at.yearDay ?? dayOfYear(at.day);
const hour12 = (at: Stamp): number => at.clock.hour % 12 || 12;

const NUMBERS: Record<string, [read: (at: Stamp) => number, width: number, fill?: string]> = {
  C: [(at) => Math.floor(at.day.year / 100), 1],
  d: [(at) => at.day.day, 2],
  e: [(at) => at.day.day, 2, ' '],
  G: [(at) => weekAt(ordinalOf(at.day)).year, 1],
  g: [(at) => weekAt(ordinalOf(at.day)).year % 100, 2],
  H: [(at) => at.clock.hour, 2],
  I: [hour12, 2],
  j: [yearDay, 3],
  k: [(at) => at.clock.hour, 2, ' '],
  l: [hour12, 2, ' '],
  M: [(at) => at.clock.minute, 2],
  m: [(at) => at.day.month, 2],
  S: [(at) => at.clock.second, 2],
  s: [(at) => secondsOf(at.day, at.clock), 1, ' '],
  U: [(at) => Math.floor((yearDay(at) + 6 - ((weekday(at) + 1) % 7)) / 7), 2],
  u: [(at) => weekday(at) + 1, 1],
  V: [(at) => weekAt(ordinalOf(at.day)).week, 2],
  W: [(at) => Math.floor((yearDay(at) + 6 - weekday(at)) / 7), 2],
  w: [(at) => (weekday(at) + 1) % 7, 1],
  Y: [(at) => at.day.year, 1],
  y: [(at) => at.day.year % 100, 2],
};

const WORDS: Record<string, (at: Stamp) => string | null | undefined> = {
  A: (at) => WEEKDAY_NAMES[weekday(at)],
  a: (at) => WEEKDAY_NAMES[weekday(at)]?.slice(0, 3),
  B: (at) => MONTH_NAMES[at.day.month - 1],
  b: (at) => MONTH_NAMES[at.day.month - 1]?.slice(0, 3),
  h: (at) => MONTH_NAMES[at.day.month - 1]?.slice(0, 3),
  f: (at) => digits(at.clock.microsecond, 6),
  n: () => '\n',
  P: (at) => (at.clock.hour < 12 ? 'am' : 'pm'),
  p: (at) => (at.clock.hour < 12 ? 'AM' : 'PM'),
  t: () => '\t',
  Z: (at) => at.zoneName?.(),
  z: (at) => offsetText(at.offset ?? null, ''),
  '%': () => '%',
};

const FILLS: Record<string, string> = { _: ' ', '-': ' ', 0: '0' };

export function strftime(pattern: string, at: Stamp): string {
  return pattern.replace(/%([-_0^#]*)(\d{0,3})[EO]?([a-zA-Z%])/g, (all, flags: string, width: string, code: string) => {
    const padding = flags.replace(/[\^#]/g, '').slice(-1);
    const number = NUMBERS[code];
    if (number) {
      const [read, usual, fill = '0'] = number;
      return String(read(at)).padStart(Math.max(Number(width), padding === '-' ? 0 : usual), FILLS[padding] ?? fill);
    }
    const composite = COMPOSITES.get(code);
    const word = WORDS[code];
    if (!composite && !word) return all;
    const text = composite ? strftime(composite, at) : (word?.(at) ?? '');
    return inCase(text, flags, code).padStart(Number(width), FILLS[padding] ?? ' ');
  });
}

function inCase(text: string, flags: string, code: string): string {
  if (code === 'P' || (flags.includes('#') && code === 'p')) return text.toLowerCase();
  return flags.includes('^') || (flags.includes('#') && 'aAbBh'.includes(code)) ? text.toUpperCase() : text;
}
