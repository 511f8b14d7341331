import type { Recordset } from '../../orm/recordset.js';

const flat = (text: string): string => text.replace(/[.\s]/g, '_');

/** The loader finds a model, a field or an option by this name, under any module. */
export function automaticName(record: Recordset): string | undefined {
  const { name } = record.model;
  if (name === 'ir.model') return `model_${flat(record.text('model'))}`;
  if (name === 'ir.model.fields') return `field_${flat(record.text('model'))}__${record.text('name')}`;
  if (name !== 'ir.model.fields.selection') return undefined;
  const field = record.related('field_id');
  return `selection__${flat(field.text('model'))}__${field.text('name')}__${flat(record.text('value')).toLowerCase()}`;
}
