import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import { packageRoot } from '../../paths.js';
import type { Settings } from '../../settings.js';
import type { Answer, LastWords, Message, Task } from './messages.js';

const ENTRY = join(packageRoot, 'dist/src/server/workers/main.js');

/** A worker process, as the front sees it. If it dies, its task is answered with the reason. */
export class WorkerProcess {
  readonly exited: Promise<void>;
  alive = true;
  readonly #child: ChildProcess;
  readonly #settings: Settings;
  #settle: ((answer: Answer) => void) | undefined;
  #lastWords: LastWords | 'request-time' | undefined;

  constructor(settings: Settings, wakeJobs: () => void) {
    this.#settings = settings;
    const { INLAY_ADMIN_PASSWORD: _, ...env } = process.env;
    this.#child = fork(ENTRY, [], {
      // A script's clock must not depend on where the server stands.
      env: { ...env, TZ: 'UTC' },
      execArgv: [
        '--no-node-snapshot',
        '--disable-warning=ExperimentalWarning',
        '--max-semi-space-size=8',
        '--expose-gc',
      ],
      serialization: 'advanced',
      stdio: ['ignore', 'inherit', 'inherit', 'ipc', 'pipe'],
    });
    this.#child.stdio[4]?.on('data', (words: Buffer) => {
      this.#lastWords = words.toString() as LastWords;
    });
    this.#child.on('message', (message: Message) =>
      message.kind === 'wake-jobs' ? wakeJobs() : this.#settle?.(message),
    );
    this.#child.on('error', () => this.#child.kill('SIGKILL'));
    this.exited = new Promise((resolve) => {
      this.#child.once('exit', (_code, signal) => {
        this.alive = false;
        // The last words travel on a pipe of their own, and may arrive just after the exit.
        setTimeout(
          () => {
            this.#settle?.({ kind: 'failed', message: `${this.#cause(signal)} Nothing was changed.` });
            resolve();
          },
          this.#settle ? 20 : 0,
        );
      });
    });
  }

  perform(task: Task, seconds: number): Promise<Answer> {
    if (!this.alive) return Promise.resolve({ kind: 'failed', message: 'The worker has stopped.' });
    return new Promise((resolve) => {
      const timer = setTimeout(
        () => {
          this.#lastWords = 'request-time';
          this.#child.kill('SIGKILL');
        },
        Math.min(seconds * 1000, 2 ** 31 - 1),
      );
      this.#settle = (answer) => {
        clearTimeout(timer);
        this.#settle = undefined;
        resolve(answer);
      };
      this.#child.send(task);
    });
  }

  /** Lets it finish what it is doing, unless `now`. */
  stop(now = false): Promise<void> {
    if (now) this.#child.kill('SIGKILL');
    else if (this.#child.connected) this.#child.disconnect();
    return this.exited;
  }

  #cause(signal: string | null): string {
    const { scriptSeconds, requestSeconds, workerMemoryMb, scriptMemoryMb } = this.#settings;
    if (this.#lastWords === 'script-time')
      return `Scripts ran past their time limit of ${scriptSeconds} s (INLAY_SCRIPT_SECONDS).`;
    if (this.#lastWords === 'request-time')
      return `The request ran past its time limit of ${requestSeconds} s (INLAY_REQUEST_SECONDS).`;
    if (this.#lastWords === 'memory')
      return `The request passed the memory limit of ${workerMemoryMb} MB (INLAY_WORKER_MEMORY_MB).`;
    if (signal === 'SIGKILL') return 'The worker that ran this request was killed.';
    return `The worker that ran this request crashed, most likely as a script passed the memory limit of ${scriptMemoryMb} MB.`;
  }
}
