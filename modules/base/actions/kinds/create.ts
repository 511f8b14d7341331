import { asRecords, defineModel, fields, type Recordset, UserError, ValidationError, type Values } from 'inlay';
import { eachOrNone, lineValues } from './values.js';

const targetName = (action: Recordset): string => action.text('crud_model_name') || action.text('model_name');

function nameValues(action: Recordset, target: Recordset): Values {
  const name = action.sudo().text('value');
  const { nameField } = target.model;
  if (name && !nameField) throw new UserError(`A record of ${target.model} cannot be named: it has no name field.`);
  return name && nameField ? { [nameField.name]: name } : {};
}

function runCreate(action: Recordset, args: Values): void {
  const target = action.env.model(targetName(action.sudo()));
  const link = action.sudo().related('link_field_id').text('name');
  for (const record of eachOrNone(asRecords(args.records, 'records'))) {
    const { id } = target.create({ ...nameValues(action, target), ...lineValues(action, record) });
    if (link) record.write({ [link]: record.model.field(link).many ? [[4, id]] : id });
  }
}

function checkLinks(actions: Recordset): void {
  for (const action of actions.filter((one) => one.text('state') === 'object_create')) {
    const link = action.related('link_field_id');
    const [model, target] = [action.text('model_name'), targetName(action)];
    if (!link.length || (link.text('model') === model && link.text('relation') === target)) continue;
    throw new ValidationError(`The link field must be a field of ${model} that refers to ${target}.`, {
      field: 'link_field_id',
    });
  }
}

export const createKind = defineModel({
  name: 'ir.actions.server',
  fields: {
    state: fields.selectionAdd([['object_create', 'Create Record']]),
    crud_model_id: fields.many2one('ir.model', { string: 'Model to Create', onDelete: 'cascade' }),
    crud_model_name: fields.char({ related: 'crud_model_id.model' }),
    link_field_id: fields.many2one('ir.model.fields', { help: 'The field that gets the new record.' }),
  },
  constraints: [{ fields: ['state', 'model_id', 'crud_model_id', 'link_field_id'], check: checkLinks }],
  methods: { _run_object_create: { params: ['records'], only: 'typescript', run: runCreate } },
});
