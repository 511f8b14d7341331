import { spellings, type Trigger } from './trigger.js';

export const stageSet: Trigger = {
  label: 'Stage is set to',
  events: ['create', 'write'],
  subject: { names: spellings('stage_id'), fits: (field) => field.type === 'many2one', description: 'many2one' },
  after: (rule, field) => rule.flag('trg_field_ref') && [[field, '=', rule.number('trg_field_ref')]],
};
