import { randomUUID } from 'node:crypto';
import { asRecords, defineModel, type Environment, fields, str } from 'inlay';
import type { Job } from '#internal';
import { type Call, post } from './post.js';

const AT_ONCE = 8;
const KEPT_CALLS = 1000;
const DEFAULT_SECONDS = 10;

/** Well inside the time after which an attempt is taken for dead. */
const LONGEST_SECONDS = 120;

export const webhookCall = defineModel({
  name: 'ir.webhook.call',
  description: 'Webhook Call',
  mixins: ['ir.delivery.mixin'],
  order: 'id desc',
  recName: 'url',
  fields: {
    action_id: fields.many2one('ir.actions.server', { readonly: true }),
    url: fields.char({ string: 'URL', required: true }),
    payload: fields.text({ readonly: true }),
    key: fields.char({ string: 'Idempotency Key', default: () => randomUUID(), readonly: true, copy: false }),
  },
});

/** One call for each address, so that a slow receiver holds up no other. */
function takeCalls(env: Environment): (Call & { id: number })[] {
  const calls: (Call & { id: number })[] = [];
  while (calls.length < AT_ONCE) {
    const domain = [['url', 'not in', calls.map(({ url }) => url)]];
    const call = asRecords(env.model('ir.webhook.call').call('_take_due', { domain }), 'The call');
    if (!call.length) break;
    calls.push({ id: call.id, url: call.text('url'), payload: call.text('payload'), key: call.text('key') });
  }
  return calls;
}

function secondsOf(env: Environment): number {
  const seconds = Number(env.setting('WEBHOOK_SECONDS'));
  return seconds > 0 ? Math.min(seconds, LONGEST_SECONDS) : DEFAULT_SECONDS;
}

export const sendWebhooks: Job = {
  name: 'webhooks',
  next: (env) => str(env.model('ir.webhook.call').call('_next_attempt')) || undefined,
  run: async (transact) => {
    const { calls, hosts, seconds } = await transact(
      (env) => ({ calls: takeCalls(env), hosts: env.setting('WEBHOOK_HOSTS'), seconds: secondsOf(env) }),
      { write: true },
    );
    const send = async (call: Call & { id: number }): Promise<void> => {
      const outcome = await post(call, hosts, seconds);
      await transact((env) => {
        const model = env.model('ir.webhook.call');
        for (const kept of model.browse(call.id).exists()) kept.call('_end_attempt', { ...outcome });
        const old = [
          ['state', '=', 'sent'],
          ['id', '<=', call.id - KEPT_CALLS],
        ];
        model.search(old).unlink();
      });
    };
    await Promise.all(calls.map(send));
  },
};
