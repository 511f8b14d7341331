// Sending or posting what a template gives.
import {
  asIds,
  asValues,
  type Environment,
  isRecords,
  Markup,
  MissingError,
  type Recordset,
  str,
  type Value,
  ValueError,
  type Values,
} from 'inlay';
import { bookkeeping, listedIds } from '../records.js';
import { checkAttachable } from '../thread/message.js';
import { mayPost, messageValues } from '../thread/post.js';
import { addReports, copyFiles, render } from './render.js';

/** What a caller without all rights may choose of a mail. */
const CHOICES =
  'subject body_html email_from email_to email_cc reply_to recipient_ids partner_ids attachment_ids scheduled_date auto_delete author_id'.split(
    ' ',
  );

function templateAt(records: Recordset, source: Value | undefined): Recordset {
  const templates = records.env.model('mail.template');
  const found = isRecords(source)
    ? source
    : typeof source === 'string'
      ? records.env.ref(source)
      : templates.browse(asIds(source, 'The template'));
  if (found.model !== templates.model) throw new ValueError(`${str(source)} is not a mail template.`);
  return found.withEnv(records.env);
}

/** The mail is made with all rights, so a caller who has not got them can choose only so much. */
function allowedChoices(env: Environment, given: Values): Values {
  if (env.isSystem) return given;
  const choices = Object.entries(given).filter(([name]) => CHOICES.includes(name));
  const listsContacts = (name: string): boolean => name === 'recipient_ids' || name === 'partner_ids';
  return Object.fromEntries(
    choices.map(([name, value]) => [name, listsContacts(name) ? listedIds(env, 'partner_ids', value) : value]),
  );
}

/** Puts one mail in the outbox. The chosen values win over the template's, and their files come beside its own. */
export function queueMail(template: Recordset, record: Recordset, given: Values = {}, values: Values = {}): Recordset {
  const { env } = record;
  if (!record.exists().length) throw new MissingError(`The record ${record} does not exist.`);
  const { attachment_ids: files, ...chosen } = allowedChoices(env, given);
  const { body, partner_ids: partners, ...lines } = render(template, record, values);
  const added = listedIds(env, 'attachment_ids', files);
  checkAttachable(env, added);
  const mail = bookkeeping(env)
    .model('mail.mail')
    .create({
      ...messageValues(record),
      ...Object.fromEntries(Object.entries(lines).filter(([, value]) => value)),
      message_type: 'email_outgoing',
      body: chosen.body_html ?? body,
      body_html: body,
      recipient_ids: partners,
      auto_delete: template.sudo().flag('auto_delete'),
      ...chosen,
      attachment_ids: [...template.sudo().related('attachment_ids').ids, ...added],
    });
  addReports(template, record, mail.related('mail_message_id'));
  return mail;
}

export function mailWithSource(
  records: Recordset,
  { source_ref: source, render_values: values, ...chosen }: Values,
): Recordset {
  const template = templateAt(records, source);
  const mails = records.map((record) => queueMail(template, record, chosen, asValues(values, 'render_values')).id);
  return records.env.model('mail.mail').browse(mails);
}

function postOne(template: Recordset, record: Recordset, { render_values: values, ...chosen }: Values): number {
  if (!mayPost(record)) record.checkAccess('write');
  const rendered = render(template, record, asValues(values, 'render_values'));
  const added = listedIds(record.env, 'attachment_ids', chosen.attachment_ids);
  checkAttachable(record.env, added);
  const message = record.sudo().call('message_post', {
    subject: rendered.subject || false,
    body: new Markup(rendered.body),
    email_from: rendered.email_from || null,
    reply_to: rendered.reply_to || null,
    outgoing_email_to: rendered.email_to,
    outgoing_email_cc: rendered.email_cc,
    ...chosen,
    partner_ids: [...rendered.partner_ids, ...listedIds(record.env, 'partner_ids', chosen.partner_ids)],
    attachment_ids: [...copyFiles(template, record), ...added],
  }) as Recordset;
  addReports(template, record, message);
  return message.id;
}

export function postWithSource(records: Recordset, { source_ref: source, ...chosen }: Values): Recordset {
  const template = templateAt(records, source);
  return records.env.model('mail.message').browse(records.map((record) => postOne(template, record, chosen)));
}
