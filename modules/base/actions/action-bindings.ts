// The actions that are offered in a model's Actions and Print menus.
import type { Environment, Recordset } from 'inlay';
import { hasRight } from '#internal';

export type Binding = {
  id: number;
  name: string;
  type: string;
  binding_view_types: string | false;
  sequence?: number;
  domain?: string;
};

/** The fields that name the model which an action opens, prints or runs on. */
const MODEL_FIELDS = ['res_model', 'model', 'model_name'];

function textIfAny(action: Recordset, name: string): string {
  return action.model.fields.has(name) ? action.text(name) : '';
}

export function isForUser(env: Environment, record: Recordset): boolean {
  return !record.model.fields.has('groups_id') || Boolean(record.related('groups_id').withEnv(env).call('_admit'));
}

/** Whether the user may read the model that the action is about. */
export function mayOpen(env: Environment, action: Recordset): boolean {
  const name = MODEL_FIELDS.map((field) => textIfAny(action, field)).find(Boolean);
  return !name || (env.has(name) && hasRight(env, env.registry.model(name), 'read'));
}

function bindingOf(action: Recordset): Binding {
  return {
    id: action.id,
    name: action.text('name'),
    type: action.model.name,
    binding_view_types: action.text('binding_view_types') || false,
    sequence: action.model.fields.has('sequence') ? action.number('sequence') : undefined,
    domain: textIfAny(action, 'domain') || undefined,
  };
}

/** By `binding_type`: `action` or `report`. */
export function bindingsOf(env: Environment, modelName: string): Record<string, Binding[]> {
  return env.memo(`bindings of ${modelName} for ${env.uid} ${env.su} ${env.lang}`, () => {
    const all = env.sudo().model('ir.actions.actions');
    const bound = all.search([['binding_model_id.model', '=', modelName]], { order: 'id' });
    const actions = bound.map((action) => all.env.model(action.text('type')).browse(action.id));
    const bindings: Record<string, Binding[]> = {};
    for (const action of actions.filter((one) => isForUser(env, one) && mayOpen(env, one))) {
      const kind = action.text('binding_type') || 'action';
      bindings[kind] = [...(bindings[kind] ?? []), bindingOf(action)];
    }
    bindings.action?.sort((first, second) => (first.sequence ?? 0) - (second.sequence ?? 0));
    return bindings;
  });
}
