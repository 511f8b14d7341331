// Money that is received or sent. Confirming it posts an entry between its journal's account and the partner's.
import {
  asList,
  dayOf,
  defineModel,
  each,
  type FieldSpec,
  fields,
  openRecords,
  proposed,
  type Recordset,
  UserError,
  type Values,
} from 'inlay';
import { isPartnerAccount } from '../ledger/account.js';
import { differs } from '../ledger/differs.js';
import { firstJournal, MONEY_JOURNALS } from '../ledger/journal.js';
import { seenBy } from '../setup/company-field.js';
import { book } from './payment-entry.js';
import { matchedMoves } from './reconcile.js';

const DIRECTIONS = [
  ['inbound', 'Receive'],
  ['outbound', 'Send'],
] as const;

const PARTNER_TYPES = [
  ['customer', 'Customer'],
  ['supplier', 'Vendor'],
] as const;

const STATES = [
  ['draft', 'Draft'],
  ['in_process', 'In Process'],
  ['paid', 'Paid'],
  ['canceled', 'Cancelled'],
] as const;

const STATE_OF_ENTRY = new Map([
  ['posted', 'paid'],
  ['cancel', 'canceled'],
]);

const FINAL =
  'amount date payment_type partner_type partner_id journal_id currency_id destination_account_id move_id'.split(' ');

export const moneyJournalField: FieldSpec = fields.many2one('account.journal', {
  required: true,
  domain: "[('type', 'in', ['bank', 'cash', 'credit'])]",
  default: ({ env }) => firstJournal(env.company, MONEY_JOURNALS),
});

function proposeAccount(payment: Recordset): Recordset {
  const company = payment.related('company_id');
  const side = payment.text('partner_type') === 'customer' ? 'receivable' : 'payable';
  const own = seenBy(company, payment.related('partner_id')).related(`property_account_${side}_id`);
  return own.length ? own : company.related(`${side}_account_id`);
}

function withdraw(payments: Recordset, entryState: string): void {
  payments.checkAccess('write');
  payments.sudo().related('move_id').write({ state: entryState });
  payments.write({ is_cancelled: entryState === 'cancel' });
}

function settled(payment: Recordset, kind: string): Recordset {
  return matchedMoves(payment.related('move_id.line_ids')).filter((move) => move.text('move_type').startsWith(kind));
}

function stateOf(payment: Recordset): string {
  const move = payment.related('move_id');
  if (move.length) return STATE_OF_ENTRY.get(move.text('state')) ?? 'draft';
  return payment.flag('is_cancelled') ? 'canceled' : 'draft';
}

const OPEN = ['move_id.line_ids.reconciled'];

export const payment = defineModel({
  name: 'account.payment',
  description: 'Payment',
  mixins: ['mail.thread', 'mail.activity.mixin'],
  order: 'date desc, id desc',
  fields: {
    name: fields.char({ string: 'Number', related: 'move_id.name', store: true }),
    display_name: fields.char(each('display_name', ['name'], (one) => one.text('name') || 'Draft Payment')),
    state: fields.selection(STATES, {
      string: 'Status',
      store: true,
      extra: { tracking: true },
      ...each('state', ['move_id.state', 'is_cancelled'], stateOf),
    }),
    is_cancelled: fields.boolean({ readonly: true, copy: false }),
    date: fields.date({ required: true, copy: false, default: ({ env }) => dayOf(env) }),
    amount: fields.monetary(),
    payment_type: fields.selection(DIRECTIONS, { required: true, default: 'inbound' }),
    partner_type: fields.selection(PARTNER_TYPES, { required: true, default: 'customer' }),
    partner_id: fields.many2one('res.partner', { onDelete: 'restrict' }),
    memo: fields.char(),
    journal_id: moneyJournalField,
    company_id: fields.many2one('res.company', { related: 'journal_id.company_id', store: true }),
    currency_id: fields.many2one(
      'res.currency',
      proposed('currency_id', ['journal_id'], (one) =>
        one.related('journal_id.currency_id').union(one.related('company_id.currency_id')).at(0),
      ),
    ),
    destination_account_id: fields.many2one(
      'account.account',
      proposed('destination_account_id', ['partner_id', 'partner_type', 'journal_id'], proposeAccount),
    ),
    move_id: fields.many2one('account.move', { string: 'Journal Entry', readonly: true, copy: false }),
    is_reconciled: fields.boolean({
      store: true,
      ...each('is_reconciled', OPEN, (one) => {
        const items = one.related('move_id.line_ids').filter((item) => isPartnerAccount(item.related('account_id')));
        return items.length > 0 && !items.filter((item) => !item.flag('reconciled')).length;
      }),
    }),
    reconciled_invoice_ids: fields.many2many('account.move', {
      string: 'Invoices',
      ...each('reconciled_invoice_ids', OPEN, (one) => settled(one, 'out_')),
    }),
    reconciled_bill_ids: fields.many2many('account.move', {
      string: 'Bills',
      ...each('reconciled_bill_ids', OPEN, (one) => settled(one, 'in_')),
    }),
  },
  sqlConstraints: [
    {
      name: 'amount_not_negative',
      check: 'amount >= 0',
      message: 'A payment cannot be negative. Change its direction instead.',
    },
  ],
  write: (payments, values, next) => {
    for (const one of payments.filter((saved) => saved.sudo().text('state') === 'paid')) {
      const name = [...FINAL, 'state'].find((field) => field in values && differs(one, field, values[field]));
      if (name)
        throw new UserError(
          `${one.text('name')} is confirmed, so its field "${one.model.field(name).label}" cannot change.`,
        );
    }
    next(payments, values);
  },
  unlink: (payments, next) => {
    const moves = payments.exists().related('move_id');
    payments.checkAccess('unlink');
    moves.sudo().unlink();
    next(payments);
  },
  methods: {
    action_post: (payments) => {
      for (const one of payments) one.call('_book');
    },
    _book: {
      params: ['write_offs?'],
      only: 'typescript',
      run: (one, args) => book(one, asList(args.write_offs, 'write_offs') as Values[]),
    },
    action_draft: (payments) => withdraw(payments, 'draft'),
    action_cancel: (payments) => withdraw(payments, 'cancel'),
    button_open_journal_entry: (one) => openRecords(one.related('move_id'), 'Journal Entry'),
    button_open_invoices: (one) => openRecords(settled(one, 'out_').union(settled(one, 'in_')), 'Paid Documents'),
  },
});
