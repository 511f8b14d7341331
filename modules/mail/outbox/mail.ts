import { defineModel, fields, type Recordset, truthy, type Values } from 'inlay';
import { derived } from '../records.js';

const NO_SERVER = 'No mail server is set up, so this mail waits. The operator names one in INLAY_SMTP_URL.';

function completeValues(model: Recordset, values: Values): Values {
  const timing = truthy(values.scheduled_date) ? { next_attempt: values.scheduled_date } : {};
  if (values.mail_message_id) return { is_notification: true, ...timing, ...values };
  return { message_type: 'email_outgoing', email_from: model.env.user.get('email_formatted'), ...timing, ...values };
}

function explain(mail: Recordset): string | false {
  const stuck = mail.text('state') === 'outgoing' && !mail.env.setting('SMTP_URL');
  return stuck
    ? NO_SERVER
    : mail.text('failure_reason') || mail.related('printout_ids').at(0).text('failure_reason') || false;
}

/** Nothing leaves before the commit, so this only puts the mails at the head of the queue. */
function sendSoon(mails: Recordset): boolean {
  mails.filter((mail) => mail.text('state') === 'outgoing').write({ state: 'outgoing' });
  return true;
}

export const mail = defineModel({
  name: 'mail.mail',
  description: 'Outgoing Mail',
  order: 'id desc',
  recName: 'subject',
  mixins: ['ir.delivery.mixin'],
  delegates: { 'mail.message': 'mail_message_id' },
  fields: {
    display_name: fields.char(
      derived('display_name', ['subject', 'record_name'], (one) => one.text('subject') || one.text('record_name')),
    ),
    mail_message_id: fields.many2one('mail.message', { string: 'Message', required: true, onDelete: 'cascade' }),
    body_html: fields.text({ string: 'HTML Source' }),
    body_content: fields.html({
      string: 'Contents',
      ...derived('body_content', ['body_html', 'body'], (one) => one.text('body_html') || one.text('body')),
    }),
    email_to: fields.text({ string: 'To' }),
    email_cc: fields.char({ string: 'Cc' }),
    recipient_ids: fields.many2many('res.partner', { string: 'To (Contacts)', context: { active_test: false } }),
    is_notification: fields.boolean({ help: 'It tells of a message that exists without it.' }),
    scheduled_date: fields.datetime({ string: 'Send After' }),
    auto_delete: fields.boolean({ help: 'It is deleted once it is sent.' }),
    delivered_to: fields.json({ readonly: true, copy: false, help: 'The addresses that another attempt leaves out.' }),
    status_note: fields.text({ string: 'Note', ...derived('status_note', ['state', 'failure_reason'], explain) }),
  },
  create: (model, list, next) =>
    next(
      model,
      list.map((values) => completeValues(model, values)),
    ),
  write: (mails, values, next) => {
    if (values.state === 'outgoing') mails.sudo().related('printout_ids').write({ state: 'outgoing' });
    if (!('scheduled_date' in values)) return next(mails, values);
    mails.env.transaction.wakesJobs = true;
    next(mails, { next_attempt: values.scheduled_date || mails.env.transaction.now, ...values });
  },
  unlink: (mails, next) => {
    const own = mails
      .sudo()
      .exists()
      .filter((one) => !one.flag('is_notification'))
      .related('mail_message_id');
    next(mails);
    own.filter((message) => !message.related('mail_ids').length).unlink();
  },
  methods: {
    send: { params: ['auto_commit?', 'raise_exception?', '**'], run: sendSoon },
    mark_outgoing: (mails) => mails.call('action_retry'),
    process_email_queue: {
      params: ['**'],
      model: true,
      run: (model) => {
        model.checkAccess('write');
        model.env.transaction.wakesJobs = true;
      },
    },
  },
});
