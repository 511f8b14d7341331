import { microsecondsIn } from '../../datetime/iso.js';
import { DayParts } from './day-parts.js';
import { isNumber, tokenize, Unreadable, wholeNumber } from './words.js';

/** A text, how far it has been read, and what it has said so far. */
export class Reading {
  readonly tokens: string[];
  /** Whether words that mean nothing are passed over. */
  readonly fuzzy: boolean;
  readonly skipped: number[] = [];
  readonly day = new DayParts();
  readonly clock: { hour?: number; minute?: number; second?: number; microsecond?: number } = {};
  at = 0;
  weekday: number | undefined;
  hasHalf = false;
  zoneName: string | undefined;
  offset: number | undefined;

  constructor(text: string, fuzzy: boolean) {
    this.tokens = tokenize(text);
    this.fuzzy = fuzzy;
  }

  /** The token at a distance from the current one; empty beyond either end. */
  peek(distance = 0): string {
    return this.tokens[this.at + distance] ?? '';
  }

  setHour(hour: number, half: number): void {
    this.clock.hour = hour > 12 ? hour : (hour % 12) + 12 * half;
  }

  setMinutes(token: string): void {
    if (!isNumber(token)) throw new Unreadable();
    this.clock.minute = Math.trunc(Number(token));
    this.clock.second = sixtieths(token);
  }

  setSeconds(token: string): void {
    const [whole = '', fraction] = token.split('.');
    this.clock.second = wholeNumber(whole);
    this.clock.microsecond = microsecondsIn(fraction);
  }

  /** What was passed over, with neighbours joined. */
  skippedTexts(): string[] {
    const texts: string[] = [];
    for (const [i, index] of this.skipped.entries()) {
      const before = this.skipped[i - 1] === index - 1 ? texts.pop() : '';
      texts.push(`${before}${this.tokens[index]}`);
    }
    return texts;
  }
}

/** The fraction of a decimal number in sixtieths, or `undefined` when there is none. */
export function sixtieths(token: string): number | undefined {
  const [, fraction = ''] = token.split('.');
  return /[1-9]/.test(fraction) ? Number((BigInt(fraction) * 60n) / 10n ** BigInt(fraction.length)) : undefined;
}
