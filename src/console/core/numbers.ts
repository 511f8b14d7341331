// Numbers in the user's language.
import { currencies, language } from './locale.js';

/** `grouping` lists the sizes of the groups from the right; 0 repeats the last size, and -1 ends the grouping. */
function groupDigits(digits: string): string {
  const sizes = (language.grouping.match(/-?\d+/g) ?? []).map(Number);
  const groups: string[] = [];
  let rest = digits;
  for (let index = 0; rest; ) {
    const size = sizes[sizes[index] === 0 ? index - 1 : index++] ?? -1;
    groups.unshift(size > 0 ? rest.slice(-size) : rest);
    rest = size > 0 ? rest.slice(0, -size) : '';
  }
  return groups.join(language.thousands_sep || '');
}

const rounders = new Map<number, Intl.NumberFormat>();

/** Rounds the decimal that the number prints as, so that 1.005 gives 1.01, which `toFixed` does not. */
function fixed(value: number, decimals: number): string {
  const rounder =
    rounders.get(decimals) ??
    new Intl.NumberFormat('en-US', {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      useGrouping: false,
    });
  rounders.set(decimals, rounder);
  return rounder.format(String(value) as `${number}`);
}

export function formatNumber(value: number, decimals = 2): string {
  const digits = fixed(Math.abs(value), decimals);
  const [whole = '', fraction] = digits.split('.');
  const sign = value < 0 && Number(digits) ? '-' : '';
  return `${sign}${groupDigits(whole)}${fraction ? language.decimal_point + fraction : ''}`;
}

/** With as many decimals as the number needs, up to `most`. */
export function formatShortest(value: number, most = 2): string {
  return formatNumber(value, fixed(value, most).replace(/0+$/, '').split('.')[1]?.length ?? 0);
}

export function formatMoney(value: number, currencyId: number | false): string {
  const currency = currencies.get(currencyId || 0);
  const amount = formatNumber(value, currency?.decimal_places);
  if (!currency) return amount;
  const symbol = currency.symbol || currency.name;
  return currency.position === 'before' ? `${symbol}\u00a0${amount}` : `${amount}\u00a0${symbol}`;
}

/** Hours as `HH:MM`. */
export function formatHours(value: number): string {
  const minutes = Math.round(Math.abs(value) * 60);
  const pad = (part: number): string => String(part).padStart(2, '0');
  return `${value < 0 && minutes ? '-' : ''}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
}

export function formatSize(bytes: number): string {
  const step = Math.min(Math.floor(Math.log2(bytes || 1) / 10), 3);
  return `${formatShortest(bytes / 1024 ** step, 1)} ${['bytes', 'KB', 'MB', 'GB'][step]}`;
}

/** A separator of thousands counts only where it can be one, so that a mistyped `1,5` is refused and not read as 15. */
export function parseNumber(text: string): number | undefined {
  const [whole = '', fraction = '', ...more] = text.replace(/\s/g, '').split(language.decimal_point);
  const groups = whole.split(language.thousands_sep || ' ');
  const plain = `${groups.join('')}.${fraction}`;
  const misgrouped = groups.length > 1 && groups.at(-1)?.length !== 3;
  return !more.length && !misgrouped && /^[+-]?(\d+\.\d*|\.\d+)$/.test(plain) ? Number(plain) : undefined;
}

export function parseHours(text: string): number | undefined {
  const [, sign, hours, minutes] = /^\s*(-?)(\d*):([0-5]?\d)\s*$/.exec(text) ?? [];
  return minutes ? (sign ? -1 : 1) * (Number(hours) + Number(minutes) / 60) : parseNumber(text);
}
