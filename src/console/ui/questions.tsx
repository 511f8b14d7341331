import type { ComponentChildren } from 'preact';
import { Dialog, openDialog } from './dialog.js';

export interface Choice<Answer> {
  label: string;
  answer: Answer;
  kind?: 'primary' | 'danger';
}

/** Gives `undefined` if the dialog is dismissed. */
export function ask<Answer>(
  title: string,
  body: ComponentChildren,
  choices: Choice<Answer>[],
): Promise<Answer | undefined> {
  return openDialog<Answer>((close) => {
    const buttons = choices.map(({ label, answer, kind = 'secondary' }) => (
      <button key={label} type="button" class={`btn btn-${kind}`} onClick={() => close(answer)}>
        {label}
      </button>
    ));
    return (
      <Dialog title={title} footer={buttons} onClose={() => close()}>
        <div class="message-text">{body}</div>
      </Dialog>
    );
  });
}

interface Confirmation {
  title?: string;
  yes?: string;
  no?: string;
  danger?: boolean;
}

export async function confirm(body: ComponentChildren, options: Confirmation = {}): Promise<boolean> {
  const { title = 'Are you sure?', yes = 'OK', no = 'Cancel', danger } = options;
  const answer = await ask(title, body, [
    { label: yes, answer: true, kind: danger ? 'danger' : 'primary' },
    { label: no, answer: false },
  ]);
  return answer === true;
}

export async function tell(title: string, body: ComponentChildren): Promise<void> {
  await ask(title, body, [{ label: 'Close', answer: true, kind: 'primary' }]);
}
