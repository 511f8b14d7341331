// Matches debits with credits on one account.
import { Decimal } from 'decimal.js';
import { type Recordset, UserError } from 'inlay';
import { amountOf, plain, rateBetween, roundIn } from '../money.js';
import { bookCashBasis } from './cash-basis.js';
import { bookExchange } from './exchange.js';

function isForeign(item: Recordset): boolean {
  return item.related('currency_id').id !== item.related('company_currency_id').id;
}

/** The currency in which two items are compared: the foreign one, unless there are two. */
function commonCurrency(debit: Recordset, credit: Recordset): Recordset {
  const foreign = debit.union(credit).filter(isForeign).related('currency_id');
  const priced = debit.union(credit).filter((item) => item.number('amount_residual_currency')).length === 2;
  return foreign.length === 1 && priced ? foreign : debit.related('company_currency_id');
}

function openIn(currency: Recordset, item: Recordset): Decimal {
  if (item.related('currency_id').id === currency.id) return amountOf(item, 'amount_residual_currency').abs();
  const rate = rateBetween(
    item.related('company_currency_id'),
    currency,
    item.related('company_id'),
    item.text('date'),
  );
  return roundIn(currency, amountOf(item, 'amount_residual').abs().times(rate));
}

/** The part of an item's open amounts that `matched` stands for. */
function partOf(item: Recordset, matched: Decimal, open: Decimal): { books: Decimal; own: Decimal } {
  const part = (name: string, currency: string): Decimal => {
    const amount = amountOf(item, name).abs();
    return matched.eq(open) ? amount : roundIn(item.related(currency), amount.times(matched).div(open));
  };
  return {
    books: part('amount_residual', 'company_currency_id'),
    own: part('amount_residual_currency', 'currency_id'),
  };
}

function match(debit: Recordset, credit: Recordset): void {
  const currency = commonCurrency(debit, credit);
  const [debitOpen, creditOpen] = [openIn(currency, debit), openIn(currency, credit)];
  const matched = Decimal.min(debitOpen, creditOpen);
  const [debitPart, creditPart] = [partOf(debit, matched, debitOpen), partOf(credit, matched, creditOpen)];
  const amount = Decimal.min(debitPart.books, creditPart.books);
  const partial = debit.env.model('account.partial.reconcile').create({
    debit_move_id: debit.id,
    credit_move_id: credit.id,
    amount: plain(amount),
    debit_amount_currency: plain(isForeign(debit) ? debitPart.own : amount),
    credit_amount_currency: plain(isForeign(credit) ? creditPart.own : amount),
  });
  const difference = debitPart.books.minus(creditPart.books);
  if (!difference.isZero()) bookExchange(partial, difference.gt(0) ? debit : credit, difference);
  for (const item of [debit, credit]) bookCashBasis(partial, item.related('move_id'));
}

function side(item: Recordset): number {
  return Math.sign(item.number('amount_residual') || item.number('amount_residual_currency'));
}

/** What falls due first is settled first. */
function matchAll(given: Recordset): void {
  const items = given.withEnv(given.env.sudo().replaceContext({}));
  const due = (item: Recordset): string => item.text('date_maturity') || item.text('date');
  const ordered = [...items].sort((first, second) => due(first).localeCompare(due(second)) || first.id - second.id);
  const credits = ordered.filter((item) => side(item) < 0);
  for (const debit of ordered.filter((item) => side(item) > 0)) {
    for (const credit of credits) if (side(debit) > 0 && side(credit) < 0) match(debit, credit);
  }
}

export function reconcile(items: Recordset): void {
  items.checkAccess('write');
  const account = items.related('account_id');
  const refuse = (problem: string): UserError => new UserError(`These items cannot be reconciled: ${problem}.`);
  if (!items.length) return;
  if (account.length !== 1) throw refuse('they are not all on the same account');
  if (!account.flag('reconcile')) throw refuse(`the account ${account.text('code')} does not allow it`);
  if (items.filter((item) => item.text('parent_state') !== 'posted').length) throw refuse('some are not posted');
  if (items.filter((item) => item.flag('reconciled')).length) throw refuse('some are reconciled already');
  matchAll(items);
}

/** Reconciles whatever can be among these posted items. */
export function reconcileByAccount(items: Recordset): void {
  for (const account of items.related('account_id').filter((one) => one.flag('reconcile'))) {
    matchAll(items.filter((item) => item.related('account_id').id === account.id));
  }
}

function partialsOf(items: Recordset): Recordset {
  return items.related('matched_debit_ids').union(items.related('matched_credit_ids'));
}

/** The entries on both sides of these items' reconciliations, their own among them. */
export function matchedMoves(items: Recordset): Recordset {
  const partials = partialsOf(items);
  return partials.related('debit_move_id.move_id').union(partials.related('credit_move_id.move_id'));
}

export function unreconcile(items: Recordset): void {
  partialsOf(items.sudo()).unlink();
}
