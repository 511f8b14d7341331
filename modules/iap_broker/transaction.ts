// A hold on credit, from `authorize` to `capture`, `cancel` or its expiry.
import { randomBytes } from 'node:crypto';
import {
  AccessError,
  asRecords,
  asText,
  defineModel,
  type Environment,
  fields,
  InsufficientCreditError,
  isUnset,
  optional,
  type Recordset,
  timestamp,
  UserError,
  type Value,
  type Values,
} from 'inlay';
import type { Job } from '#internal';
import { grantTrial } from './account.js';
import { asAmount, asPrice, CREDITS } from './credits.js';
import { availableOf } from './ledger.js';
import { serviceOfKey } from './service.js';

const DEFAULT_HOURS = 4320;
const MOST_HOURS = 87_600;
const TEST_TOKENS = { unknown: '000000', poor: '000111', rich: '111111' };
const TEST_TRANSACTION = 'sandbox-transaction';

function expiryOf(ttl: Value | undefined): string {
  const hours = optional(ttl, asAmount, 'ttl') ?? DEFAULT_HOURS;
  if (!(hours > 0 && hours <= MOST_HOURS)) throw new UserError(`ttl must be above 0 and at most ${MOST_HOURS} hours.`);
  return timestamp(new Date(Math.ceil(Date.now() / 1000 + hours * 3600) * 1000));
}

/** A caller on this server names its service, and any other has its key. */
function serviceOf({ env }: Recordset, args: Values): Recordset {
  return args.service ? asRecords(args.service, 'service').sudo() : serviceOfKey(env, args.key);
}

function authorize(self: Recordset, args: Values): string {
  const service = serviceOf(self, args);
  const token = asText(args.account_token, 'account_token');
  const credit = asPrice(args.credit, 'credit');
  const description = optional(args.description, asText, 'description')?.slice(0, 500);
  const database = optional(args.dbuuid, asText, 'dbuuid')?.trim().slice(0, 128);
  const expiry = expiryOf(args.ttl);
  if (!service.flag('active')) throw new UserError(`${service.text('name')} is not on offer at present.`);
  const isTest = service.flag('sandbox') && Object.values(TEST_TOKENS).includes(token);
  if (isTest && token === TEST_TOKENS.rich) return TEST_TRANSACTION;
  if (database && !isTest) grantTrial(service, token, database);
  const account = asRecords(service.call('_account', { account_token: token }), 'The account');
  if (isTest || !account.length || availableOf(account) < credit) {
    const message = `There is not enough credit for ${service.text('name')}.`;
    throw new InsufficientCreditError({ message, credit, service_name: service.text('technical_name') });
  }
  self.env.transaction.wakesJobs ||= expiry < timestamp(new Date(Date.now() + 60_000));
  return self.sudo().create({ account_id: account.id, credit, description, expiry_date: expiry }).text('token');
}

/** The hold that a call names; none for the one that a test token gave. */
function holdOf(self: Recordset, args: Values): Recordset | undefined {
  const service = serviceOf(self, args);
  const token = asText(args.token, 'token');
  if (token === TEST_TRANSACTION && service.flag('sandbox')) return undefined;
  const hold = self.sudo().search([['token', '=', token]]);
  if (hold.related('account_id.service_id').id !== service.id) {
    throw new AccessError('The service has no transaction with this token.');
  }
  const hasExpired = hold.text('state') === 'pending' && hold.text('expiry_date') <= self.env.transaction.now;
  if (hasExpired) hold.write({ state: 'expired' });
  return hold;
}

/** Gives whether the hold is captured, by this call or an earlier one. */
function capture(self: Recordset, args: Values): boolean {
  const hold = holdOf(self, args);
  if (hold?.text('state') !== 'pending') return !hold || hold.text('state') === 'captured';
  const held = hold.number('credit');
  const captured = isUnset(args.credit_to_capture) ? held : asPrice(args.credit_to_capture, 'credit_to_capture');
  if (captured > held) throw new UserError(`Only ${held} credits were authorized, so ${captured} cannot be captured.`);
  hold.write({ state: 'captured', captured });
  const charge = {
    account_id: hold.related('account_id').id,
    amount: -captured,
    description: hold.get('description') as Value,
  };
  if (captured) hold.env.model('iap.broker.entry').create({ ...charge, kind: 'charge' });
  return true;
}

/** Gives whether the credit is free again; it is not if it was captured. */
function cancel(self: Recordset, args: Values): boolean {
  const hold = holdOf(self, args);
  if (hold?.text('state') === 'pending') hold.write({ state: 'cancelled' });
  return hold?.text('state') !== 'captured';
}

export const transaction = defineModel({
  name: 'iap.broker.transaction',
  description: 'Hold on Credit',
  order: 'id desc',
  recName: 'description',
  fields: {
    account_id: fields.many2one('iap.broker.account', { required: true, index: true, onDelete: 'cascade' }),
    token: fields.char({ required: true, copy: false, default: () => randomBytes(20).toString('hex') }),
    description: fields.char(),
    credit: fields.float({ ...CREDITS, string: 'Authorized' }),
    captured: fields.float(CREDITS),
    expiry_date: fields.datetime({ string: 'Expires', required: true }),
    state: fields.selection(
      [
        ['pending', 'Pending'],
        ['captured', 'Captured'],
        ['cancelled', 'Cancelled'],
        ['expired', 'Expired'],
      ],
      { string: 'Status', required: true, default: 'pending', index: true },
    ),
  },
  sqlConstraints: [
    { name: 'token', unique: ['token'], message: 'Another transaction has this token.' },
    { name: 'credit', check: 'credit >= 0', message: 'A hold cannot be negative.' },
  ],
  methods: {
    _authorize: { params: ['**'], only: 'typescript', run: authorize },
    _capture: { params: ['**'], only: 'typescript', run: capture },
    _cancel: { params: ['**'], only: 'typescript', run: cancel },
  },
});

function pending(env: Environment, limit: number, ...more: Value[]): Recordset {
  return env
    .model('iap.broker.transaction')
    .search([['state', '=', 'pending'], ...more], { order: 'expiry_date', limit });
}

export const expireHolds: Job = {
  name: 'holds on credit',
  next: (env) => pending(env, 1).text('expiry_date') || undefined,
  run: (transact) =>
    transact((env) => pending(env, 1000, ['expiry_date', '<=', env.transaction.now]).write({ state: 'expired' })),
};
