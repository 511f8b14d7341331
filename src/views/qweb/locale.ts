// Numbers and dates as a language writes them.
import { DateTime } from 'luxon';
import type { Environment } from '../../orm/environment.js';
import { ValueError } from '../../orm/errors.js';
import type { Recordset } from '../../orm/recordset.js';
import { brief, DateTimeValue, DateValue, str, type Value } from '../../orm/values.js';

const PATTERN_LETTERS: Readonly<Record<string, string>> = Object.fromEntries(
  'a:EEE A:EEEE b:MMM B:MMMM d:dd -d:d e:d H:HH -H:H I:hh -I:h j:ooo m:MM -m:M M:mm p:a S:ss y:yy Y:yyyy'
    .split(' ')
    .map((pair) => pair.split(':')),
);

/** The language of the context; English if that is unknown. */
export function languageOf(env: Environment): Recordset {
  const languages = env.sudo().model('res.lang');
  const idOf = (code: string): number => languages.withContext({ active_test: false }).search([['code', '=', code]]).id;
  return languages.browse(env.memo(`language ${env.lang}`, () => idOf(env.lang) || idOf('en_US')));
}

/** The language as `Intl` names it. */
export function localeOf(env: Environment): string {
  return /^[a-z]{2,3}(_[A-Z]{2})?/.exec(env.lang)?.[0].replace('_', '-') ?? 'en-US';
}

/** Rounds half away from zero. Without `decimals`, it shows from one to six. */
export function formatNumber(env: Environment, value: number, decimals?: number, grouping = true): string {
  if (!(Math.abs(value) < 1e21)) return str(value);
  const percent = `%.${Math.min(20, Math.max(0, decimals ?? 6))}f`;
  const text = str(languageOf(env).call('format', { percent, value, grouping })).replaceAll(' ', '\u00a0');
  return decimals === undefined ? text.replace(/(?<=\d)0{1,5}$/, '') : text;
}

/** A format of `strftime` as a pattern such as `dd.MM.yyyy`. */
export function patternOf(format: string): string {
  return format.replace(
    /%(-?.)|[A-Za-z]+/g,
    (whole, code) => PATTERN_LETTERS[code] ?? `'${code === '%' ? '%' : whole}'`,
  );
}

/** A date or a datetime, also as text. One without a zone is in UTC. */
export function momentOf(value: Value): DateTime {
  const isMoment = typeof value === 'string' || value instanceof DateValue || value instanceof DateTimeValue;
  const moment = DateTime.fromISO(isMoment ? String(value).replace(' ', 'T') : '', { zone: 'utc' });
  if (!moment.isValid) throw new ValueError(`${brief(value)} is not a date.`);
  return moment.minus({ seconds: (value instanceof DateTimeValue && value.offset) || 0 });
}

/** A date in the language's format. With its time, it is shown in the user's time zone. */
export function formatDate(env: Environment, value: Value, withTime: boolean): string {
  const format = ['date_format', ...(withTime ? ['time_format'] : [])].map((name) => languageOf(env).text(name));
  return formatMoment(env, momentOf(value).setZone(withTime ? env.timeZone : 'utc'), patternOf(format.join(' ')));
}

export function formatMoment(env: Environment, moment: DateTime, pattern: string): string {
  const local = moment.reconfigure({ locale: localeOf(env), numberingSystem: 'latn', outputCalendar: 'gregory' });
  if (/^(short|medium|long|full)$/.test(pattern)) return local.toLocaleString({ dateStyle: pattern as 'short' });
  // In Unicode's patterns these two are years and a day's name, but Luxon reads them otherwise.
  const luxon = pattern.replace(/'[^']*'|Y+|E+/g, (part) => {
    if (part.startsWith('Y')) return part.toLowerCase();
    return part.startsWith('E') ? part.padEnd(3, 'E') : part;
  });
  return local.toFormat(luxon);
}
