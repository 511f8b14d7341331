import { DatabaseError, failureKind, type SqlValue } from '../database.js';
import { Line } from './line.js';
import type { Failure, Request } from './messages.js';

/** A conflict with another transaction, a deadlock, or a lock that was not to be had in time. */
const BUSY_CODES = ['40001', '40P01', '55P03'];
const SESSION =
  "SET lock_timeout = '100ms'; SET jit = off; SET client_min_messages = error; SET extra_float_digits = 1";
/** Without these, PostgreSQL runs on for a worker that was killed or a machine that is gone, and keeps its locks. */
const NOTICE_DEATH = [
  'SET tcp_keepalives_idle = 20; SET tcp_keepalives_interval = 5',
  "SET client_connection_check_interval = '1s'",
];

/** A transaction that is older than this may be the very one for whose sake PostgreSQL keeps all others' read locks. */
const YOUNG_MILLISECONDS = 2000;

/** `age` is that of the transaction, in milliseconds. */
export function asError({ code, message, detail = '', hint = '' }: Failure, age: number): DatabaseError {
  if (!code || /^(08|28|3D|57P)/.test(code))
    return new DatabaseError('CONNECTION', `PostgreSQL cannot be reached: ${message}`);
  if (BUSY_CODES.includes(code)) return new DatabaseError('BUSY', message);
  const table = code === '53200' ? /max_\w+/.exec(hint)?.[0] : undefined;
  if (table && age < YOUNG_MILLISECONDS) return new DatabaseError('BUSY', message);
  if (table) return new DatabaseError('TOOBIG', `its locks are used up, so raise PostgreSQL's ${table}`);
  if (code.startsWith('54')) return new DatabaseError('TOOBIG', message);
  if (code === '23505')
    return new DatabaseError(
      'CONSTRAINT',
      `A value is not unique: ${/\((.*?)\)=/.exec(detail)?.[1]?.replaceAll('"', '')}`,
    );
  return Object.assign(new DatabaseError(code === '53100' ? 'FULL' : 'OTHER', message), { state: code });
}

/** A connection to PostgreSQL whose calls block until they are answered. A thread that dies is replaced by the next call. */
export class Connection {
  readonly #url: string;
  #line: Line | undefined;
  #began = 0;

  constructor(url: string) {
    this.#url = url;
    this.#line = new Line(url);
  }

  connect(): void {
    this.call({ kind: 'connect' });
    this.call({ kind: 'query', query: { text: SESSION } });
    for (const text of NOTICE_DEATH) {
      try {
        this.call({ kind: 'query', query: { text } });
      } catch (error) {
        // Not every version and system has them.
        if (failureKind(error) === 'CONNECTION') throw error;
      }
    }
  }

  /** Whether running out of locks is worth another try depends on the transaction's age. */
  noteBegin(): void {
    this.#began = performance.now();
  }

  call(request: Request): { rows: SqlValue[][]; count: number } {
    this.#line ??= new Line(this.#url);
    const reply = this.#line.ask(request);
    if (!('failure' in reply)) return reply;
    if (reply.failure.fatal) this.#dropLine();
    throw asError(reply.failure, performance.now() - this.#began);
  }

  close(): void {
    if (this.#line) this.call({ kind: 'close' });
    this.#dropLine();
  }

  #dropLine(): void {
    this.#line?.end();
    this.#line = undefined;
  }
}
