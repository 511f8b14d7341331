import { type Domain, defineModel, escapeHtml, fields, type Recordset, truthy, type Value, type Values } from 'inlay';
import { bookkeeping, derived, recordsAbout } from '../records.js';
import { mailWithSource, postWithSource } from '../templates/sources.js';
import { addFollowers, followersOf, isFollower, subscribe, unsubscribe } from './followers.js';
import { logMessage, messageValues, notifyContacts, postMessage, subtypeId } from './post.js';
import { ignoreChanges, watch } from './tracking.js';

const INTERNAL = ['base.group_user'];
const MESSAGE = ['body?', 'subject?', 'message_type?', '**'];

/** A search of a computed boolean, given the domain of the records on which it is true. */
function whereTrue(domain: (model: Recordset) => Domain): (model: Recordset, operator: string, value: Value) => Domain {
  return (model, operator, value) => {
    const wanted = [value].flat().some(truthy) !== /^(!=|not in)$/.test(operator);
    return wanted ? domain(model) : ['!', ...domain(model)];
  };
}

/** The user who is put in charge of a record, through a tracked `user_id`, follows it. */
function followResponsible(records: Recordset): void {
  const field = records.model.fields.get('user_id');
  if (field?.spec.relation !== 'res.users' || !field.spec.extra?.tracking) return;
  for (const record of records.sudo()) addFollowers(record, record.related('user_id.partner_id').ids);
}

function afterCreate(records: Recordset): void {
  const { env } = records;
  const { context, user } = env;
  ignoreChanges(records);
  if (truthy(context.tracking_disable)) return;
  if (!context.mail_create_nosubscribe && user.flag('active') && !user.flag('share'))
    addFollowers(records, user.related('partner_id').ids);
  followResponsible(records);
  if (context.mail_create_nolog) return;
  const note = subtypeId(env, 'mail.mt_note');
  const body = (record: Recordset): string => `<p>${escapeHtml(String(record.call('_creation_message')))}</p>`;
  bookkeeping(env)
    .model('mail.message')
    .create(records.map((record) => ({ ...messageValues(record), body: body(record), subtype_id: note })));
}

function writeThreads(records: Recordset, values: Values, next: (records: Recordset, values: Values) => void): void {
  watch(records, (field) => field.name in values || !field.store);
  next(records, values);
  if ('user_id' in values && !records.env.context.tracking_disable) followResponsible(records);
}

/** A mail that has not left yet outlives its record. */
export function deleteMessages(messages: Recordset): void {
  const waiting = messages.filter(
    (one) => one.related('mail_ids').filter((mail) => mail.text('state') === 'outgoing').length,
  );
  waiting.write({ model: false, res_id: 0 });
  messages.minus(waiting).unlink();
}

function failedMails(record: Recordset): number {
  return record.related('message_ids.mail_ids').filter((mail) => mail.text('state') === 'exception').length;
}

function replaceFollowers(records: Recordset): void {
  for (const record of records) {
    const wanted = record.related('message_partner_ids');
    const present = followersOf(record).related('partner_id');
    subscribe(record, { partner_ids: wanted.minus(present) });
    unsubscribe(record, { partner_ids: present.minus(wanted) });
  }
}

export const thread = defineModel({
  name: 'mail.thread',
  description: 'Record with Messages',
  abstract: true,
  fields: {
    message_ids: fields.one2many('mail.message', 'res_id', {
      string: 'Messages',
      domain: [['message_type', '!=', 'user_notification']],
    }),
    message_follower_ids: fields.one2many('mail.followers', 'res_id', { string: 'Followers', groups: INTERNAL }),
    message_partner_ids: fields.many2many('res.partner', {
      string: 'Followers (Contacts)',
      ...derived('message_partner_ids', ['message_follower_ids'], (one) =>
        one.related('message_follower_ids.partner_id'),
      ),
      inverse: replaceFollowers,
      search: (_model, operator, value) =>
        operator === 'not in' || operator === '!='
          ? ['!', ['message_follower_ids.partner_id', 'in', value]]
          : [['message_follower_ids.partner_id', operator, value]],
      groups: INTERNAL,
    }),
    message_is_follower: fields.boolean({
      string: 'Is Follower',
      ...derived('message_is_follower', ['message_follower_ids'], isFollower),
      search: whereTrue(({ env }) => [['message_follower_ids.partner_id', '=', env.user.related('partner_id').id]]),
    }),
    has_message: fields.boolean({
      ...derived('has_message', ['message_ids'], (one) => one.related('message_ids').length > 0),
      search: whereTrue(() => [['message_ids', '!=', false]]),
    }),
    message_has_error: fields.boolean({
      string: 'Mail Could Not Be Sent',
      ...derived('message_has_error', [], (one) => failedMails(one) > 0),
      search: whereTrue(({ env, model }) => {
        const failed = [
          ['state', '=', 'exception'],
          ['model', '=', model.name],
        ];
        return [
          [
            'id',
            'in',
            env
              .sudo()
              .model('mail.mail')
              .search(failed)
              .map((mail) => mail.number('res_id')),
          ],
        ];
      }),
    }),
    message_has_error_counter: fields.integer({
      string: 'Failed Mails',
      ...derived('message_has_error_counter', [], failedMails),
    }),
    // Views often filter on these. Everybody is told by mail, so no message ever waits to be read here.
    message_needaction: fields.boolean({
      string: 'Action Needed',
      ...derived('message_needaction', [], () => false),
      search: whereTrue(() => [['id', 'in', []]]),
    }),
    message_needaction_counter: fields.integer({
      string: 'Messages to Read',
      ...derived('message_needaction_counter', [], () => 0),
    }),
    message_attachment_count: fields.integer({
      string: 'Attachment Count',
      ...derived('message_attachment_count', [], (one) => recordsAbout(one, 'ir.attachment', 'res_model').length),
    }),
  },
  create: (model, list, next) => {
    const records = next(model, list);
    afterCreate(records);
    return records;
  },
  write: writeThreads,
  recompute: (records, computed, next) => {
    watch(records, (field) => field === computed);
    next(records, computed);
  },
  deleting: (records, next) => {
    next(records);
    followersOf(records).unlink();
    recordsAbout(records, 'mail.activity', 'res_model').unlink();
    deleteMessages(recordsAbout(records, 'mail.message', 'model'));
  },
  methods: {
    message_post: { params: MESSAGE, run: postMessage },
    message_notify: { params: MESSAGE, run: notifyContacts },
    _message_log: { params: MESSAGE, run: logMessage },
    message_post_with_source: { params: ['source_ref', 'render_values?', '**'], run: postWithSource },
    message_post_with_template: { params: ['source_ref|template_id', '**'], run: postWithSource },
    message_mail_with_source: { params: ['source_ref', 'render_values?', '**'], run: mailWithSource },
    message_subscribe: { params: ['partner_ids?', 'subtype_ids?'], run: subscribe },
    message_unsubscribe: { params: ['partner_ids?'], run: unsubscribe },
    /** The first note of a record. */
    _creation_message: { only: 'typescript', run: (record) => `${record.model.description} created` },
    /** A model may give the subtype of a tracked change. Followers of that subtype are then told of it. */
    _track_subtype: { params: ['initial_values'], only: 'typescript', run: () => false },
    /** For other modules to react to `message_post`. */
    _message_posted: { params: ['message'], only: 'typescript', run: () => null },
  },
});

export const partnerThread = defineModel({
  name: 'res.partner',
  mixins: ['mail.thread', 'mail.activity.mixin'],
  fields: {
    email: fields.char({ extra: { tracking: 1 } }),
    phone: fields.char({ extra: { tracking: 2 } }),
    parent_id: fields.many2one('res.partner', { extra: { tracking: 3 } }),
    user_id: fields.many2one('res.users', { extra: { tracking: 4 } }),
    vat: fields.char({ extra: { tracking: 5 } }),
  },
});
