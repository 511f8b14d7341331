// What `chatter_get` of the mail module gives.
import { call } from '../core/orm.js';
import type { DataRecord } from '../records/record.js';
import type { Attachment } from '../ui/attachments.js';

type Person = { id: number; name: string } | false;

export interface Change {
  label: string;
  type: string;
  old: unknown;
  new: unknown;
  currency_id: number | false;
}

export interface Message {
  id: number;
  date: string;
  author: Person;
  email_from: string | false;
  subject: string | false;
  body: string;
  message_type: string;
  subtype_description: string | false;
  is_note: boolean;
  tracking_values: Change[];
  attachments: Attachment[];
  mail_state: 'exception' | 'outgoing' | false;
}

export interface Activity {
  id: number;
  type: Person;
  icon: string | false;
  summary: string | false;
  note: string;
  date_deadline: string;
  state: string;
  user: Person;
  can_write: boolean;
}

export interface Thread {
  messages: Message[];
  has_more: boolean;
  followers: { id: number; partner_id: number; name: string; email: string | false }[];
  is_follower: boolean;
  attachments: Attachment[];
  has_activities: boolean;
  activities: Activity[];
  can_post: boolean;
  can_write: boolean;
}

export interface ThreadProps {
  record: DataRecord;
  thread: Thread;
  /** Reads the record and its thread again. */
  refresh(): Promise<unknown>;
}

export function readThread({ model, id }: DataRecord, limit: number): Promise<Thread> {
  return call(model, 'chatter_get', [[id]], { limit });
}
