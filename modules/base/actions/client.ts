import { defineModel, fields, isValues, type Recordset, repr, type Value, type Values } from 'inlay';
import { scriptOf } from '#internal';
import { TARGETS } from './window.js';

/** `params` may be given as a dict or as the text of one. It is kept as text, since it may name `uid`. */
function withStoredParams({ params, ...values }: Values): Values {
  const given = params ?? values.params_store;
  return { ...values, params_store: isValues(given) ? repr(given) : given };
}

function paramsOf(action: Recordset): Value {
  const script = scriptOf(action, 'params_store', 'eval');
  return script.code.trim() ? action.env.transaction.scripts.evaluate(script, { uid: action.env.uid }) : false;
}

export const clientAction = defineModel({
  name: 'ir.actions.client',
  description: 'Client Action',
  mixins: ['ir.actions.mixin'],
  fields: {
    tag: fields.char({ required: true, help: 'The name under which the console knows the action.' }),
    target: fields.selection(TARGETS, { default: 'current' }),
    res_model: fields.char({ string: 'Destination Model' }),
    context: fields.char({ code: true, default: '{}' }),
    params_store: fields.text({ string: 'Parameters', code: true, groups: ['base.group_system'] }),
  },
  create: (model, list, next) => next(model, list.map(withStoredParams)),
  write: (actions, values, next) => next(actions, withStoredParams(values)),
  methods: {
    _get_action_dict: (action, args, next) => ({ ...(next(action, args) as Values), params: paramsOf(action) }),
  },
});
