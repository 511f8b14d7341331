// A template, filled in for one record.
import { type Environment, type Recordset, UserError, type Values } from 'inlay';
import { originOfText, recordLabel, renderHtml } from '#internal';
import { orderPrintouts } from '../outbox/printouts.js';
import { bookkeeping } from '../records.js';
import { fillPlaceholders } from './placeholders.js';
import { fillPlainHtml, fillPlainText } from './plain.js';
import { templateScope } from './scope.js';

export interface Rendered {
  subject: string;
  body: string;
  email_from: string;
  email_to: string;
  email_cc: string;
  reply_to: string;
  scheduled_date: string;
  partner_ids: number[];
}

/** The record as the template may see it: with the caller's rights, or those of the ordinary user who last edited it. */
function subjectOf(template: Recordset, record: Recordset): Recordset {
  const editor = template.related('editor_id').id;
  return editor
    ? record.withUser(editor).withContext({ template_uid: record.env.uid, allowed_company_ids: false })
    : record;
}

function renderBody(template: Recordset, env: Environment, scope: Values): string {
  const origin = { label: recordLabel(template), ...originOfText(template, 'body_html') };
  return renderHtml(env, template.text('body_html'), scope, origin);
}

export function renderField(given: Recordset, field: string, record: Recordset, values: Values = {}): string {
  const template = given.sudo().withContext({ lang: record.env.lang });
  const source = template.text(field);
  if (!source.trim()) return '';
  const seen = subjectOf(template, record);
  if (template.related('editor_id').length)
    return (field === 'body_html' ? fillPlainHtml : fillPlainText)(source, seen);
  const scope = { ...templateScope(seen), ...values };
  return field === 'body_html'
    ? renderBody(template, seen.env, scope)
    : fillPlaceholders(template, field, scope).trim();
}

function inItsLanguage(template: Recordset, record: Recordset): Recordset {
  const lang = renderField(template, 'lang', record);
  const known =
    lang &&
    record.env
      .sudo()
      .model('res.lang')
      .count([['code', '=', lang]]);
  return known ? record.withContext({ lang }) : record;
}

/** The record's own contact, or else its own address. */
function defaultRecipients(record: Recordset): Pick<Rendered, 'partner_ids' | 'email_to' | 'email_cc'> {
  const { fields, name } = record.model;
  const link = ['partner_id', 'x_partner_id', 'x_studio_partner_id'].find(
    (one) => fields.get(one)?.spec.relation === 'res.partner',
  );
  const ids = name === 'res.partner' ? record.ids : link ? record.related(link).ids : [];
  const address = ['email_from', 'email', 'x_email', 'x_studio_email'].find((one) => fields.has(one));
  return { partner_ids: [...ids], email_to: !ids.length && address ? record.text(address) : '', email_cc: '' };
}

function existingPartners(env: Environment, text: string): number[] {
  const ids = text
    .split(/[\s,[\]]+/)
    .filter((part) => /^\d{1,15}$/.test(part))
    .map(Number);
  return [...env.sudo().model('res.partner').browse(ids).exists().ids];
}

export function checkFits(template: Recordset, record: Recordset): void {
  const own = template.ensureOne().sudo();
  template.checkAccess('read');
  record.checkAccess('read');
  if (own.text('model') === record.model.name) return;
  throw new UserError(
    `The template "${own.text('name')}" is for ${own.text('model') || 'no model'}, not for ${record.model}.`,
  );
}

export function render(template: Recordset, given: Recordset, values: Values = {}): Rendered {
  checkFits(template, given);
  const record = inItsLanguage(template, given);
  const text = (field: string): string => renderField(template, field, record, values);
  const named = {
    email_to: text('email_to'),
    email_cc: text('email_cc'),
    partner_ids: existingPartners(record.env, text('partner_to')),
  };
  return {
    subject: text('subject'),
    body: text('body_html'),
    email_from: text('email_from'),
    reply_to: text('reply_to'),
    scheduled_date: text('scheduled_date').slice(0, 19),
    ...(template.sudo().flag('use_default_to') ? defaultRecipients(subjectOf(template.sudo(), record)) : named),
  };
}

/** Has the template's reports printed for the record, and attached to the message. */
export function addReports(given: Recordset, record: Recordset, message: Recordset): void {
  const template = given.sudo();
  const reports = template.related('report_template_ids');
  if (reports.length) orderPrintouts(message, reports, subjectOf(template, inItsLanguage(template, record)));
}

/** For a message in the record's thread. Its readers need copies of the template's files that they may open. */
export function copyFiles(template: Recordset, record: Recordset): readonly number[] {
  const copies = template
    .sudo()
    .related('attachment_ids')
    .map((file) => ({
      ...Object.fromEntries(['name', 'type', 'url', 'mimetype', 'datas'].map((name) => [name, file.get(name)])),
      res_model: record.model.name,
      res_id: record.id,
    }));
  return bookkeeping(record.env).model('ir.attachment').create(copies).ids;
}
