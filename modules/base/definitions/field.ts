import { asText, defineModel, fields, type Recordset, repr, truthy, tuple, type Values } from 'inlay';
import { fieldTypes } from '#internal';
import { scriptLanguageField } from '../system/script-language.js';
import { completeValues, install, namedBy, unlinkFields, writeOne } from './field-changes.js';
import { STATES } from './model.js';
import { isReflecting } from './reflecting.js';
import { setOptions } from './selection.js';

const ON_DELETE = [
  ['cascade', 'Cascade'],
  ['set null', 'Set NULL'],
  ['restrict', 'Restrict'],
] as const;

/** A form sends every value, so it must start from the one that a module would get. */
function proposeCopied(field: Recordset): void {
  field.set('copied', !field.text('related') && !field.text('compute') && field.text('ttype') !== 'one2many');
}

function described(self: Recordset, args: Values): Record<string, Values> {
  return self.env.model(asText(args.model_name, 'model_name')).call('fields_get') as Record<string, Values>;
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
  onchanges: [{ fields: ['ttype', 'related', 'compute'], run: proposeCopied }],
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
    get_field_string: {
      params: ['model_name'],
      model: true,
      run: (self, args) =>
        Object.fromEntries(Object.entries(described(self, args)).map(([name, field]) => [name, field.string])),
    },
    get_field_selection: {
      params: ['model_name', 'field_name'],
      model: true,
      run: (self, args) => described(self, args)[asText(args.field_name, 'field_name')]?.selection ?? [],
    },
    _users: { only: 'typescript', run: namedBy },
  },
});
