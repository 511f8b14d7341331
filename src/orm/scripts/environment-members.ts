// What a script finds on `env`.

import { Environment, SUPERUSER_ID } from '../environment.js';
import { AccessError, ArgumentError, UserError } from '../errors.js';
import { markPending, modified } from '../modified.js';
import { Signature } from '../signature.js';
import {
  asIds,
  asList,
  asRecords,
  asText,
  asValues,
  isUnset,
  str,
  truthy,
  type Value,
  type Values,
} from '../values.js';
import { FieldObject } from './field-object.js';
import { HostFunction, HostObject } from './host-object.js';

function refuse(name: string, message: string): HostFunction {
  return new HostFunction(name, ['*args', '**'], () => {
    throw new UserError(message);
  });
}

const NO_SQL = 'Scripts cannot run SQL. Use search(), _read_group() and write() instead.';

/** A request is one transaction, so `commit` has nothing to do before the end. */
export function cursor(env: Environment): HostObject {
  return new HostObject('Cursor', {
    dbname: 'inlay',
    ...Object.fromEntries(
      ['execute', 'fetchall', 'fetchone', 'dictfetchall'].map((name) => [name, refuse(name, NO_SQL)]),
    ),
    commit: new HostFunction('commit', [], () => void env.flush()),
    flush: new HostFunction('flush', [], () => void env.flush()),
    rollback: refuse('rollback', 'Scripts cannot roll back part of a request. Raise an error to undo all of it.'),
  });
}

export const ENVIRONMENT_PROPERTIES: ReadonlyMap<string, (env: Environment) => Value> = new Map(
  Object.entries({
    user: (env) => env.user,
    uid: (env) => env.uid,
    su: (env) => env.su,
    context: (env) => env.context,
    lang: (env) => env.context.lang || null,
    company: (env) => env.company,
    companies: (env) => env.companies,
    cr: cursor,
  } satisfies Record<string, (env: Environment) => Value>),
);

function withCompany(env: Environment, company: Value | undefined): Environment {
  const [id] = asIds(company, 'company');
  const others = asIds(env.context.allowed_company_ids, 'allowed_company_ids').filter((other) => other !== id);
  return id ? env.withContext({ allowed_company_ids: [id, ...others] }) : env;
}

function withUser(env: Environment, user: Value | undefined): Environment {
  const [id] = asIds(user, 'user');
  if (id && !env.model('res.users').browse(id).exists().length)
    throw new AccessError(`There is no user with the id ${id}.`);
  return id ? env.withUser(id) : env;
}

/** Scripts have no translations of their own, so this only fills in the arguments. */
function fillIn({ source, args, ...named }: Values): string {
  const values = [...asList(args, 'args')];
  if (!values.length && !Object.keys(named).length) return str(source);
  return str(source).replace(/%(?:\((\w+)\))?([sdr%])/g, (_, name, kind) =>
    kind === '%' ? '%' : str(name ? named[name] : values.shift()),
  );
}

function addToCompute(env: Environment, args: Values): undefined {
  const records = asRecords(args.records, 'records');
  const field = args.field instanceof FieldObject ? records.model.fields.get(args.field.field.name) : undefined;
  if (!field?.computed || !field.store)
    throw new ArgumentError(`add_to_compute() takes a stored computed field of ${records.model}, from _fields.`);
  modified(
    env,
    field,
    markPending(
      env,
      field,
      records.exists().ids.filter((id) => id > 0),
    ),
  );
}

type Body = (env: Environment, args: Values) => Value | undefined;

const BODIES: [name: string, params: string[], run: Body][] = [
  [
    'ref',
    ['xml_id', 'raise_if_not_found?'],
    (env, args) => env[truthy(args.raise_if_not_found ?? true) ? 'ref' : 'find'](asText(args.xml_id, 'xml_id')),
  ],
  ['get', ['name', 'default?'], (env, args) => (env.has(str(args.name)) ? env.model(str(args.name)) : args.default)],
  ['is_superuser', [], (env) => env.su],
  ['is_system', [], (env) => env.isSystem],
  ['is_admin', [], (env) => env.uid === SUPERUSER_ID || env.su || env.hasGroup('base.group_erp_manager')],
  ['add_to_compute', ['field', 'records'], addToCompute],
  ['flush_all', [], (env) => void env.flush()],
  ['invalidate_all', ['flush?'], (env) => void env.invalidate()],
  ['_', ['source', '*args', '**'], (_env, args) => fillIn(args)],
  ['sudo', ['flag?'], (env, args) => env.sudo(truthy(args.flag ?? true))],
  ['with_user', ['user'], (env, args) => withUser(env, args.user)],
  ['with_company', ['company'], (env, args) => withCompany(env, args.company)],
  [
    'with_context',
    ['*$whole', '**'],
    (env, { $whole, ...added }) => {
      const [whole] = asList($whole, 'context');
      return new Environment(
        env.transaction,
        env.uid,
        { ...(isUnset(whole) ? env.context : asValues(whole, 'context')), ...added },
        env.su,
      );
    },
  ],
];

export const ENVIRONMENT_METHODS: ReadonlyMap<string, { signature: Signature; run: Body }> = new Map(
  BODIES.map(([name, params, run]) => [name, { signature: new Signature(name, params), run }]),
);
