import type { VNode } from 'preact';
import { formatDateTime, fromStored, now } from '../core/dates.js';
import { formatValue } from '../core/format.js';
import { Attachments } from '../ui/attachments.js';
import { Avatar } from '../ui/avatar.js';
import { classes } from '../ui/classes.js';
import { Html } from '../ui/html.js';
import { Icon } from '../ui/icon.js';
import type { Change, Message } from './thread.js';

/** Relations and selections come as text already. */
function valueText({ type, label, currency_id: currencyId }: Change, value: unknown): string {
  const isPlain = /^(boolean|integer|float|monetary|date|datetime)$/.test(type);
  return (
    (isPlain ? formatValue({ name: '', string: label, type }, value, { currencyId }) : String(value || '')) || 'None'
  );
}

function ago(date: string): string {
  const moment = fromStored(date);
  const minutes = now().diff(moment, 'minutes').minutes;
  return minutes < 1 ? 'just now' : minutes > 7 * 24 * 60 ? formatDateTime(date) : (moment.toRelative() ?? '');
}

export function MessageItem({ message }: { message: Message }): VNode {
  const { author, date, body, subject, tracking_values: changes, mail_state: mailState } = message;
  const name = (author ? author.name : message.email_from) || 'Unknown';
  const isWritten = message.message_type !== 'notification' && body !== '';
  return (
    <li class={classes('o-mail-Message', isWritten && (message.is_note ? 'is-note' : 'is-message'))}>
      <Avatar name={name} of={['res.partner', author ? author.id : false]} large />
      <div>
        <p class="message-head">
          <strong>{name}</strong>{' '}
          <time dateTime={fromStored(date).toISO() ?? date} title={formatDateTime(date, true)}>
            {ago(date)}
          </time>
          {isWritten && message.is_note && <span class="badge tone-warning">Note</span>}
          {mailState === 'exception' && <span class="badge tone-danger">Mail failed</span>}
          {mailState === 'outgoing' && <span class="badge tone-muted">Mail waiting</span>}
        </p>
        {subject && isWritten && (
          <p>
            <strong>{subject}</strong>
          </p>
        )}
        {message.subtype_description && <p>{message.subtype_description}</p>}
        {body && <Html html={body} class="message-body" />}
        {changes.map((change) => (
          <p key={change.label} class="tracked">
            <span class="text-muted">
              {change.label}: {valueText(change, change.old)}
            </span>{' '}
            <Icon name="ArrowRight" />
            <span class="visually-hidden">became</span> {valueText(change, change.new)}
          </p>
        ))}
        <Attachments files={message.attachments} />
      </div>
    </li>
  );
}
