// What a script finds on a recordset beside its fields and methods.

import { originOf } from '../drafts.js';
import { readCells } from '../read.js';
import type { Recordset } from '../recordset.js';
import { isRecords, type Value } from '../values.js';
import { cursor } from './environment-members.js';
import { FieldObject } from './field-object.js';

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
    _abstract: ({ model }) => model.settings.abstract ?? false,
    _auto: ({ model }) => model.hasTable,
    _custom: ({ model }) => model.settings.manual ?? false,
    _log_access: ({ model }) => model.hasTable,
    _inherits: ({ model }) => Object.fromEntries(model.delegates),
    _active_name: ({ model }) => model.activeField?.name ?? null,
    _parent_name: ({ model }) => model.parentField?.name ?? 'parent_id',
    _cr: ({ env }) => cursor(env),
    _context: ({ env }) => env.context,
    _uid: ({ env }) => env.uid,
    _fields: ({ env, model }) =>
      Object.fromEntries([...model.fields].map(([name, field]) => [name, new FieldObject(env, field)])),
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
