// The process that `engine.ts` starts for one task.
import { Worker } from 'node:worker_threads';
import type { Outcome, Task } from './engine.js';
import { extract, learn } from './features/extract.js';
import { Unreadable } from './reading/page.js';

/** A thread ends the process if the server has gone or memory runs away, even while the main thread is stuck. */
const WATCHDOG = `setInterval(() => {
  if (process.ppid !== ${process.ppid} || process.memoryUsage.rss() > 2 ** 31) process.kill(process.pid, 'SIGKILL');
}, 200);`;

async function perform(task: Task): Promise<Outcome> {
  if (task.kind === 'learn') return { kind: 'learned', lesson: learn(task.pages, task.recipient, task.values) };
  const { readFile } = await import('./reading/read.js');
  const pages = await readFile(Buffer.from(task.file));
  return { kind: 'read', pages, results: extract(pages, task.recipient, task.lessons) };
}

function failure(error: Error): Outcome {
  if (error instanceof Unreadable) return { kind: 'failed', message: error.message };
  return { kind: 'failed', message: 'The document could not be read.', stack: error.stack };
}

new Worker(WATCHDOG, { eval: true }).unref();
process.once('message', async (task: Task) => process.send?.(await perform(task).catch(failure)));
