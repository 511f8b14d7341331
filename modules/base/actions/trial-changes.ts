// Records as text, before and after a trial, and the difference.
import { type Environment, isUnset, type Recordset, str } from 'inlay';
import { AUTOMATIC_NAMES, type Field } from '#internal';

/** The text of each stored field. */
type Snapshot = { name: string; texts: Map<Field, string> };
export type Snapshots = (Snapshot | undefined)[];
export type Touched = [model: string, id: number][];

export type RecordChange = {
  action: 'create' | 'write' | 'unlink';
  model: string;
  description: string;
  name: string;
  fields: { label: string; before: string; after: string }[];
};

const TEXT_LIMIT = 500;

function textOf(record: Recordset, field: Field): string {
  if (field.relational) {
    const names = record.related(field.name).map((target) => target.text('display_name'));
    return names.join(', ');
  }
  const value = record.value(field.name);
  if (field.type === 'boolean') return value ? 'Yes' : 'No';
  if (isUnset(value)) return '';
  return field.type === 'selection' ? field.toDisplay(str(value), record.env) : str(value);
}

function snapshot(record: Recordset): Snapshot | undefined {
  if (!record.exists().length) return undefined;
  const fields = [...record.model.fields.values()].filter(
    ({ name, store, spec }) => store && !spec.relationField && !AUTOMATIC_NAMES.has(name),
  );
  return { name: record.text('display_name'), texts: new Map(fields.map((field) => [field, textOf(record, field)])) };
}

export function snapshots(given: Environment, touched: Touched): Snapshots {
  const env = given.sudo().withContext({ bin_size: true, active_test: false });
  return touched.map(([model, id]) => snapshot(env.model(model).browse(id)));
}

function changedFields(old: Snapshot | undefined, next: Snapshot | undefined): RecordChange['fields'] {
  const cut = (text: string): string => (text.length > TEXT_LIMIT ? `${text.slice(0, TEXT_LIMIT)}…` : text);
  return [...(next?.texts ?? [])].flatMap(([field, after]) => {
    const before = old?.texts.get(field) ?? '';
    const isBlankInNew = !old && (field.type === 'boolean' ? after === 'No' : /^0(\.0)?$/.test(after));
    return before === after || isBlankInNew ? [] : { label: field.label, before: cut(before), after: cut(after) };
  });
}

export function changesBetween(
  env: Environment,
  touched: Touched,
  before: Snapshots,
  after: Snapshots,
): RecordChange[] {
  return touched.flatMap(([model], index): RecordChange[] => {
    const [old, next] = [before[index], after[index]];
    const fields = changedFields(old, next);
    if (old ? next && !fields.length : !next) return [];
    const action = old ? (next ? 'write' : 'unlink') : 'create';
    return [
      { action, model, description: env.model(model).model.description, name: (old ?? next)?.name ?? '', fields },
    ];
  });
}
