import type { MessagePort } from 'node:worker_threads';
import type { SqlValue } from '../database.js';

export interface ThreadData {
  url: string;
  port: MessagePort;
  /** Set to 1 when a reply is on the port. */
  signal: Int32Array;
  /** Counts up for as long as the thread lives. */
  pulse: Int32Array;
}

/** A statement with a name is prepared once for the connection. */
export interface Query {
  text: string;
  name?: string;
  values?: (SqlValue | SqlValue[])[];
}

export const FORGET_STATEMENTS = 'DEALLOCATE ALL';

export type Request = { kind: 'connect' | 'close' } | { kind: 'query'; query: Query };

export interface Failure {
  /** The SQLSTATE, or none if the connection failed. */
  code?: string;
  message: string;
  detail?: string;
  hint?: string;
  /** The thread is of no more use. */
  fatal?: boolean;
}

export type Reply = { rows: SqlValue[][]; count: number } | { failure: Failure };
