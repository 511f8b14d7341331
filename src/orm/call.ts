// Calls from outside: RPC, and `<function>` in a data file.
import type { Environment } from './environment.js';
import { AccessError, ArgumentError, AttributeError, suggestion } from './errors.js';
import type { Method, Model } from './model.js';
import { asIds, asValues, isList, isRecords, type Value, type Values } from './values.js';

const RECORDSET_METHODS = /^(sudo|with_\w+|browse|mapped|filtered|sorted|new|update)$/;

export interface Call {
  model: string;
  method: string;
  /** The first is the ids, unless the method is one of the model as a whole. */
  args: readonly Value[];
  /** May hold a `context`. */
  keywords?: Values;
  /** A data file may also call the methods whose names start with `_`. */
  fromFile?: boolean;
}

export function publicMethod(model: Model, name: string, fromFile = false): Method {
  if ((name.startsWith('_') && !fromFile) || RECORDSET_METHODS.test(name)) {
    throw new AccessError(`The method ${name} of ${model} is private, so it cannot be called from outside.`);
  }
  const method = model.methods.get(name);
  if (method && method.only !== 'typescript' && !(fromFile && method.only === 'rpc')) return method;
  const known = [...model.methods.values()].filter((other) => other.only !== 'typescript').map((other) => other.name);
  throw new AttributeError(`The model ${model} has no method ${name}.`, {
    hint: suggestion(name, known),
    code: 'unknown-method',
  });
}

/** Gives ids for a result that is a recordset. */
export function callMethod(given: Environment, call: Call): Value {
  const { context, ...keywords } = call.keywords ?? {};
  const env = context ? given.withContext(asValues(context, 'The context')) : given;
  const model = env.registry.model(call.model);
  const method = publicMethod(model, call.method, call.fromFile);
  if (!method.model && !call.args.length)
    throw new ArgumentError(`${method.name}() needs the ids of its records as its first argument.`);
  const ids = method.model ? [] : asIds(call.args[0], 'The first argument');
  if (ids.some((id) => id < 1)) throw new ArgumentError('The ids of records are positive.');
  const bound = method.signature.bind(method.model ? call.args : call.args.slice(1), keywords);
  const result = method.run(env.records(model, ids), bound);
  if (!isRecords(result)) return result;
  return method.name === 'create' && !isList(bound.vals_list) ? result.id : result.ids;
}
