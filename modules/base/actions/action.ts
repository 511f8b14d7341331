import {
  asText,
  asValues,
  defineModel,
  type Environment,
  fields,
  type Recordset,
  ValidationError,
  ValueError,
  type Values,
} from 'inlay';
import { AUTOMATIC_NAMES, externalIdsOf } from '#internal';
import { bindingsOf } from './action-bindings.js';
import { completeAction } from './action-complete.js';

const SHARED_COLUMNS = 'id, name, type, help, path, binding_model_id, binding_type, binding_view_types';
const SERVER_ACTION_FIELDS = /^(name|display_name|type|help|path|xml_id|binding_\w+|groups_id|model_name)$/;

/** Any user may load any action, so a field that is reserved to groups stays out. */
function readableFields({ model }: Recordset): string[] {
  const open = [...model.fields.values()].filter(
    ({ name, spec }) => !spec.groups?.length && !spec.manual && !AUTOMATIC_NAMES.has(name),
  );
  // All that a client does with a server action is to run it.
  const kept = model.name === 'ir.actions.server' ? open.filter(({ name }) => SERVER_ACTION_FIELDS.test(name)) : open;
  return kept.map(({ name }) => name);
}

function actionDict(action: Recordset): Values {
  const [values] = action
    .ensureOne()
    .sudo()
    .read(action.call('_get_readable_fields') as string[]);
  return { ...values, type: action.model.name };
}

function forExternalId({ env }: Recordset, args: Values): Values {
  const xmlid = asText(args.full_xml_id, 'The external id');
  const action = env.ref(xmlid);
  if (action.model.settings.idSeries === 'ir.actions.actions') return action.call('_get_action_dict') as Values;
  throw new ValueError(`${xmlid} is a record of ${action.model}, not an action.`);
}

function checkPath(action: Recordset): void {
  const path = action.text('path');
  const refuse = (problem: string): never => {
    throw new ValidationError(`The path "${path}" ${problem}.`, { field: 'path' });
  };
  if (!/^[a-z][a-z0-9_-]*$/.test(path)) refuse('must start with a letter, and hold only a to z, digits, _ and -');
  if (/^(m-|action-|new$)/.test(path)) refuse('is reserved, as are "new" and all that start with "m-" or "action-"');
  if (action.env.model('ir.actions.actions').count([['path', '=', path]]) > 1) refuse('belongs to another action');
}

/** What every kind of action has. Their ids come from one series, so that an id alone names an action. */
export const actionMixin = defineModel({
  name: 'ir.actions.mixin',
  description: 'Action Mixin',
  abstract: true,
  order: 'name, id',
  idSeries: 'ir.actions.actions',
  cached: true,
  fields: {
    name: fields.char({ string: 'Action Name', required: true, translate: true }),
    type: fields.char({ string: 'Action Type', required: true, default: ({ model }) => model.name }),
    help: fields.html({ string: 'Action Description', translate: true }),
    path: fields.char({ string: 'Path in the Address', copy: false }),
    xml_id: fields.char({
      string: 'External ID',
      compute: (actions) => {
        const known = externalIdsOf(actions);
        for (const action of actions) action.set('xml_id', known.get(action.id) ?? false);
      },
    }),
    binding_model_id: fields.many2one('ir.model', {
      onDelete: 'cascade',
      help: "Offers the action in that model's menu of actions.",
    }),
    binding_type: fields.selection(
      [
        ['action', 'Action'],
        ['report', 'Report'],
      ],
      { default: 'action' },
    ),
    binding_view_types: fields.char({ default: 'list,form' }),
  },
  constraints: [
    {
      fields: ['path'],
      check: (actions) => {
        for (const action of actions) if (action.text('path')) checkPath(action);
      },
    },
  ],
  methods: {
    _for_xml_id: { params: ['full_xml_id'], model: true, run: forExternalId },
    _get_action_dict: actionDict,
    _get_readable_fields: { only: 'typescript', run: readableFields },
  },
});

function allActions({ registry }: Environment): string {
  const kinds = [...registry.models.values()].filter(
    (model) => model.hasTable && model.settings.idSeries === 'ir.actions.actions',
  );
  return kinds
    .map((model) => `SELECT ${SHARED_COLUMNS.replace('type,', `'${model.name}' AS type,`)} FROM ${model.table}`)
    .join(' UNION ALL ');
}

export const irActions = defineModel({
  name: 'ir.actions.actions',
  description: 'Action',
  mixins: ['ir.actions.mixin'],
  query: allActions,
  methods: {
    /** Fills in what a client needs of an action that a method or a script returned. */
    _complete: {
      params: ['action'],
      only: 'typescript',
      run: (_self, args) => completeAction(asValues(args.action, 'action')),
    },
    get_bindings: {
      params: ['model_name'],
      model: true,
      run: ({ env }, args) => bindingsOf(env, asText(args.model_name, 'model_name')),
    },
  },
});
