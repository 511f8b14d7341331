import type { Logger } from '../../orm/transaction.js';
import type { Settings } from '../../settings.js';
import type { Answer, Task } from './messages.js';
import { WorkerProcess } from './worker.js';

const QUEUE_LIMIT = 2000;
const RETRY_MS = 50;

interface Waiting {
  task: Task;
  resolve(answer: Answer): void;
}

/**
 * The workers that answer requests. A request that meets another writer gives its worker back and waits here, so
 * that writers never keep readers from a worker.
 */
export class Pool {
  wakeJobs: () => void = () => {};
  readonly #settings: Settings;
  readonly #logger: Logger;
  readonly #workers = new Set<WorkerProcess>();
  /** The last to finish is the next to start, as its caches are the warmest. */
  #idle: WorkerProcess[] = [];
  readonly #queue: Waiting[] = [];
  readonly #writers: Waiting[] = [];
  /** Whether the first writer that waits should try now. */
  #turn: 'yes' | 'taken' | 'later' = 'yes';
  #stopping = false;

  constructor(settings: Settings, logger: Logger) {
    this.#settings = settings;
    this.#logger = logger;
  }

  get isFull(): boolean {
    return this.#queue.length + this.#writers.length >= QUEUE_LIMIT;
  }

  /** The first worker prepares the database. Gives the administrator's password if it had to make one up. */
  async start(adminPassword: string | undefined): Promise<string | undefined> {
    const settings = this.#settings;
    const first = this.#spawn();
    const answer = await first.perform({ kind: 'start', settings, boot: { adminPassword } }, settings.jobSeconds);
    if (answer.kind !== 'started') {
      await this.stop();
      throw new Error(answer.kind === 'failed' ? answer.message : 'The server could not start.');
    }
    this.#enlist(first);
    for (let count = 1; count < settings.workers; count++) void this.#addWorker();
    return answer.madePassword;
  }

  perform(task: Task): Promise<Answer> {
    return new Promise((resolve) => {
      this.#queue.push({ task, resolve });
      this.#assign();
    });
  }

  async stop(): Promise<void> {
    this.#stopping = true;
    await Promise.all([...this.#workers].map((worker) => worker.stop()));
  }

  #spawn(): WorkerProcess {
    const worker = new WorkerProcess(this.#settings, () => this.wakeJobs());
    this.#workers.add(worker);
    void worker.exited.then(() => this.#workers.delete(worker));
    return worker;
  }

  #enlist(worker: WorkerProcess): void {
    this.#idle.unshift(worker);
    void worker.exited.then(() => {
      if (this.#stopping) return;
      this.#logger.log('warn', 'A worker stopped, and another takes its place.');
      void this.#addWorker();
    });
    this.#assign();
  }

  async #addWorker(): Promise<void> {
    while (!this.#stopping) {
      const worker = this.#spawn();
      const answer = await worker.perform({ kind: 'start', settings: this.#settings }, this.#settings.requestSeconds);
      if (answer.kind === 'started') return this.#enlist(worker);
      if (!this.#stopping)
        this.#logger.log('error', `A worker could not start: ${answer.kind === 'failed' ? answer.message : ''}`);
      await worker.stop(true);
      await new Promise((resume) => setTimeout(resume, 1000).unref());
    }
  }

  #assign(): void {
    this.#idle = this.#idle.filter((worker) => worker.alive);
    while (this.#idle.length) {
      const writer = this.#turn === 'yes' ? this.#writers.shift() : undefined;
      const waiting = writer ?? this.#queue.shift();
      if (!waiting) return;
      if (writer) this.#turn = 'taken';
      void this.#run(this.#idle.pop() as WorkerProcess, waiting, Boolean(writer));
    }
  }

  async #run(worker: WorkerProcess, waiting: Waiting, hadTurn: boolean): Promise<void> {
    const answer = await worker.perform(waiting.task, this.#settings.requestSeconds);
    this.#idle.push(worker);
    if (answer.kind === 'busy') this.#park(waiting, hadTurn);
    else {
      if (hadTurn || this.#turn === 'later') this.#turn = 'yes';
      waiting.resolve(answer);
    }
    this.#assign();
  }

  /** The writer may be another process, whose end nothing here is told of; so there is also a timer. */
  #park(waiting: Waiting, hadTurn: boolean): void {
    if (waiting.task.kind === 'request') waiting.task.write = true;
    this.#writers[hadTurn ? 'unshift' : 'push'](waiting);
    if (!hadTurn) return;
    this.#turn = 'later';
    setTimeout(() => {
      if (this.#turn === 'later') this.#turn = 'yes';
      this.#assign();
    }, RETRY_MS);
  }
}
