// This installation's accounts with the services that it uses.
import { createHmac, randomBytes, randomUUID } from 'node:crypto';
import {
  AccessError,
  asText,
  asValues,
  defineModel,
  type Environment,
  each,
  fields,
  float,
  InsufficientCreditError,
  type Recordset,
  truthy,
  type Value,
  type Values,
} from 'inlay';
import { brokerOf, notConfigured, providers, serviceAddress } from './addresses.js';
import { type CallOptions, callOptions, jsonRpc } from './jsonrpc.js';

function parameter(env: Environment, key: string): string {
  return String(env.sudo().model('ir.config_parameter').call('get_param', { key, default: '' }));
}

function setUp({ env }: Recordset): void {
  const values = { 'database.uuid': randomUUID(), 'iap.token_seed': randomBytes(32).toString('hex') };
  for (const [key, value] of Object.entries(values)) {
    if (!parameter(env, key)) env.model('ir.config_parameter').call('set_param', { key, value });
  }
}

function checkInternal(env: Environment): void {
  if (!env.su && !env.hasGroup('base.group_user')) throw new AccessError('Only internal users can use paid services.');
}

/** The company's own account before one that all companies share. */
function findAccount(env: Environment, name: string): Recordset {
  const all = env
    .sudo()
    .model('iap.account')
    .search([['service_id.technical_name', '=', name]], { order: 'id desc' });
  const own = all.filter((one) => one.related('company_ids').ids.includes(env.company.id));
  return (own.length ? own : all.filter((one) => !one.related('company_ids').length)).at(0);
}

/**
 * The first call to a service fails for lack of credit, and takes the new account with it. Its token is in the link to
 * buy more by then, so it is not drawn at random: the next call must come to the same one.
 */
function openAccount(env: Environment, name: string): Recordset {
  const services = env.sudo().model('iap.service');
  const known = services.search([['technical_name', '=', name]]);
  if (!known.length && !providers(env).has(name)) throw notConfigured(name);
  const service = known.length ? known : services.create({ name, technical_name: name });
  const accounts = env.sudo().model('iap.account');
  setUp(accounts);
  const count = accounts.count([['service_id', '=', service.id]]);
  const token = createHmac('sha256', parameter(env, 'iap.token_seed')).update(`${name} ${count}`).digest('hex');
  return accounts.create({ service_id: service.id, account_token: token.slice(0, 32) });
}

function accountFor(env: Environment, service: Value | undefined, opens = true): Recordset {
  checkInternal(env);
  const name = asText(service, 'service_name');
  const known = findAccount(env, name);
  return known.length || !opens ? known : openAccount(env, name);
}

function credentialsOf(account: Recordset): Record<'account_token' | 'dbuuid', string> {
  return { account_token: account.sudo().text('account_token'), dbuuid: parameter(account.env, 'database.uuid') };
}

function shopOf(account: Recordset): string {
  const name = account.text('service_name');
  const broker = brokerOf(account.env, name) ?? (account.env.has('iap.broker.service') ? '' : undefined);
  if (broker === undefined) throw notConfigured(name);
  const { account_token: token } = credentialsOf(account);
  return `${broker}/iap/1/credit?${new URLSearchParams({ service_name: name, account_token: token })}`;
}

/** -1 if the broker cannot be asked, as in Odoo. */
function creditsOf(account: Recordset): number {
  const name = account.text('service_name');
  const broker = brokerOf(account.env, name);
  if (!broker) return -1;
  try {
    const params = { ...credentialsOf(account), service_name: name };
    return Number(jsonRpc(account.env, `${broker}/iap/1/balance`, params, { repeatable: true, seconds: 5 }));
  } catch (error) {
    if (error instanceof AccessError) return -1;
    throw error;
  }
}

function callService(account: Recordset, args: Values, options: CallOptions): Value {
  checkInternal(account.env);
  const name = account.ensureOne().text('service_name');
  const url = serviceAddress(account.env, name, asText(args.path ?? '', 'path'));
  try {
    return jsonRpc(account.env, url, { ...asValues(args.params, 'params'), ...credentialsOf(account) }, options);
  } catch (error) {
    if (!(error instanceof InsufficientCreditError)) throw error;
    throw new InsufficientCreditError({ ...error.offer, service_name: name, url: shopOf(account) });
  }
}

export const service = defineModel({
  name: 'iap.service',
  description: 'Service in Use',
  fields: {
    name: fields.char({ required: true }),
    technical_name: fields.char({ required: true }),
    description: fields.char({ translate: true }),
    unit_name: fields.char({ translate: true, default: 'Credits' }),
    integer_balance: fields.boolean(),
  },
  sqlConstraints: [
    { name: 'technical_name', unique: ['technical_name'], message: 'Another service has this technical name.' },
  ],
  methods: {
    _is_configured: {
      params: ['service_name'],
      model: true,
      run: ({ env }, args) => providers(env).has(asText(args.service_name, 'service_name')),
    },
  },
});

export const account = defineModel({
  name: 'iap.account',
  description: 'Account with a Service',
  fields: {
    name: fields.char(),
    display_name: fields.char(
      each(
        'display_name',
        ['name', 'service_id.name'],
        (one) => one.text('name') || one.related('service_id').text('name'),
      ),
    ),
    service_id: fields.many2one('iap.service', { required: true, onDelete: 'restrict' }),
    service_name: fields.char({ related: 'service_id.technical_name', string: 'Technical Name' }),
    description: fields.char({ related: 'service_id.description' }),
    account_token: fields.char({
      required: true,
      copy: false,
      groups: ['base.group_system'],
      default: () => randomBytes(16).toString('hex'),
      help: 'Whoever has it can spend the credit.',
    }),
    company_ids: fields.many2many('res.company', { string: 'Companies', help: 'If empty, all companies use it.' }),
  },
  methods: {
    get: {
      params: ['service_name', 'force_create?'],
      model: true,
      run: ({ env }, args) => accountFor(env, args.service_name, truthy(args.force_create ?? true)).withEnv(env),
    },
    get_account_id: {
      params: ['service_name'],
      model: true,
      run: ({ env }, args) => accountFor(env, args.service_name).id,
    },
    get_credits: {
      params: ['service_name'],
      model: true,
      run: ({ env }, args) => float(creditsOf(accountFor(env, args.service_name))),
    },
    get_credits_url: {
      params: ['service_name', '**'],
      model: true,
      run: ({ env }, args) => shopOf(accountFor(env, args.service_name)),
    },
    action_buy_credits: (self) => {
      self.ensureOne().checkAccess('read');
      return { type: 'ir.actions.act_url', url: shopOf(self), target: 'new' };
    },
    /** For scripts. The provider gets `params`, the account's token and the database's id. */
    _call: { params: ['path?', 'params?'], run: (self, args) => callService(self, args, {}) },
    iap_jsonrpc: {
      params: ['path', 'params?', 'timeout?', 'repeatable?'],
      only: 'typescript',
      run: (self, args) => callService(self, args, callOptions(args)),
    },
    _set_up: { model: true, run: setUp },
  },
});
