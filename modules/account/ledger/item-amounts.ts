// An item has four amounts, and its writer may give any of them. The others follow.
import { Decimal } from 'decimal.js';
import { type Recordset, ValidationError, type Values } from 'inlay';
import { plain, rateBetween, roundIn, ZERO } from '../money.js';

export const AMOUNTS = ['debit', 'credit', 'balance', 'amount_currency'];

/** `item` is empty for one that is being created. */
function givenBalance(item: Recordset, given: (name: string) => Decimal | undefined): Decimal | undefined {
  const [debit, credit, balance] = [given('debit'), given('credit'), given('balance')];
  const isSet = (amount: Decimal | undefined): amount is Decimal => amount !== undefined && !amount.isZero();
  if (isSet(debit) && isSet(credit)) throw new ValidationError('A journal item has a debit or a credit, not both.');
  if (isSet(debit)) return debit;
  if (isSet(credit)) return credit.negated();
  if (balance || !(debit || credit)) return balance;
  return (debit ?? new Decimal(item.number('debit'))).minus(credit ?? item.number('credit'));
}

export function completeAmounts(item: Recordset, move: Recordset, values: Values): Values {
  const { env, model } = item;
  const given = (name: string): Decimal | undefined => {
    const value = values[name];
    return value === undefined
      ? undefined
      : new Decimal(Number(model.field(name).toCell(value, env))).toSignificantDigits(15);
  };
  const own = move.related('company_currency_id');
  const chosen = own.browse(Number(model.field('currency_id').toCell(values.currency_id ?? null, env)));
  const currency = chosen.union(item.related('currency_id'), move.related('currency_id'), own).at(0);
  const rate = (): Decimal => rateBetween(own, currency, move.related('company_id'), move.text('date'));
  const [stated, foreign] = [givenBalance(item, given), given('amount_currency')];
  const unchanged = foreign ? undefined : new Decimal(item.number('balance'));
  const balance = roundIn(own, stated ?? unchanged ?? (foreign ?? ZERO).div(rate()));
  const amount = currency.id === own.id ? balance : roundIn(currency, foreign ?? balance.times(rate()));
  if (amount.times(balance).lt(0)) {
    throw new ValidationError('An amount in currency is positive for a debit and negative for a credit.', {
      field: 'amount_currency',
    });
  }
  return {
    ...values,
    currency_id: currency.id,
    balance: plain(balance),
    debit: plain(Decimal.max(balance, 0)),
    credit: plain(Decimal.max(balance.negated(), 0)),
    amount_currency: plain(amount),
  };
}
