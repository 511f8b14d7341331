// Odoo's external API, which JSON-RPC and XML-RPC both carry.
import { callMethod } from '../../orm/call.js';
import type { Environment } from '../../orm/environment.js';
import { AccessDenied, AttributeError } from '../../orm/errors.js';
import { asInteger, asList, asText, asValues, str, type Value, type Values } from '../../orm/values.js';
import { authenticate, isSecretOf } from '../credentials.js';

/** One server holds one database, and answers to any name for it. */
export const DATABASE_NAME = 'inlay';

/** Clients choose their dialect by this, so it is the version of Odoo whose behaviour Inlay has. */
export const VERSION_INFO: Values = {
  server_version: '18.0',
  server_version_info: [18, 0, 0, 'final', 0, ''],
  server_serie: '18.0',
  protocol_version: 1,
};

type Service = (env: Environment, args: readonly Value[]) => Value;

const logIn: Service = (env, [, login, password]) => authenticate(env, str(login), str(password)) || false;

function execute(
  env: Environment,
  [, given, password, model, method]: readonly Value[],
  args: readonly Value[],
  keywords: Values,
): Value {
  const uid = typeof given === 'string' ? Number(given) : asInteger(given, 'The user id');
  if (typeof password !== 'string' || !isSecretOf(env, uid, password)) throw new AccessDenied();
  return callMethod(env.withUser(uid), {
    model: asText(model, 'The model'),
    method: asText(method, 'The method'),
    args,
    keywords,
  });
}

const SERVICES = new Map<string, Service>(
  Object.entries({
    'common.version': () => VERSION_INFO,
    'common.login': logIn,
    'common.authenticate': logIn,
    'db.list': () => [DATABASE_NAME],
    'db.db_exist': () => true,
    'db.server_version': () => VERSION_INFO.server_version ?? null,
    'object.execute': (env, args) => execute(env, args, args.slice(5), {}),
    'object.execute_kw': (env, args) =>
      execute(env, args, asList(args[5], 'The arguments'), asValues(args[6], 'The keywords')),
  } satisfies Record<string, Service>),
);

export function callService(env: Environment, service: string, method: string, args: readonly Value[]): Value {
  const run = SERVICES.get(`${service}.${method}`);
  if (!run) throw new AttributeError(`The service ${service} has no method ${method}.`);
  return run(env, args);
}
