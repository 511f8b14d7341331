import type { Decimal } from 'decimal.js';
import { type Recordset, UserError } from 'inlay';
import { firstJournal } from '../ledger/journal.js';
import { plain } from '../money.js';

/** The day of a reconciliation, or the first after it on which the books are open. */
export function openDay(partial: Recordset): string {
  const company = partial.related('company_id');
  const lock = [company.text('fiscalyear_lock_date'), company.text('tax_lock_date')].sort().at(-1) ?? '';
  if (partial.text('max_date') > lock) return partial.text('max_date');
  return new Date(Date.parse(lock) + 86_400_000).toISOString().slice(0, 10);
}

export function journalFor(company: Recordset, setting: string): number {
  return company.related(setting).id || firstJournal(company, ['general']).id;
}

/** Books what is left of an item in the company's currency because rates have moved. A debit that is left is a loss. */
export function bookExchange(partial: Recordset, item: Recordset, left: Decimal): void {
  const company = item.related('company_id');
  const account = company.related(`${left.gt(0) ? 'expense' : 'income'}_currency_exchange_account_id`);
  if (!account.length) throw new UserError(`${company.text('name')} needs accounts for exchange gains and losses.`);
  const shared = {
    name: 'Exchange difference',
    partner_id: item.related('partner_id').id,
    currency_id: item.related('currency_id').id,
    amount_currency: 0,
  };
  const move = item.env.model('account.move').create({
    journal_id: journalFor(company, 'currency_exchange_journal_id'),
    date: openDay(partial),
    ref: item.text('move_name'),
    origin_partial_id: partial.id,
    line_ids: [
      [0, 0, { ...shared, account_id: item.related('account_id').id, balance: plain(left.negated()) }],
      [0, 0, { ...shared, account_id: account.id, balance: plain(left) }],
    ],
  });
  move.call('_post');
  const correction = move.related('line_ids').at(0);
  const [debit, credit] = left.gt(0) ? [item, correction] : [correction, item];
  const own = Math.abs(correction.number('amount_currency'));
  partial.create({
    debit_move_id: debit.id,
    credit_move_id: credit.id,
    amount: plain(left.abs()),
    debit_amount_currency: own,
    credit_amount_currency: own,
  });
}
