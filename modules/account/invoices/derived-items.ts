// The items of a draft that follow from its lines: their amounts and tags, the taxes, and what the partner owes.
import { Decimal } from 'decimal.js';
import { isList, type Recordset, UserError, ValidationError, type Values } from 'inlay';
import { differs } from '../ledger/differs.js';
import { directionOf, isInbound, isInvoice, isSale, itemsOf } from '../ledger/kinds.js';
import { amountOf, plain, roundIn, runningRound, stepOf, sum, totalOf } from '../money.js';
import { seenBy } from '../setup/company-field.js';
import { applyTaxes } from '../taxes/engine.js';
import { mapAccount } from '../taxes/fiscal-position.js';
import { onTop, type Rule, roundingOf, rulesOf } from '../taxes/rules.js';
import { taxDocument } from '../taxes/totals.js';
import { instalments } from './payment-term.js';
import { type BaseItem, type Booking, baseTags, keyOf, type TaxItem, taxItems } from './tax-items.js';

/** An empty list of commands would leave a list as it is. */
function replacing(values: Values): Values {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, isList(value) ? [[6, 0, value]] : value]),
  );
}

/** Writes only what differs, so that an entry that is up to date stays untouched. */
function put(move: Recordset, item: Recordset | undefined, values: Values): void {
  if (!item) move.related('line_ids').create({ ...values, move_id: move.id });
  else if (Object.keys(values).some((name) => differs(item, name, values[name]))) item.write(replacing(values));
}

function inBooks(move: Recordset, amount: Decimal): number {
  const rate = isInvoice(move) ? move.number('invoice_currency_rate') : 1;
  if (rate <= 0) throw new ValidationError('The currency rate of an invoice must be greater than 0.');
  return plain(roundIn(move.related('company_currency_id'), amount.div(rate)));
}

function invoiceBases(move: Recordset): BaseItem[] {
  const lines = move.call('_priced_lines') as Recordset;
  return taxDocument(move).map((taxed, index) => ({ item: lines.at(index), taxed, invert: isInbound(move) }));
}

/** In a plain entry, a debit under a sales tax or a credit under a purchase tax is a refund. */
function entryBases(move: Recordset): BaseItem[] {
  const items = itemsOf(move, 'product').filter((item) => item.related('tax_ids').length);
  const lines = items.map((item) => {
    const [taxes, balance] = [item.related('tax_ids'), amountOf(item, 'balance')];
    const refund = balance.lt(0) === (taxes.at(0).text('type_tax_use') === 'purchase');
    return { unitPrice: balance, quantity: new Decimal(1), rules: onTop(rulesOf(taxes, refund)) };
  });
  const rounding = { ...roundingOf(move), step: stepOf(move.related('company_currency_id')) };
  return applyTaxes(lines, rounding).map((taxed, index) => ({
    item: items.at(index),
    taxed,
    invert: taxed.untaxed.lt(0),
  }));
}

function taxValues(move: Recordset, wanted: TaxItem, known: Recordset | undefined, booking: Booking): Values {
  const { rule, repartition, raises } = wanted;
  const derived = wanted.amount.times(directionOf(move));
  const stands = known && isInvoice(move) && derived.eq(known.number('derived_amount'));
  const amount = stands ? amountOf(known, 'amount_currency') : derived;
  const isDue = (one: Rule): boolean => booking(one) === 'now';
  return {
    display_type: 'tax',
    sequence: 10_000,
    name: rule.tax.text('name'),
    account_id: wanted.account,
    currency_id: move.related(isInvoice(move) ? 'currency_id' : 'company_currency_id').id,
    amount_currency: plain(amount),
    balance: inBooks(move, amount),
    derived_amount: plain(derived),
    tax_line_id: rule.id,
    group_tax_id: rule.group.id,
    tax_repartition_line_id: repartition.id,
    tax_base_amount: inBooks(move, wanted.base.times(directionOf(move))),
    tax_ids: raises.map((later) => later.id),
    tax_tag_ids: [
      ...new Set([...(isDue(rule) ? repartition.related('tag_ids').ids : []), ...baseTags(raises.filter(isDue))]),
    ],
    tax_tag_invert: wanted.invert,
  };
}

function deriveTaxes(move: Recordset, bases: readonly BaseItem[], booking: Booking): void {
  const wanted = taxItems(bases, booking);
  const kept = new Map<string, Recordset>();
  for (const item of itemsOf(move, 'tax')) {
    const [repartition = 0, account = 0, group = 0] = ['tax_repartition_line_id', 'account_id', 'group_tax_id'].map(
      (name) => item.related(name).id,
    );
    const key = keyOf(repartition, account, group, item.related('tax_ids').ids);
    if (wanted.has(key) && !kept.has(key)) kept.set(key, item);
    else if (isInvoice(move) || item.flag('derived_amount')) item.unlink();
  }
  for (const [key, item] of wanted) put(move, kept.get(key), taxValues(move, item, kept.get(key), booking));
}

/** An account that was chosen for this partner stays. */
function partnerAccount(move: Recordset, known: Recordset): number {
  const [company, partner] = [move.related('company_id'), move.related('commercial_partner_id')];
  const side = isSale(move) ? 'receivable' : 'payable';
  const fits = known.related('partner_id').id === partner.id && known.text('account_type').endsWith(side);
  if (fits) return known.related('account_id').id;
  const usual = seenBy(company, partner)
    .related(`property_account_${side}_id`)
    .union(company.related(`${side}_account_id`));
  if (!usual.length)
    throw new UserError(`${company.text('name')} has no ${side} account. Load a chart of accounts first.`);
  return mapAccount(move.related('fiscal_position_id'), usual.at(0)).id;
}

function deriveTerms(move: Recordset): void {
  const [others, known] = [itemsOf(move, 'product', 'tax'), itemsOf(move, 'payment_term')];
  const [owed, booked] = [totalOf(others, 'amount_currency').negated(), totalOf(others, 'balance').negated()];
  const parts = others.length ? instalments(move, owed) : [];
  const round = runningRound(stepOf(move.related('company_currency_id')));
  const account = parts.length && partnerAccount(move, known.at(0));
  const balances = parts.map(({ amount }) => round(owed.isZero() ? booked : booked.times(amount).div(owed)));
  known.browse(known.ids.slice(parts.length)).unlink();
  for (const [index, { date, amount }] of parts.entries()) {
    put(move, index < known.length ? known.at(index) : undefined, {
      display_type: 'payment_term',
      sequence: 12_000 + index,
      account_id: account,
      date_maturity: date,
      amount_currency: plain(amount),
      balance: plain(sum(balances.slice(index, index + 1))),
    });
  }
}

export function deriveItems(move: Recordset): void {
  const invoice = isInvoice(move);
  const booking: Booking = (rule) => (invoice && rule.tax.text('tax_exigibility') === 'on_payment' ? 'later' : 'now');
  const bases = invoice ? invoiceBases(move) : entryBases(move);
  for (const { item, taxed, invert } of bases) {
    const amount = taxed.untaxed.times(directionOf(move));
    const due = taxed.levies.map((levy) => levy.rule).filter((rule) => booking(rule) === 'now');
    const amounts = invoice && { amount_currency: plain(amount), balance: inBooks(move, amount) };
    put(move, item, { ...amounts, tax_tag_ids: baseTags(due), tax_tag_invert: invert });
  }
  deriveTaxes(move, bases, booking);
  if (!invoice) return;
  deriveTerms(move);
  for (const item of move.related('line_ids'))
    put(move, item, { partner_id: move.related('commercial_partner_id').id });
}
