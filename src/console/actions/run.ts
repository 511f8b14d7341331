import { contextScope, evaluateDict, evaluateDomain } from '../core/python.js';
import { actionKinds, clientActions } from '../core/registries.js';
import { rpc } from '../core/rpc.js';
import { session } from '../core/session.js';
import { type Context, isValues, type Values } from '../core/types.js';
import { notify } from '../ui/notifications.js';
import type { Action, ActionOptions, ActionRequest } from './types.js';

const CLOSE = { type: 'ir.actions.act_window_close' };

export async function loadAction(request: ActionRequest, given: Context = {}): Promise<Action> {
  const isStored = typeof request !== 'object' && !clientActions.has(String(request));
  const named = typeof request === 'object' ? request : { type: 'ir.actions.client', tag: request };
  const found: Values = isStored
    ? await rpc('/web/action/load', { action_id: request, context: { ...session.user_context, ...given } })
    : named;
  const context = { ...given, ...evaluateDict(found.context, contextScope(given)) };
  const origin = isStored ? { id: found.id as number, context: given } : undefined;
  return { ...CLOSE, ...found, context, origin, domain: evaluateDomain(found.domain, contextScope(context)) };
}

/** Runs an action of any kind. `false`, which a button gives when it has nothing to show, closes its dialog. */
export async function doAction(request: ActionRequest | false | null, options: ActionOptions = {}): Promise<void> {
  const action = await loadAction(request || CLOSE, options.context);
  const kind = actionKinds.get(action.type);
  if (!kind) throw new Error(`The console cannot run an action of type ${action.type}.`);
  if (isValues(action.effect)) notify(String(action.effect.message ?? 'Well done.'), { type: 'success' });
  await kind(action, options);
}

/** The end of an action that shows nothing. An action's dialog closes; any other page reads its data again. */
export async function finish({ dialog, onClose }: ActionOptions): Promise<void> {
  if (dialog?.onClose) dialog.close();
  else await onClose?.();
}

/** What tells an action which records it is run on. */
export function activeContext(model: string, ids: readonly number[]): Context {
  return { active_model: model, active_id: ids[0] ?? false, active_ids: ids };
}
