// One change of one tracked field.
import { defineModel, fields, isRecords, type Recordset, type Value, type Values } from 'inlay';
import type { Field } from '#internal';

const COLUMNS = ['integer', 'float', 'char', 'text', 'datetime'] as const;
type Column = (typeof COLUMNS)[number];

/** The column that holds each type's value. The others are kept as the text that a user saw. */
const COLUMN_OF: Readonly<Record<string, Column>> = {
  integer: 'integer',
  boolean: 'integer',
  float: 'float',
  monetary: 'float',
  text: 'text',
  date: 'datetime',
  datetime: 'datetime',
};

function columnsOf(record: Recordset, field: Field, value: Value): Partial<Record<Column, Value>> {
  const column = COLUMN_OF[field.type];
  if (column) return { [column]: column === 'integer' ? Number(value) : value };
  if (!isRecords(value)) return { char: value !== false && field.toDisplay(String(value), record.env) };
  const names = value.exists().map((target) => target.text('display_name'));
  return { char: names.join(', ') || false, integer: field.many ? 0 : value.id };
}

export function changeValues(record: Recordset, field: Field, before: Value): Values {
  const { env, model } = record;
  const sides = { old: before, new: record.get(field.name) };
  const cells = Object.entries(sides).flatMap(([side, value]) =>
    Object.entries(columnsOf(record, field, value)).map(([column, cell]) => [`${side}_value_${column}`, cell]),
  );
  const currency = field.type === 'monetary' && field.describe(env).currency_field;
  const id = env.memo(
    `mail.field ${field}`,
    () => (env.model('ir.model.fields').call('_get', { model_name: model.name, name: field.name }) as Recordset).id,
  );
  return {
    ...Object.fromEntries(cells),
    field_id: id,
    field_info: { name: field.name, desc: field.label, type: field.type },
    currency_id: typeof currency === 'string' && model.fields.has(currency) && record.related(currency).id,
  };
}

export interface Change {
  /** Missing once it has been deleted. */
  field: Field | undefined;
  label: string;
  type: string;
  before: Value;
  after: Value;
}

export function describeChange(change: Recordset): Change {
  const definition = change.related('field_id');
  const info = (change.get('field_info') || {}) as Values;
  const type = String(info.type ?? definition.text('ttype'));
  const side = (prefix: string): Value => {
    const value = change.get(`${prefix}_value_${COLUMN_OF[type] ?? 'char'}`);
    if (type === 'boolean') return Boolean(value);
    return value === false ? '' : type === 'date' ? String(value).slice(0, 10) : value;
  };
  return {
    field: change.env.registry.models.get(definition.text('model'))?.fields.get(definition.text('name')),
    label: definition.text('field_description') || String(info.desc ?? ''),
    type,
    before: side('old'),
    after: side('new'),
  };
}

export const trackingValue = defineModel({
  name: 'mail.tracking.value',
  description: 'Tracked Change',
  fields: {
    mail_message_id: fields.many2one('mail.message', { string: 'Message', required: true, onDelete: 'cascade' }),
    field_id: fields.many2one('ir.model.fields'),
    field_info: fields.json({ help: 'The name, label and type that the field had.' }),
    currency_id: fields.many2one('res.currency'),
    ...Object.fromEntries(
      ['old', 'new'].flatMap((side) => COLUMNS.map((type) => [`${side}_value_${type}`, fields[type]()])),
    ),
  },
});
