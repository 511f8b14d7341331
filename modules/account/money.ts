import { Decimal } from 'decimal.js';
import { asNumber, type Recordset } from 'inlay';

export const ZERO = new Decimal(0);

export function sum(amounts: Iterable<Decimal.Value>): Decimal {
  let total = ZERO;
  for (const amount of amounts) total = total.plus(amount);
  return total;
}

/** A field of one record. Digits beyond the fifteenth are the noise of a script's float arithmetic. */
export function amountOf(record: Recordset, name: string): Decimal {
  return new Decimal(record.number(name)).toSignificantDigits(15);
}

export function totalOf(records: Recordset, name: string): Decimal {
  return sum(records.map((record) => record.number(name)));
}

/** An amount as fields take it, and never a negative zero. */
export function plain(amount: Decimal): number {
  return amount.toNumber() + 0;
}

export function stepOf(currency: Recordset): number {
  return currency.sudo().number('rounding') || 0.01;
}

export function roundIn(currency: Recordset, amount: Decimal): Decimal {
  return amount.toNearest(stepOf(currency));
}

/** Rounds a run of amounts so that the results add up to the rounded total. */
export function runningRound(step: number): (amount: Decimal) => Decimal {
  let [exact, rounded] = [ZERO, ZERO];
  return (amount) => {
    const before = rounded;
    exact = exact.plus(amount);
    rounded = exact.toNearest(step);
    return rounded.minus(before);
  };
}

/** The units of `to` that one of `from` buys on a day. */
export function rateBetween(from: Recordset, to: Recordset, company: Recordset, date: string): Decimal {
  if (from.id === to.id || !from.length || !to.length) return new Decimal(1);
  const rate = from.call('_get_conversion_rate', { from_currency: from, to_currency: to, company, date });
  return new Decimal(asNumber(rate, 'The rate'));
}
