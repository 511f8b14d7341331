import {
  AccessError,
  asText,
  defineModel,
  fields,
  issueApiKey,
  type Recordset,
  revokeApiKeys,
  UserError,
  type Values,
} from 'inlay';

/** Only a direct call gets a key, so that no script ever sees one. */
function generate(self: Recordset, args: Values): string {
  const { env } = self;
  if (!env.hasGroup('base.group_user')) throw new AccessError('Only internal users can have API keys.');
  const values = { name: asText(args.name, 'name'), user_id: env.uid, expiration_date: args.expiration_date };
  return issueApiKey(self.sudo().create(values));
}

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
