// A tax that is due when paid moves from its waiting account to its own as the invoice is settled.
import type { Decimal } from 'decimal.js';
import type { Recordset, Values } from 'inlay';
import { baseTags } from '../invoices/tax-items.js';
import { isInvoice, isRefund, itemsOf } from '../ledger/kinds.js';
import { amountOf, plain, roundIn, totalOf } from '../money.js';
import { rulesOf } from '../taxes/rules.js';
import { journalFor, openDay } from './exchange.js';

const isLate = (tax: Recordset): boolean => tax.text('tax_exigibility') === 'on_payment';

/** The same amount on both sides, of which only the second reaches the tax report. */
function transfer(item: Recordset, balance: Decimal, reported: Values): Values[] {
  const shared = {
    name: item.text('name'),
    partner_id: item.related('partner_id').id,
    account_id: item.related('account_id').id,
  };
  const tagged = { ...shared, ...reported, balance: plain(balance), tax_tag_invert: item.flag('tax_tag_invert') };
  return balance.isZero() ? [] : [{ ...shared, balance: plain(balance.negated()) }, tagged];
}

/** The parts are taken of the running total, so that they add up to the whole when the invoice is paid. */
function sharer(partial: Recordset, invoice: Recordset): (item: Recordset) => Decimal {
  const terms = itemsOf(invoice, 'payment_term');
  const total = totalOf(terms, 'amount_currency').abs();
  const paid = total.minus(totalOf(terms, 'amount_residual_currency').abs());
  const side = terms.ids.includes(partial.related('debit_move_id').id) ? 'debit' : 'credit';
  const before = paid.minus(partial.number(`${side}_amount_currency`));
  const upTo = (item: Recordset, settled: Decimal): Decimal =>
    roundIn(
      item.related('company_currency_id'),
      amountOf(item, 'balance')
        .times(settled)
        .div(total.isZero() ? 1 : total),
    );
  return (item) => upTo(item, paid).minus(upTo(item, before));
}

export function bookCashBasis(partial: Recordset, invoice: Recordset): void {
  if (!isInvoice(invoice)) return;
  const share = sharer(partial, invoice);
  const bases = itemsOf(invoice, 'product', 'tax').map((item) => {
    const tags = baseTags(rulesOf(item.related('tax_ids'), isRefund(invoice)).filter((rule) => isLate(rule.tax)));
    return tags.length ? transfer(item, share(item), { tax_tag_ids: tags }) : [];
  });
  const taxes = itemsOf(invoice, 'tax')
    .filter((item) => isLate(item.related('tax_line_id')))
    .map((item) => {
      const repartition = item.related('tax_repartition_line_id');
      return transfer(item, share(item), {
        account_id: repartition.related('account_id').id || item.related('account_id').id,
        tax_tag_ids: repartition.related('tag_ids').ids,
      });
    });
  const lines = [...bases, ...taxes].flat();
  if (!lines.length) return;
  const journal = journalFor(invoice.related('company_id'), 'tax_cash_basis_journal_id');
  const values = {
    journal_id: journal,
    date: openDay(partial),
    ref: invoice.text('name'),
    origin_partial_id: partial.id,
  };
  invoice.create({ ...values, line_ids: lines.map((line) => [0, 0, line]) }).call('_post');
}
