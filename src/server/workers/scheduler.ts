import type { Logger } from '../../orm/transaction.js';
import type { Settings } from '../../settings.js';
import type { Answer } from './messages.js';
import type { Pool } from './pool.js';
import { WorkerProcess } from './worker.js';

/** Another server on the same database may leave work without telling this one. */
const LOOK_MS = 60_000;
const AFTER_FAILURE_MS = 10_000;

/** Runs background jobs in a worker of their own, which exists only while there is work. */
export class Scheduler {
  readonly #pool: Pool;
  readonly #settings: Settings;
  readonly #logger: Logger;
  #worker: WorkerProcess | undefined;
  #timer: NodeJS.Timeout | undefined;
  #running = false;
  #woken = false;
  #stopping = false;

  constructor(pool: Pool, settings: Settings, logger: Logger) {
    this.#pool = pool;
    this.#settings = settings;
    this.#logger = logger;
  }

  readonly wake = (): void => {
    this.#woken = true;
    if (!this.#running) this.#lookIn(0);
  };

  async stop(): Promise<void> {
    this.#stopping = true;
    clearTimeout(this.#timer);
    await this.#worker?.stop(this.#running);
  }

  #lookIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    if (!this.#stopping) this.#timer = setTimeout(() => void this.#look(), milliseconds);
  }

  async #look(): Promise<void> {
    const idleSinceLastLook = !this.#woken;
    [this.#running, this.#woken] = [true, false];
    let answer = await this.#pool.perform({ kind: 'next-job' });
    const due = answer.kind === 'next-job' && answer.at !== undefined && answer.at <= Date.now();
    if (due && !this.#stopping) answer = await this.#runJobs();
    else if (idleSinceLastLook) await this.#worker?.stop();
    this.#running = false;
    if (answer.kind === 'failed' && !this.#stopping)
      this.#logger.log('warn', `Background jobs were interrupted: ${answer.message}`);
    const wait =
      answer.kind === 'next-job' ? Math.min(LOOK_MS, (answer.at ?? Infinity) - Date.now()) : AFTER_FAILURE_MS;
    this.#lookIn(this.#woken && answer.kind === 'next-job' ? 0 : Math.max(10, wait));
  }

  async #runJobs(): Promise<Answer> {
    const settings = this.#settings;
    if (!this.#worker?.alive) {
      this.#worker = new WorkerProcess(settings, ({ kind }) => kind === 'wake-jobs' && this.wake());
      const started = await this.#worker.perform({ kind: 'start', settings }, settings.requestSeconds);
      if (started.kind !== 'started') return this.#worker.stop(true).then(() => started);
    }
    return this.#worker.perform({ kind: 'run-jobs' }, settings.jobSeconds + settings.requestSeconds);
  }
}
