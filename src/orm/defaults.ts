import type { FieldSpec } from './definitions.js';
import type { Environment } from './environment.js';
import type { Model } from './model.js';
import type { Recordset } from './recordset.js';
import type { Value, Values } from './values.js';

const fromContexts = new WeakMap<object, Map<string, Value>>();

/** The `default_…` keys of a context, by field name. */
export function contextDefaults(context: Readonly<Values>): Map<string, Value> {
  let defaults = fromContexts.get(context);
  if (!defaults) {
    const entries = Object.entries(context).filter(([key]) => key.startsWith('default_'));
    defaults = new Map(entries.map(([key, value]) => [key.slice('default_'.length), value ?? null]));
    fromContexts.set(context, defaults);
  }
  return defaults;
}

/** Lines and targets that are created on the way must not take the defaults that were meant for their owner. */
export function withoutDefaults(env: Environment): Environment {
  if (!contextDefaults(env.context).size) return env;
  return env.replaceContext(
    Object.fromEntries(Object.entries(env.context).filter(([key]) => !key.startsWith('default_'))),
  );
}

function declaredDefaults({ fields }: Model): Map<string, FieldSpec['default']> {
  return new Map([...fields].flatMap(([name, { spec }]) => (spec.default === undefined ? [] : [[name, spec.default]])));
}

/** The defaults of those fields that have one: from the context, else the field, else the delegate. */
export function defaultValues(records: Recordset, names: readonly string[]): Values {
  const { env, model } = records;
  const given = contextDefaults(env.context);
  const values: Values = {};
  const declared = model.derive(declaredDefaults);
  for (const name of given.size || declared.size ? names : []) {
    const own = declared.get(name);
    if (given.size && given.has(name) && model.fields.has(name)) values[name] = given.get(name);
    else if (own !== undefined) values[name] = typeof own === 'function' ? own(records) : own;
  }
  for (const [delegate, link] of model.delegates) {
    const parent = env.model(delegate);
    const inherited = names.filter(
      (name) => !(name in values) && model.fields.get(name)?.spec.related === `${link}.${name}`,
    );
    if (inherited.length) Object.assign(values, parent.model.operations.defaults(parent, inherited));
  }
  return values;
}
