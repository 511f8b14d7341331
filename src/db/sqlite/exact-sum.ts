import { Decimal } from 'decimal.js';

const Exact = Decimal.clone({ precision: 60 });

/** Below this many cents, a float stands for only one amount of two decimals, and two of them add up exactly. */
const MOST_CENTS = 1e15;

/** Adds amounts as they are written. Most are whole cents, and adding those as integers is ten times faster. */
export class ExactSum {
  #cents = 0;
  #rest: Decimal | undefined;

  add(amount: number | null): void {
    if (amount === null) return;
    this.#rest ??= new Exact(0);
    const cents = Math.round(amount * 100);
    const fits = cents / 100 === amount && Math.abs(cents) < MOST_CENTS && Math.abs(this.#cents) < MOST_CENTS;
    if (fits) this.#cents += cents;
    else this.#rest = this.#rest.plus(amount);
  }

  result(): number | null {
    return this.#rest?.plus(Exact.div(this.#cents, 100)).toNumber() ?? null;
  }
}
