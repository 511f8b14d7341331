import type { VNode } from 'preact';
import { loadSession, session } from '../core/session.js';
import { useLoad } from '../core/use-load.js';
import { ModulesPage } from '../modules/page.js';
import { Dialogs } from '../ui/dialog.js';
import { Spinner } from '../ui/states.js';
import { LoginPage } from './login.js';

function Shell(): VNode {
  const { pending } = useLoad(() => loadSession().catch(() => location.assign('/web/login')), []);
  if (pending || !session.uid) return <Spinner />;
  return (
    <div class="o_web_client">
      <ModulesPage />
      <Dialogs />
    </div>
  );
}

export function App(): VNode {
  return location.pathname === '/web/login' ? <LoginPage /> : <Shell />;
}
