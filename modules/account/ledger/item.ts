import { defineModel, each, type FieldSpec, fields, proposed, type Recordset } from 'inlay';
import { amountOf, plain, rateBetween } from '../money.js';
import { isInvoice, MOVE_TYPES } from './kinds.js';
import { STATES } from './move.js';

const DISPLAY_TYPES = [
  ['product', 'Product'],
  ['tax', 'Tax'],
  ['payment_term', 'Payment Term'],
  ['line_section', 'Section'],
  ['line_note', 'Note'],
] as const;

export const inBooks = (string: string): FieldSpec =>
  fields.monetary({ string, currencyField: 'company_currency_id', default: 0 });

function proposeCurrency(item: Recordset): Recordset {
  const [own, move] = [item.related('currency_id'), item.related('move_id')];
  return own.length && !isInvoice(move) ? own : move.related('currency_id');
}

function displayName(item: Recordset): string {
  return [item.related('move_id').text('display_name'), item.text('name')].filter(Boolean).join(' ');
}

/** In a form, an amount on one side clears the other, and gives the amount in the item's currency. */
function enterSide(side: string, other: string): (item: Recordset) => void {
  return (item) => {
    if (item.number(side)) item.set(other, 0);
    const balance = amountOf(item, 'debit').minus(item.number('credit'));
    const rate = rateBetween(
      item.related('company_currency_id'),
      item.related('currency_id'),
      item.related('company_id'),
      item.text('date'),
    );
    item.set('balance', plain(balance));
    item.set('amount_currency', plain(balance.times(rate)));
  };
}

export const item = defineModel({
  name: 'account.move.line',
  description: 'Journal Item',
  mixins: ['account.priced.line.mixin'],
  order: 'date desc, move_name desc, move_id.id desc, sequence, id',
  searchNames: ['name', 'move_name'],
  fields: {
    move_id: fields.many2one('account.move', {
      string: 'Journal Entry',
      required: true,
      onDelete: 'cascade',
      copy: false,
    }),
    display_name: fields.char(each('display_name', ['name', 'move_id.display_name'], displayName)),
    display_type: fields.selection(DISPLAY_TYPES, { required: true, default: 'product' }),
    sequence: fields.integer({ default: 10 }),
    name: fields.text({ string: 'Label' }),
    account_id: fields.many2one('account.account', { onDelete: 'restrict', domain: "[('deprecated', '=', False)]" }),
    account_type: fields.selection([], { related: 'account_id.account_type' }),
    partner_id: fields.many2one('res.partner', { onDelete: 'restrict' }),
    date_maturity: fields.date({ string: 'Due Date', copy: false }),

    debit: inBooks('Debit'),
    credit: inBooks('Credit'),
    balance: inBooks('Balance'),
    currency_id: fields.many2one('res.currency', {
      index: false,
      ...proposed('currency_id', ['move_id.currency_id'], proposeCurrency),
    }),
    amount_currency: fields.monetary({ string: 'Amount in Currency', default: 0, aggregator: false }),

    tax_ids: fields.many2many('account.tax', {
      string: 'Taxes',
      onDelete: 'restrict',
      context: { active_test: false },
    }),
    tax_line_id: fields.many2one('account.tax', { string: 'Originator Tax', onDelete: 'restrict' }),
    group_tax_id: fields.many2one('account.tax', { string: 'Originator Group of Taxes', onDelete: 'restrict' }),
    tax_repartition_line_id: fields.many2one('account.tax.repartition.line', { string: 'Tax Distribution Line' }),
    tax_base_amount: inBooks('Base Amount'),
    tax_tag_ids: fields.many2many('account.account.tag', {
      string: 'Tax Grids',
      onDelete: 'restrict',
      context: { active_test: false },
    }),
    tax_tag_invert: fields.boolean({ string: 'Invert Tags', default: false }),
    derived_amount: fields.monetary({
      readonly: true,
      copy: false,
      aggregator: false,
      help: 'The tax as it was last computed. An amount that was corrected since stays until this one changes.',
    }),

    // Copies of the entry's fields, so that reports need no join.
    move_name: fields.char({ string: 'Number', related: 'move_id.name', store: true }),
    date: fields.date({ related: 'move_id.date', store: true, index: true }),
    parent_state: fields.selection(STATES, { string: 'Status', related: 'move_id.state', store: true }),
    journal_id: fields.many2one('account.journal', { related: 'move_id.journal_id', store: true }),
    company_id: fields.many2one('res.company', { related: 'move_id.company_id', store: true, index: false }),
    company_currency_id: fields.many2one('res.currency', { related: 'move_id.company_id.currency_id' }),
    ref: fields.char({ string: 'Reference', related: 'move_id.ref' }),
    move_type: fields.selection(MOVE_TYPES, { related: 'move_id.move_type' }),
    invoice_date: fields.date({ related: 'move_id.invoice_date' }),
  },
  onchanges: [
    { fields: ['debit'], run: enterSide('debit', 'credit') },
    { fields: ['credit'], run: enterSide('credit', 'debit') },
  ],
});
