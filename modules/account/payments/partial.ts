import { defineModel, each, fields, type Recordset } from 'inlay';
import { reverseAll } from '../ledger/reversal.js';
import { openDay } from './exchange.js';

function laterDate(partial: Recordset): string {
  return (
    ['debit_move_id', 'credit_move_id']
      .map((side) => partial.related(side).text('date'))
      .sort()
      .at(-1) ?? ''
  );
}

export const partial = defineModel({
  name: 'account.partial.reconcile',
  description: 'Reconciliation',
  fields: {
    debit_move_id: fields.many2one('account.move.line', { string: 'Debit Item', required: true }),
    credit_move_id: fields.many2one('account.move.line', { string: 'Credit Item', required: true }),
    company_id: fields.many2one('res.company', { related: 'debit_move_id.company_id' }),
    currency_id: fields.many2one('res.currency', { related: 'debit_move_id.company_currency_id' }),
    amount: fields.monetary({ help: "In the company's currency, and never negative." }),
    debit_amount_currency: fields.float({ string: "Amount in the Debit's Currency" }),
    credit_amount_currency: fields.float({ string: "Amount in the Credit's Currency" }),
    max_date: fields.date({ string: 'Date', store: true, ...each('max_date', [], laterDate) }),
    move_ids: fields.one2many('account.move', 'origin_partial_id', { string: 'Exchange and Cash Basis Entries' }),
  },
  /** The entries that followed from a reconciliation are reversed with it. */
  unlink: (partials, next) => {
    partials.checkAccess('unlink');
    const existing = partials.withEnv(partials.env.sudo().replaceContext({})).exists();
    const followers = existing.map((one) => ({ moves: one.related('move_ids'), date: openDay(one) }));
    next(partials);
    for (const { moves, date } of followers) {
      if (moves.length)
        reverseAll(
          moves,
          moves.map((move) => ({ date, ref: `Reversal of ${move.text('name')}` })),
          true,
        );
    }
  },
});
