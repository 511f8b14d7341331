import { type Recordset, ValidationError } from 'inlay';
import type { Trigger } from './trigger.js';

function check(rule: Recordset): void {
  const model = rule.env.registry.model(rule.text('model_name'));
  if (model.ancestors.has('mail.thread')) return;
  throw new ValidationError(`The rule "${rule.text('name')}" waits for messages, which ${model} does not have.`, {
    field: 'trigger',
    hint: 'Set is_mail_thread on the model.',
  });
}

export const messageReceived: Trigger = { label: 'On a message from outside', events: ['received'], check };

export const messageSent: Trigger = { label: 'On a message from a user', events: ['sent'], check };
