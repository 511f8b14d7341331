import { daysInMonth } from '../../datetime/calendar.js';
import { Unreadable, wholeNumber } from './words.js';

export interface Preference {
  dayFirst: boolean;
  yearFirst: boolean;
}

export interface PartialDay {
  year?: number;
  month?: number;
  day?: number;
}

/** A year of two digits is the one within 50 years of today. */
export function nearestYear(year: number): number {
  if (year >= 100) return year;
  const earliest = new Date().getUTCFullYear() - 50;
  return year + Math.ceil((earliest - year) / 100) * 100;
}

/** The numbers of a date in the order of the text, and the guess at which is which. */
export class DayParts {
  readonly #values: number[] = [];
  #yearAt = -1;
  #monthAt = -1;

  get count(): number {
    return this.#values.length;
  }

  addDigits(token: string): void {
    if (token.length > 2) this.addYear(wholeNumber(token));
    else this.#values.push(wholeNumber(token));
  }

  addNumber(value: number): void {
    if (value > 100) this.addYear(Math.trunc(value));
    else this.#values.push(Math.trunc(value));
  }

  addYear(year: number): void {
    if (this.#yearAt >= 0) throw new Unreadable();
    this.#yearAt = this.#values.push(year) - 1;
  }

  addMonth(month: number): void {
    if (this.#monthAt >= 0) throw new Unreadable();
    this.#monthAt = this.#values.push(month) - 1;
  }

  couldBeDay(value: number): boolean {
    const month = this.#values[this.#monthAt];
    return value >= 1 && value <= (month ? daysInMonth(this.#values[this.#yearAt] ?? 2000, month) : 31);
  }

  resolve(preference: Preference): PartialDay {
    if (this.count > 3) throw new Unreadable();
    const order = this.#order(preference);
    const [year, month, day] = [...'YMD'].map((letter) => this.#values[order.indexOf(letter)]);
    return { year: year === undefined || this.#yearAt >= 0 ? year : nearestYear(year), month, day };
  }

  /** A letter for each number, such as `MDY`. */
  #order(preference: Preference): string {
    const known = this.#values.map((_, i) => (i === this.#yearAt ? 'Y' : i === this.#monthAt ? 'M' : 'D')).join('');
    if (!known.includes('D') || (this.#yearAt >= 0 && this.#monthAt >= 0)) return known;
    if (this.count === 3) return this.#orderOfThree(preference);
    if (this.count === 2 && this.#monthAt < 0) return this.#orderOfTwo(preference);
    return this.#values.some((value) => value > 31) ? known.replace('D', 'Y') : known;
  }

  #orderOfTwo({ dayFirst }: Preference): string {
    const [first = 0, second = 0] = this.#values;
    if (first > 31) return 'YM';
    if (second > 31) return 'MY';
    return dayFirst && second <= 12 ? 'DM' : 'MD';
  }

  #orderOfThree({ dayFirst, yearFirst }: Preference): string {
    const [first = 0, second = 0, third = 0] = this.#values;
    if (this.#monthAt === 0) return second > 31 ? 'MYD' : 'MDY';
    if (this.#monthAt === 1) return first > 31 || (yearFirst && third <= 31) ? 'YMD' : 'DMY';
    if (this.#monthAt === 2) return second > 31 ? 'DYM' : 'YDM';
    if (first > 31 || this.#yearAt === 0 || (yearFirst && second <= 12 && third <= 31)) {
      return dayFirst && third <= 12 ? 'YDM' : 'YMD';
    }
    return first > 12 || (dayFirst && second <= 12) ? 'DMY' : 'MDY';
  }
}
