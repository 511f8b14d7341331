// Marking activities as done.
import { asRecords, dayOf, escapeHtml, Markup, type Recordset, str, truthy, type Value, type Values } from 'inlay';
import { paragraph } from '../html.js';
import { bookkeeping, listedIds } from '../records.js';
import { checkAttachable } from '../thread/message.js';
import { recordOf, titleOf } from './describe.js';
import { deadlineOf, typeDefaults } from './type.js';

function scheduleNext(activity: Recordset): void {
  const type = activity.related('activity_type_id');
  const next = type.related('triggered_next_type_id');
  if (type.text('chaining_type') !== 'trigger' || !next.length) return;
  activity.create({
    res_model_id: activity.related('res_model_id').id,
    res_id: activity.number('res_id'),
    activity_type_id: next.id,
    previous_activity_type_id: type.id,
    user_id: activity.related('user_id').id,
    ...typeDefaults(next),
    date_deadline: deadlineOf(next, activity.text('date_deadline')),
  });
}

function finishOne(activity: Recordset, args: Values): number {
  const type = activity.related('activity_type_id');
  const record = recordOf(activity);
  const feedback = truthy(args.feedback) ? paragraph(str(args.feedback)) : '';
  const body = `<p><b>${escapeHtml(titleOf(activity) || 'Activity')}</b> is done</p>${activity.text('note')}${feedback}`;
  const posted = {
    body: new Markup(body),
    subtype_xmlid: 'mail.mt_activities',
    mail_activity_type_id: type.id,
    attachment_ids: args.attachment_ids,
  };
  const message =
    record?.model.ancestors.has('mail.thread') && asRecords(record.call('message_post', posted), 'The message');
  scheduleNext(activity);
  if (type.flag('keep_done')) activity.write({ active: false, date_done: dayOf(activity.env) });
  else activity.unlink();
  return message ? message.id : 0;
}

/** Gives the id of the first message that says so. */
export function finish(activities: Recordset, args: Values): Value {
  activities.checkAccess('write');
  checkAttachable(activities.env, listedIds(activities.env, 'attachment_ids', args.attachment_ids));
  const open = activities.withEnv(bookkeeping(activities.env)).filter((one) => one.flag('active'));
  return open.map((activity) => finishOne(activity, args))[0] || false;
}
