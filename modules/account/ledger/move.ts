import { dayOf, defineModel, each, fields, proposed, type Recordset } from 'inlay';
import { companyField } from '../setup/company-field.js';
import { firstJournal } from './journal.js';
import { isPurchase, isSale, MOVE_TYPES } from './kinds.js';

export const STATES = [
  ['draft', 'Draft'],
  ['posted', 'Posted'],
  ['cancel', 'Cancelled'],
] as const;

const TYPE_NAMES = new Map([
  ['entry', 'Journal Entry'],
  ['out_invoice', 'Invoice'],
  ['out_refund', 'Credit Note'],
  ['in_invoice', 'Bill'],
  ['in_refund', 'Vendor Credit Note'],
]);

export function journalType(move: Recordset): string {
  if (isSale(move)) return 'sale';
  return isPurchase(move) ? 'purchase' : 'general';
}

function proposeJournal(move: Recordset): Recordset {
  const current = move.related('journal_id');
  const fits =
    current.text('type') === journalType(move) && current.related('company_id').id === move.related('company_id').id;
  return fits ? current : firstJournal(move.related('company_id'), [journalType(move)]);
}

function proposeCurrency(move: Recordset): Recordset {
  return move
    .related('journal_id.currency_id')
    .union(move.related('currency_id'), move.related('company_currency_id'))
    .at(0);
}

function displayName(move: Recordset): string {
  return move.text('name') || `${move.text('state') === 'cancel' ? 'Cancelled' : 'Draft'} ${move.text('type_name')}`;
}

export const move = defineModel({
  name: 'account.move',
  description: 'Journal Entry',
  mixins: ['mail.thread', 'mail.activity.mixin', 'account.totals.mixin'],
  order: 'date desc, name desc, id desc',
  searchNames: ['name', 'ref', 'partner_id.name'],
  fields: {
    name: fields.char({ string: 'Number', copy: false, index: true, extra: { tracking: true } }),
    display_name: fields.char(each('display_name', ['name', 'state', 'move_type'], displayName)),
    sequence_prefix: fields.char({ copy: false, readonly: true, index: true }),
    sequence_number: fields.integer({ copy: false, readonly: true, aggregator: false }),
    ref: fields.char({ string: 'Reference', copy: false }),
    date: fields.date({
      index: true,
      ...proposed('date', ['invoice_date'], (one) => one.text('invoice_date') || one.text('date') || dayOf(one.env)),
      copy: false,
    }),
    state: fields.selection(STATES, {
      string: 'Status',
      required: true,
      readonly: true,
      default: 'draft',
      copy: false,
      extra: { tracking: true },
    }),
    posted_before: fields.boolean({ copy: false, readonly: true }),
    move_type: fields.selection(MOVE_TYPES, { string: 'Type', required: true, default: 'entry' }),
    type_name: fields.char(
      each('type_name', ['move_type'], (one) => TYPE_NAMES.get(one.text('move_type')) ?? 'Receipt'),
    ),
    journal_id: fields.many2one('account.journal', {
      onDelete: 'restrict',
      ...proposed('journal_id', ['move_type', 'company_id'], proposeJournal),
    }),
    journal_type: fields.char(each('journal_type', ['move_type'], journalType)),
    company_id: companyField,
    company_currency_id: fields.many2one('res.currency', { related: 'company_id.currency_id' }),
    currency_id: fields.many2one('res.currency', {
      onDelete: 'restrict',
      ...proposed('currency_id', ['journal_id'], proposeCurrency),
    }),
    partner_id: fields.many2one('res.partner', { onDelete: 'restrict', extra: { tracking: true } }),
    commercial_partner_id: fields.many2one('res.partner', {
      string: 'Commercial Entity',
      store: true,
      onDelete: 'restrict',
      ...each('commercial_partner_id', ['partner_id'], (one) => one.related('partner_id.commercial_partner_id')),
    }),
    narration: fields.html({ string: 'Terms and Conditions' }),
    line_ids: fields.one2many('account.move.line', 'move_id', { string: 'Journal Items' }),
    reversed_entry_id: fields.many2one('account.move', { string: 'Reversal Of', readonly: true, copy: false }),
    reversal_move_ids: fields.one2many('account.move', 'reversed_entry_id', { string: 'Reversals', readonly: true }),
    attachment_ids: fields.one2many('ir.attachment', 'res_id', { string: 'Attachments' }),
  },
  sqlConstraints: [
    { name: 'unique_name', unique: ['name', 'journal_id'], message: 'Another entry of the journal has this number.' },
  ],
});
