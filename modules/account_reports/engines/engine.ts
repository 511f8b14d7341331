import { Decimal } from 'decimal.js';
import { type Domain, type Recordset, ValidationError } from 'inlay';
import type { Key, Ledger } from '../ledger.js';
import type { Range } from '../periods.js';

/** An expression in one period. */
export interface Question {
  expression: Recordset;
  ledger: Ledger;
  range: Range;
  /** The value of another expression in the same period. With `scope`, it takes that date scope in place of its own. */
  evaluate(other: Recordset, scope?: string): Decimal;
}

export interface Engine {
  /** Refuses a formula or a subformula that cannot be read. */
  check(expression: Recordset): void;
  value(question: Question): Decimal;
  /** The value's share for each value of a field, among the items that match `within`. */
  groups?(question: Question, field: string, within: Domain): Map<Key, Decimal>;
  /** Which items of the range the value, or its share for the items that match `within`, comes from. */
  items?(question: Question, within: Domain): Domain | undefined;
}

export const ZERO = new Decimal(0);

export function sum(amounts: Iterable<Decimal>): Decimal {
  return [...amounts].reduce((total, amount) => total.plus(amount), ZERO);
}

export function sumByKey(amounts: Iterable<[Key | undefined, Decimal]>): Map<Key, Decimal> {
  const sums = new Map<Key, Decimal>();
  for (const [key = false, amount] of amounts) sums.set(key, amount.plus(sums.get(key) ?? 0));
  return sums;
}

export function malformed(
  expression: Recordset,
  field: 'formula' | 'subformula',
  problem: string,
  hint?: string,
): ValidationError {
  const message = `The ${field} "${expression.text(field)}" of ${expression.text('display_name')} ${problem}.`;
  return new ValidationError(message, { field, hint, code: 'bad-formula' });
}

/** The parts of a subformula, which `;` separates. Some data files spell an empty one `False`. */
export function subformulas(expression: Recordset): string[] {
  const parts = expression.text('subformula').replace(/\s+/g, '').split(';');
  return parts.filter((part) => part && part !== 'False');
}
