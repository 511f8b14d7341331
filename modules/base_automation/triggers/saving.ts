import type { Trigger } from './trigger.js';

export const created: Trigger = { label: 'On creation', events: ['create'] };

export const written: Trigger = { label: 'On update', events: ['write'] };

export const saved: Trigger = {
  label: 'On creation or update',
  events: ['create', 'write'],
  watchesCondition: 'trigger_field_ids',
};
