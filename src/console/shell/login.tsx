import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { logIn, session } from '../core/session.js';
import logo from '../logo.svg';
import { describeError } from '../ui/states.js';

export function LoginForm({ onDone }: { onDone(): void }): VNode {
  const [error, setError] = useState('');
  const [busy, setBusy] = useState(false);
  const submit = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    setBusy(true);
    try {
      await logIn(String(form.get('login')), String(form.get('password')));
      onDone();
    } catch (refusal) {
      setError(describeError(refusal).message);
      setBusy(false);
    }
  };
  return (
    <form class="oe_login_form stack" method="post" onSubmit={submit}>
      <label class="labelled">
        Login
        <input
          id="login"
          name="login"
          autocomplete="username"
          autocapitalize="none"
          required
          defaultValue={session.username}
          ref={focusOnce}
        />
      </label>
      <label class="labelled">
        Password
        <input id="password" name="password" type="password" autocomplete="current-password" required />
      </label>
      {error && (
        <p class="alert alert-danger" role="alert">
          {error}
        </p>
      )}
      <button type="submit" class="btn btn-primary" disabled={busy}>
        Log in
      </button>
    </form>
  );
}

function focusOnce(input: HTMLElement | null): void {
  queueMicrotask(() => input?.focus());
}

/** Where to go after logging in. Only addresses of this server are followed. */
function destination(): string {
  const wanted = URL.parse(new URLSearchParams(location.search).get('redirect') ?? '', location.origin);
  if (wanted?.origin === location.origin && wanted.pathname !== '/') return wanted.href;
  return session.is_internal_user === false ? '/' : '/odoo';
}

export function LoginPage(): VNode {
  return (
    <main class="login-page">
      <div class="login-card">
        <img src={logo} alt="" width="44" height="44" />
        <h1>Log in to Inlay</h1>
        <LoginForm onDone={() => location.assign(destination())} />
      </div>
    </main>
  );
}
