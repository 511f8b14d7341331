import type { Logger } from '../../orm/transaction.js';
import type { Settings } from '../../settings.js';
import type { Answer, Task } from './messages.js';
import { Queue, type Waiting } from './queue.js';
import { WorkerProcess } from './worker.js';

const RETRY_MS = 50;

/** The workers that answer requests. One that dies is replaced. */
export class Pool {
  wakeJobs: () => void = () => {};
  readonly #settings: Settings;
  readonly #logger: Logger;
  readonly #workers = new Set<WorkerProcess>();
  #idle: WorkerProcess[] = [];
  readonly #queue: Queue;
  /** It loads its code from the moment that the pool exists, and touches no data before `start`. */
  readonly #first: WorkerProcess;
  #ready = 0;
  #replaced = 0;
  #stopping = false;

  constructor(settings: Settings, logger: Logger) {
    this.#settings = settings;
    this.#logger = logger;
    this.#queue = new Queue(settings.workers);
    this.#first = this.#spawn();
  }

  get status(): { workers: number; busy: number; waiting: number; replaced: number } {
    const idle = this.#idle.filter((worker) => worker.alive).length;
    return { workers: this.#ready, busy: this.#ready - idle, waiting: this.#queue.length, replaced: this.#replaced };
  }

  /** The first worker prepares the database. Gives the administrator's password if it had to make one up. */
  async start(adminPassword: string | undefined): Promise<string | undefined> {
    const settings = this.#settings;
    const first = this.#first;
    // The others load their code meanwhile, and not while the first requests are answered.
    const others = Array.from({ length: settings.workers - 1 }, () => this.#spawn());
    const answer = await first.perform({ kind: 'start', settings, boot: { adminPassword } }, settings.jobSeconds);
    if (answer.kind !== 'started')
      throw new Error(answer.kind === 'failed' ? answer.message : 'The server could not start.');
    this.#enlist(first);
    for (const other of others) void this.#addWorker(other);
    return answer.madePassword;
  }

  /** Gives `busy` if too many tasks are waiting already, or no worker can start. */
  perform(task: Task, waits?: Waiting['waits']): Promise<Answer> {
    return new Promise((resolve) => {
      if (this.#queue.add({ task, waits, resolve })) this.#assign();
      else resolve({ kind: 'busy' });
    });
  }

  async stop(): Promise<void> {
    this.#stopping = true;
    await Promise.all([...this.#workers].map((worker) => worker.stop()));
  }

  #spawn(): WorkerProcess {
    const worker: WorkerProcess = new WorkerProcess(this.#settings, (notice) => {
      if (notice.kind === 'wake-jobs') this.wakeJobs();
      else for (const other of this.#workers) if (other !== worker) other.tell(notice);
    });
    this.#workers.add(worker);
    void worker.exited.then(() => this.#workers.delete(worker));
    return worker;
  }

  #enlist(worker: WorkerProcess): void {
    this.#idle.push(worker);
    this.#ready += 1;
    void worker.exited.then(() => {
      this.#ready -= 1;
      this.#replaced += 1;
      if (this.#stopping) return;
      this.#logger.log('warn', 'A worker stopped, and another takes its place.');
      void this.#addWorker();
    });
    this.#assign();
  }

  async #addWorker(spawned?: WorkerProcess): Promise<void> {
    for (let worker = spawned; !this.#stopping; worker = undefined) {
      const failure = await this.#tryWorker(worker).catch((error: Error) => error.message);
      if (failure === undefined || this.#stopping) return;
      this.#logger.log('error', `A worker could not start: ${failure}`);
      // With no worker left, as when the database is down, requests would wait for as long as that lasts.
      if (!this.#ready) for (const waiting of this.#queue.clear()) waiting.resolve({ kind: 'busy' });
      await new Promise((resume) => setTimeout(resume, 1000).unref());
    }
  }

  /** Gives the reason if it fails. */
  async #tryWorker(worker: WorkerProcess = this.#spawn()): Promise<string | undefined> {
    const answer = await worker.perform({ kind: 'start', settings: this.#settings }, this.#settings.requestSeconds);
    if (answer.kind === 'started') return void this.#enlist(worker);
    await worker.stop(true);
    return answer.kind === 'failed' ? answer.message : answer.kind;
  }

  /** The worker that has done the most goes first, as its code and its caches are the warmest. */
  #assign(): void {
    this.#idle = this.#idle.filter((worker) => worker.alive).sort((one, other) => one.tasks - other.tasks);
    while (this.#idle.length) {
      const waiting = this.#queue.next();
      if (!waiting) return;
      void this.#run(this.#idle.pop() as WorkerProcess, waiting);
    }
  }

  async #run(worker: WorkerProcess, waiting: Waiting): Promise<void> {
    const { task } = waiting;
    if (task.kind === 'request') task.waits = waiting.waits?.();
    const answer = await worker.perform(task, this.#settings.requestSeconds);
    this.#idle.push(worker);
    if (answer.kind === 'busy' && waiting.hasTurn) this.#retryLater();
    if (answer.kind !== 'busy' && answer.kind !== 'visitor') {
      this.#queue.finish(waiting);
      waiting.resolve(answer);
    } else if (!this.#queue.defer(waiting, answer)) waiting.resolve({ kind: 'busy' });
    this.#assign();
  }

  /** The writer may be another process, whose end nothing here is told of. */
  #retryLater(): void {
    setTimeout(() => {
      this.#queue.retryWriter();
      this.#assign();
    }, RETRY_MS);
  }
}
