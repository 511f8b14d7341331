// What the front process and a worker say to each other. A worker has one task at a time, and answers each once.
import type { Settings } from '../../settings.js';
import type { Waits } from '../attempts.js';
import type { HttpRequest, HttpResponse } from '../http.js';
import type { PassedPassword } from '../passed-passwords.js';

/** What the front has granted to one try of a request. */
export interface Grant {
  /** It takes the write lock at the start. */
  write?: boolean;
  /** It has one of the places that visitors share. */
  visitor?: boolean;
  waits?: Waits;
}

export type Task =
  | { kind: 'start'; settings: Settings; boot?: { adminPassword: string | undefined } }
  | ({ kind: 'request'; id: string; request: HttpRequest } & Grant)
  /** Answered with `started` if the database can be reached. */
  | { kind: 'ping' }
  /** When background jobs next have work. */
  | { kind: 'next-job' }
  | { kind: 'run-jobs' };

/** A response, with what the log and the metrics say of it. */
export interface Served {
  response: HttpResponse;
  /** The pattern of the route's path. */
  route: string;
  /** The class of the error that was answered. */
  error?: string;
  uid?: number;
  failedLogins?: string[];
}

/** Nothing was done: another process is writing, or the request is a visitor's and has no place yet. */
export type Deferral = { kind: 'busy' } | { kind: 'visitor' };

export type Answer =
  | { kind: 'started'; madePassword?: string }
  | ({ kind: 'response' } & Served)
  | Deferral
  /** In milliseconds since 1970. */
  | { kind: 'next-job'; at: number | undefined }
  | { kind: 'failed'; message: string };

/** News that needs no answer. The front passes a password's on to the other workers. */
export type Notice = { kind: 'wake-jobs' } | ({ kind: 'password-passed' } & PassedPassword);

export type Message = Answer | Notice;

/** What the watchdog writes to the worker's fourth pipe before it ends the process. */
export type LastWords = 'script-time' | 'job-time' | 'memory';

export interface WatchdogData {
  /** The `process.uptime()` at which the running script is overdue, or 0; then 1 if it has a scheduled action's time. */
  deadline: Float64Array;
  memoryBytes: number;
  parent: number;
}
