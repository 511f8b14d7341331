// What is still open of items and of invoices.
import type { Decimal } from 'decimal.js';
import {
  asIds,
  defineModel,
  each,
  fields,
  openRecords,
  openWizard,
  type Recordset,
  UserError,
  type Values,
} from 'inlay';
import { directionOf, isInvoice, isRefund, itemsOf } from '../ledger/kinds.js';
import { amountOf, plain, totalOf } from '../money.js';
import { matchedMoves, reconcile, reconcileByAccount, unreconcile } from './reconcile.js';

const PAYMENT_STATES = [
  ['not_paid', 'Not Paid'],
  ['in_payment', 'In Payment'],
  ['partial', 'Partially Paid'],
  ['paid', 'Paid'],
  ['reversed', 'Reversed'],
] as const;

function residual(item: Recordset, whole: string, debited: string, credited: string): number {
  if (!item.related('account_id').flag('reconcile')) return 0;
  const matched = totalOf(item.related('matched_credit_ids'), debited).minus(
    totalOf(item.related('matched_debit_ids'), credited),
  );
  return plain(amountOf(item, whole).minus(matched));
}

function isReconciled(item: Recordset): boolean {
  return (
    item.related('account_id').flag('reconcile') &&
    !item.number('amount_residual') &&
    !item.number('amount_residual_currency')
  );
}

const MATCHES = ['account_id.reconcile', 'matched_debit_ids', 'matched_credit_ids'];

export const itemResiduals = defineModel({
  name: 'account.move.line',
  fields: {
    matched_debit_ids: fields.one2many('account.partial.reconcile', 'credit_move_id', {
      string: 'Matched Debits',
      readonly: true,
    }),
    matched_credit_ids: fields.one2many('account.partial.reconcile', 'debit_move_id', {
      string: 'Matched Credits',
      readonly: true,
    }),
    amount_residual: fields.monetary({
      string: 'Residual',
      currencyField: 'company_currency_id',
      store: true,
      ...each('amount_residual', ['balance', ...MATCHES], (item) => residual(item, 'balance', 'amount', 'amount')),
    }),
    amount_residual_currency: fields.monetary({
      string: 'Residual in Currency',
      store: true,
      aggregator: false,
      ...each('amount_residual_currency', ['amount_currency', ...MATCHES], (item) =>
        residual(item, 'amount_currency', 'debit_amount_currency', 'credit_amount_currency'),
      ),
    }),
    reconciled: fields.boolean({
      store: true,
      ...each('reconciled', ['amount_residual', 'amount_residual_currency'], isReconciled),
    }),
    payment_id: fields.many2one('account.payment', { related: 'move_id.origin_payment_id' }),
  },
  methods: {
    reconcile,
    remove_move_reconcile: (items) => {
      items.checkAccess('write');
      unreconcile(items);
    },
  },
});

/** The entries that settle an invoice, without the exchange differences. */
function counterparts(move: Recordset): Recordset {
  const moves = matchedMoves(itemsOf(move, 'payment_term'));
  return moves.minus(move).filter((other) => !other.related('origin_partial_id').length);
}

function due(move: Recordset): Decimal {
  if (move.id < 0 && move.text('state') !== 'posted') return amountOf(move, 'amount_total');
  return totalOf(itemsOf(move, 'payment_term'), 'amount_residual_currency').times(-directionOf(move));
}

function paymentState(move: Recordset): string {
  if (!isInvoice(move) || move.text('state') !== 'posted') return 'not_paid';
  const others = counterparts(move);
  if (!due(move).isZero()) return others.length ? 'partial' : 'not_paid';
  return others.length && !isRefund(move) && others.filter(isRefund).length === others.length ? 'reversed' : 'paid';
}

/** The partner's payments and credit notes that could settle this invoice. */
function outstanding(move: Recordset): Recordset {
  const open = itemsOf(move, 'payment_term').filter((item) => !item.flag('reconciled'));
  if (move.text('state') !== 'posted' || !open.length) return open.browse();
  return open.search([
    ['partner_id', '=', move.related('commercial_partner_id').id],
    ['account_id', 'in', open.related('account_id').ids],
    ['parent_state', '=', 'posted'],
    ['amount_residual', directionOf(move) < 0 ? '<' : '>', 0],
  ]);
}

function assign(move: Recordset, args: Values): void {
  const open = itemsOf(move, 'payment_term').filter((item) => !item.flag('reconciled'));
  reconcile(open.union(open.browse(asIds(args.line_id, 'line_id'))));
}

function applyOutstanding(moves: Recordset): void {
  moves.checkAccess('write');
  for (const move of moves) reconcileByAccount(itemsOf(move, 'payment_term').union(outstanding(move)));
}

function registerPayment(moves: Recordset): Values {
  if (moves.filter((move) => move.text('state') !== 'posted').length)
    throw new UserError('Only a posted invoice can be paid.');
  return openWizard(moves, 'account.payment.register', 'Pay');
}

const OPEN = ['line_ids.amount_residual', 'line_ids.amount_residual_currency'];

export const moveResiduals = defineModel({
  name: 'account.move',
  fields: {
    amount_residual: fields.monetary({
      string: 'Amount Due',
      store: true,
      ...each('amount_residual', [...OPEN, 'amount_total'], (move) => plain(due(move))),
    }),
    amount_residual_signed: fields.monetary({
      string: 'Amount Due Signed',
      currencyField: 'company_currency_id',
      store: true,
      ...each('amount_residual_signed', OPEN, (move) =>
        plain(totalOf(itemsOf(move, 'payment_term'), 'amount_residual')),
      ),
    }),
    payment_state: fields.selection(PAYMENT_STATES, {
      string: 'Payment Status',
      store: true,
      extra: { tracking: true },
      ...each('payment_state', [...OPEN, 'state'], paymentState),
    }),
    origin_partial_id: fields.many2one('account.partial.reconcile', {
      string: 'Caused By',
      readonly: true,
      copy: false,
    }),
    origin_payment_id: fields.many2one('account.payment', { string: 'Payment', readonly: true, copy: false }),
    matched_payment_ids: fields.many2many('account.payment', {
      string: 'Payments',
      computeSudo: true,
      ...each('matched_payment_ids', OPEN, (move) => counterparts(move).related('origin_payment_id')),
    }),
    settlement_count: fields.integer({
      string: 'Settlements',
      computeSudo: true,
      ...each('settlement_count', OPEN, (move) => counterparts(move).length),
    }),
    invoice_has_outstanding: fields.boolean({
      string: 'Has Outstanding Credits',
      computeSudo: true,
      ...each('invoice_has_outstanding', [...OPEN, 'state'], (move) => outstanding(move).length > 0),
    }),
  },
  methods: {
    action_register_payment: registerPayment,
    action_apply_outstanding: applyOutstanding,
    js_assign_outstanding_line: { params: ['line_id'], run: assign },
    open_reconcile_view: (move) => {
      const others = counterparts(move);
      const payments = others.related('origin_payment_id');
      return openRecords(payments.length === others.length ? payments : others, 'Settlements');
    },
  },
});
