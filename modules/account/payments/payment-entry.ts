// The journal entry of a payment.
import { type Recordset, UserError, type Values } from 'inlay';
import { amountOf, plain, rateBetween, roundIn, sum } from '../money.js';

/** `writeOffs` are further lines with an `account_id`, a `name` and an `amount_currency`. */
function entryLines(payment: Recordset, writeOffs: readonly Values[]): Values[] {
  const [currency, company] = [payment.related('currency_id'), payment.related('company_id')];
  const rate = rateBetween(currency, company.related('currency_id'), company, payment.text('date'));
  const money = {
    name: payment.text('memo') || 'Payment',
    account_id: payment.related('journal_id.default_account_id').id,
    amount_currency: plain(amountOf(payment, 'amount').times(payment.text('payment_type') === 'inbound' ? 1 : -1)),
  };
  const lines = [money, ...writeOffs].map((line) => {
    const balance = plain(roundIn(company.related('currency_id'), rate.times(Number(line.amount_currency))));
    return { ...line, amount_currency: Number(line.amount_currency), balance };
  });
  const rest = (name: 'balance' | 'amount_currency'): number => plain(sum(lines.map((line) => line[name])).negated());
  const counterpart = {
    name: money.name,
    account_id: payment.related('destination_account_id').id,
    date_maturity: payment.text('date'),
  };
  return [...lines, { ...counterpart, balance: rest('balance'), amount_currency: rest('amount_currency') }];
}

export function book(given: Recordset, writeOffs: readonly Values[]): void {
  given.checkAccess('write');
  const payment = given.withEnv(given.env.sudo().replaceContext({}));
  if (payment.text('state') !== 'draft') throw new UserError(`${payment.text('display_name')} is not a draft.`);
  if (!payment.number('amount') && !writeOffs.length) throw new UserError('A payment needs an amount.');
  const move = payment.related('move_id');
  const values = {
    journal_id: payment.related('journal_id').id,
    currency_id: payment.related('currency_id').id,
    partner_id: payment.related('partner_id').id,
    date: payment.text('date'),
    ref: payment.get('memo'),
    origin_payment_id: payment.id,
    line_ids: [
      [5],
      ...entryLines(payment, writeOffs).map((line) => [
        0,
        0,
        { ...line, currency_id: payment.related('currency_id').id },
      ]),
    ],
  };
  if (move.length) move.write(values);
  else payment.write({ move_id: move.create(values) });
  payment.related('move_id').call('_post');
}
