import { randomBytes } from 'node:crypto';
import { asRecords, asText, defineModel, each, fields, optional, type Recordset, UserError, type Values } from 'inlay';
import { CREDITS } from './credits.js';
import { availableOf, balanceOf } from './ledger.js';

const TOKEN_LENGTH = 128;

/** The service's account with a token; it is opened if there is none. */
export function openAccount(service: Recordset, token: string): Recordset {
  const known = asRecords(service.call('_account', { account_token: token }), 'The account');
  if (known.length) return known;
  if (!token || token !== token.trim() || token.length > TOKEN_LENGTH) {
    throw new UserError(`An account token has 1 to ${TOKEN_LENGTH} characters, and no space at either end.`);
  }
  return known.create({ service_id: service.id, account_token: token });
}

/** Gives a database its trial credits, unless it or this account has had them, or enough others have. */
export function grantTrial(service: Recordset, token: string, database: string): void {
  const amount = service.number('trial_credits');
  const tried = [
    ['service_id', '=', service.id],
    ['dbuuid', '!=', false],
  ];
  const accounts = service.env.model('iap.broker.account');
  if (!amount || accounts.count([...tried, '|', ['dbuuid', '=', database], ['account_token', '=', token]])) return;
  if (accounts.count(tried) >= service.number('trial_limit')) return;
  const account = openAccount(service, token);
  account.write({ dbuuid: database });
  service.env
    .model('iap.broker.entry')
    .create({ account_id: account.id, amount, kind: 'trial', description: 'Trial credits' });
}

/** A negative amount is a correction. */
function addCredit(accounts: Recordset, args: Values): true {
  accounts.checkAccess('write');
  const description = optional(args.description, asText, 'description') ?? 'Credit from the operator';
  const entries = accounts.map(({ id }) => ({ account_id: id, amount: args.amount, description }));
  accounts.env.sudo().model('iap.broker.entry').create(entries);
  return true;
}

export const account = defineModel({
  name: 'iap.broker.account',
  description: 'Customer Account',
  order: 'id desc',
  searchNames: ['name', 'account_token'],
  fields: {
    name: fields.char({ string: 'Customer' }),
    display_name: fields.char(each('display_name', ['name'], (one) => one.text('name') || `Account ${one.id}`)),
    service_id: fields.many2one('iap.broker.service', { required: true, index: true, onDelete: 'restrict' }),
    account_token: fields.char({ required: true, copy: false, default: () => randomBytes(16).toString('hex') }),
    dbuuid: fields.char({ string: 'Trial Database', readonly: true, copy: false, index: true }),
    balance: fields.float({ ...CREDITS, ...each('balance', ['entry_ids.amount'], balanceOf) }),
    available: fields.float({
      ...CREDITS,
      ...each('available', ['entry_ids.amount', 'transaction_ids.state'], availableOf),
      help: 'The balance less what is on hold.',
    }),
    entry_ids: fields.one2many('iap.broker.entry', 'account_id', { string: 'Ledger', readonly: true }),
    transaction_ids: fields.one2many('iap.broker.transaction', 'account_id', { string: 'Holds', readonly: true }),
    order_ids: fields.one2many('iap.broker.order', 'account_id', { string: 'Orders', readonly: true }),
  },
  sqlConstraints: [
    { name: 'token', unique: ['account_token', 'service_id'], message: 'The service has an account with this token.' },
  ],
  write: (accounts, values, next) => {
    const moves = (one: Recordset): boolean => one.related('service_id').id !== values.service_id;
    if ('service_id' in values && accounts.filter((one) => moves(one) && one.related('entry_ids').length).length) {
      throw new UserError('An account that has had credit cannot be moved to another service.');
    }
    next(accounts, values);
  },
  methods: {
    add_credit: { params: ['amount', 'description?'], run: addCredit },
  },
});
