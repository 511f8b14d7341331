// What the console shows beside a record, in one call.
import {
  asInteger,
  asText,
  defineModel,
  hasAccess,
  Markup,
  optional,
  type Recordset,
  truthy,
  UserError,
  type Value,
  type Values,
} from 'inlay';
import { mayUseField } from '#internal';
import { paragraph } from '../html.js';
import { recordsAbout } from '../records.js';
import { followersOf, isFollower } from './followers.js';
import { mayPost } from './post.js';
import { describeChange } from './tracking-value.js';

const PAGE = 30;

function named(record: Recordset): Value {
  return record.length > 0 && { id: record.id, name: record.sudo().text('name') };
}

function describeFile(file: Recordset): Values {
  return { id: file.id, name: file.text('name'), mimetype: file.text('mimetype'), size: file.number('file_size') };
}

function describeChanges(message: Recordset): Values[] {
  const { env } = message;
  if (!env.isSystem && !env.hasGroup('base.group_user')) return [];
  return message
    .sudo()
    .related('tracking_value_ids')
    .map((row) => ({ row, ...describeChange(row) }))
    .filter(({ field }) => (field ? mayUseField(env, field) : env.isSystem))
    .map(({ row, field, label, type, before, after }) => ({
      field: field?.name ?? false,
      label,
      type,
      old: before,
      new: after,
      currency_id: row.related('currency_id').id || false,
    }));
}

function describeMessage(message: Recordset): Values {
  const own = message.sudo();
  const subtype = own.related('subtype_id');
  const states = own.related('mail_ids').map((mail) => mail.text('state'));
  return {
    id: own.id,
    date: own.text('date'),
    author: named(own.related('author_id')),
    email_from: own.get('email_from'),
    subject: own.get('subject'),
    body: own.text('body'),
    message_type: own.text('message_type'),
    subtype_description: subtype.get('description'),
    is_note: subtype.flag('internal') || own.flag('is_internal'),
    recipients: own.related('partner_ids').map(named),
    tracking_values: describeChanges(message),
    attachments: own.related('attachment_ids').map(describeFile),
    mail_state: ['exception', 'outgoing'].find((state) => states.includes(state)) ?? false,
    can_edit: own.text('message_type') === 'comment' && hasAccess(message, 'write'),
  };
}

function describeActivity(activity: Recordset): Values {
  const own = activity.sudo();
  return {
    id: own.id,
    type: named(own.related('activity_type_id')),
    icon: own.get('icon'),
    summary: own.get('summary'),
    note: own.text('note'),
    date_deadline: own.text('date_deadline'),
    state: own.text('state'),
    user: named(own.related('user_id')),
    can_write: hasAccess(activity, 'write'),
  };
}

function describeFollower(follower: Recordset): Values {
  return {
    id: follower.id,
    partner_id: follower.related('partner_id').id,
    name: follower.text('name'),
    email: follower.get('email'),
  };
}

function messagePage(record: Recordset, args: Values): Values {
  const limit = Math.max(1, optional(args.limit, asInteger, 'limit') ?? PAGE);
  const before = optional(args.before, asInteger, 'before');
  const domain = [
    ['model', '=', record.model.name],
    ['res_id', '=', record.id],
    ['message_type', '!=', 'user_notification'],
    ...(before ? [['id', '<', before]] : []),
  ];
  const found = record.env.model('mail.message').search(domain, { limit: limit + 1 });
  return { messages: found.browse(found.ids.slice(0, limit)).map(describeMessage), has_more: found.length > limit };
}

function activityPart(record: Recordset): Values {
  const types = record.env.model('mail.activity.type').search([['res_model', 'in', [false, record.model.name]]]);
  return {
    activities: record.related('activity_ids').map(describeActivity),
    activity_types: types.map((type) => ({
      id: type.id,
      name: type.text('name'),
      icon: type.get('icon'),
      summary: type.get('summary'),
      date_deadline: type.call('_get_date_deadline'),
    })),
  };
}

function getChatter(record: Recordset, args: Values): Values {
  record.ensureOne().checkAccess('read');
  const { env, model } = record;
  const internal = env.su || env.hasGroup('base.group_user');
  const hasActivities = internal && model.ancestors.has('mail.activity.mixin');
  const files = recordsAbout(record, 'ir.attachment', 'res_model').filter((file) => !file.flag('res_field'));
  return {
    ...messagePage(record, args),
    followers: internal ? followersOf(record).map(describeFollower) : [],
    is_follower: isFollower(record),
    attachments: internal ? files.map(describeFile) : [],
    has_activities: hasActivities,
    ...(hasActivities ? activityPart(record) : { activities: [], activity_types: [] }),
    can_post: mayPost(record),
    can_write: hasAccess(record, 'write'),
  };
}

function postTyped(record: Recordset, args: Values): Value {
  const body = paragraph(asText(args.body, 'body'));
  if (!body && !truthy(args.attachment_ids)) throw new UserError('The message is empty.');
  return record.call('message_post', {
    body: new Markup(body),
    message_type: 'comment',
    subtype_xmlid: truthy(args.note) ? 'mail.mt_note' : 'mail.mt_comment',
    attachment_ids: args.attachment_ids,
    partner_ids: args.partner_ids,
  });
}

function follow(records: Recordset, args: Values): Value {
  const method = truthy(args.follow ?? true) ? 'message_subscribe' : 'message_unsubscribe';
  return records.call(method, { partner_ids: records.env.user.related('partner_id') });
}

export const chatter = defineModel({
  name: 'mail.thread',
  methods: {
    chatter_get: { params: ['limit?', 'before?'], run: getChatter },
    chatter_post: { params: ['body', 'note?', 'attachment_ids?', 'partner_ids?'], run: postTyped },
    chatter_follow: { params: ['follow?'], run: follow },
  },
});
