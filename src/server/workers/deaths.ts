import type { Settings } from '../../settings.js';
import type { LastWords } from './messages.js';

/** A limit for which the watchdog or the front process ended a worker. */
export type Limit = LastWords | 'request-time' | 'jobs-time';

/** What the sender of its task is told. Only a worker that died in a script is known to have committed nothing. */
export function causeOfDeath(limit: Limit | undefined, signal: string | null, settings: Settings): string {
  const { scriptSeconds, jobSeconds, requestSeconds, workerMemoryMb, scriptMemoryMb } = settings;
  const [undone, unknown] = ['Nothing was changed.', 'Its change was saved whole or not at all.'];
  const causes: Record<Limit, string> = {
    'script-time': `Scripts ran past their time limit of ${scriptSeconds} s (INLAY_SCRIPT_SECONDS). ${undone}`,
    'job-time': `Scripts ran past their time limit of ${jobSeconds} s (INLAY_JOB_SECONDS). ${undone}`,
    'request-time': `The request ran past its time limit of ${requestSeconds} s (INLAY_REQUEST_SECONDS). ${unknown}`,
    'jobs-time': `The work ran past its time limit of ${jobSeconds} s (INLAY_JOB_SECONDS).`,
    memory: `The request passed the memory limit of ${workerMemoryMb} MB (INLAY_WORKER_MEMORY_MB). ${unknown}`,
  };
  if (limit) return causes[limit];
  if (signal === 'SIGKILL') return `The worker that ran this request was killed. ${unknown}`;
  const likely = `a script passed the memory limit of ${scriptMemoryMb} MB`;
  return `The worker that ran this request crashed, most likely as ${likely}. ${unknown}`;
}
