import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import { packageRoot } from '../../paths.js';
import type { Settings } from '../../settings.js';
import { causeOfDeath, type Limit } from './deaths.js';
import type { Answer, LastWords, Message, Notice, Task } from './messages.js';

const ENTRY = join(packageRoot, 'dist/src/server/workers/main.js');

/** A worker process, as the front sees it. If it dies, its task is answered with the reason. */
export class WorkerProcess {
  readonly exited: Promise<void>;
  alive = true;
  /** How many tasks it has been given. */
  tasks = 0;
  readonly #child: ChildProcess;
  #settle: ((answer: Answer) => void) | undefined;
  #lastWords: Limit | undefined;

  constructor(settings: Settings, onNotice: (notice: Notice) => void) {
    const { INLAY_ADMIN_PASSWORD: _, ...env } = process.env;
    this.#child = fork(ENTRY, [], {
      // A script's clock must not depend on where the server stands.
      env: { ...env, TZ: 'UTC' },
      execArgv: [
        '--no-node-snapshot',
        '--disable-warning=ExperimentalWarning',
        '--max-semi-space-size=8',
        '--expose-gc',
        // The ORM is wide and its code is seldom hot. So V8's quick optimizer starts five times sooner than usual, and
        // its slow one, which takes a core from the other workers, ten times later.
        '--invocation-count-for-maglev=80',
        '--invocation-count-for-turbofan=30000',
      ],
      serialization: 'advanced',
      stdio: ['ignore', 'inherit', 'inherit', 'ipc', 'pipe'],
    });
    this.#child.stdio?.[4]?.on('data', (words: Buffer) => {
      this.#lastWords = words.toString() as LastWords;
    });
    this.#child.on('message', (message: Message) =>
      message.kind === 'wake-jobs' || message.kind === 'password-passed' ? onNotice(message) : this.#settle?.(message),
    );
    this.exited = new Promise((resolve) => {
      const end = (signal: string | null): void => {
        this.alive = false;
        // The last words travel on a pipe of their own, and may arrive just after the exit.
        setTimeout(
          () => {
            this.#settle?.({ kind: 'failed', message: causeOfDeath(this.#lastWords, signal, settings) });
            resolve();
          },
          this.#settle ? 20 : 0,
        );
      };
      this.#child.once('exit', (_code, signal) => end(signal));
      this.#child.on('error', (error) => {
        if (this.#child.pid) return void this.#child.kill('SIGKILL');
        // A process that the system could not make never exits.
        this.#settle?.({ kind: 'failed', message: error.message });
        end(null);
      });
    });
  }

  perform(task: Task, seconds: number): Promise<Answer> {
    if (!this.alive) return Promise.resolve({ kind: 'failed', message: 'The worker has stopped.' });
    this.tasks += 1;
    return new Promise((resolve) => {
      const timer = setTimeout(
        () => {
          this.#lastWords =
            task.kind === 'run-jobs' || (task.kind === 'start' && task.boot) ? 'jobs-time' : 'request-time';
          this.#child.kill('SIGKILL');
        },
        Math.min(seconds * 1000, 2 ** 31 - 1),
      );
      this.#settle = (answer) => {
        clearTimeout(timer);
        this.#settle = undefined;
        resolve(answer);
      };
      if (this.#child.pid) this.#child.send(task);
    });
  }

  tell(notice: Notice): void {
    // A worker that is ending need not hear.
    if (this.#child.connected) this.#child.send(notice, () => {});
  }

  /** Lets it finish what it is doing, unless `now`. */
  stop(now = false): Promise<void> {
    if (!this.#child.pid) return this.exited;
    if (now) this.#child.kill('SIGKILL');
    else if (this.#child.connected) this.#child.disconnect();
    return this.exited;
  }
}
