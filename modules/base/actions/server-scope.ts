// The names that a server action's code is given.
import { asList, HostFunction, type Recordset, repr, str, type Values } from 'inlay';
import { HostObject, Library } from '#internal';
import { writeLog } from '../system/logging.js';
import { noteLogLine } from './trial-notes.js';

const LIBRARIES: Values = Object.fromEntries(
  'time datetime dateutil timezone float_compare b64encode b64decode Command'
    .split(' ')
    .map((name) => [name, new Library(name)]),
);

const LEVELS = { debug: 'debug', info: 'info', warning: 'warn', error: 'error', exception: 'error' } as const;

function serverLog(action: Recordset): HostObject {
  const write = (level: (typeof LEVELS)[keyof typeof LEVELS], args: Values): undefined => {
    const values = [...asList(args.args, 'args')];
    const message = str(args.msg).replace(/%[\d.]*([sdrf])/g, (whole, kind) =>
      values.length ? (kind === 'r' ? repr : str)(values.shift()) : whole,
    );
    noteLogLine(action.env, level, message.slice(0, 10_000));
    action.env.transaction.logger.log(level, message.slice(0, 10_000), { action: action.id });
  };
  const methods = Object.entries(LEVELS).map(([name, level]) => [
    name,
    new HostFunction(name, ['msg', '*args', '**'], (args) => write(level, args)),
  ]);
  return new HostObject('Logger', Object.fromEntries(methods));
}

export function actionScope(action: Recordset, records: Recordset): Values {
  const { env } = action;
  const log = ({ message, level = 'info' }: Values): undefined => {
    const name = action.sudo().text('name');
    writeLog(env, {
      name: 'Server action',
      level: str(level),
      message: str(message),
      path: 'action',
      line: String(action.id),
      func: name,
    });
  };
  const current = typeof env.context.active_id === 'number' ? records.browse(env.context.active_id) : records.at(0);
  return {
    ...LIBRARIES,
    env,
    model: records.browse(),
    record: records.length ? current : null,
    records: records.length ? records : null,
    uid: env.uid,
    user: env.user,
    log: new HostFunction('log', ['message', 'level?'], log),
    _logger: serverLog(action),
  };
}
