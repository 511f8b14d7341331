// The names that a test is given.
import type { Environment } from '../../orm/environment.js';
import { suggestion, ValueError } from '../../orm/errors.js';
import { splitExternalId, unknownExternalId } from '../../orm/external-ids.js';
import type { Recordset } from '../../orm/recordset.js';
import { HostFunction } from '../../orm/scripts/host-object.js';
import {
  asList,
  asRecords,
  asText,
  asTexts,
  isUnset,
  Library,
  str,
  type Value,
  type Values,
} from '../../orm/values.js';
import { checkpoint, settle } from './checkpoint.js';

const LIBRARIES = 'time datetime dateutil timezone json float_compare b64encode b64decode Command'.split(' ');
const OUTPUT_LINES = 200;

/** What one test has done so far. */
export interface Trace {
  output: string[];
  /** The line of the latest call of `raises`. */
  line?: number;
}

function lookUp(env: Environment, module: string, written: string): Recordset {
  const xmlid = written.includes('.') ? written : `${module}.${written}`;
  const record = env.find(xmlid);
  if (record) return record;
  const [owner, name] = splitExternalId(xmlid);
  const known = env
    .sudo()
    .model('ir.model.data')
    .search([['module', '=', owner]]);
  const error = unknownExternalId(xmlid);
  error.details.hint = suggestion(
    name,
    known.map((row) => row.text('name')),
  );
  throw error;
}

/** As a click on a button would: for the user and in the context of the records. */
function runAction(given: Recordset, chosen: Value | undefined): Value {
  const action = given.model.fields.has('ir_actions_server_id') ? given.sudo().related('ir_actions_server_id') : given;
  if (action.model.name !== 'ir.actions.server')
    throw new ValueError(`run() takes a server action or a scheduled action, and ${given} is neither.`);
  const model = action.sudo().text('model_name');
  const records = isUnset(chosen) ? given.env.model(model) : asRecords(chosen, 'The second argument of run()');
  if (records.model.name !== model) throw new ValueError(`The action is for records of ${model}, not for ${records}.`);
  const active = { active_model: model, active_id: records.ids[0] ?? false, active_ids: records.ids };
  const result = action.withEnv(records.env.withContext(active)).call('run');
  settle(given.env);
  return result;
}

function newUser(env: Environment, groups: Recordset[], values: Values): Recordset {
  const users = env.sudo().model('res.users').withContext({ active_test: false, no_reset_password: true });
  const login = `test_user_${users.search([], { order: 'id desc', limit: 1 }).id + 1}`;
  const groupIds = groups.map(({ id }) => id);
  const own = { name: login, login, email: `${login}@example.com`, groups_id: [[6, 0, groupIds]] };
  return users.create({ ...own, ...values }).withEnv(env);
}

export function testScope(env: Environment, module: string, trace: Trace): Values {
  const ref = (xmlid: Value | undefined): Recordset => lookUp(env, module, asText(xmlid, 'The external id'));
  const undos: (() => void)[] = [];
  const functions = [
    new HostFunction('ref', ['xmlid'], ({ xmlid }) => ref(xmlid)),
    new HostFunction('run', ['action', 'records?'], ({ action, records }) => runAction(ref(action), records)),
    new HostFunction('new_user', ['*$groups', '**'], ({ $groups, ...values }) => {
      const named = asTexts($groups, 'The groups');
      return newUser(env, (named.length ? named : ['base.group_user']).map(ref), values);
    }),
    new HostFunction('flush', [], () => void settle(env)),
    new HostFunction('print', ['*values'], ({ values }) => {
      if (trace.output.length < OUTPUT_LINES) trace.output.push(asList(values, 'values').map(str).join(' '));
      return null;
    }),
    new HostFunction('_mark', [], () => void undos.push(checkpoint(env, `raises_${undos.length}`))),
    new HostFunction('_undo', [], () => void undos.pop()?.()),
    new HostFunction('_at', ['line'], ({ line }) => {
      trace.line = Number(line);
      return null;
    }),
  ];
  return {
    ...Object.fromEntries(LIBRARIES.map((name) => [name, new Library(name)])),
    ...Object.fromEntries(functions.map((one) => [one.value, one])),
    env,
    user: env.user,
  };
}
