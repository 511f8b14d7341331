// The records that describe the models and fields which code defines.
import { type Environment, type Field, type Model, type Recordset, setExternalId, type Values } from 'inlay';
import { automaticName } from './automatic-ids.js';
import { reflecting } from './reflecting.js';

function fieldValues(field: Field): Values {
  const { spec } = field;
  return {
    field_description: field.label,
    help: spec.help ?? false,
    ttype: field.type,
    relation: spec.relation ?? false,
    relation_field: spec.relationField ?? false,
    related: spec.related ?? false,
    required: spec.required ?? false,
    readonly: field.readonly,
    store: field.store,
    copied: field.copied,
    index: spec.index ?? false,
    translate: spec.translate ?? false,
  };
}

function update(record: Recordset, values: Values): void {
  if (Object.entries(values).some(([name, value]) => record.get(name) !== value)) record.write(values);
}

function name(record: Recordset, module: string | undefined): void {
  if (module) setExternalId(`${module}.${automaticName(record)}`, record);
}

function reflectOptions(record: Recordset, field: Field, module: string | undefined): void {
  const { selection } = field.spec;
  if (typeof selection !== 'object') return;
  const options = record.related('selection_ids');
  options.filter((option) => !selection.some(([value]) => value === option.text('value'))).unlink();
  for (const [sequence, [value, label]] of selection.entries()) {
    const known = options.exists().filter((option) => option.text('value') === value);
    if (known.length) update(known, { name: label, sequence });
    else name(options.create({ field_id: record.id, value, name: label, sequence }), module);
  }
}

/** New records get external ids of `module`, if one is given. */
export function reflectFields(modelRecord: Recordset, model: Model, module?: string): void {
  reflecting(modelRecord.env, () => {
    const records = modelRecord.related('field_id').filter((record) => record.text('state') === 'base');
    const known = new Map(records.map((record) => [record.text('name'), record]));
    records.filter((record) => !model.fields.has(record.text('name'))).unlink();
    for (const field of [...model.fields.values()].filter(({ spec }) => !spec.manual)) {
      const values = fieldValues(field);
      const found = known.get(field.name);
      const record =
        found ??
        records.create({ ...values, name: field.name, model: model.name, model_id: modelRecord.id, state: 'base' });
      if (found) update(found, values);
      else name(record, module);
      reflectOptions(record, field, module);
    }
  });
}

export function reflectModels(env: Environment, module: string): void {
  reflecting(env, () => {
    const records = env.model('ir.model').search();
    const known = new Map(records.map((record) => [record.text('model'), record]));
    records.filter((record) => !env.has(record.text('model'))).unlink();
    for (const model of env.registry.models.values()) {
      const { manual, transient = false } = model.settings;
      const values = { name: model.description, order: model.order, transient };
      const found = known.get(model.name);
      const record = found ?? records.create({ ...values, model: model.name, state: 'base' });
      if (!found) name(record, module);
      else if (!manual) update(found, values);
      reflectFields(record, model, manual ? undefined : module);
    }
  });
}
