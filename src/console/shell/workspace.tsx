// Everything behind the login.
import '../styles/workspace.css';
import '../actions/index.js';
import '../views/index.js';
import '../widgets/index.js';
import type { VNode } from 'preact';
import { Frame } from '../actions/frame.js';
import { doAction } from '../actions/run.js';
import { stack } from '../actions/stack.js';
import { Tours } from '../assets/tours.js';
import { loadLocale } from '../core/locale.js';
import { requestsInFlight } from '../core/rpc.js';
import { session } from '../core/session.js';
import { useWatch } from '../core/store.js';
import { Dialogs } from '../ui/dialog.js';
import { Notifications } from '../ui/notifications.js';
import { followDeployments } from './deployments.js';
import { reportFailures, showFailure } from './failures.js';
import { Home } from './home.js';
import { loadMenus } from './menus.js';
import { Navbar } from './navbar.js';
import { startRouter } from './router.js';
import { listenForShortcuts } from './shortcuts.js';

function Progress(): VNode {
  return <div class="request-progress" hidden={!useWatch(requestsInFlight).value} />;
}

function Screen(): VNode {
  const { top } = useWatch(stack);
  return <main class="o_action_manager">{top ? <Frame key={top.key} screen={top} /> : <Home />}</main>;
}

export async function startWorkspace(): Promise<VNode> {
  const isArriving = !history.state && !location.hash && /^\/(odoo|web)\/?$/.test(location.pathname);
  await Promise.all([loadLocale(), loadMenus(), followDeployments()]);
  reportFailures();
  listenForShortcuts();
  await startRouter().catch((error) => void showFailure(error));
  if (isArriving && session.home_action_id) doAction(session.home_action_id as number);
  return (
    <div class="o_web_client">
      <Progress />
      <Navbar />
      <Screen />
      <Dialogs />
      <Tours />
      <Notifications />
    </div>
  );
}
