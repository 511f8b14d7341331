// What happens to an error that nothing else dealt with.
import { ServerError, sessionRenewal } from '../core/rpc.js';
import { session } from '../core/session.js';
import { Dialog, openDialog } from '../ui/dialog.js';
import { tell } from '../ui/questions.js';
import { describeError } from '../ui/states.js';
import { offerCredit } from './credit.js';
import { LoginForm } from './login.js';

const shown = new Set<string>();

let renewal: Promise<unknown> | undefined;

/** Logging in again on the spot keeps whatever was not saved. Calls that fail together share one dialog. */
function logInAgain(): Promise<unknown> {
  const { uid } = session;
  renewal ??= openDialog<boolean>((close) => (
    <Dialog title="Your session has ended" onClose={() => close()}>
      <LoginForm onDone={() => (session.uid === uid ? close(true) : location.assign('/odoo'))} />
    </Dialog>
  )).finally(() => {
    renewal = undefined;
  });
  return renewal;
}

/** The refusals that have a dialog of their own, by the exception's name. */
const DIALOGS = new Map<string, (error: ServerError) => Promise<unknown>>([
  ['SessionExpiredException', logInAgain],
  ['InsufficientCreditError', offerCredit],
]);

export async function showFailure(error: unknown): Promise<void> {
  const { title, message } = describeError(error);
  if (shown.has(message)) return;
  shown.add(message);
  const ownDialog = error instanceof ServerError ? DIALOGS.get(error.name) : undefined;
  await (ownDialog ? ownDialog(error as ServerError) : tell(title, message));
  shown.delete(message);
}

/** So handlers need no `catch`. A refusal by the server is no fault of the page, and is kept out of the browser's log. */
export function reportFailures(): void {
  sessionRenewal.set(logInAgain);
  addEventListener('unhandledrejection', (event) => {
    if (event.reason instanceof ServerError) event.preventDefault();
    showFailure(event.reason);
  });
}
