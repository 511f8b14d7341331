import { matches, type Span } from '../layout/rows.js';
import type { Sheet } from '../layout/sheet.js';
import { CURRENCY_CODES } from '../layout/vocabulary.js';
import type { Candidate } from './candidate.js';

const SIGNS: Record<string, string> = {
  EUR: '€|\\b[Ee]uros?\\b|\\bEUROS?\\b',
  GBP: '£',
  INR: '₹|\\bRs\\b|\\b[Rr]upees\\b',
  JPY: '¥(?! ?[\\d,]+\\.\\d\\d)',
  PLN: 'zł',
  USD: 'US ?\\$|\\bU\\.?S\\.? [Dd]ollars?',
  CAD: '\\bCA?\\$',
  AUD: '\\bAU?\\$',
  NZD: '\\bNZ\\$',
  HKD: '\\bHK\\$',
  SGD: '\\bS\\$',
  BRL: '\\bR\\$',
};

/** What a bare `$` means, by the country that the document speaks of. */
const DOLLARS: [string, RegExp][] = [
  ['AUD', /\babn\b|australia/],
  ['CAD', /\b(?:hst|qst|tvq|canada)\b/],
  ['NZD', /new zealand/],
  ['SGD', /singapore/],
];

/** Signs of a country, for an invoice that names no currency. */
const COUNTRIES: [string, RegExp][] = [
  ['INR', /\b(?:india|gstin)\b/g],
  ['CHF', /\bche-?\d{3}/g],
  ['EUR', /\b(?:tva|btw|mwst|ust)\b/g],
];

export function currencies(sheet: Sheet, total: Span | undefined): Candidate<string>[] {
  const dollar = DOLLARS.find(([, sign]) => sign.test(sheet.plain))?.[0] ?? 'USD';
  const find = (source: string): Span[] => matches(sheet.rows, new RegExp(source, 'g')).map(([span]) => span);
  const mentions = [
    ...find(`(?<![A-Za-z])(?:${CURRENCY_CODES})(?![A-Za-z])`).map((span) => ({ content: span.text, span, score: 2 })),
    ...Object.entries(SIGNS).flatMap(([content, sign]) => find(sign).map((span) => ({ content, span, score: 1.5 }))),
    ...find('(?<![A-Z])\\$').map((span) => ({ content: dollar, span, score: 1 })),
  ];
  const same = Map.groupBy(mentions, ({ content }) => content);
  const named = mentions.map((one) => {
    const atTotal = one.span.row === total?.row ? one.score * 2 : 0;
    return { ...one, score: one.score + atTotal + Math.min(3, Math.log2(same.get(one.content)?.length ?? 1)) };
  });
  const implied = COUNTRIES.flatMap(([content, sign]) =>
    matches(sheet.rows, sign, 'plain').map(([span]) => ({ content, span, score: content === 'EUR' ? 0.5 : 2.5 })),
  );
  return [...named, ...implied];
}
