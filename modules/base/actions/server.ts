import { AccessError, asIds, defineModel, fields, type Recordset, truthy, type Value, type Values } from 'inlay';
import { checkScript, scriptOf } from '#internal';
import { scriptLanguageField } from '../system/script-language.js';
import { actionScope } from './server-scope.js';

/** The records that the context names, if they are of the action's model. */
function activeRecords(action: Recordset): Recordset {
  const { env } = action;
  const model = env.model(action.sudo().text('model_name'));
  const { active_model: activeModel, active_id: id, active_ids: ids } = env.context;
  return activeModel === model.model.name ? model.browse(asIds(truthy(ids) ? ids : id, 'active_ids')) : model;
}

/** An action with groups is for their members. One without needs the right to change its records. */
function checkMayRun(action: Recordset, records: Recordset): void {
  const groups = action.sudo().related('groups_id');
  if (!groups.length) records.checkAccess('write');
  else if (!action.env.su && !groups.call('_admit')) {
    throw new AccessError(`The action "${action.sudo().text('name')}" is reserved to certain groups.`);
  }
}

function run(actions: Recordset): Value {
  let result: Value = false;
  for (const action of actions) {
    const records = activeRecords(action);
    checkMayRun(action, records);
    result = action.call(`_run_${action.sudo().text('state')}`, { records });
  }
  return truthy(result) && result;
}

function runCode(action: Recordset, args: Values): Value | undefined {
  const script = scriptOf(action, 'code', 'exec');
  return script.code.trim()
    ? action.env.transaction.scripts.run(script, action.call('_scope', args) as Values, ['action']).action
    : undefined;
}

function checkCode(actions: Recordset): void {
  for (const action of actions.filter((one) => one.text('state') === 'code')) {
    checkScript(action, 'code', 'exec');
    action.env.transaction.loading?.defer(() => checkScript(action, 'code', 'exec', action.call('_names') as string[]));
  }
}

/** A kind of action is an option of `state` and a method `_run_<state>`, which gets the active `records`. */
export const serverAction = defineModel({
  name: 'ir.actions.server',
  description: 'Server Action',
  mixins: ['ir.actions.mixin'],
  order: 'sequence, name, id',
  fields: {
    state: fields.selection([['code', 'Execute Code']], { string: 'Type', required: true, default: 'code' }),
    usage: fields.selection([['ir_actions_server', 'Server Action']], { default: 'ir_actions_server', required: true }),
    sequence: fields.integer({ default: 5 }),
    model_id: fields.many2one('ir.model', { required: true, onDelete: 'cascade' }),
    model_name: fields.char({ related: 'model_id.model' }),
    code: fields.text({ code: true, groups: ['base.group_system'] }),
    script_language: scriptLanguageField,
    groups_id: fields.many2many('res.groups', {
      string: 'Allowed Groups',
      relationTable: 'ir_act_server_group_rel',
      column1: 'act_id',
      column2: 'gid',
    }),
  },
  constraints: [{ fields: ['code', 'script_language', 'state'], check: checkCode }],
  methods: {
    run,
    create_action: (actions) => {
      for (const action of actions)
        action.write({ binding_model_id: action.related('model_id').id, binding_type: 'action' });
    },
    unlink_action: (actions) => actions.write({ binding_model_id: false }),
    _run_code: { params: ['records'], only: 'typescript', run: runCode },
    _scope: {
      params: ['records'],
      only: 'typescript',
      run: (action, args) => actionScope(action, args.records as Recordset),
    },
    /** The names that the code may find defined. */
    _names: { only: 'typescript', run: (action) => Object.keys(actionScope(action, action.browse())) },
  },
});
