// What it does to a model when one of its `ir.model.fields` records is created, changed or deleted.
import { asIds, type Recordset, str, truthy, UserError, ValidationError, type Values } from 'inlay';
import { checkScript, type Field, putField, recomputeAll, recordLabel, removeField, renameField } from '#internal';
import { checkDefinition, checkFieldName, checkLinkTable, checkUnused, usersOf } from './field-checks.js';
import { COMPUTE_LIBRARIES, formulaOf, specOf } from './field-spec.js';
import { setOptions } from './selection.js';

/** Of a field that code defines, these cannot be changed. */
const STRUCTURE =
  'name ttype relation relation_field related compute depends required readonly store size translate'.split(' ');

const isManual = (record: Recordset): boolean => record.text('state') === 'manual';

function fieldOf(record: Recordset): Field | undefined {
  return record.env.registry.models.get(record.text('model'))?.fields.get(record.text('name'));
}

/** Makes the model follow the record. `formula` is what the field's values were computed with. */
export function install(record: Recordset, formula?: string): void {
  const { env } = record;
  const model = env.registry.model(record.text('model'));
  const spec = specOf(record);
  const recomputes = formula !== formulaOf(record);
  // What people have entered stays when a field gets a compute, as in Odoo, until its inputs change.
  const entered = fieldOf(record)?.computed === false;
  if (!model.hasTable && spec.store)
    throw new ValidationError(`${model} has no table, so its fields cannot be stored.`, { field: 'store' });
  if (spec.type === 'many2many' && spec.store) checkLinkTable(record, model);
  if (recomputes || JSON.stringify(spec) !== JSON.stringify(fieldOf(record)?.spec))
    putField(env, model, record.text('name'), spec);
  checkScript(record, 'compute', 'exec', ['self', ...Object.keys(COMPUTE_LIBRARIES)]);
  env.transaction.whenLoaded(() => {
    const field = fieldOf(record);
    if (field) checkDefinition(field);
    if (field && recomputes) recomputeAll(env, field, entered);
  });
}

export function completeValues(records: Recordset, values: Values): Values {
  const models = records.env.sudo().model('ir.model');
  const [id = records.env.context.default_model_id] = asIds(values.model_id, 'model_id');
  const owner = id ? models.browse(Number(id)) : models.search([['model', '=', values.model ?? '']]);
  if (!owner.length)
    throw new ValidationError('A field needs a model_id: the model that it is for.', {
      field: 'model_id',
      code: 'required',
    });
  const name = str(values.name ?? '').trim();
  checkFieldName(records.env.registry.model(owner.text('model')), name);
  const derived = truthy(values.related) || truthy(values.compute) || values.ttype === 'one2many';
  return {
    copied: !derived,
    field_description: name,
    ...values,
    name,
    model_id: owner.id,
    model: owner.text('model'),
    state: 'manual',
  };
}

export function writeOne(record: Recordset, given: Values, next: (records: Recordset, values: Values) => void): void {
  const { selection, model: _model, state: _state, ...values } = given;
  const own = record.sudo();
  const [field, formula, owner] = [fieldOf(own), formulaOf(own), own.related('model_id').id];
  const structure = (): string => JSON.stringify(STRUCTURE.map((name) => own.get(name)));
  const before = structure();
  next(record, values);
  if (own.related('model_id').id !== owner)
    throw new UserError(`The field ${field} cannot move to another model.`, { field: 'model_id' });
  if (!isManual(own)) {
    if (structure() !== before)
      throw new UserError(`The field ${field} is defined in code, so its structure cannot be changed.`);
    return;
  }
  if (field && field.name !== own.text('name')) {
    checkFieldName(field.model, own.text('name'));
    if (!own.env.transaction.loading) checkUnused(own, field, []);
    renameField(own.env, field, own.text('name'));
  }
  if (truthy(selection)) setOptions(own, selection);
  install(own, formula);
}

export function unlinkFields(records: Recordset, next: (records: Recordset) => void): void {
  const { env } = records;
  records.checkAccess('unlink');
  const going = new Map(
    records
      .sudo()
      .filter((record) => isManual(record) || env.transaction.uninstalling)
      .map((record) => [fieldOf(record), record.id]),
  );
  if (!env.transaction.uninstalling && going.size < records.length)
    throw new UserError('A field that is defined in code cannot be deleted.');
  for (const [field, id] of going) {
    if (!field) continue;
    if (!env.transaction.uninstalling) checkUnused(records.sudo().browse(id), field, [...going.keys()] as Field[]);
    for (const user of usersOf(field))
      going.set(
        user,
        records.sudo().search([
          ['model', '=', user.model.name],
          ['name', '=', user.name],
        ]).id,
      );
  }
  next(records.union(records.browse([...going.values()])));
  for (const field of going.keys()) if (field?.spec.manual) removeField(env, field);
}

/** The views, rules and orders that name the field. Modules add their own. */
export function namedBy(record: Recordset): string[] {
  const { env } = record;
  const field = fieldOf(record);
  const word = new RegExp(`\\b${record.text('name')}\\b`);
  const views = env
    .model('ir.ui.view')
    .search([['model', '=', record.text('model')]])
    .filter((view) => word.test(view.text('arch')));
  const rules = record.related('model_id.rule_ids').filter((rule) => word.test(rule.text('domain_force')));
  return [
    ...views.map(recordLabel),
    ...rules.map(recordLabel),
    ...(word.test(field?.model.order ?? '') ? ["its model's order"] : []),
  ];
}
