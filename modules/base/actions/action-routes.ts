import {
  asValues,
  type Environment,
  isValues,
  MissingError,
  type Recordset,
  type Route,
  str,
  type Value,
  type Values,
} from 'inlay';
import { brief } from '#internal';

function findId(env: Environment, key: string): number {
  if (/^\d+$/.test(key)) return Number(key);
  if (!key.includes('.')) return env.model('ir.actions.actions').search([['path', '=', key]], { limit: 1 }).id;
  const record = env.find(key);
  return record?.model.settings.idSeries === 'ir.actions.actions' ? record.id : 0;
}

/** The action with that id, external id or path, as a record of its own kind. */
function findAction(env: Environment, key: Value | undefined): Recordset {
  const id = key ? findId(env.sudo(), str(key)) : 0;
  const found = env.sudo().model('ir.actions.actions').browse(id).exists();
  if (!found.length) throw new MissingError(`There is no action ${brief(key)}.`);
  return env.model(found.text('type')).browse(id);
}

function requested(env: Environment, params: Values): Recordset {
  return findAction(env.withContext(asValues(params.context, 'The context')), params.action_id);
}

function run(action: Recordset): Value {
  if (action.model.name !== 'ir.actions.server') throw new MissingError(`There is no server action ${action.id}.`);
  const result = action.call('run');
  return isValues(result) && action.env.model('ir.actions.actions').call('_complete', { action: result });
}

export const actionRoutes: Route[] = [
  { path: '/web/action/load', call: ({ env }, params) => requested(env, params).call('_get_action_dict') },
  { path: '/web/action/run', call: ({ env }, params) => run(requested(env, params)) },
];
