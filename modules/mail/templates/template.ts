import {
  AccessError,
  asIds,
  asInteger,
  asText,
  asValues,
  defineModel,
  fields,
  type Recordset,
  UserError,
  type Value,
  type Values,
} from 'inlay';
import { checkExpression, checkHtmlTemplate } from '#internal';
import { attaching } from '../thread/message.js';
import { expressionsIn } from './placeholders.js';
import { checkPlain } from './plain.js';
import { checkFits, renderField } from './render.js';
import { queueMail } from './sources.js';

/** The fields that take placeholders. */
const LINES = ['subject', 'email_from', 'email_to', 'email_cc', 'partner_to', 'reply_to', 'lang', 'scheduled_date'];
const RENDERED = [...LINES, 'body_html'];

function checkCode(template: Recordset): void {
  for (const field of LINES) for (const code of expressionsIn(template.text(field))) checkExpression(code, field);
  checkHtmlTemplate(template, 'body_html', true);
}

function checkHasNoCode(template: Recordset): void {
  for (const field of RENDERED) checkPlain(template.text(field), template.model.field(field).label.toLowerCase());
  if (template.related('report_template_ids.groups_id').length)
    throw new AccessError(
      'Only Settings users may have a template attach a report that is reserved to certain groups.',
    );
}

function checkTemplates(templates: Recordset): void {
  for (const one of templates) (one.related('editor_id').length ? checkHasNoCode : checkCode)(one);
}

/** Whatever an ordinary user changes in a template, it is from then on filled in with no more than their rights. */
function signed({ env }: Recordset, values: Values): Values {
  return env.isSystem ? values : { ...values, editor_id: env.uid };
}

function recordsOf(template: Recordset, ids: number[]): Recordset {
  const model = template.ensureOne().text('model');
  if (!model) throw new UserError(`The template "${template.text('name')}" is for no model.`);
  return template.env.model(model).browse(ids);
}

function sendAll(template: Recordset, ids: number[], args: Values): Recordset {
  const chosen = asValues(args.email_values, 'email_values');
  return template.env
    .model('mail.mail')
    .browse(recordsOf(template, ids).map((record) => queueMail(template, record, chosen).id));
}

function renderForRecords(template: Recordset, args: Values): Value {
  const field = asText(args.field, 'field');
  const records = recordsOf(template, asIds(args.res_ids, 'res_ids'));
  if (!RENDERED.includes(field)) throw new UserError(`The field ${field} of a template takes no placeholders.`);
  checkFits(template, records);
  return new Map(records.map((record) => [record.id, renderField(template, field, record)]));
}

const SENDING = ['force_send?', 'raise_exception?', 'email_values?', 'email_layout_xmlid|notif_layout?'];

export const template = defineModel({
  name: 'mail.template',
  description: 'Mail Template',
  order: 'name, id',
  fields: {
    name: fields.char({ translate: true }),
    description: fields.text({ translate: true }),
    active: fields.boolean({ default: true }),
    model_id: fields.many2one('ir.model', { string: 'Applies to', onDelete: 'cascade' }),
    model: fields.char({ string: 'Model Name', related: 'model_id.model', store: true }),
    subject: fields.char({ translate: true, code: true }),
    body_html: fields.html({ string: 'Body', translate: true, sanitize: false, code: true }),
    email_from: fields.char({ string: 'From', help: 'By default, the user who sends it.' }),
    use_default_to: fields.boolean({
      string: 'Default Recipients',
      help: "Sends it to the record's own contact or address.",
    }),
    email_to: fields.char({ string: 'To (Addresses)' }),
    partner_to: fields.char({ string: 'To (Contacts)', help: 'Their ids, separated by commas.' }),
    email_cc: fields.char({ string: 'Cc' }),
    reply_to: fields.char(),
    lang: fields.char({ string: 'Language', help: 'Such as {{ object.partner_id.lang }}.' }),
    scheduled_date: fields.char({ string: 'Send After', help: 'A time in UTC.' }),
    attachment_ids: fields.many2many('ir.attachment', {
      string: 'Attachments',
      relationTable: 'email_template_attachment_rel',
      column1: 'email_template_id',
      column2: 'attachment_id',
    }),
    report_template_ids: fields.many2many('ir.actions.report', {
      string: 'Reports',
      relationTable: 'mail_template_ir_actions_report_rel',
      column1: 'mail_template_id',
      column2: 'ir_actions_report_id',
    }),
    auto_delete: fields.boolean({ default: true, help: 'A mail leaves the outbox once it is sent.' }),
    user_id: fields.many2one('res.users', { string: 'Owner' }),
    editor_id: fields.many2one('res.users', {
      string: 'Limited to the Rights of',
      onDelete: 'restrict',
      help: 'An ordinary user has edited it, so it can only show fields that they may read. Empty this to trust it.',
    }),
  },
  constraints: [{ fields: [...RENDERED, 'editor_id', 'report_template_ids'], check: checkTemplates }],
  create: (model, list, next) =>
    attaching(model, () =>
      next(
        model,
        list.map((values) => signed(model, values)),
      ),
    ),
  write: (templates, values, next) => {
    attaching(templates, () => {
      next(templates, signed(templates, values));
      return templates;
    });
  },
  copyValues: (one, overrides, next) => next(one, { name: `${one.text('name')} (copy)`, ...overrides }),
  methods: {
    send_mail: {
      params: ['res_id', ...SENDING],
      run: (one, args) => sendAll(one, [asInteger(args.res_id, 'res_id')], args).id,
    },
    send_mail_batch: {
      params: ['res_ids', ...SENDING],
      run: (one, args) => sendAll(one, asIds(args.res_ids, 'res_ids'), args),
    },
    _render_field: { params: ['field', 'res_ids', '**'], run: renderForRecords },
  },
});
