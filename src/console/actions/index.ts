// The kinds of action, and the client actions.
import { lazy } from '../core/lazy.js';
import { actionKinds, clientActions } from '../core/registries.js';
import { rpc } from '../core/rpc.js';
import { session } from '../core/session.js';
import type { Values } from '../core/types.js';
import { safeUrl } from '../ui/files.js';
import { displayNotification } from './notification.js';
import { printReport } from './report.js';
import { doAction, finish } from './run.js';
import { stack } from './stack.js';
import type { Action, ActionOptions } from './types.js';
import { openWindow, runClientAction } from './window.js';

async function runOnServer({ id, context }: Action, options: ActionOptions): Promise<void> {
  const next = await rpc<Values | false>('/web/action/run', {
    action_id: id,
    context: { ...session.user_context, ...context },
  });
  await doAction(next, options);
}

async function openUrl({ url, target }: Action, options: ActionOptions): Promise<void> {
  const address = safeUrl(String(url));
  if (!address) throw new Error(`The action's address is not one that can be opened: ${url}`);
  if (target === 'self' || target === 'download') location.assign(address);
  else open(address, '_blank', 'noopener');
  await finish(options);
}

async function softReload(_action: Action, options: ActionOptions): Promise<void> {
  if (options.onClose || options.dialog) await finish(options);
  else stack.refresh();
}

actionKinds.add({
  'ir.actions.act_window': openWindow,
  'ir.actions.act_window_close': (_action, options) => finish(options),
  'ir.actions.act_url': openUrl,
  'ir.actions.client': runClientAction,
  'ir.actions.report': printReport,
  'ir.actions.server': runOnServer,
});

clientActions.add({
  account_report: {
    title: 'Report',
    page: lazy(async () => (await import('../financial-reports/page.js')).ReportPage),
  },
  display_notification: { run: displayNotification },
  home: { run: () => stack.go([]) },
  reload: { run: () => location.reload() },
  reload_context: { run: () => location.reload() },
  soft_reload: { run: softReload },
  modules: { title: 'Modules', page: lazy(async () => (await import('../modules/page.js')).ModulesPage) },
});
