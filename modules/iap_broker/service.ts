import { hash, randomBytes } from 'node:crypto';
import {
  AccessError,
  asText,
  defineModel,
  type Environment,
  each,
  fields,
  type Recordset,
  ValidationError,
  type Value,
  type Values,
} from 'inlay';
import { audit } from '#internal';
import { CREDITS } from './credits.js';

/** Only a direct call gets a key, so that no script ever sees one. The key before it stops working. */
function generateKey(service: Recordset): string {
  service.ensureOne().checkAccess('write');
  const key = randomBytes(24).toString('hex');
  service.sudo().write({ key_hash: hash('sha256', key) });
  audit(service.env, 'service key generated', service.text('technical_name'));
  return key;
}

function showNewKey(service: Recordset): Values {
  const params = { title: 'Copy the key now: it is not shown again', message: generateKey(service), sticky: true };
  return { type: 'ir.actions.client', tag: 'display_notification', params };
}

function checkService(service: Recordset): void {
  if (!/^[\w.-]+$/.test(service.text('technical_name'))) {
    const message = 'A technical name has only letters, digits, points, hyphens and underscores.';
    throw new ValidationError(message, { field: 'technical_name' });
  }
  if (!/^(?:https?:\/\/|$)/.test(service.text('privacy_policy'))) {
    throw new ValidationError('The privacy policy must be an http or https address.', { field: 'privacy_policy' });
  }
}

/** An archived service is still found, so that the holds that it has can be settled. */
export function serviceOfKey(env: Environment, key: Value | undefined): Recordset {
  const services = env.sudo().withContext({ active_test: false }).model('iap.broker.service');
  const found = services.search([['key_hash', '=', typeof key === 'string' ? hash('sha256', key) : '-']], { limit: 1 });
  if (!found.length) throw new AccessError('The service key is not valid.');
  return found;
}

export const service = defineModel({
  name: 'iap.broker.service',
  description: 'Paid Service',
  order: 'name',
  fields: {
    name: fields.char({ required: true }),
    technical_name: fields.char({ required: true, copy: false, help: 'The name by which customers ask for it.' }),
    description: fields.text(),
    icon: fields.binary(),
    active: fields.boolean({ default: true, help: 'An archived service takes no new holds and no orders.' }),
    sandbox: fields.boolean({ help: 'Accepts the test tokens 000000, 000111 and 111111.' }),
    trial_credits: fields.float({ ...CREDITS, help: 'Given once to each database, on its first use.' }),
    trial_limit: fields.integer({ default: 100, help: 'How many databases may get trial credits.' }),
    privacy_policy: fields.char({ help: 'The address of a page.' }),
    payment_instructions: fields.text({ help: 'Shown to a customer who has ordered a pack.' }),
    currency_id: fields.many2one('res.currency', {
      required: true,
      default: ({ env }) => env.company.related('currency_id').id,
    }),
    key_hash: fields.char({ readonly: true, copy: false, index: true, groups: ['base.group_system'] }),
    has_key: fields.boolean({ ...each('has_key', ['key_hash'], (one) => one.flag('key_hash')), computeSudo: true }),
    pack_ids: fields.one2many('iap.broker.pack', 'service_id', { string: 'Packs', copy: true }),
    account_ids: fields.one2many('iap.broker.account', 'service_id', { string: 'Accounts' }),
  },
  sqlConstraints: [
    { name: 'technical_name', unique: ['technical_name'], message: 'Another service has this technical name.' },
    { name: 'trial_credits', check: 'trial_credits >= 0', message: 'Trial credits cannot be negative.' },
  ],
  constraints: [{ fields: ['technical_name', 'privacy_policy'], check: (services) => void services.map(checkService) }],
  copyValues: (original, overrides, next) =>
    next(original, { technical_name: `${original.text('technical_name')}_copy`, ...overrides }),
  methods: {
    generate_key: { only: 'rpc', run: generateKey },
    action_generate_key: { only: 'rpc', run: showNewKey },
    /** The service's account with a token; empty if there is none. */
    _account: {
      params: ['account_token'],
      only: 'typescript',
      run: (self, args) =>
        self.env.model('iap.broker.account').search([
          ['service_id', '=', self.id],
          ['account_token', '=', asText(args.account_token, 'account_token')],
        ]),
    },
  },
});
