import { ValidationError } from 'inlay';
import type { Trigger } from './trigger.js';

/** Any other kind would leave something behind, although the form is not saved. */
const KINDS = ['code', 'object_write'];

export const changedInForm: Trigger = {
  label: 'On change in a form',
  events: ['change'],
  watchesCondition: 'on_change_field_ids',
  check: (rule) => {
    if (rule.related('action_server_ids').filter((action) => !KINDS.includes(action.text('state'))).length)
      throw new ValidationError('A rule on a change in a form can only run code or update the record.', {
        field: 'action_server_ids',
      });
    if (!rule.related('on_change_field_ids').length)
      rule.env.transaction.loading?.warn('The rule names no on_change_field_ids, so it never runs.', {
        field: 'trigger',
      });
  },
};
