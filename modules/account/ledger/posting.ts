import { dayOf, defineModel, type Recordset, UserError, type Values } from 'inlay';
import { unreconcile } from '../payments/reconcile.js';
import { bookedItems, isInvoice, isPurchase, isSale } from './kinds.js';
import { numberOf } from './numbering.js';
import { changing, settle, unsettle } from './unsettled.js';

function refusal(move: Recordset, problem: string): UserError {
  return new UserError(`${move.text('display_name')} cannot be posted: ${problem}.`);
}

function checkOpenPeriod(move: Recordset): void {
  const company = move.related('company_id');
  const taxed = ['tax_ids', 'tax_line_id', 'tax_tag_ids'].some((name) => move.related(`line_ids.${name}`).length);
  const locks = [company.text('fiscalyear_lock_date'), taxed ? company.text('tax_lock_date') : ''];
  const lock = locks.find((date) => move.text('date') <= date);
  if (lock)
    throw new UserError(
      `${move.text('display_name')} is dated ${move.text('date')}, and the books are locked up to ${lock}.`,
    );
}

function checkInvoice(move: Recordset): void {
  if (!move.related('partner_id').length && !move.text('move_type').endsWith('_receipt')) {
    throw refusal(move, `it has no ${isSale(move) ? 'customer' : 'vendor'}`);
  }
  if (!move.text('invoice_date')) throw refusal(move, 'it has no bill date');
  if (move.number('amount_total') < 0) throw refusal(move, 'its total is negative, which takes a credit note');
}

function checkPostable(move: Recordset): void {
  const items = bookedItems(move);
  if (!items.length) throw refusal(move, 'it has no lines');
  if (isInvoice(move)) checkInvoice(move);
  if (!move.related('journal_id').flag('active')) throw refusal(move, 'its journal is archived');
  const offBalance = items.filter((item) => item.text('account_type') === 'off_balance').length;
  if (offBalance && offBalance < items.length) throw refusal(move, 'it mixes off-balance accounts with others');
  for (const item of items) {
    const account = item.related('account_id');
    const currency = account.related('currency_id');
    if (account.flag('deprecated')) throw refusal(move, `the account ${account.text('code')} is deprecated`);
    if (
      currency.length &&
      ![item.related('currency_id').id, item.related('company_currency_id').id].includes(currency.id)
    ) {
      throw refusal(move, `the account ${account.text('code')} takes only ${currency.text('name')}`);
    }
  }
  checkOpenPeriod(move);
}

function post(move: Recordset, store: (values: Values) => void): void {
  if (move.text('state') === 'cancel') throw refusal(move, 'it is cancelled');
  changing(move.env, () => {
    if (isSale(move) && !move.text('invoice_date')) move.write({ invoice_date: dayOf(move.env) });
    unsettle(move);
    settle(move);
  });
  checkPostable(move);
  const number = numberOf(move);
  const reference = isSale(move) && !move.text('payment_reference') ? { payment_reference: number.name } : {};
  const rank = isSale(move) ? 'customer_rank' : isPurchase(move) && 'supplier_rank';
  if (rank && !move.flag('posted_before')) {
    for (const partner of move.related('partner_id').union(move.related('commercial_partner_id'))) {
      partner.write({ [rank]: partner.number(rank) + 1 });
    }
  }
  store({ ...number, ...reference, state: 'posted', posted_before: true });
  move.call('_posted');
}

function withdraw(move: Recordset): void {
  if (move.related('journal_id').flag('restrict_mode_hash_table')) {
    throw new UserError(`${move.text('name')} is in a journal whose entries are irrevocable. Reverse it instead.`);
  }
  if (move.related('origin_partial_id').length) {
    throw new UserError(`${move.text('name')} follows from a reconciliation. Undo that reconciliation instead.`);
  }
  checkOpenPeriod(move);
  unreconcile(move.related('line_ids'));
}

/** Takes one entry to another state. `store` writes values with no further check. */
export function enterState(given: Recordset, state: string, store: (values: Values) => void): void {
  const move = given.sudo();
  if (move.text('state') === state) return;
  if (state === 'posted') {
    post(move, store);
    return;
  }
  if (move.text('state') === 'posted') withdraw(move);
  store({ state });
}

/** The oldest come first, so that numbers follow dates. */
function postAll(moves: Recordset): Recordset {
  const posted = moves.filter((move) => move.text('state') === 'posted').at(0);
  if (posted.length) throw new UserError(`${posted.text('name')} is posted already.`);
  const ordered = [...moves].sort(
    (first, second) => first.text('date').localeCompare(second.text('date')) || first.id - second.id,
  );
  for (const move of ordered) move.write({ state: 'posted' });
  return moves;
}

export const posting = defineModel({
  name: 'account.move',
  methods: {
    _post: { params: ['soft?'], run: postAll },
    /** Runs on an entry that has just been posted. */
    _posted: { only: 'typescript', run: () => {} },
    action_post: (moves) => {
      moves.call('_post');
      return false;
    },
    button_draft: (moves) => moves.write({ state: 'draft' }),
    button_cancel: (moves) => moves.write({ state: 'cancel' }),
  },
});
