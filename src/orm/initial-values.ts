// The values that a new record starts with: those that are given, and the defaults of the other fields.
import { contextDefaults } from './defaults.js';
import type { Environment } from './environment.js';
import { AUTOMATIC_NAMES } from './fields/automatic.js';
import type { Field } from './fields/field.js';
import type { Model } from './model.js';
import type { Recordset } from './recordset.js';
import type { Values } from './values.js';
import { type Entry, entriesOf } from './write.js';

function settableNames(model: Model): string[] {
  return [...model.fields.keys()].filter((name) => !AUTOMATIC_NAMES.has(name));
}

/** The user controls the context, so its defaults need the right to their fields. The others do not. */
function defaultEntries(records: Recordset, given: Values): Entry[] {
  const { env, model } = records;
  const linked = [...model.delegates.values()].filter((link) => given[link]);
  const wanted = (name: string): boolean =>
    given[name] === undefined && !linked.some((link) => model.field(name).spec.related === `${link}.${name}`);
  const defaults = model.operations.defaults(records, model.derive(settableNames).filter(wanted));
  const fromContext = contextDefaults(env.context);
  if (!fromContext.size) return entriesOf(env.sudo(), model, defaults);
  const chosen = (byUser: boolean): Values =>
    Object.fromEntries(Object.entries(defaults).filter(([name]) => fromContext.has(name) === byUser));
  return [...entriesOf(env, model, chosen(true)), ...entriesOf(env.sudo(), model, chosen(false))];
}

/** Hands a delegate's values to its record, which is made if none is named, and gives the entries that are left. */
function delegate(env: Environment, link: Field, entries: Entry[]): Entry[] {
  const belongs = ([{ spec }]: Entry): boolean => Boolean(spec.inherited && spec.related?.startsWith(`${link.name}.`));
  const values = Object.fromEntries(entries.filter(belongs).map(([field, value]) => [field.name, value]));
  const id = link.toCell(entries.find(([field]) => field === link)?.[1] ?? null, env) as number | null;
  const parents = env.records(link.comodel, []);
  const parent = id ? parents.browse(id) : parents.create(values);
  if (id && Object.keys(values).length) parent.write(values);
  return [...entries.filter((entry) => !belongs(entry) && entry[0] !== link), [link, parent.id]];
}

export function initialEntries(records: Recordset, given: Values): Entry[] {
  const { env, model } = records;
  const defaults = defaultEntries(records, given);
  let entries = entriesOf(env, model, given).concat(defaults);
  for (const link of model.delegates.values()) entries = delegate(env, model.field(link), entries);
  return entries;
}
