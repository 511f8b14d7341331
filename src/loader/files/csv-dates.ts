import type { CellReading } from './csv-columns.js';

/** A cell's date with the day first and with the month first, where each exists, and the time that follows it. */
interface Meanings {
  dayFirst?: string;
  monthFirst?: string;
  /** No country writes the month first with dots. */
  dotted?: boolean;
  clock: Clock;
}

/** Seconds since midnight, and seconds east of UTC. */
type Clock = { seconds: number; offset: number };

const TIME =
  /(?:T|,? )(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:([ap])\.?m\.?)? ?(?:Z|UTC|GMT)?(?:([-+])(\d\d):?(\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.]?)(\d\d)\2(\d\d)$|^(\d{4})[-/.年](\d{1,2})[-/.月](\d{1,2})日?$/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4})$/;
const DAY_THEN_NAME =
  /^(?<day>\d{1,2})(?:st|nd|rd|th|er)?[-/. ]*(?:de )?(?<month>\p{L}{3,})[-/., ]*(?:de )?(?<year>\d{4})$/u;
const NAME_THEN_DAY = /^(?<month>\p{L}{3,})[-/. ]+(?<day>\d{1,2})(?:st|nd|rd|th)?[-/., ]+(?<year>\d{4})$/u;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const LANGUAGES = ['en', 'fr', 'de', 'es', 'it', 'pt', 'nl'];
const ISO_ADVICE = 'Write it as YYYY-MM-DD.';

let monthNames: string[][] | undefined;

export function readDates(cells: string[], withTime: boolean): CellReading[] {
  const all = cells.map(meaningsOf);
  const dayFirst = all.some((meanings) => meanings?.dayFirst && !meanings.monthFirst);
  const monthFirst = all.some((meanings) => meanings?.monthFirst && !meanings.dayFirst);
  return all.map((meanings, index) => {
    const date = meanings?.dayFirst ?? meanings?.monthFirst;
    if (!meanings || !date) return { problem: whyNoDate(cells[index] as string) };
    const other = meanings.monthFirst ?? date;
    if (other === date || (!monthFirst && (dayFirst || meanings.dotted)))
      return withClock(date, meanings.clock, withTime);
    if (monthFirst && !dayFirst) return withClock(other, meanings.clock, withTime);
    const cause = dayFirst ? 'its column mixes both orders' : 'its column does not tell whether the day comes first';
    return { problem: `is ambiguous: it may be ${date} or ${other}, and ${cause}. ${ISO_ADVICE}` };
  });
}

function meaningsOf(cell: string): Meanings | undefined {
  const spaced = cell.replace(/\s+/g, ' ').replace(WEEKDAY, '');
  const time = TIME.exec(spaced);
  const clock = time ? readClock(time) : { seconds: 0, offset: 0 };
  if (!clock) return undefined;
  const text = spaced.slice(0, time?.index);
  const [, first, separator, second, year] = YEAR_LAST.exec(text) ?? [];
  if (year) {
    return {
      dayFirst: isoDate(year, second, first),
      monthFirst: isoDate(year, first, second),
      dotted: separator === '.',
      clock,
    };
  }
  const date = certainDate(text);
  return { dayFirst: date, monthFirst: date, clock };
}

function certainDate(text: string): string | undefined {
  const digits = YEAR_FIRST.exec(text);
  if (digits) return isoDate(digits[1] ?? digits[5], digits[3] ?? digits[6], digits[4] ?? digits[7]);
  const named = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups;
  return named && isoDate(named.year, monthNumber(named.month as string), named.day);
}

function monthNumber(word: string): string | undefined {
  monthNames ??= Array.from({ length: 12 }, (_, month) =>
    LANGUAGES.map((language) => new Date(2000, month, 15).toLocaleString(language, { month: 'long' }).toLowerCase()),
  );
  const start = word.toLowerCase();
  const fits = monthNames.map((names) => names.some((name) => name.startsWith(start)));
  return fits.filter(Boolean).length === 1 ? String(fits.indexOf(true) + 1) : undefined;
}

function isoDate(year = '', month = '', day = ''): string | undefined {
  const text = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return year !== '0000' && new Date(`${text}T00:00:00Z`).getUTCDate() === Number(day) ? text : undefined;
}

function readClock([, hours, minutes, seconds = '0', half, sign, zoneHours = '0', zoneMinutes = '0']: string[]):
  | Clock
  | undefined {
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  if (Number(zoneHours) > 14 || Number(zoneMinutes) > 59) return undefined;
  const afternoon = half?.toLowerCase() === 'p' ? 12 : 0;
  const hour = half ? (Number(hours) % 12) + afternoon : Number(hours);
  const offset = Number(zoneHours) * 3600 + Number(zoneMinutes) * 60;
  return { seconds: hour * 3600 + Number(minutes) * 60 + Number(seconds), offset: sign === '-' ? -offset : offset };
}

function withClock(date: string, { seconds, offset }: Clock, withTime: boolean): CellReading {
  if (!withTime)
    return seconds === 0 ? { value: date } : { problem: `has a time of day, which a date cannot hold. ${ISO_ADVICE}` };
  const moment = new Date(Date.parse(`${date}T00:00:00Z`) + (seconds - offset) * 1000).toISOString();
  return /^(?!0000)\d{4}-/.test(moment)
    ? { value: moment.slice(0, 19).replace('T', ' ') }
    : { problem: 'is outside the years 1 to 9999.' };
}

function whyNoDate(cell: string): string {
  if (/^\d{5}([.,]\d+)?$/.test(cell)) return `looks like a spreadsheet's day number. ${ISO_ADVICE}`;
  if (/^\d{1,2}[-/. ](\d{1,2}|\p{L}+)[-/. ]\d\d( |$)/u.test(cell))
    return `is ambiguous: its year has two digits. ${ISO_ADVICE}`;
  return `is not a valid date. ${ISO_ADVICE}`;
}
