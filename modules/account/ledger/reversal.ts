import {
  asIds,
  asList,
  asValues,
  dayOf,
  defineModel,
  fields,
  openRecords,
  openWizard,
  type Recordset,
  truthy,
  UserError,
  type Values,
} from 'inlay';
import { reconcileByAccount, unreconcile } from '../payments/reconcile.js';
import { isInvoice, isRefund, itemsOf, ownLines } from './kinds.js';

const OPPOSITES = new Map([
  ['out_invoice', 'out_refund'],
  ['out_receipt', 'out_refund'],
  ['out_refund', 'out_invoice'],
  ['in_invoice', 'in_refund'],
  ['in_receipt', 'in_refund'],
  ['in_refund', 'in_invoice'],
]);

function opposite(item: Recordset): Values {
  const { debit, credit, ...values } = asValues(item.call('_carried_values'), 'The values');
  const negated = ['balance', 'amount_currency', 'tax_base_amount'].map((name) => [name, 0 - item.number(name)]);
  return { ...values, ...Object.fromEntries(negated) };
}

/** A tax that was corrected by hand is undone by the same amount. */
function carryCorrections(move: Recordset, reversal: Recordset): void {
  for (const item of itemsOf(move, 'tax').filter((one) => one.flag('derived_amount'))) {
    if (item.number('amount_currency') === item.number('derived_amount')) continue;
    const isTwin = (other: Recordset): boolean =>
      other.related('tax_line_id').id === item.related('tax_line_id').id &&
      other.number('derived_amount') === -item.number('derived_amount');
    itemsOf(reversal, 'tax')
      .filter(isTwin)
      .at(0)
      .write({ amount_currency: -item.number('amount_currency') });
  }
}

function reverse(move: Recordset, overrides: Values): Recordset {
  const reversal = move.create(
    move.model.operations.copyValues(move, {
      move_type: OPPOSITES.get(move.text('move_type')) ?? 'entry',
      reversed_entry_id: move.id,
      line_ids: ownLines(move).map((item) => [0, 0, opposite(item)]),
      ...(isInvoice(move) && {
        invoice_payment_term_id: false,
        invoice_currency_rate: move.number('invoice_currency_rate'),
        invoice_origin: move.get('invoice_origin'),
      }),
      ...overrides,
    }),
  );
  if (isInvoice(move)) carryCorrections(move, reversal);
  return reversal;
}

/** With `cancel`, each reversal is posted and takes the place of the payments of its entry. */
export function reverseAll(moves: Recordset, overrides: readonly Values[], cancel: boolean): Recordset {
  moves.checkAccess('write');
  if (cancel) unreconcile(moves.sudo().related('line_ids'));
  const reversals = moves.browse().union(...[...moves].map((move, index) => reverse(move, overrides[index] ?? {})));
  if (cancel) reversals.call('_post');
  return reversals;
}

export const reversal = defineModel({
  name: 'account.move',
  methods: {
    _reverse_moves: {
      params: ['default_values_list?', 'cancel?'],
      run: (moves, args) => {
        const overrides = asList(args.default_values_list, 'default_values_list').map((one) =>
          asValues(one, 'Each item'),
        );
        return reverseAll(moves, overrides, truthy(args.cancel));
      },
    },
    _posted: (move, args, next) => {
      next(move, args);
      const original = move.related('reversed_entry_id');
      if (original.text('state') === 'posted') reconcileByAccount(original.union(move).related('line_ids'));
    },
    action_reverse: (moves) => {
      const credits = moves.length === moves.filter((one) => isInvoice(one) && !isRefund(one)).length;
      return openWizard(moves, 'account.move.reversal', credits ? 'Credit Note' : 'Reverse');
    },
  },
});

export const reversedItem = defineModel({
  name: 'account.move.line',
  methods: {
    /** What a line hands on to the one that reverses or replaces it: a copy, and its links to other documents. */
    _carried_values: { only: 'typescript', run: (item) => item.model.operations.copyValues(item, {}) },
  },
});

function replacement(move: Recordset, date: string): Recordset {
  const lines = ownLines(move).map((item) => [0, 0, item.call('_carried_values')]);
  return move.create(
    move.model.operations.copyValues(move, { date, line_ids: lines, invoice_origin: move.get('invoice_origin') }),
  );
}

function runWizard(wizard: Recordset, replace: boolean): Values {
  const [moves, date] = [wizard.related('move_ids'), wizard.text('date')];
  if (!moves.length || moves.filter((move) => move.text('state') !== 'posted').length) {
    throw new UserError('Only posted entries can be reversed.');
  }
  const valuesOf = (move: Recordset): Values => ({
    date,
    ref: [`Reversal of ${move.text('name')}`, wizard.text('reason')].filter(Boolean).join(': '),
    journal_id: wizard.related('journal_id').id || move.related('journal_id').id,
    ...(isInvoice(move) && { invoice_date: date }),
  });
  const reversals = moves.map((move) => reverseAll(move, [valuesOf(move)], replace || !isInvoice(move)));
  const made = moves.browse().union(...(replace ? moves.map((move) => replacement(move, date)) : reversals));
  wizard.write({ new_move_ids: made });
  return openRecords(made, replace ? 'Replacements' : 'Reversals', { default_move_type: made.at(0).text('move_type') });
}

export const reversalWizard = defineModel({
  name: 'account.move.reversal',
  description: 'Reversal',
  transient: true,
  fields: {
    move_ids: fields.many2many('account.move', {
      string: 'Entries',
      relationTable: 'account_move_reversal_move',
      default: ({ env }) =>
        env.context.active_model === 'account.move' ? asIds(env.context.active_ids, 'active_ids') : [],
    }),
    new_move_ids: fields.many2many('account.move', {
      string: 'New Entries',
      relationTable: 'account_move_reversal_new_move',
    }),
    date: fields.date({ string: 'Reversal Date', required: true, default: ({ env }) => dayOf(env) }),
    reason: fields.char(),
    journal_id: fields.many2one('account.journal', { help: 'When empty, each entry is reversed in its own journal.' }),
  },
  methods: {
    reverse_moves: { params: ['is_modify?'], run: (wizard, args) => runWizard(wizard, truthy(args.is_modify)) },
    refund_moves: (wizard) => runWizard(wizard, false),
    modify_moves: (wizard) => runWizard(wizard, true),
  },
});
