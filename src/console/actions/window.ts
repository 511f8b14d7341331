import { clientActions } from '../core/registries.js';
import { prepareDialog } from './dialogs.js';
import { stack } from './stack.js';
import type { Action, ActionOptions } from './types.js';
import { screenOf, Visit } from './visit.js';

async function openInDialog(action: Action, { dialog, onClose }: ActionOptions): Promise<void> {
  const show = await prepareDialog(action);
  // The next step of a wizard takes the place of the last.
  const after = dialog?.onClose ?? onClose ?? ((): void => undefined);
  if (dialog?.onClose) dialog.close();
  show({ onClose: after }).then(after);
}

/** Shows a window action, or the page of a client action. */
export async function openWindow(action: Action, options: ActionOptions): Promise<void> {
  if (action.target === 'new') return openInDialog(action, options);
  const screen = screenOf(new Visit(action));
  const isFirst = options.menuId !== undefined || action.target === 'main';
  const { top } = stack;
  // A button that answers with its own record must not add that to the breadcrumbs again.
  const isSame = screen.resId && top?.resId === screen.resId && top.visit.action.res_model === action.res_model;
  await stack.go([...(isFirst ? [] : stack.screens.slice(0, isSame ? -1 : undefined)), screen], options.menuId);
}

export async function runClientAction(action: Action, options: ActionOptions): Promise<void> {
  const found = clientActions.get(action.tag ?? '');
  if (!found) throw new Error(`The console has no client action named ${action.tag}.`);
  await ('run' in found
    ? found.run(action, options)
    : openWindow({ ...action, res_model: undefined, name: action.name || found.title }, options));
}
