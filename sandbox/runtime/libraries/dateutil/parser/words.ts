import { MONTH_NAMES, WEEKDAY_NAMES } from '../../datetime/calendar.js';

/** The text is no date. The caller reports it, as only it has the whole text. */
export class Unreadable {}

const FILLERS = new Set([' ', ..."at on and ad m t of st nd rd th . , ; - / '".split(' ')]);
const UNITS = [/^h(ours?)?$/i, /^m(inutes?)?$/i, /^s(econds?)?$/i];
const HALVES = [/^am?$/i, /^pm?$/i];
const RUN = /(?:\d{2,},\d*|\d+|\p{L}+)(?:\.(?:\d+|\p{L}+)?)*|./gsu;

/** Splits into words, numbers and single characters. A point or a comma stays inside a decimal number. */
export function tokenize(text: string): string[] {
  return (text.replaceAll('\0', '').match(RUN) ?? []).flatMap((run) => {
    if (/^\s$/.test(run)) return ' ';
    return /^\d+[.,]\d+$/.test(run) ? run.replace(',', '.') : run.split(/([.,])/).filter(Boolean);
  });
}

export function isDigits(token: string): boolean {
  return /^\d+$/.test(token);
}

export function isNumber(token: string): boolean {
  return /^\d+(\.\d+)?$/.test(token);
}

export function wholeNumber(token: string): number {
  if (!isDigits(token)) throw new Unreadable();
  return Number(token);
}

export function isFiller(token: string): boolean {
  return FILLERS.has(token.toLowerCase());
}

export function isUtcName(token: string): boolean {
  return /^(utc|gmt|z)$/i.test(token);
}

function found(index: number): number | undefined {
  return index < 0 ? undefined : index;
}

function indexOfName(names: string[], token: string): number | undefined {
  const word = token.toLowerCase();
  return found(names.findIndex((name) => (word.length === 3 ? name.slice(0, 3) : name).toLowerCase() === word));
}

export function weekdayNamed(token: string): number | undefined {
  return indexOfName(WEEKDAY_NAMES, token);
}

export function monthNamed(token: string): number | undefined {
  const index = indexOfName(MONTH_NAMES, token.replace(/^sept$/i, 'sep'));
  return index === undefined ? undefined : index + 1;
}

/** 0 for hours, 1 for minutes and 2 for seconds. */
export function unitNamed(token: string): number | undefined {
  return found(UNITS.findIndex((pattern) => pattern.test(token)));
}

/** 0 for AM and 1 for PM. */
export function halfNamed(token: string): number | undefined {
  return found(HALVES.findIndex((pattern) => pattern.test(token)));
}
