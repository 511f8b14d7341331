import { ValidationError } from 'inlay';
import type { Trigger } from './trigger.js';

export const webhookCalled: Trigger = {
  label: 'On webhook',
  events: ['webhook'],
  check: (rule) => {
    const key = rule.text('webhook_uuid');
    const field = 'webhook_uuid';
    if (!/^[\w.~-]+$/.test(key))
      throw new ValidationError('The key of a webhook may hold only letters, digits and - _ . ~', { field });
    if (rule.withContext({ active_test: false }).count([[field, '=', key]]) > 1)
      throw new ValidationError('Another rule has this webhook key.', { field });
  },
};
