import type { VNode } from 'preact';
import { ServerError } from '../core/rpc.js';
import { loadSession, session } from '../core/session.js';
import { useLoad } from '../core/use-load.js';
import { Failure, Spinner } from '../ui/states.js';
import { LoginPage } from './login.js';

async function start(): Promise<VNode> {
  if (location.pathname === '/web/login') return <LoginPage />;
  try {
    const [{ startWorkspace }] = await Promise.all([import('./workspace.js'), loadSession()]);
    if (session.is_internal_user) return await startWorkspace();
    const message = 'This account is not that of an internal user, so it cannot use the console.';
    return (
      <Failure error={new ServerError({ name: 'AccessError', message })} retry={() => location.assign('/web/login')} />
    );
  } catch (error) {
    if (!(error instanceof ServerError && error.name === 'SessionExpiredException')) throw error;
    location.replace(`/web/login?${new URLSearchParams({ redirect: location.href.slice(location.origin.length) })}`);
    return <Spinner />;
  }
}

export function App(): VNode {
  const { value, error } = useLoad(start, []);
  return error ? <Failure error={error} retry={() => location.reload()} /> : (value ?? <Spinner />);
}
