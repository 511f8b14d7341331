// Who is told of a message, and the mail that tells them.
import { escapeHtml, type Recordset, type Values } from 'inlay';
import { bookkeeping } from '../records.js';
import { followersOf } from './followers.js';
import { describeChange } from './tracking-value.js';

/** The addresses that a message goes to beside its contacts. */
export interface Copies {
  email_to?: string;
  email_cc?: string;
}

function followersToTell(record: Recordset, message: Recordset): Recordset {
  const subtype = message.related('subtype_id');
  const subscribed = followersOf(record).filter((one) => one.related('subtype_ids').ids.includes(subtype.id));
  const internal = subtype.flag('internal') || message.flag('is_internal');
  return subscribed.related('partner_id').filter((partner) => !internal || !partner.flag('partner_share'));
}

/** A change of a field that only some groups may read is left out. */
function changesHtml(message: Recordset): string {
  const changes = message.related('tracking_value_ids').map(describeChange);
  const open = changes.filter(({ field }) => field && !field.spec.groups?.length && !field.spec.groupIds?.length);
  const items = open.map(({ label, before, after }) => `<li>${escapeHtml(`${label}: ${before} → ${after}`)}</li>`);
  return items.length ? `<ul>${items.join('')}</ul>` : '';
}

/** What an action posts is a finished template, which needs no line about who wrote it. */
function mailBody(message: Recordset): string {
  const about = [message.related('author_id').text('name'), message.text('record_name')].filter(Boolean).join(' · ');
  const description = message.related('subtype_id').text('description');
  return [
    description && `<p>${escapeHtml(description)}</p>`,
    message.text('body'),
    changesHtml(message),
    about &&
      message.text('message_type') !== 'auto_comment' &&
      `<p style="color:#6b7280;font-size:12px">${escapeHtml(about)}</p>`,
  ]
    .filter(Boolean)
    .join('');
}

/** Queues a mail for each contact to be told, so that none sees another's address. The author is not told. */
export function notify(record: Recordset, message: Recordset, copies: Copies = {}): void {
  const named = message.related('partner_ids');
  const direct = message.text('message_type') === 'user_notification';
  const all = direct ? named : named.union(followersToTell(record, message));
  const author = record.env.context.mail_notify_author ? 0 : message.related('author_id').id;
  const told = all.filter((partner) => partner.id !== author && partner.flag('active') && partner.flag('email'));
  const addressees: Values[] = told.map((partner) => ({ recipient_ids: [partner.id] }));
  if (copies.email_to || copies.email_cc) addressees.push({ ...copies });
  if (!addressees.length) return;
  const shared = { mail_message_id: message.id, body_html: mailBody(message), auto_delete: true };
  bookkeeping(record.env)
    .model('mail.mail')
    .create(addressees.map((to) => ({ ...shared, ...to })));
}
