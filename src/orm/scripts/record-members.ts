// What a script finds on a recordset beside its fields and methods.
import { originOf } from '../drafts.js';
import type { Environment } from '../environment.js';
import type { Field } from '../fields/field.js';
import { readCells } from '../read.js';
import type { Recordset } from '../recordset.js';
import { isRecords, type Value } from '../values.js';
import { HostFunction, HostObject } from './host-object.js';

function describeField(env: Environment, field: Field): HostObject {
  const { spec } = field;
  const selection = (): Value => field.describe(env).selection ?? null;
  return new HostObject('Field', {
    name: field.name,
    type: field.type,
    string: field.label,
    help: spec.help ?? null,
    model_name: field.model.name,
    comodel_name: spec.relation ?? null,
    inverse_name: spec.relationField ?? null,
    related: spec.related ?? null,
    required: spec.required ?? false,
    readonly: field.readonly,
    store: field.store,
    copy: field.copied,
    compute: field.computed,
    relational: field.relational,
    manual: spec.manual ?? false,
    translate: spec.translate ?? false,
    get selection(): Value {
      return selection();
    },
    _description_selection: new HostFunction('_description_selection', ['env'], selection),
  });
}

function savedIds({ env, ids }: Recordset): number[] {
  return ids.map((id) => originOf(env, id)).filter(Boolean);
}

export const RECORD_PROPERTIES: ReadonlyMap<string, (records: Recordset) => Value> = new Map(
  Object.entries({
    id: (records) => originOf(records.env, records.id) || false,
    ids: savedIds,
    _origin: (records) => records.browse(savedIds(records)),
    _description: ({ model }) => model.description,
    _table: ({ model }) => model.table,
    _order: ({ model }) => model.order,
    _rec_name: ({ model }) => model.nameField?.name ?? null,
    _transient: ({ model }) => model.settings.transient ?? false,
    _context: ({ env }) => env.context,
    _uid: ({ env }) => env.uid,
    _fields: ({ env, model }) =>
      Object.fromEntries([...model.fields].map(([name, field]) => [name, describeField(env, field)])),
  } satisfies Record<string, (records: Recordset) => Value>),
);

/** The values at the end of a dotted path: a list, or one recordset if they are records. */
export function mapped(records: Recordset, path: string): Value {
  const dot = path.lastIndexOf('.');
  const owners = dot < 0 ? records : records.related(path.slice(0, dot));
  const field = owners.model.field(path.slice(dot + 1));
  if (field.relational) return owners.related(field.name);
  const values = readCells(owners, field).map((cell) => field.toValue(cell, owners.env));
  const [first] = values;
  return isRecords(first) && values.every((value) => isRecords(value) && value.model === first.model)
    ? first.union(...(values as Recordset[]))
    : values;
}

/** In the given order, or the model's. Unsaved records stay at the end. */
export function sortRecords(records: Recordset, order: string | undefined): Recordset {
  const everything = records.sudo(!order || records.env.su).withContext({ active_test: false });
  const saved = everything.search([['id', 'in', records.ids]], { order });
  return records.browse([...saved.ids, ...records.ids.filter((id) => id < 0)]);
}
