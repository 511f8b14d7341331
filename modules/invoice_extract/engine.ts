// Runs the engine in a process of its own, so that no file can hang or crash the server's background work.
import { fork } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Validated } from './features/extract.js';
import type { Lesson } from './features/lessons.js';
import type { Results } from './features/results.js';
import type { Recipient } from './layout/sheet.js';
import type { Page } from './reading/page.js';

export type Task = { recipient: Recipient } & (
  | { kind: 'read'; file: Uint8Array; lessons: Lesson[] }
  | { kind: 'learn'; pages: Page[]; values: Validated }
);

export type Outcome =
  | { kind: 'read'; pages: Page[]; results: Results }
  | { kind: 'learned'; lesson: Lesson | undefined }
  /** `message` is for the customer, and `stack` for the log. */
  | { kind: 'failed'; message: string; stack?: string }
  /** It was told to stop, as the server is stopping. The file is not at fault. */
  | { kind: 'interrupted' };

export function runEngine(task: Task, seconds: number): Promise<Outcome> {
  // The built file, also when this one is run from its source.
  const entry = createRequire(import.meta.url).resolve('#dist/modules/invoice_extract/engine-process.js');
  const child = fork(entry, [], {
    env: {},
    execArgv: ['--max-old-space-size=1024'],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  return new Promise((resolve) => {
    const end = (outcome: Outcome): void => {
      clearTimeout(timer);
      child.kill('SIGKILL');
      resolve(outcome);
    };
    const late = `Reading the document took more than ${seconds} s (INLAY_EXTRACT_SECONDS).`;
    const crashed = { kind: 'failed', message: 'The document could not be read.' } as const;
    const timer = setTimeout(() => end({ kind: 'failed', message: late }), seconds * 1000);
    child.once('message', end);
    child.on('error', ({ stack }) => end({ ...crashed, stack }));
    child.once('close', (code, signal) => {
      const wasStopped = signal === 'SIGTERM' || signal === 'SIGINT';
      end(wasStopped ? { kind: 'interrupted' } : { ...crashed, stack: `The engine ended with ${signal ?? code}.` });
    });
    child.send(task);
  });
}
