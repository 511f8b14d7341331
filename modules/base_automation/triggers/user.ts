import { spellings, type Trigger } from './trigger.js';

export const userSet: Trigger = {
  label: 'User is set',
  events: ['create', 'write'],
  subject: {
    names: spellings('user_id', 'user_ids'),
    fits: (field) => field.spec.relation === 'res.users',
    description: 'user',
  },
  after: (_rule, field) => [[field, '!=', false]],
};
