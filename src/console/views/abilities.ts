import { flag } from '../core/arch.js';
import { standIns } from '../core/orm.js';
import type { Context, Fields } from '../core/types.js';
import type { View } from './types.js';

/** The server turns these attributes off for a user who lacks the right, and an action's context can too. */
export function allows(
  view: View,
  context: Context,
  ability: 'create' | 'edit' | 'delete' | 'duplicate' | 'import',
): boolean {
  return flag(view.arch.attrs[ability], true) && context[ability] !== false && context[ability] !== 0;
}

/** The field that archives a record, if the model has one. */
export function activeField(fields: Fields): string | undefined {
  return ['active', 'x_active'].find((name) => fields[name]?.type === 'boolean' && !fields[name].readonly);
}

/** Whether the view is drawn from invented records, which the server does not know. */
export function isSample({ model }: View): boolean {
  return standIns.has(model);
}
