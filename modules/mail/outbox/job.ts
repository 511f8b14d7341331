import { asRecords, type Environment, str } from 'inlay';
import type { Job } from '#internal';
import { letterOf } from './letter.js';
import { type Outcome, send } from './smtp.js';

/** A mail waits for the reports that it is to carry. */
const COMPLETE = { domain: [['printout_ids', '=', false]] };

function takeMail(env: Environment): { id: number; url: string } {
  const { id } = asRecords(env.model('mail.mail').call('_take_due', COMPLETE), 'The mail');
  return { id, url: env.setting('SMTP_URL') ?? '' };
}

function settle(env: Environment, id: number, { delivered, failure, final }: Partial<Outcome>): void {
  for (const mail of env.model('mail.mail').browse(id).exists()) {
    mail.write({ delivered_to: delivered });
    mail.call('_end_attempt', { failure, final });
    if (!failure && mail.flag('auto_delete')) mail.unlink();
  }
}

/** The attempt is counted in a transaction of its own, so that a mail which cannot even be built is given up in time. */
export const sendMail: Job = {
  name: 'outbox',
  next: (env) => (env.setting('SMTP_URL') && str(env.model('mail.mail').call('_next_attempt', COMPLETE))) || undefined,
  run: async (transact) => {
    const { id, url } = await transact(takeMail, { write: true });
    if (!id) return;
    const outcome = await transact((env) => letterOf(env.model('mail.mail').browse(id)))
      .then((letter) => send(letter, url))
      .catch((error: Error) => ({ failure: error.message }));
    await transact((env) => settle(env, id, outcome), { write: true });
  },
};
