import { AccessError, defineModel, fields, type Recordset, renderTemplate, str, UserError, type Values } from 'inlay';
import { checkHtmlTemplate, originOfText, recordLabel, renderHtml } from '#internal';

export const PAGE_BREAK = '<div style="page-break-before: always;"></div>';

/** Anybody who may edit a section may change these, since they do not decide what runs. */
const HARMLESS_FIELDS = ['name', 'sequence', 'page_break_after'];
const CONTENT_TYPES = [
  ['html', 'Text'],
  ['report', 'Report'],
  ['view', 'QWeb View'],
] as const;

/** A template can use `sudo`, so what the acting user leaves in a section must be harmless, unless they may write scripts. */
export function checkAuthor(sections: Recordset): void {
  const { isSystem } = sections.env;
  for (const one of sections) {
    checkHtmlTemplate(one, 'body_html', isSystem);
    if (!isSystem && one.sudo().related('view_id').length)
      throw new AccessError('Only Settings users may change a section that shows a QWeb view.');
  }
}

function placeholders(record: Recordset): Values {
  const { env } = record;
  const company = env.company;
  return { o: record, object: record, doc: record, docs: record, user: env.user.withEnv(env), company };
}

/** What the page has between its header and its footer. It must not start a document of its own inside this one. */
function inner(record: Recordset, html: string): string {
  const articles = record.env.model('ir.actions.report').call('_articles', { html }) as string[];
  const plain = (classes: string): string =>
    classes
      .split(/\s+/)
      .filter((name) => !/^(article|page)$/.test(name))
      .join(' ');
  return articles.join(PAGE_BREAK).replace(/(?<=<div\b[^<>]*\sclass=")[^"]*/g, plain);
}

function missing(one: Recordset, what: string): UserError {
  return new UserError(`The section "${one.text('name')}" needs ${what}.`);
}

function renderReport(one: Recordset, record: Recordset): string {
  const report = one.sudo().related('report_id');
  if (report.text('model') !== record.model.name) throw missing(one, `a report of the model ${record.model.name}`);
  if (!report.related('groups_id').call('_admit'))
    throw new AccessError(`The report "${report.text('name')}" is reserved to certain groups.`);
  return inner(record, str(report.call('_content', { docs: record, data: {}, kind: 'html' })));
}

function renderView(one: Recordset, record: Recordset): string {
  const view = one.sudo().related('view_id');
  if (!view.length) throw missing(one, 'a view');
  return inner(record, renderTemplate(record.env, view, placeholders(record)));
}

function renderText(one: Recordset, record: Recordset): string {
  const origin = { label: recordLabel(one), ...originOfText(one, 'body_html') };
  return renderHtml(record.env, one.text('body_html'), placeholders(record), origin);
}

const RENDERERS = { html: renderText, report: renderReport, view: renderView };

/** With the rights of the record's environment. */
export function renderSection(one: Recordset, record: Recordset): string {
  return RENDERERS[one.text('content_type') as keyof typeof RENDERERS](one, record);
}

export const section = defineModel({
  name: 'document.template.section',
  description: 'Document Section',
  order: 'sequence, id',
  fields: {
    name: fields.char({ required: true }),
    sequence: fields.integer({ default: 10 }),
    template_id: fields.many2one('document.template', { required: true, onDelete: 'cascade', index: true }),
    res_model: fields.char({ string: 'Model', related: 'template_id.res_model' }),
    content_type: fields.selection(CONTENT_TYPES, { string: 'Content', required: true, default: 'html' }),
    body_html: fields.html({
      string: 'Text',
      sanitize: false,
      code: true,
      help: 'HTML with QWeb in it, such as <t t-out="o.display_name"/>.',
    }),
    report_id: fields.many2one('ir.actions.report', { domain: "[('model', '=', res_model)]" }),
    view_id: fields.many2one('ir.ui.view', { domain: "[('type', '=', 'qweb')]" }),
    page_break_after: fields.boolean(),
  },
  create: (model, list, next) => {
    const sections = next(model, list);
    checkAuthor(sections.withEnv(model.env));
    return sections;
  },
  write: (sections, values, next) => {
    next(sections, values);
    if (Object.keys(values).some((name) => !HARMLESS_FIELDS.includes(name))) checkAuthor(sections);
  },
  methods: { action_clear_report: (sections) => sections.write({ report_id: false }) },
});
