import { call } from './orm.js';
import { session } from './session.js';

export interface Currency {
  id: number;
  name: string;
  symbol: string | false;
  position: 'before' | 'after';
  decimal_places: number;
}

/** The user's `res.lang`. */
export const language = {
  code: 'en_US',
  date_format: '%m/%d/%Y',
  time_format: '%H:%M:%S',
  decimal_point: '.',
  thousands_sep: ',' as string | false,
  grouping: '[3,0]',
  /** From 1, Monday, to 7. */
  week_start: '7',
  direction: 'ltr',
};

export const currencies = new Map<number, Currency>();

/** The language as `Intl` names it. */
export function languageTag(): string {
  const tag = language.code.replace(/@.*/, '').replace('_', '-');
  return /^[a-z]{2,3}(-([A-Z]{2}|\d{3}))?$/.test(tag) ? tag : 'en-US';
}

export async function loadLocale(): Promise<void> {
  const context = { active_test: false };
  const money = ['name', 'symbol', 'position', 'decimal_places'];
  const [[found], known] = await Promise.all([
    call<object[]>('res.lang', 'search_read', [[['code', '=', session.user_context.lang]], Object.keys(language)], {
      context,
    }),
    call<Currency[]>('res.currency', 'search_read', [[], money], { context }),
  ]);
  Object.assign(language, found);
  for (const currency of known) currencies.set(currency.id, currency);
  Object.assign(document.documentElement, { lang: languageTag(), dir: language.direction });
}
