import { type Recordset, ValidationError } from 'inlay';
import type { Trigger } from './trigger.js';

function checkDate(rule: Recordset): void {
  const chosen = rule.related('trg_date_id');
  const field = rule.env.registry.model(rule.text('model_name')).fields.get(chosen.text('name'));
  if (chosen.text('model') === rule.text('model_name') && (field?.kind === 'date' || field?.kind === 'datetime'))
    return;
  throw new ValidationError(`The rule "${rule.text('name')}" needs a date field of its model to count from.`, {
    field: 'trg_date_id',
  });
}

export const dateReached: Trigger = { label: 'Based on a date field', events: ['time'], check: checkDate };

export const afterCreation: Trigger = { label: 'After creation', events: ['time'], dateField: 'create_date' };

export const afterUpdate: Trigger = { label: 'After the last update', events: ['time'], dateField: 'write_date' };
