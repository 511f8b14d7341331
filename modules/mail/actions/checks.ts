import { type Constraint, type Recordset, ValidationError } from 'inlay';

const FLAGS = { 'mail.thread': 'is_mail_thread', 'mail.activity.mixin': 'is_mail_activity' } as const;

export function checkModelHas(action: Recordset, mixin: keyof typeof FLAGS): void {
  const model = action.env.registry.model(action.text('model_name'));
  if (model.ancestors.has(mixin)) return;
  const lacking = mixin === 'mail.thread' ? 'messages and followers' : 'activities';
  throw new ValidationError(`The action "${action.text('name')}" needs ${lacking}, which ${model} does not have.`, {
    field: 'state',
    hint: `Set ${FLAGS[mixin]} on the model.`,
  });
}

/** Checks the actions of some kinds, once their module has loaded. */
export function kindConstraint(states: string[], fields: string[], check: (action: Recordset) => void): Constraint {
  return {
    fields: ['state', 'model_id', ...fields],
    check: (actions) => {
      for (const action of actions) {
        if (states.includes(action.text('state'))) action.env.transaction.whenLoaded(() => check(action));
      }
    },
  };
}
