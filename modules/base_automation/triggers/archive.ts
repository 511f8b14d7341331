import type { Trigger } from './trigger.js';

function activeSet(label: string, active: boolean): Trigger {
  return {
    label,
    events: ['write'],
    subject: { names: ['active', 'x_active'], fits: (field) => field.type === 'boolean', description: 'boolean' },
    after: (_rule, field) => [[field, '=', active]],
  };
}

export const archived: Trigger = activeSet('On archiving', false);

export const unarchived: Trigger = activeSet('On unarchiving', true);
