import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import { call } from '../core/orm.js';
import { logIn, session } from '../core/session.js';
import { useBusy } from '../ui/busy.js';
import { Dialog, openDialog } from '../ui/dialog.js';
import { notify } from '../ui/notifications.js';
import { describeError } from '../ui/states.js';

const BOXES = [
  ['current', 'Current password', 'current-password'],
  ['next', 'New password', 'new-password'],
  ['again', 'New password again', 'new-password'],
] as const;

async function change(form: FormData): Promise<void> {
  const [current, next = '', again] = BOXES.map(([name]) => String(form.get(name)));
  if (next !== again) throw new Error('The two new passwords differ.');
  await call('res.users', 'change_password', [current, next]);
  // A new password ends all of the user's sessions, this one too.
  await logIn(session.username, next);
  notify('Your password is changed, and your other sessions have ended.', { type: 'success' });
}

function PasswordDialog({ close }: { close(): void }): VNode {
  const id = useId();
  const [fault, setFault] = useState('');
  const [busy, during] = useBusy();
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    during(() => change(form).then(close, (error) => setFault(describeError(error).message)));
  };
  const footer = (
    <>
      <button type="submit" form={id} class="btn btn-primary" disabled={busy}>
        Change password
      </button>
      <button type="button" class="btn" onClick={close}>
        Cancel
      </button>
    </>
  );
  return (
    <Dialog title="Change your password" footer={footer} onClose={close}>
      <form id={id} class="stack" onSubmit={submit}>
        {BOXES.map(([name, label, autocomplete]) => (
          <label key={name} class="labelled">
            {label}
            <input type="password" name={name} autocomplete={autocomplete} required />
          </label>
        ))}
        {fault && (
          <p class="alert alert-danger" role="alert">
            {fault}
          </p>
        )}
      </form>
    </Dialog>
  );
}

export function openPasswordDialog(): Promise<unknown> {
  return openDialog((close) => <PasswordDialog close={() => close()} />);
}
