// Sends requests for a main thread that waits for them. Node may run this file as it is, so it imports only types.
import { type MessagePort, workerData } from 'node:worker_threads';
import type { Outcome, Post } from './post.js';

const ANSWER_LIMIT = 32 * 1024 * 1024;

const { port, done } = workerData as { port: MessagePort; done: Int32Array };

async function send({ url, body, seconds }: Post): Promise<Outcome> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
    // A redirect would lead to an address that the operator has not configured.
    redirect: 'manual',
    signal: AbortSignal.timeout(Math.ceil(seconds * 1000)),
  });
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > ANSWER_LIMIT) return { failure: 'sent an answer of more than 32 MB' };
    chunks.push(chunk);
  }
  return { status: response.status, text: Buffer.concat(chunks).toString() };
}

port.on('message', async (post: Post) => {
  const outcome = await send(post).catch((error: Error): Outcome => {
    return { failure: error.name === 'TimeoutError' ? `did not answer within ${post.seconds} s` : 'cannot be reached' };
  });
  port.postMessage(outcome);
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
});
