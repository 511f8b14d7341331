import {
  asIds,
  checkScript,
  defineModel,
  type Field,
  fields,
  fieldTypes,
  putField,
  type Recordset,
  recomputeAll,
  recordLabel,
  removeField,
  renameField,
  repr,
  str,
  truthy,
  tuple,
  UserError,
  ValidationError,
  type Values,
} from 'inlay';
import { scriptLanguageField } from '../system/script-language.js';
import { checkDefinition, checkFieldName, checkLinkTable, checkUnused, usersOf } from './field-checks.js';
import { COMPUTE_LIBRARIES, formulaOf, specOf } from './field-spec.js';
import { STATES } from './model.js';
import { isReflecting } from './reflecting.js';
import { setOptions } from './selection.js';

/** Of a field that code defines, these cannot be changed. */
const STRUCTURE =
  'name ttype relation relation_field related compute depends required readonly store size translate'.split(' ');

const ON_DELETE = [
  ['cascade', 'Cascade'],
  ['set null', 'Set NULL'],
  ['restrict', 'Restrict'],
] as const;

const isManual = (record: Recordset): boolean => record.text('state') === 'manual';

function fieldOf(record: Recordset): Field | undefined {
  return record.env.registry.models.get(record.text('model'))?.fields.get(record.text('name'));
}

/** Makes the model follow the record. `formula` is what the field's values were computed with. */
function install(record: Recordset, formula?: string): void {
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

function completeValues(records: Recordset, values: Values): Values {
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

function writeOne(record: Recordset, given: Values, next: (records: Recordset, values: Values) => void): void {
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

function unlinkFields(records: Recordset, next: (records: Recordset) => void): void {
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
function namedBy(record: Recordset): string[] {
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

export const irModelFields = defineModel({
  name: 'ir.model.fields',
  description: 'Field',
  order: 'name, id',
  recName: 'field_description',
  searchNames: ['field_description', 'name'],
  cached: true,
  fields: {
    name: fields.char({ string: 'Field Name', required: true, default: 'x_' }),
    complete_name: fields.char(),
    field_description: fields.char({ string: 'Field Label', required: true, translate: true }),
    help: fields.text({ string: 'Field Help', translate: true }),
    model_id: fields.many2one('ir.model', { required: true, onDelete: 'cascade' }),
    model: fields.char({ string: 'Model Name', index: true }),
    state: fields.selection(STATES, { string: 'Type', default: 'manual', readonly: true }),
    ttype: fields.selection(
      fieldTypes.map((type) => [type, type]),
      { string: 'Field Type', required: true },
    ),
    required: fields.boolean(),
    readonly: fields.boolean(),
    store: fields.boolean({ string: 'Stored', default: true }),
    index: fields.boolean({ string: 'Indexed' }),
    copied: fields.boolean({ help: 'Whether a duplicate of a record gets this value.' }),
    translate: fields.boolean({ string: 'Translatable' }),
    selectable: fields.boolean({ default: true }),
    group_expand: fields.boolean({
      string: 'Expand Groups',
      help: 'Grouping by this field also shows the empty groups.',
    }),
    size: fields.integer(),
    groups: fields.many2many('res.groups', {
      relationTable: 'ir_model_fields_group_rel',
      column1: 'field_id',
      column2: 'group_id',
    }),
    relation: fields.char({ string: 'Related Model' }),
    relation_field: fields.char({ help: 'For a one2many, the many2one of the other model that points back.' }),
    relation_table: fields.char(),
    column1: fields.char({ string: 'Column 1' }),
    column2: fields.char({ string: 'Column 2' }),
    on_delete: fields.selection(ON_DELETE, { string: 'On Delete', default: 'set null' }),
    domain: fields.char({ default: '[]' }),
    selection_ids: fields.one2many('ir.model.fields.selection', 'field_id', {
      string: 'Selection Options',
      copy: true,
    }),
    selection: fields.char({
      string: 'Selection Options (as text)',
      readonly: false,
      depends: ['selection_ids'],
      compute: (records) => {
        for (const record of records) {
          const options = record
            .related('selection_ids')
            .map((option) => tuple([option.text('value'), option.text('name')]));
          record.set('selection', options.length > 0 && repr(options));
        }
      },
    }),
    related: fields.char({ string: 'Related Field', help: 'A dotted path to the field whose value this one shows.' }),
    compute: fields.text({ code: true, groups: ['base.group_system'] }),
    depends: fields.char({ string: 'Dependencies', help: 'The paths that the compute reads, separated by commas.' }),
    script_language: scriptLanguageField,
    currency_field: fields.char(),
    sanitize: fields.boolean({ string: 'Sanitize HTML', default: true }),
    sanitize_form: fields.boolean({ string: 'Remove Forms', default: true }),
    strip_style: fields.boolean({ string: 'Remove Styles' }),
    strip_classes: fields.boolean({ string: 'Remove Classes' }),
  },
  create: (model, list, next) => {
    if (isReflecting(model.env)) return next(model, list);
    model.checkAccess('create');
    const created = list.map(({ selection, ...values }) => {
      const record = next(model, [completeValues(model, values)]).sudo();
      if (truthy(selection)) setOptions(record, selection);
      install(record);
      return record.id;
    });
    return model.browse(created);
  },
  write: (records, values, next) => {
    if (isReflecting(records.env)) next(records, values);
    else for (const record of records) writeOne(record, values, next);
  },
  unlink: (records, next) => (isReflecting(records.env) ? next(records) : unlinkFields(records, next)),
  methods: {
    _get: {
      params: ['model_name', 'name'],
      model: true,
      run: (self, args) =>
        self.sudo().search([
          ['model', '=', args.model_name ?? ''],
          ['name', '=', args.name ?? ''],
        ]),
    },
    _users: { only: 'typescript', run: namedBy },
  },
});
