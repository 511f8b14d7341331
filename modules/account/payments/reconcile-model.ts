// A recipe for the difference between a payment and what it settles, such as a bank fee.
import { Decimal } from 'decimal.js';
import { asNumber, asRecords, defineModel, fields, type Recordset, type Values } from 'inlay';
import { baseTags, taxItems } from '../invoices/tax-items.js';
import { amountOf, plain, roundIn, stepOf, sum } from '../money.js';
import { companyField } from '../setup/company-field.js';
import { applyTaxes } from '../taxes/engine.js';
import { rulesOf } from '../taxes/rules.js';

export const AMOUNT_TYPES = [
  ['fixed', 'Fixed'],
  ['percentage', 'Percentage of what is left'],
] as const;

/** The items for one line's amount: its taxes are taken out of it. */
function itemsOf(line: Recordset, amount: Decimal, currency: Recordset): Values[] {
  const taxes = line.related('tax_ids');
  const refund = amount.lt(0) === (taxes.at(0).text('type_tax_use') === 'purchase');
  const rules = rulesOf(taxes, refund).map((rule) => ({ ...rule, included: true }));
  const shared = { name: line.text('label') || line.related('model_id').text('name'), tax_tag_invert: amount.lt(0) };
  const own = line.related('account_id').id;
  const taxed = applyTaxes([{ unitPrice: amount, quantity: new Decimal(1), rules }], { step: stepOf(currency) });
  const bases = taxed.map((one) => ({ item: line, taxed: one, invert: shared.tax_tag_invert }));
  const levied = [...taxItems(bases, () => 'now').values()].map((tax) => ({
    ...shared,
    account_id: tax.account,
    amount_currency: plain(tax.amount),
    tax_line_id: tax.rule.id,
    tax_tag_ids: tax.repartition.related('tag_ids').ids,
  }));
  const untaxed = plain(sum(taxed.map((one) => one.untaxed)));
  return [{ ...shared, account_id: own, amount_currency: untaxed, tax_tag_ids: baseTags(rules) }, ...levied];
}

/** Each line takes its part of what the lines before it have left. */
function split(model: Recordset, args: Values): Values[] {
  const currency = asRecords(args.currency, 'currency');
  let left = new Decimal(asNumber(args.amount, 'amount'));
  const sign = left.lt(0) ? -1 : 1;
  return [...model.related('line_ids')].flatMap((line) => {
    const value = amountOf(line, 'amount');
    const part = line.text('amount_type') === 'fixed' ? value.abs().times(sign) : left.times(value).div(100);
    const amount = roundIn(currency, part);
    left = left.minus(amount);
    return amount.isZero() ? [] : itemsOf(line, amount, currency);
  });
}

export const reconcileModel = defineModel({
  name: 'account.reconcile.model',
  description: 'Reconciliation Model',
  mixins: ['account.chart.part'],
  order: 'sequence, id',
  fields: {
    name: fields.char({ required: true, translate: true }),
    sequence: fields.integer({ default: 10 }),
    active: fields.boolean({ default: true }),
    company_id: companyField,
    line_ids: fields.one2many('account.reconcile.model.line', 'model_id', { string: 'Lines', copy: true }),
  },
  methods: { _split: { params: ['amount', 'currency'], only: 'typescript', run: split } },
});

export const reconcileModelLine = defineModel({
  name: 'account.reconcile.model.line',
  description: 'Line of a Reconciliation Model',
  order: 'sequence, id',
  recName: 'label',
  fields: {
    model_id: fields.many2one('account.reconcile.model', { required: true, onDelete: 'cascade' }),
    sequence: fields.integer({ default: 10 }),
    account_id: fields.many2one('account.account', { onDelete: 'cascade' }),
    label: fields.char({ translate: true }),
    amount_type: fields.selection(AMOUNT_TYPES, { required: true, default: 'percentage' }),
    amount: fields.float({ default: 100 }),
    tax_ids: fields.many2many('account.tax', { string: 'Taxes', help: 'They are taken out of the amount.' }),
  },
});
