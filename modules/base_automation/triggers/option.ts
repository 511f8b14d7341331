import { spellings, type Trigger } from './trigger.js';

function optionSet(label: string, name: string): Trigger {
  return {
    label,
    events: ['create', 'write'],
    subject: { names: spellings(name), fits: (field) => field.type === 'selection', description: 'selection' },
    after: (rule, field) => {
      const option = rule.related('trg_selection_field_id');
      return option.length > 0 && [[field, '=', option.text('value')]];
    },
  };
}

export const stateSet: Trigger = optionSet('State is set to', 'state');

export const prioritySet: Trigger = optionSet('Priority is set to', 'priority');
