// The entry point of a worker process.
import { Worker } from 'node:worker_threads';
import { boot, openInstance } from '../boot.js';
import { dispatch } from '../dispatch.js';
import type { Instance } from '../instance.js';
import { createLogger } from '../logger.js';
import { learnPassed, sharePassed } from '../passed-passwords.js';
import { releaseWhenIdle } from './idle-memory.js';
import { nextJobTime, runDueJobs } from './jobs.js';
import type { Answer, Message, Notice, Task, WatchdogData } from './messages.js';

/** The isolate's own timeout gets this long to stop a script before the whole process is ended. */
const GRACE_MS = 2500;

let noteActivity = (): void => {};
let instance: Instance;
const logContext: { request?: string } = {};

function send(message: Message): void {
  if (process.connected) process.send?.(message);
  noteActivity();
}

function startWatchdog(): void {
  const deadline = new Float64Array(new SharedArrayBuffer(16));
  const workerData: WatchdogData = {
    deadline,
    memoryBytes: instance.settings.workerMemoryMb * 2 ** 20,
    parent: process.ppid,
  };
  new Worker(new URL('./watchdog.js', import.meta.url), { workerData, execArgv: [] }).unref();
  instance.engine.watch = (milliseconds) => {
    deadline[1] = Number(instance.onJobTime);
    // The time of day would not do: it jumps when the clock is set.
    deadline[0] = milliseconds && process.uptime() + (milliseconds + GRACE_MS) / 1000;
  };
}

async function start(task: Extract<Task, { kind: 'start' }>): Promise<Answer> {
  instance = openInstance(task.settings, createLogger(task.settings, logContext));
  instance.onJobs = () => send({ kind: 'wake-jobs' });
  sharePassed((entry) => send({ kind: 'password-passed', ...entry }));
  const madePassword = task.boot && (await boot(instance, task.boot.adminPassword));
  await instance.transactInTurn(() => {});
  startWatchdog();
  setImmediate(() => {
    instance.engine.sandbox.start();
    noteActivity = releaseWhenIdle(() => instance.database.releaseMemory());
  });
  return { kind: 'started', madePassword };
}

async function perform(task: Task): Promise<Answer> {
  if (task.kind === 'start') return start(task);
  logContext.request = task.kind === 'request' ? task.id : undefined;
  if (task.kind === 'request') return dispatch(instance, task.request, task);
  if (task.kind === 'ping') return instance.transactInTurn(() => ({ kind: 'started' }));
  if (task.kind === 'run-jobs' && !(await runDueJobs(instance))) return { kind: 'failed', message: 'A job failed.' };
  return { kind: 'next-job', at: await nextJobTime(instance) };
}

process.on('message', (task: Task | Extract<Notice, { kind: 'password-passed' }>) => {
  if (task.kind === 'password-passed') return learnPassed(task);
  perform(task).then(send, (error: Error) =>
    send({ kind: 'failed', message: process.env.INLAY_LOG_LEVEL === 'debug' ? `${error.stack}` : error.message }),
  );
});

// The front process decides when work ends. A signal from the terminal reaches the whole group.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
process.on('disconnect', () => {
  instance?.close();
  process.exit(0);
});
