import { asIds, defineModel, fields, type Recordset, UserError, ValidationError, type Values } from 'inlay';
import { checkAuthor } from './section.js';

function printActions(templates: Recordset): Recordset {
  return templates.env
    .sudo()
    .model('ir.actions.server')
    .search([['document_template_id', 'in', templates.ids]]);
}

/** The code is made here and holds only an id, so whoever edits a template still writes no script. */
function actionValues(one: Recordset): Values {
  const { env } = one.sudo();
  const modelId = env.model('ir.model').search([['model', '=', one.text('res_model')]]).id;
  return {
    name: one.text('name'),
    document_template_id: one.id,
    model_id: modelId,
    binding_model_id: modelId,
    binding_type: 'report',
    binding_view_types: 'form',
    groups_id: [env.ref('base.group_user').id],
    state: 'code',
    script_language: 'python',
    code: `action = env['document.template'].browse(${one.id}).action_open_document(record.id)`,
  };
}

function setInPrintMenu(templates: Recordset, isOffered: boolean): void {
  templates.checkAccess('write');
  printActions(templates).unlink();
  const actions = templates.env.sudo().replaceContext({}).model('ir.actions.server');
  if (isOffered) actions.create(templates.map(actionValues));
  templates.env.invalidate();
}

/** A record has one document of each template, which is made when it is first asked for. */
function openDocument(one: Recordset, args: Values): Values {
  const [id = 0] = asIds(args.res_id, 'res_id');
  const documents = one.ensureOne().env.model('document.generated');
  const found = documents.search([
    ['template_id', '=', one.id],
    ['res_id', '=', id],
  ]);
  const document = found.length ? found : documents.create({ template_id: one.id, res_id: id });
  return { ...(document.call('get_formview_action') as Values), name: one.text('name'), context: {} };
}

function checkModel(one: Recordset): void {
  const name = one.text('res_model');
  if (one.env.has(name) && !one.env.model(name).model.settings.abstract) return;
  throw new ValidationError(`There is no model named ${name}.`, { field: 'res_model', unknown: name });
}

function writeTemplates(
  templates: Recordset,
  values: Values,
  next: (records: Recordset, values: Values) => void,
): void {
  const moved = templates.filter((one) => 'res_model' in values && one.text('res_model') !== values.res_model);
  if (
    moved.length &&
    moved.env
      .sudo()
      .model('document.generated')
      .count([['template_id', 'in', moved.ids]], 1)
  )
    throw new UserError('A template keeps its model once documents have been made from it.');
  next(templates, values);
  checkAuthor(moved.related('section_ids'));
  for (const action of 'name' in values || moved.length ? printActions(templates) : [])
    action.write(actionValues(action.related('document_template_id')));
}

export const template = defineModel({
  name: 'document.template',
  description: 'Document Template',
  order: 'name, id',
  fields: {
    name: fields.char({ required: true, default: 'Document', translate: true }),
    res_model: fields.char({ string: 'Model', required: true, help: 'Its technical name, such as res.partner.' }),
    section_ids: fields.one2many('document.template.section', 'template_id', { string: 'Sections', copy: true }),
    server_action_id: fields.many2one('ir.actions.server', {
      string: 'Entry in the Print Menu',
      compute: (templates) => {
        for (const one of templates) one.set('server_action_id', printActions(one).at(0).id);
      },
    }),
  },
  write: writeTemplates,
  constraints: [
    {
      fields: ['res_model'],
      check: (templates) => {
        for (const one of templates) checkModel(one);
      },
    },
  ],
  methods: {
    create_action: (templates) => setInPrintMenu(templates, true),
    unlink_action: (templates) => setInPrintMenu(templates, false),
    action_open_document: { params: ['res_id'], run: openDocument },
  },
});

export const printMenuAction = defineModel({
  name: 'ir.actions.server',
  fields: { document_template_id: fields.many2one('document.template', { onDelete: 'cascade', copy: false }) },
});
