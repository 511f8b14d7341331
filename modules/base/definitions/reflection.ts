// The records that describe the models and fields which code defines.
import type { Environment, ModelDefinition, Recordset, Values } from 'inlay';
import { automaticName, type Field, findExternalId, type Model, setExternalId } from '#internal';
import { reflecting } from './reflecting.js';

function fieldValues(field: Field): Values {
  const { spec } = field;
  const link = 'link' in field && field.store ? (field.link as Record<string, string>) : {};
  return {
    field_description: field.label,
    help: spec.help ?? false,
    ttype: field.type,
    relation: spec.relation ?? false,
    relation_field: spec.relationField ?? false,
    relation_table: link.name ?? false,
    column1: link.column1 ?? false,
    column2: link.column2 ?? false,
    related: spec.related ?? false,
    depends: spec.depends?.join(',') || false,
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

/** In one batch, since a first start names over a thousand. A name that is taken stays with its first record. */
function nameFields(records: Recordset, model: Model, module: string): void {
  const { env } = records;
  const rows = records.map((record) => ({
    module: definingModule(model, record.text('name')) ?? module,
    name: automaticName(record),
    model: records.model.name,
    res_id: record.id,
    noupdate: false,
  }));
  env.model('ir.model.data').create(rows.filter((row) => !findExternalId(env, `${row.module}.${row.name}`)));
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
    const coded = [...model.fields.values()].filter(({ spec }) => !spec.manual);
    const added = coded.filter((field) => !known.has(field.name));
    const owner = { model: model.name, model_id: modelRecord.id, state: 'base' };
    const created = records.create(added.map((field) => ({ ...fieldValues(field), ...owner, name: field.name })));
    if (module) nameFields(created, model, module);
    for (const field of coded) {
      const found = known.get(field.name);
      const record = found ?? created.at(added.indexOf(field));
      if (found) update(found, fieldValues(field));
      reflectOptions(record, field, module);
    }
  });
}

/** The first module whose own code has this model, or this field of it. Several may be new at once. */
function definingModule(model: Model, field?: string): string | undefined {
  const defines = ({ name, fields = {} }: ModelDefinition): boolean =>
    name === model.name && (!field || field in fields);
  return [...model.registry.modules].find(([, code]) => code.models?.some(defines))?.[0];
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
      const owner = found ? module : definingModule(model);
      if (!found) name(record, owner);
      else if (!manual) update(found, values);
      reflectFields(record, model, manual ? undefined : owner);
    }
  });
}
