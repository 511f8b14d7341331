import { AccessError, defineModel, type Environment, fields, type Recordset, type Values } from 'inlay';
import { plainText } from '../html.js';
import { derived } from '../records.js';

const TYPES = [
  ['email', 'Incoming email'],
  ['comment', 'Comment'],
  ['email_outgoing', 'Outgoing email'],
  ['notification', 'System notification'],
  ['auto_comment', 'Automatic comment'],
  ['user_notification', 'Notification to a user'],
] as const;

/** What the author of a comment may change afterwards. */
const EDITABLE = ['body', 'subject', 'attachment_ids'];

export const subtype = defineModel({
  name: 'mail.message.subtype',
  description: 'Message Subtype',
  order: 'sequence, id',
  cached: true,
  fields: {
    name: fields.char({ required: true, translate: true }),
    description: fields.text({ translate: true, help: 'Shown in a message of this subtype.' }),
    internal: fields.boolean({ string: 'Internal Only' }),
    res_model: fields.char({ string: 'Model', help: 'Empty for every model.' }),
    default: fields.boolean({ default: true, help: 'A new follower gets the messages of this subtype.' }),
    sequence: fields.integer({ default: 1 }),
    hidden: fields.boolean(),
  },
});

/** A file goes out with its message, so only one that the user can read may be attached. */
export function checkAttachable(env: Environment, ids: readonly number[]): void {
  if (ids.length) env.model('ir.attachment').browse(ids).checkAccess('read');
}

/** Runs a change, and refuses it if it attached a file that the user cannot read. */
export function attaching(before: Recordset, change: () => Recordset): Recordset {
  if (before.env.su) return change();
  const known = new Set(before.sudo().related('attachment_ids').ids);
  const records = change();
  checkAttachable(
    before.env,
    records
      .sudo()
      .related('attachment_ids')
      .ids.filter((id) => !known.has(id)),
  );
  return records;
}

function writeMessages(messages: Recordset, values: Values, next: (records: Recordset, values: Values) => void): void {
  const fixed = messages.env.isSystem ? undefined : Object.keys(values).find((name) => !EDITABLE.includes(name));
  if (fixed) throw new AccessError(`The field ${fixed} of a message cannot be changed once it is posted.`);
  attaching(messages, () => {
    next(messages, values);
    return messages;
  });
}

export const message = defineModel({
  name: 'mail.message',
  description: 'Message',
  order: 'id desc',
  recName: 'record_name',
  searchNames: ['record_name', 'subject'],
  fields: {
    subject: fields.char(),
    date: fields.datetime({ default: ({ env }) => env.transaction.now }),
    body: fields.html({ string: 'Contents' }),
    preview: fields.char(
      derived('preview', ['body'], (one) => plainText(one.text('body')).replace(/\s+/g, ' ').slice(0, 190)),
    ),
    message_type: fields.selection(TYPES, { string: 'Type', required: true, default: 'comment' }),
    subtype_id: fields.many2one('mail.message.subtype'),
    is_internal: fields.boolean({ string: 'Internal Only' }),
    model: fields.char({ string: 'Related Model', index: true }),
    res_id: fields.many2oneReference('model', { string: 'Related Record ID', index: true }),
    record_name: fields.char(),
    parent_id: fields.many2one('mail.message', { string: 'Parent Message' }),
    child_ids: fields.one2many('mail.message', 'parent_id', { string: 'Replies' }),
    author_id: fields.many2one('res.partner', { default: ({ env }) => env.user.related('partner_id') }),
    email_from: fields.char({ string: 'From' }),
    reply_to: fields.char(),
    message_id: fields.char({ string: 'Message-ID', copy: false }),
    partner_ids: fields.many2many('res.partner', { string: 'Recipients', context: { active_test: false } }),
    attachment_ids: fields.many2many('ir.attachment', {
      string: 'Attachments',
      relationTable: 'message_attachment_rel',
      column1: 'message_id',
      column2: 'attachment_id',
    }),
    mail_activity_type_id: fields.many2one('mail.activity.type', { string: 'Activity Type' }),
    tracking_value_ids: fields.one2many('mail.tracking.value', 'mail_message_id', {
      string: 'Tracked Changes',
      groups: ['base.group_system'],
    }),
    printout_ids: fields.one2many('mail.printout', 'message_id', {
      string: 'Reports to Print',
      groups: ['base.group_system'],
    }),
    mail_ids: fields.one2many('mail.mail', 'mail_message_id', { string: 'Mails', groups: ['base.group_system'] }),
  },
  create: (model, list, next) => attaching(model, () => next(model, list)),
  write: writeMessages,
});
