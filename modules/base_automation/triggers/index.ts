import type { Recordset } from 'inlay';
import { archived, unarchived } from './archive.js';
import { deleted } from './deletion.js';
import { changedInForm } from './form-change.js';
import { messageReceived, messageSent } from './message.js';
import { prioritySet, stateSet } from './option.js';
import { created, saved, written } from './saving.js';
import { stageSet } from './stage.js';
import { tagAdded } from './tag.js';
import { afterCreation, afterUpdate, dateReached } from './time.js';
import type { Trigger } from './trigger.js';
import { userSet } from './user.js';
import { webhookCalled } from './webhook.js';

export const TRIGGERS: Readonly<Record<string, Trigger>> = {
  on_create: created,
  on_write: written,
  on_create_or_write: saved,
  on_unlink: deleted,
  on_state_set: stateSet,
  on_priority_set: prioritySet,
  on_stage_set: stageSet,
  on_tag_set: tagAdded,
  on_user_set: userSet,
  on_archive: archived,
  on_unarchive: unarchived,
  on_change: changedInForm,
  on_time: dateReached,
  on_time_created: afterCreation,
  on_time_updated: afterUpdate,
  on_message_received: messageReceived,
  on_message_sent: messageSent,
  on_webhook: webhookCalled,
};

/** A form may not have chosen one yet. */
export function triggerOf(rule: Recordset): Trigger | undefined {
  return TRIGGERS[rule.text('trigger')];
}
