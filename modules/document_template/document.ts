import { dayOf, defineModel, fields, hasAccess, type Recordset, str, UserError, type Value, type Values } from 'inlay';
import { PAGE_BREAK, renderSection } from './section.js';
import { postNote, targetOf } from './target.js';

const STATES = [
  ['draft', 'Draft'],
  ['generated', 'Generated'],
  ['validated', 'Validated'],
] as const;

/** The states from which each state can be reached. */
const REACHED_FROM: Readonly<Record<string, string[]>> = {
  generated: ['draft', 'generated'],
  validated: ['generated', 'validated'],
};
const CONTENT = ['body', 'template_id', 'res_id', 'date_issued'];

function nameOf(one: Recordset): string {
  const template = one.related('template_id');
  if (!template.length) return 'Generated Document';
  const record = one.env.model(template.text('res_model')).browse(one.number('res_id')).exists();
  const title = record.length && hasAccess(record, 'read') ? record.text('display_name') : '';
  return [template.text('name'), title].filter(Boolean).join(': ');
}

function generate(one: Recordset): void {
  const record = targetOf(one);
  const sections = [...one.related('template_id.section_ids')];
  const parts = sections.map((section, index) => {
    const breaks = section.flag('page_break_after') && index < sections.length - 1;
    return `<div>${renderSection(section, record)}</div>${breaks ? PAGE_BREAK : ''}`;
  });
  one.write({ body: parts.join('\n'), state: 'generated' });
}

function checkChange(one: Recordset, values: Values): void {
  const state = one.text('state');
  const wanted = str(values.state ?? state);
  if (state === 'validated' && wanted !== 'draft' && (wanted !== state || CONTENT.some((name) => name in values)))
    throw new UserError(`"${one.text('name')}" is validated. Reset it to draft to change it.`);
  if (REACHED_FROM[wanted]?.includes(state) === false)
    throw new UserError(`"${one.text('name')}" must be generated before it is validated.`);
}

function writeDocuments(
  documents: Recordset,
  values: Values,
  next: (records: Recordset, values: Values) => void,
): void {
  for (const one of documents) checkChange(one, values);
  next(documents, values);
  if (CONTENT.some((name) => name in values))
    documents
      .sudo()
      .filter((one) => one.flag('is_attached'))
      .write({ is_attached: false });
  for (const one of 'res_id' in values || 'template_id' in values ? documents : [])
    postNote(one, 'The document %s was started.');
}

function createDocuments(
  model: Recordset,
  list: Values[],
  next: (model: Recordset, list: Values[]) => Recordset,
): Recordset {
  const documents = next(model, list);
  for (const one of documents) postNote(one, 'The document %s was started.');
  return documents;
}

function print(documents: Recordset): Value {
  const draft = documents.filter((one) => one.text('state') === 'draft').at(0);
  if (draft.length) throw new UserError(`"${draft.text('name')}" must be generated before it is printed.`);
  return documents.env
    .ref('document_template.report_document_generated_action')
    .call('report_action', { docids: documents });
}

export const document = defineModel({
  name: 'document.generated',
  description: 'Generated Document',
  order: 'id desc',
  searchNames: ['template_id.name'],
  fields: {
    name: fields.char({
      depends: ['template_id.name', 'res_id'],
      compute: (documents) => {
        for (const one of documents) one.set('name', nameOf(one));
      },
    }),
    template_id: fields.many2one('document.template', { required: true, onDelete: 'restrict', index: true }),
    res_model: fields.char({ string: 'Model', related: 'template_id.res_model', store: true }),
    res_id: fields.many2oneReference('res_model', { string: 'Record', required: true, index: true }),
    body: fields.html({ copy: false }),
    date_issued: fields.date({ string: 'Issued On', default: ({ env }) => dayOf(env) }),
    state: fields.selection(STATES, { string: 'Status', required: true, default: 'draft', copy: false }),
    is_attached: fields.boolean({ readonly: true, copy: false, help: 'The record has this version as an attachment.' }),
  },
  sqlConstraints: [
    {
      name: 'one_per_record',
      unique: ['template_id', 'res_id'],
      message: 'The record has a document of this template already.',
    },
  ],
  create: createDocuments,
  write: writeDocuments,
  unlink: (documents, next) => {
    const validated = documents.filter((one) => one.text('state') === 'validated').at(0);
    if (validated.length)
      throw new UserError(`"${validated.text('name')}" is validated. Reset it to draft to delete it.`);
    next(documents);
  },
  methods: {
    action_generate: (documents) => {
      for (const one of documents) generate(one);
    },
    action_validate: (documents) => documents.write({ state: 'validated' }),
    action_reset_to_draft: (documents) => documents.write({ state: 'draft' }),
    action_print_pdf: print,
  },
});
