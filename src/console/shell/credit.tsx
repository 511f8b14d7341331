// The dialog for a paid service whose credit has run out.
import type { CreditOffer } from '../../orm/errors.js';
import { Dialog, openDialog } from '../ui/dialog.js';
import { Html } from '../ui/html.js';

/** A script may raise the error itself, with any text for a message. */
function offerOf(message: string): Partial<Record<keyof CreditOffer, string>> {
  try {
    const entries = Object.entries(JSON.parse(message)).filter(([, value]) => typeof value === 'string');
    return Object.fromEntries(entries);
  } catch {
    return { message };
  }
}

export function offerCredit(error: Error): Promise<unknown> {
  const { title = 'Not enough credit', message, body, url = '' } = offerOf(error.message);
  return openDialog((close) => {
    const buttons = (
      <>
        {/^(https?:\/)?\//.test(url) && (
          <a class="btn btn-primary" href={url} target="_blank" rel="noreferrer" onClick={() => close()}>
            Buy credits
          </a>
        )}
        <button type="button" class="btn btn-secondary" onClick={() => close()}>
          Close
        </button>
      </>
    );
    return (
      <Dialog title={title} footer={buttons} onClose={() => close()}>
        {body ? <Html html={body} /> : <div class="message-text">{message}</div>}
      </Dialog>
    );
  });
}
