// What the front process and a worker say to each other. A worker has one task at a time, and answers each once.
import type { Settings } from '../../settings.js';
import type { HttpRequest, HttpResponse } from '../http.js';

export type Task =
  | { kind: 'start'; settings: Settings; boot?: { adminPassword: string | undefined } }
  | { kind: 'request'; request: HttpRequest; write: boolean }
  /** When background jobs next have work. */
  | { kind: 'next-job' }
  | { kind: 'run-jobs' };

export type Answer =
  | { kind: 'started'; madePassword: string | undefined }
  | { kind: 'response'; response: HttpResponse }
  /** Another process is writing. Nothing was done. */
  | { kind: 'busy' }
  /** In milliseconds since 1970. */
  | { kind: 'next-job'; at: number | undefined }
  | { kind: 'failed'; message: string };

export type Message = Answer | { kind: 'wake-jobs' };

/** What the watchdog writes to the worker's fourth pipe before it ends the process. */
export type LastWords = 'script-time' | 'memory';
