import { AccessError, asText, defineModel, fields, type Recordset, UserError, type Values } from 'inlay';
import { issueApiKey, revokeApiKeys } from '#internal';

/** Only a direct call gets a key, so that no script ever sees one. */
function generate(self: Recordset, args: Values): string {
  const { env } = self;
  if (!env.hasGroup('base.group_user')) throw new AccessError('Only internal users can have API keys.');
  const values = { name: asText(args.name, 'name'), user_id: env.uid, expiration_date: args.expiration_date };
  const key = self.sudo().create(values);
  const expiry = key.text('expiration_date');
  if (expiry && expiry <= env.transaction.now) throw new UserError(`The expiration date ${expiry} is in the past.`);
  return issueApiKey(key);
}

export function dialog(name: string, model: string, context: Values = {}): Values {
  return { type: 'ir.actions.act_window', name, res_model: model, views: [[false, 'form']], target: 'new', context };
}

function makeKey(wizard: Recordset): Values {
  const args = { name: wizard.ensureOne().get('name'), expiration_date: wizard.get('expiration_date') };
  const key = generate(wizard.env.model('res.users.apikeys'), args);
  return dialog('Your API Key', 'res.users.apikeys.show', { default_key: key });
}

export const apiKeyWizard = defineModel({
  name: 'res.users.apikeys.description',
  description: 'New API Key',
  transient: true,
  fields: {
    name: fields.char({ string: 'Description', required: true }),
    expiration_date: fields.datetime({ help: 'If empty, the key works until it is deleted.' }),
  },
  methods: { make_key: { only: 'rpc', run: makeKey } },
});

/** Its form shows the key as a default, so the key is never stored. */
export const apiKeyDisplay = defineModel({
  name: 'res.users.apikeys.show',
  description: 'Show API Key',
  transient: true,
  fields: { key: fields.char({ readonly: true, store: false }) },
});

export const apiKeys = defineModel({
  name: 'res.users.apikeys',
  description: 'API Key',
  fields: {
    name: fields.char({ string: 'Description', required: true }),
    user_id: fields.many2one('res.users', { required: true, readonly: true, onDelete: 'cascade' }),
    expiration_date: fields.datetime({ readonly: true }),
  },
  write: (keys, values, next) => {
    if ('user_id' in values) throw new UserError('An API key cannot be given to another user.');
    next(keys, values);
  },
  deleting: (keys, next) => {
    revokeApiKeys(keys);
    next(keys);
  },
  methods: {
    generate: { params: ['name', 'expiration_date?'], model: true, only: 'rpc', run: generate },
    remove: (keys) => keys.unlink(),
  },
});
