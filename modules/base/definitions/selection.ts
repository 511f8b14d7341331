import { defineModel, fields, isList, type Recordset, str, UserError, ValidationError, type Value } from 'inlay';
import { brief, putAtStake } from '#internal';
import { isReflecting } from './reflecting.js';

function parseOptions(field: Recordset, given: Value | undefined): [string, string][] {
  const options = typeof given === 'string' ? field.env.transaction.scripts.literal(given) : given;
  if (isList(options) && options.every((option) => isList(option) && option.length === 2)) {
    return (options as Value[][]).map(([value, label]) => [str(value), str(label)]);
  }
  const hint = "Write a list of pairs, such as [('new', 'New'), ('done', 'Done')].";
  throw new ValidationError(`${brief(given)} is not a list of options.`, { field: 'selection', hint });
}

/** A new version of a module never deletes on its own, so the options that it leaves out stay, after the others. */
export function setOptions(field: Recordset, given: Value | undefined): void {
  const wanted = parseOptions(field, given);
  const current = field.related('selection_ids');
  const left = new Map(current.map((option) => [option.text('value'), option]));
  for (const [sequence, [value, name]] of [...new Map(wanted)].entries()) {
    const known = left.get(value);
    if (known) known.write({ name, sequence });
    else current.create({ field_id: field.id, value, name, sequence });
    left.delete(value);
  }
  for (const [index, option] of [...left.values()].entries()) {
    if (field.env.transaction.loading?.droppedParts.push(option)) option.write({ sequence: wanted.length + index });
    else option.unlink();
  }
}

/** The records that hold this option. */
function holders(option: Recordset): [records: Recordset, field: string] | undefined {
  const { env } = option.sudo().withContext({ active_test: false });
  const record = option.sudo().related('field_id');
  const field = env.registry.models.get(record.text('model'))?.fields.get(record.text('name'));
  if (field?.type !== 'selection' || !field.store || field.spec.related) return undefined;
  return [env.records(field.model, []).search([[field.name, '=', option.text('value')]]), field.name];
}

function checkCustom(options: Recordset): void {
  const { env } = options;
  if (isReflecting(env) || env.transaction.uninstalling) return;
  if (
    options
      .sudo()
      .related('field_id')
      .filter((field) => field.text('state') === 'base').length
  ) {
    throw new UserError('The options of a field that is defined in code cannot be changed.');
  }
}

function release(option: Recordset): void {
  const { uninstalling, loading } = option.env.transaction;
  const [records, name = ''] = holders(option) ?? [];
  if (!records?.length) return;
  const value = option.text('value');
  const { required } = records.model.field(name).spec;
  if (!uninstalling && (!loading || required)) {
    throw new UserError(`${records.length} records of ${records.model} still have the option "${value}".`, {
      code: 'in-use',
    });
  }
  putAtStake(option.env, 'lost', `${records.model}.${name} = ${value}`, records.length);
  if (!required) records.write({ [name]: false });
}

export const irModelFieldsSelection = defineModel({
  name: 'ir.model.fields.selection',
  description: 'Selection Option',
  order: 'sequence, id',
  cached: true,
  fields: {
    field_id: fields.many2one('ir.model.fields', { required: true, onDelete: 'cascade' }),
    value: fields.char({ required: true }),
    name: fields.char({ required: true, translate: true }),
    sequence: fields.integer({ default: 1000 }),
  },
  sqlConstraints: [
    { name: 'value', unique: ['field_id', 'value'], message: 'The field has an option with this value already.' },
  ],
  create: (model, list, next) => {
    const created = next(model, list);
    checkCustom(created);
    return created;
  },
  write: (records, values, next) => {
    const renamed = records.filter((option) => values.value !== undefined && option.text('value') !== values.value);
    checkCustom(renamed);
    const moving = renamed.map(holders);
    next(records, values);
    for (const held of moving) held?.[0].write({ [held[1]]: values.value });
  },
  unlink: (records, next) => {
    records.checkAccess('unlink');
    checkCustom(records);
    if (!isReflecting(records.env)) for (const option of records) release(option);
    next(records);
  },
});
