// The dialog that a "Send by email" button opens.
import {
  asIds,
  defineModel,
  type Environment,
  fields,
  isList,
  Markup,
  type Recordset,
  str,
  UserError,
  type Value,
  type Values,
} from 'inlay';
import { bookkeeping } from '../records.js';
import { checkAttachable } from '../thread/message.js';
import { addReports, copyFiles, render } from './render.js';
import { queueMail } from './sources.js';

const MODES = [
  ['comment', 'Post on the record'],
  ['mass_mail', 'Send a mail for each record'],
] as const;

function contextIds({ context }: Environment): string {
  return JSON.stringify(asIds(context.default_res_id || context.active_ids || context.active_id, 'active_ids'));
}

function recordsOf(composer: Recordset): Recordset {
  const { env } = composer;
  const ids = env.transaction.scripts.literal(composer.text('res_ids') || '[]');
  return env.model(composer.text('model')).browse(asIds(ids, 'res_ids'));
}

/** For one record, the user sees the finished text and may change it. For several, each gets the template. */
function fromTemplate(composer: Recordset): Values {
  const [template, records] = [composer.related('template_id'), composer.flag('model') && recordsOf(composer)];
  if (!template.length || !records || records.length !== 1) return {};
  const { subject, body, partner_ids: partners, email_to: to } = render(template, records);
  return { subject, body, email_to: to, ...(partners.length && { partner_ids: partners }) };
}

function applyTemplate(composer: Recordset): void {
  for (const [name, value] of Object.entries(fromTemplate(composer))) composer.set(name, value ?? false);
}

function post(composer: Recordset, record: Recordset): void {
  const template = composer.related('template_id');
  const rendered = template.length ? render(template, record) : undefined;
  const edited = recordsOf(composer).length === 1 && composer.flag('body');
  const own = edited ? undefined : rendered;
  const files = composer.related('attachment_ids').ids;
  checkAttachable(composer.env, files);
  const message = record.call('message_post', {
    subject: own?.subject ?? composer.get('subject'),
    body: new Markup(own?.body ?? composer.text('body')),
    message_type: 'comment',
    subtype_xmlid: 'mail.mt_comment',
    email_from: rendered?.email_from || null,
    reply_to: rendered?.reply_to || null,
    outgoing_email_to: own?.email_to ?? composer.text('email_to'),
    outgoing_email_cc: rendered?.email_cc,
    partner_ids: [...composer.related('partner_ids').ids, ...(own?.partner_ids ?? [])],
    attachment_ids: files,
  }) as Recordset;
  if (!template.length) return;
  message
    .withEnv(bookkeeping(composer.env))
    .write({ attachment_ids: copyFiles(template, record).map((id) => [4, id]) });
  addReports(template, record, message);
}

function send(composer: Recordset): Value {
  const [template, records] = [composer.related('template_id'), recordsOf(composer)];
  if (!records.length) throw new UserError('The message is about no record.');
  const posts = composer.text('composition_mode') === 'comment' && records.model.ancestors.has('mail.thread');
  if (!posts && !template.length) throw new UserError('Choose the template to send.');
  const edits =
    records.length === 1 && composer.flag('body')
      ? {
          subject: composer.get('subject'),
          body_html: composer.text('body'),
          email_to: composer.get('email_to'),
          recipient_ids: composer.related('partner_ids').ids,
        }
      : {};
  for (const record of records) {
    if (posts) post(composer, record);
    else queueMail(template, record, { ...edits, attachment_ids: composer.related('attachment_ids').ids });
  }
  return { type: 'ir.actions.act_window_close' };
}

export const composer = defineModel({
  name: 'mail.compose.message',
  description: 'Mail Composer',
  transient: true,
  recName: 'subject',
  fields: {
    composition_mode: fields.selection(MODES, { string: 'Mode', required: true, default: 'comment' }),
    model: fields.char({
      required: true,
      default: ({ env }) => (env.context.active_model ? str(env.context.active_model) : false),
    }),
    res_ids: fields.text({ string: 'Record IDs', default: ({ env }) => contextIds(env) }),
    template_id: fields.many2one('mail.template', { domain: "[('model', '=', model)]" }),
    subject: fields.char(),
    body: fields.html({ string: 'Contents' }),
    partner_ids: fields.many2many('res.partner', { string: 'Recipients' }),
    email_to: fields.char({ string: 'Other Addresses' }),
    attachment_ids: fields.many2many('ir.attachment', { string: 'Attachments' }),
  },
  defaults: (model, names, next) => {
    const values = next(model, names);
    return isList(values.res_ids) ? { ...values, res_ids: JSON.stringify(values.res_ids) } : values;
  },
  onchanges: [{ fields: ['template_id'], run: applyTemplate }],
  methods: { action_send_mail: send },
});
