import {
  asIds,
  asText,
  defineModel,
  type Environment,
  fields,
  InlayError,
  parseJson,
  type Recordset,
  stringifyJson,
  type Value,
  type Values,
} from 'inlay';

interface StoredDefault {
  name: string;
  user: number;
  company: number;
  condition: string;
  json: string;
  /** A text or a number, which no user of it can change, once it has been read. */
  scalar?: Value;
}

/** The most particular come first. */
function storedDefaults(env: Environment, model: string): StoredDefault[] {
  return env.memo(
    `defaults ${model}`,
    () => {
      const found = env
        .sudo()
        .model('ir.default')
        .search([['field_id.model', '=', model]], { order: 'user_id.id, company_id.id, id' });
      return found.map((row) => ({
        name: row.related('field_id').text('name'),
        user: row.related('user_id').id,
        company: row.related('company_id').id,
        condition: row.text('condition'),
        json: row.text('json_value'),
      }));
    },
    'ir.default',
  );
}

/** The defaults that apply to the acting user. A record that one of them names may have been deleted since. */
export function userDefaults({ env, model }: Recordset): Map<string, Value> {
  const defaults = new Map<string, Value>();
  for (const stored of storedDefaults(env, model.name)) {
    const { name, user, company, condition } = stored;
    const field = model.fields.get(name);
    if (
      !field ||
      condition ||
      defaults.has(name) ||
      (user && user !== env.uid) ||
      (company && company !== env.company.id)
    )
      continue;
    const value = stored.scalar ?? parseJson(stored.json);
    if (typeof value !== 'object') stored.scalar = value;
    const gone = field.relational && typeof value === 'number' && !env.records(field.comodel, [value]).exists().length;
    if (!gone) defaults.set(name, value);
  }
  return defaults;
}

function checkValue(record: Recordset): void {
  const { env } = record;
  const definition = record.related('field_id');
  const field = env.registry.model(definition.text('model')).field(definition.text('name'));
  try {
    const value = parseJson(record.text('json_value'));
    if (!field.many) field.toCell(value, env);
  } catch (error) {
    if (!(error instanceof InlayError)) throw error;
    const hint = error.message.includes('JSON')
      ? 'Text needs double quotes, and the booleans are true and false.'
      : error.details.hint;
    throw Object.assign(error, { details: { field: 'json_value', code: 'bad-value', hint } });
  }
}

/** `True` for a user or a company means the current one. */
function scopeOf(self: Recordset, args: Values): Values {
  const { env } = self;
  const chosen = (name: string, current: () => number): number | false =>
    args[name] === true ? current() : (asIds(args[name], name)[0] ?? false);
  const field = env.registry.model(asText(args.model_name, 'model_name')).field(asText(args.field_name, 'field_name'));
  return {
    field_id: env
      .sudo()
      .model('ir.model.fields')
      .search([
        ['model', '=', field.model.name],
        ['name', '=', field.name],
      ]).id,
    user_id: chosen('user_id', () => env.uid),
    company_id: chosen('company_id', () => env.company.id),
    condition: args.condition ?? false,
  };
}

function find(self: Recordset, scope: Values): Recordset {
  return self.search(
    Object.entries(scope).map(([name, value]) => [name, '=', value ?? false]),
    { limit: 1 },
  );
}

const SCOPE = ['user_id?', 'company_id?', 'condition?'];

export const irDefault = defineModel({
  name: 'ir.default',
  description: 'Default Value',
  recName: 'field_id',
  cached: true,
  fields: {
    field_id: fields.many2one('ir.model.fields', { required: true, onDelete: 'cascade' }),
    user_id: fields.many2one('res.users', { onDelete: 'cascade', help: 'If set, the default is for this user alone.' }),
    company_id: fields.many2one('res.company', {
      onDelete: 'cascade',
      help: 'If set, the default is for this company alone.',
    }),
    condition: fields.char(),
    json_value: fields.char({ string: 'Default Value (JSON)', required: true }),
  },
  constraints: [
    {
      fields: ['json_value', 'field_id'],
      check: (records) => {
        for (const record of records) records.env.transaction.whenLoaded(() => checkValue(record));
      },
    },
  ],
  methods: {
    set: {
      params: ['model_name', 'field_name', 'value', ...SCOPE],
      model: true,
      run: (self, args) => {
        const scope = scopeOf(self, args);
        const [known, value] = [find(self, scope), { json_value: stringifyJson(args.value) }];
        if (known.length) known.write(value);
        else self.create({ ...scope, ...value });
        return true;
      },
    },
    _get_model_defaults: {
      params: ['model_name'],
      model: true,
      run: (self, args) => Object.fromEntries(userDefaults(self.env.model(asText(args.model_name, 'model_name')))),
    },
    _get: {
      params: ['model_name', 'field_name', ...SCOPE],
      model: true,
      run: (self, args) => parseJson(find(self, scopeOf(self, args)).text('json_value') || 'null'),
    },
  },
});
