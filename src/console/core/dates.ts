// Dates in the user's language and time zone. The server holds a datetime as text in UTC.
import { DateTime, IANAZone } from 'luxon';
import { language, languageTag } from './locale.js';
import { session } from './session.js';

export const STORED_DATE = 'yyyy-MM-dd';
export const STORED_DATETIME = 'yyyy-MM-dd HH:mm:ss';

const TOKENS: Record<string, string> = {
  a: 'ccc',
  A: 'cccc',
  b: 'MMM',
  B: 'MMMM',
  d: 'dd',
  e: 'd',
  H: 'HH',
  I: 'hh',
  j: 'ooo',
  m: 'MM',
  M: 'mm',
  p: 'a',
  S: 'ss',
  y: 'yy',
  Y: 'yyyy',
};

/** That of the user's preferences, or else the browser's. */
export function userZone(): string {
  const { tz } = session.user_context;
  // Luxon keeps the zones that it creates, while `isValidZone` would build a formatter for every date.
  return typeof tz === 'string' && IANAZone.create(tz).isValid ? tz : 'system';
}

function options(): { zone: string; locale: string; numberingSystem: 'latn'; outputCalendar: 'gregory' } {
  return { zone: userZone(), locale: languageTag(), numberingSystem: 'latn', outputCalendar: 'gregory' };
}

export function now(): DateTime {
  return DateTime.local(options());
}

/** A stored date or datetime, on the user's clock. */
export function fromStored(text: string): DateTime {
  if (text.length <= 10) return DateTime.fromSQL(text, options());
  return DateTime.fromSQL(text, { ...options(), zone: 'utc' }).setZone(userZone());
}

/** `type` is the field's: `date` or `datetime`. */
export function toStored(moment: DateTime, type: string): string {
  return type === 'date' ? moment.toFormat(STORED_DATE) : moment.toUTC().toFormat(STORED_DATETIME);
}

/** Luxon's notation for a `strftime` format. */
function pattern(format: string): string {
  return format.replace(/%-?(\w)|[a-z]+/gi, (text, code?: string) => (code ? (TOKENS[code] ?? '') : `'${text}'`));
}

function timePattern(seconds: boolean): string {
  return pattern(seconds ? language.time_format : language.time_format.replace(/\W?%S/, ''));
}

export function formatDate(text: string): string {
  return fromStored(text).toFormat(pattern(language.date_format));
}

export function formatDateTime(text: string, seconds = false): string {
  return `${formatDate(text)} ${fromStored(text).toFormat(timePattern(seconds))}`;
}

const UNITS: Record<string, string> = { d: 'days', w: 'weeks', m: 'months', y: 'years' };

/** Reads the user's format, also without leading zeros, the year or the time; ISO dates; and `+3d`, `-1w`, `+2m`. */
export function parseMoment(typed: string): DateTime | undefined {
  const text = typed.trim();
  const [, count, unit] = /^([+-]\d{1,4})([dwmy]?)$/.exec(text) ?? [];
  if (count) return now().plus({ [UNITS[unit || 'd'] as string]: Number(count) });
  const loose = (format: string): string => format.replace(/\b(dd|MM|HH|hh)\b/g, (token) => token.slice(1));
  const day = loose(pattern(language.date_format));
  const days = [day, day.replace('yyyy', 'yy'), day.replace(/\Wyyyy|yyyy\W/, ''), STORED_DATE];
  const times = ['', ...[timePattern(true), timePattern(false), 'H:mm:ss', 'H:mm'].map((time) => ` ${loose(time)}`)];
  for (const format of days.flatMap((start) => times.map((end) => start + end))) {
    const moment = DateTime.fromFormat(text, format, options());
    if (moment.isValid) return moment;
  }
  return undefined;
}

/** How many days from today, on the user's calendar. */
export function daysUntil(text: string): number {
  return Math.round(fromStored(text).startOf('day').diff(now().startOf('day'), 'days').days);
}

export function relativeDays(text: string): string {
  return new Intl.RelativeTimeFormat(languageTag(), { numeric: 'auto' }).format(daysUntil(text), 'day');
}
