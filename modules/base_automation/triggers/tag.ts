import { spellings, type Trigger } from './trigger.js';

export const tagAdded: Trigger = {
  label: 'Tag is added',
  events: ['create', 'write'],
  subject: { names: spellings('tag_ids'), fits: (field) => field.type === 'many2many', description: 'many2many' },
  before: (rule, field) => rule.flag('trg_field_ref') && [[field, 'not in', [rule.number('trg_field_ref')]]],
  after: (rule, field) => rule.flag('trg_field_ref') && [[field, 'in', [rule.number('trg_field_ref')]]],
};
