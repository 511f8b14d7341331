import {
  asIds,
  asText,
  asValues,
  type Domain,
  defineModel,
  fields,
  type Recordset,
  truthy,
  UserError,
  type Value,
  type Values,
} from 'inlay';

/** The filters of a model that apply in an action: its own, and those of no action. */
function scope(model: Value | undefined, action: Value | undefined): Domain {
  return [
    ['model_id', '=', asText(model, 'The model')],
    ['action_id', 'in', [...asIds(action, 'action_id'), false]],
  ];
}

function getFilters(model: Recordset, args: Values): Values[] {
  const found = model.search([...scope(args.model, args.action_id), ['user_id', 'in', [model.env.uid, false]]]);
  return found.read(['name', 'is_default', 'domain', 'context', 'user_id', 'sort']);
}

/** A filter replaces the one of the same name and owner. A user has one default, and so has everybody. */
function createOrReplace(model: Recordset, args: Values): Recordset {
  const { embedded_action_id: embedded, embedded_parent_res_id: parent, ...values } = asValues(args.vals, 'vals');
  const [owner = false] = asIds(values.user_id, 'user_id');
  const name = asText(values.name, 'The name').toLowerCase();
  const siblings = model.search([...scope(values.model_id, values.action_id), ['user_id', '=', owner]]);
  const same = siblings.filter((one) => one.text('name').toLowerCase() === name).at(0);
  const rivals = siblings.minus(same).filter((one) => truthy(values.is_default) && one.flag('is_default'));
  if (!owner && rivals.length)
    throw new UserError(`The shared filter ${rivals.at(0).text('name')} is the default here. Change that one first.`);
  rivals.write({ is_default: false });
  same.write(values);
  return same.length ? same : model.create(values);
}

export const filters = defineModel({
  name: 'ir.filters',
  description: 'Saved Filter',
  order: 'model_id, name, id desc',
  fields: {
    name: fields.char({ string: 'Filter Name', required: true }),
    model_id: fields.char({ string: 'Model', required: true, index: true }),
    user_id: fields.many2one('res.users', { onDelete: 'cascade', help: 'If empty, every user has the filter.' }),
    action_id: fields.many2one('ir.actions.actions', {
      onDelete: 'cascade',
      help: 'If empty, the filter shows in every action of its model.',
    }),
    domain: fields.text({ default: '[]' }),
    context: fields.text({ default: '{}' }),
    sort: fields.char({ default: '[]' }),
    is_default: fields.boolean({ string: 'Default Filter' }),
    active: fields.boolean({ default: true }),
  },
  write: (records, values, next) => {
    next(records, values);
    // Else a user could plant a default filter on a colleague.
    if ('user_id' in values) records.checkAccess('write');
  },
  copyValues: (one, overrides, next) => next(one, { name: `${one.text('name')} (copy)`, ...overrides }),
  methods: {
    get_filters: {
      params: ['model', 'action_id?', 'embedded_action_id?', 'embedded_parent_res_id?'],
      model: true,
      run: getFilters,
    },
    create_or_replace: { params: ['vals'], model: true, run: createOrReplace },
  },
});
