import { ValidationError } from 'inlay';
import type { Trigger } from './trigger.js';

const NEED_THE_RECORD = ['followers', 'remove_followers', 'next_activity'];

export const deleted: Trigger = {
  label: 'On deletion',
  events: ['unlink'],
  check: (rule) => {
    const idle = rule.related('action_server_ids').filter((action) => NEED_THE_RECORD.includes(action.text('state')));
    if (!idle.length) return;
    const message = `The action "${idle.at(0).text('name')}" would have no effect, as followers and activities go with their record.`;
    throw new ValidationError(message, { field: 'action_server_ids' });
  },
};
