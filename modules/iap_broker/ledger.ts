import { asIds, defineModel, fields, type Recordset, UserError, type Values } from 'inlay';
import { asCredits, CREDITS, MOST_CREDITS, total } from './credits.js';

export function balanceOf(account: Recordset): number {
  const entries = account.sudo().env.model('iap.broker.entry');
  return entries.search([['account_id', '=', account.id]], { order: 'id desc', limit: 1 }).number('balance');
}

/** The balance less what is on hold. A hold ends at its time, whether or not it has been marked as expired yet. */
export function availableOf(account: Recordset): number {
  const { env } = account.sudo();
  const holds = env.model('iap.broker.transaction').search([
    ['account_id', '=', account.id],
    ['state', '=', 'pending'],
    ['expiry_date', '>', env.transaction.now],
  ]);
  return total([balanceOf(account), ...holds.map((hold) => -hold.number('credit'))]);
}

/** The ledger works out each balance itself, so that not even a script can overdraw an account. */
function withBalance({ env }: Recordset, values: Values): Values {
  const account = env.model('iap.broker.account').browse(asIds(values.account_id, 'account_id'));
  const amount = asCredits(values.amount, 'The amount');
  const available = availableOf(account);
  if (amount < -available) throw new UserError(`The account has only ${available} credits available.`);
  const balance = total([balanceOf(account), amount]);
  if (balance > MOST_CREDITS) throw new UserError(`An account holds no more than ${MOST_CREDITS} credits.`);
  return { ...values, amount, balance };
}

function refuseChange(): never {
  throw new UserError('The ledger cannot be changed. Add a correction to it instead.');
}

export const entry = defineModel({
  name: 'iap.broker.entry',
  description: 'Credit Ledger Entry',
  order: 'id desc',
  recName: 'description',
  fields: {
    account_id: fields.many2one('iap.broker.account', { required: true, index: true, onDelete: 'restrict' }),
    service_id: fields.many2one('iap.broker.service', { related: 'account_id.service_id', store: true }),
    kind: fields.selection(
      [
        ['pack', 'Pack'],
        ['trial', 'Trial'],
        ['charge', 'Charge'],
        ['manual', 'Manual'],
      ],
      { required: true, default: 'manual' },
    ),
    description: fields.char(),
    amount: fields.float(CREDITS),
    balance: fields.float({ ...CREDITS, readonly: true, aggregator: false, help: 'After this entry.' }),
  },
  create: (entries, list, next) =>
    entries.browse(list.map((values) => next(entries, [withBalance(entries, values)]).id)),
  write: refuseChange,
  deleting: (entries, next) => (entries.env.transaction.uninstalling ? next(entries) : refuseChange()),
});
