import {
  asText,
  defineModel,
  type Environment,
  fields,
  InlayError,
  type ModelDefinition,
  type Recordset,
  str,
  UserError,
  ValidationError,
  type Values,
} from 'inlay';
import { externalIdsOf, isSortable, parseOrder, putModel, removeModel, tableName } from '#internal';
import { findAutomatic, nameDefinitions } from './automatic-ids.js';
import { isReflecting } from './reflecting.js';
import { reflectFields, reflectModels } from './reflection.js';

export const STATES = [
  ['manual', 'Custom'],
  ['base', 'Built in'],
] as const;

const NAME_FIELD = [[0, 0, { name: 'x_name', field_description: 'Name', ttype: 'char', copied: true }]];

export function definitionOf(record: Recordset): ModelDefinition {
  const own: ModelDefinition = {
    name: record.text('model'),
    description: record.withContext({ lang: 'en_US' }).text('name'),
    order: record.text('order') || 'id',
    transient: record.flag('transient'),
    manual: true,
  };
  return [...record.env.registry.modules.values()].reduce(
    (definition, code) => code.manualModel?.(record, definition) ?? definition,
    own,
  );
}

function checkName(env: Environment, name: string): void {
  const refuse = (problem: string, hint?: string): never => {
    throw new ValidationError(`The model name "${name}" ${problem}.`, { field: 'model', hint, code: 'model-name' });
  };
  if (env.has(name)) {
    const [xmlid] = externalIdsOf(
      env
        .sudo()
        .model('ir.model')
        .search([['model', '=', name]]),
    ).values();
    refuse(
      'is taken',
      xmlid && `That model has the external id ${xmlid}. Use it to change the model, or to add fields to it.`,
    );
  }
  if (!name.startsWith('x_')) refuse('must start with x_', `Name it x_${name}.`);
  if (!/^x_[a-z0-9_.]{1,120}$/.test(name)) refuse('may hold only lower-case letters, digits, dots and underscores');
  const twin = [...env.registry.models.values()].find((model) => model.table === tableName(name));
  if (twin || env.transaction.database.columnNames(tableName(name)).length)
    refuse(`would share its table with ${twin ?? 'a many2many'}`);
}

function checkOrder(record: Recordset): void {
  const model = record.env.registry.model(record.text('model'));
  try {
    const loose = parseOrder(model, model.order).find(({ field }) => !isSortable(field));
    if (loose) throw new ValidationError(`${loose.field} is not stored, so records cannot be ordered by it.`);
  } catch (error) {
    if (error instanceof InlayError) error.details.field = 'order';
    throw error;
  }
}

function install(record: Recordset): void {
  const { env } = record;
  const definition = definitionOf(record);
  const known = env.registry.models.get(definition.name)?.settings;
  const same =
    known &&
    Object.entries(definition).every(
      ([key, value]) => key === 'name' || String(known[key as keyof typeof known]) === String(value),
    );
  if (!same) reflectFields(record, putModel(env, definition));
}

function createOne(
  model: Recordset,
  { field_id: given, ...values }: Values,
  next: (model: Recordset, list: Values[]) => Recordset,
): Recordset {
  const { env } = model;
  model.checkAccess('create');
  checkName(env, str(values.model ?? '').trim());
  const record = next(model, [{ ...values, model: str(values.model).trim(), state: 'manual', field_id: [] }]);
  install(record.sudo());
  record.write({ field_id: given ?? (env.transaction.loading ? [] : NAME_FIELD) });
  env.transaction.whenLoaded(() => checkOrder(record.sudo()));
  return record;
}

/** A field of another model that refers to one of these would lose its values. */
function checkRemovable(records: Recordset, referring: Recordset): void {
  const fixed = records.filter((record) => record.text('state') === 'base').at(0);
  if (fixed.length) throw new UserError(`The model ${fixed.text('model')} is defined in code, and cannot be deleted.`);
  const outside = referring.filter((field) => !records.ids.includes(field.related('model_id').id));
  if (!outside.length) return;
  const names = outside.map((field) => `${field.text('model')}.${field.text('name')}`).join(', ');
  throw new UserError(`These fields still refer to the model: ${names}.`, { hint: 'Delete them first.' });
}

function unlinkModels(records: Recordset, next: (records: Recordset) => void): void {
  const { transaction, registry } = records.env;
  records.checkAccess('unlink');
  const manual = records.sudo().filter((record) => record.text('state') === 'manual');
  const names = manual.map((record) => record.text('model'));
  const coded = records
    .sudo()
    .minus(manual)
    .map((record) => record.text('model'));
  const referring = manual.env
    .model('ir.model.fields')
    .search(['|', ['relation', 'in', [...names, ...coded]], ['model', 'in', coded], ['state', '=', 'manual']]);
  const { uninstalling } = transaction;
  if (!uninstalling) checkRemovable(records.sudo(), referring);
  transaction.uninstalling = true;
  try {
    for (const record of records.sudo()) record.call('_drop_dependents');
    referring.exists().unlink();
    next(records);
    for (const name of names) removeModel(records.env, registry.model(name));
  } finally {
    transaction.uninstalling = uninstalling;
  }
}

/** What names the model in a text field, where no cascade reaches. */
function dropDependents(record: Recordset): void {
  const env = record.env.sudo().withContext({ active_test: false });
  const holders = {
    'ir.ui.view': 'model',
    'ir.actions.act_window': 'res_model',
    'ir.attachment': 'res_model',
    'ir.filters': 'model_id',
    'ir.model.data': 'model',
  };
  for (const [holder, field] of Object.entries(holders))
    env
      .model(holder)
      .search([[field, '=', record.text('model')]])
      .unlink();
}

export const irModel = defineModel({
  name: 'ir.model',
  description: 'Model',
  order: 'model',
  searchNames: ['name', 'model'],
  cached: true,
  fields: {
    name: fields.char({ string: 'Model Description', required: true, translate: true }),
    model: fields.char({ required: true, index: true, default: 'x_' }),
    order: fields.char({ default: 'id', help: 'How records are sorted, such as "x_sequence, id desc".' }),
    info: fields.text({ string: 'Information' }),
    state: fields.selection(STATES, { string: 'Type', default: 'manual', readonly: true }),
    transient: fields.boolean({ string: 'Transient Model' }),
    field_id: fields.one2many('ir.model.fields', 'model_id', { string: 'Fields', default: NAME_FIELD }),
    access_ids: fields.one2many('ir.model.access', 'model_id', { string: 'Access' }),
    rule_ids: fields.one2many('ir.rule', 'model_id', { string: 'Record Rules' }),
    count: fields.integer({
      string: 'Count (Incl. Archived)',
      compute: (records) => {
        for (const record of records) {
          const { env } = record.sudo().withContext({ active_test: false });
          const model = env.registry.models.get(record.text('model'));
          record.set('count', model?.hasTable ? env.records(model, []).count() : 0);
        }
      },
    }),
  },
  create: (model, list, next) => {
    if (isReflecting(model.env))
      return next(
        model,
        list.map((values) => ({ ...values, field_id: [] })),
      );
    return model.browse(list.map((values) => createOne(model, values, next).id));
  },
  write: (records, values, next) => {
    if (isReflecting(records.env)) return next(records, values);
    const { model, state: _, ...others } = values;
    for (const record of records) {
      if (model !== undefined && str(model).trim() !== record.text('model')) {
        throw new UserError(`The model ${record.text('model')} cannot be renamed.`, {
          field: 'model',
          hint: 'Define a new model under a new id.',
        });
      }
    }
    next(records, others);
    for (const record of records.sudo().filter((one) => one.text('state') === 'manual')) {
      install(record);
      if ('order' in values) records.env.transaction.whenLoaded(() => checkOrder(record));
    }
  },
  unlink: (records, next) => (isReflecting(records.env) ? next(records) : unlinkModels(records, next)),
  methods: {
    _get: {
      params: ['name'],
      model: true,
      run: (self, args) => self.sudo().search([['model', '=', asText(args.name, 'name')]]),
    },
    _get_id: {
      params: ['name'],
      model: true,
      run: (self, args) => self.sudo().search([['model', '=', asText(args.name, 'name')]]).id || null,
    },
    _reflect: {
      params: ['module'],
      only: 'typescript',
      run: (self, args) => reflectModels(self.env, str(args.module)),
    },
    _name_definitions: {
      params: ['module'],
      only: 'typescript',
      run: (self, args) => nameDefinitions(self.env, str(args.module)),
    },
    _find_automatic: {
      params: ['name'],
      only: 'typescript',
      run: (self, args) => findAutomatic(self.env, str(args.name)),
    },
    _drop_dependents: { only: 'typescript', run: dropDependents },
  },
});
