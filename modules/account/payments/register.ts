// The dialog that pays invoices.
import type { Decimal } from 'decimal.js';
import {
  asIds,
  dayOf,
  defineModel,
  each,
  fields,
  openRecords,
  proposed,
  type Recordset,
  UserError,
  type Values,
} from 'inlay';
import { isPartnerAccount } from '../ledger/account.js';
import { amountOf, plain, rateBetween, roundIn, sum } from '../money.js';
import { moneyJournalField } from './payment.js';
import { reconcileByAccount } from './reconcile.js';

const HANDLINGS = [
  ['open', 'Keep open'],
  ['reconcile', 'Write off, and mark as fully paid'],
] as const;

function isPayable(item: Recordset): boolean {
  return (
    item.text('parent_state') === 'posted' && isPartnerAccount(item.related('account_id')) && !item.flag('reconciled')
  );
}

function activeItems({ env }: Recordset): Recordset {
  const ids = asIds(env.context.active_ids ?? env.context.active_id, 'active_ids');
  if (env.context.active_model === 'account.move.line')
    return env.model('account.move.line').browse(ids).filter(isPayable);
  return env
    .model('account.move')
    .browse(env.context.active_model === 'account.move' ? ids : [])
    .related('line_ids')
    .filter(isPayable);
}

/** The items that each payment settles: those of one invoice, or when grouped, of one partner and account. */
function batches(wizard: Recordset): Recordset[] {
  const items = wizard.related('line_ids').filter(isPayable);
  const names = ['partner_id', 'account_id', ...(wizard.flag('group_payment') ? [] : ['move_id'])];
  const groups = Map.groupBy(items, (item) => names.map((name) => item.related(name).id).join());
  return [...groups.values()].map((group) => items.browse().union(...group));
}

/** What is open of these items, in the currency of the payment. Positive is owed to us. */
function owed(wizard: Recordset, items: Recordset): Decimal {
  const currency = wizard.related('currency_id');
  const worth = (item: Recordset): Decimal => {
    const rate = rateBetween(
      item.related('currency_id'),
      currency,
      item.related('company_id'),
      wizard.text('payment_date'),
    );
    return amountOf(item, 'amount_residual_currency').times(rate);
  };
  return roundIn(currency, sum(items.map(worth)));
}

function fullAmount(wizard: Recordset): Decimal {
  return sum(batches(wizard).map((items) => owed(wizard, items).abs()));
}

function proposeCurrency(wizard: Recordset): Recordset {
  const [journal, invoiced] = [wizard.related('journal_id'), wizard.related('line_ids.currency_id')];
  const choices = [invoiced.length === 1 ? invoiced : invoiced.browse(), journal.related('company_id.currency_id')];
  return journal
    .related('currency_id')
    .union(...choices)
    .at(0);
}

function memoOf(items: Recordset): string {
  return items
    .related('move_id')
    .map((move) => move.text('payment_reference') || move.text('ref') || move.text('name'))
    .join(', ');
}

function writeOffs(wizard: Recordset, inbound: boolean): Values[] {
  const difference = amountOf(wizard, 'payment_difference');
  if (wizard.text('payment_difference_handling') !== 'reconcile' || difference.isZero()) return [];
  const amount = difference.times(inbound ? 1 : -1);
  const model = wizard.related('reconcile_model_id');
  const own = { account_id: wizard.related('writeoff_account_id').id, name: wizard.text('writeoff_label') };
  const parts = model.length
    ? (model.call('_split', { amount: plain(amount), currency: wizard.related('currency_id') }) as Values[])
    : [];
  const rest = amount.minus(sum(parts.map((part) => Number(part.amount_currency))));
  if (rest.isZero()) return parts;
  if (!own.account_id) throw new UserError('Choose the account to write the difference off on.');
  return [...parts, { ...own, amount_currency: plain(rest) }];
}

function pay(wizard: Recordset, items: Recordset, single: boolean): Recordset {
  const total = owed(wizard, items);
  const account = items.related('account_id');
  const payment = wizard.env
    .replaceContext({})
    .model('account.payment')
    .create({
      date: wizard.text('payment_date'),
      journal_id: wizard.related('journal_id').id,
      currency_id: wizard.related('currency_id').id,
      partner_id: items.related('partner_id').id,
      destination_account_id: account.id,
      partner_type: account.text('account_type') === 'asset_receivable' ? 'customer' : 'supplier',
      payment_type: total.lt(0) ? 'outbound' : 'inbound',
      amount: single ? wizard.number('amount') : plain(total.abs()),
      memo: single ? wizard.get('communication') : memoOf(items),
    });
  payment.call('_book', { write_offs: single ? writeOffs(wizard, total.gte(0)) : [] });
  reconcileByAccount(items.union(payment.related('move_id.line_ids')));
  return payment;
}

function createPayments(wizard: Recordset): Recordset {
  const all = batches(wizard);
  wizard.related('line_ids').checkAccess('write');
  if (!all.length) throw new UserError('There is nothing left to pay.');
  return wizard.env.model('account.payment').union(...all.map((items) => pay(wizard, items, all.length === 1)));
}

const BATCHING = ['line_ids', 'group_payment'];

export const paymentRegister = defineModel({
  name: 'account.payment.register',
  description: 'Pay',
  transient: true,
  fields: {
    line_ids: fields.many2many('account.move.line', { string: 'Journal Items', default: activeItems }),
    journal_id: moneyJournalField,
    payment_date: fields.date({ required: true, default: ({ env }) => dayOf(env) }),
    group_payment: fields.boolean({ string: 'Group Payments', help: 'Makes one payment for each partner.' }),
    can_edit_wizard: fields.boolean({
      string: 'Is One Payment',
      ...each('can_edit_wizard', BATCHING, (one) => batches(one).length === 1),
    }),
    currency_id: fields.many2one('res.currency', proposed('currency_id', ['journal_id', 'line_ids'], proposeCurrency)),
    amount: fields.monetary(proposed('amount', [...BATCHING, 'currency_id'], (one) => plain(fullAmount(one)))),
    communication: fields.char({
      string: 'Memo',
      ...proposed('communication', ['line_ids'], (one) => memoOf(one.related('line_ids'))),
    }),
    payment_difference: fields.monetary(
      each('payment_difference', ['amount', 'payment_date'], (one) =>
        plain(fullAmount(one).minus(one.number('amount'))),
      ),
    ),
    payment_difference_handling: fields.selection(HANDLINGS, { string: 'Difference', default: 'open' }),
    reconcile_model_id: fields.many2one('account.reconcile.model', { string: 'Write-off Model' }),
    writeoff_account_id: fields.many2one('account.account', { string: 'Difference Account' }),
    writeoff_label: fields.char({ string: 'Label', default: 'Write-off' }),
  },
  methods: {
    _create_payments: createPayments,
    action_create_payments: (wizard) => {
      const payments = wizard.call('_create_payments') as Recordset;
      return payments.length > 1 ? openRecords(payments, 'Payments') : true;
    },
  },
});
