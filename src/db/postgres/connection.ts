import { join } from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { packageRoot } from '../../paths.js';
import { DatabaseError, type SqlValue } from '../database.js';
import type { Failure, Reply, Request, ThreadData } from './messages.js';

/** A conflict with another transaction, a deadlock, or a lock that was not to be had in time. */
const BUSY_CODES = ['40001', '40P01', '55P03'];

function asError({ code, message, detail = '' }: Failure): DatabaseError {
  if (!code || /^(08|28|3D|57P)/.test(code))
    return new DatabaseError('CONNECTION', `PostgreSQL cannot be reached: ${message}`);
  if (BUSY_CODES.includes(code)) return new DatabaseError('BUSY', message);
  if (code === '23505')
    return new DatabaseError(
      'CONSTRAINT',
      `A value is not unique: ${/\((.*?)\)=/.exec(detail)?.[1]?.replaceAll('"', '')}`,
    );
  return Object.assign(new DatabaseError(code === '53100' ? 'FULL' : 'OTHER', message), { state: code });
}

/** A connection to PostgreSQL whose calls block until they are answered. */
export class Connection {
  readonly #port: MessagePort;
  readonly #signal = new Int32Array(new SharedArrayBuffer(4));
  readonly #thread: Worker;

  constructor(url: string) {
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { url, port: port2, signal: this.#signal };
    this.#port = port1;
    this.#thread = new Worker(join(packageRoot, 'dist/src/db/postgres/thread.js'), {
      workerData,
      transferList: [port2],
      execArgv: [],
    });
    this.#thread.unref();
  }

  call(request: Request): { rows: SqlValue[][]; count: number } {
    Atomics.store(this.#signal, 0, 0);
    this.#port.postMessage(request);
    while (!Atomics.load(this.#signal, 0)) Atomics.wait(this.#signal, 0, 0);
    const reply = receiveMessageOnPort(this.#port)?.message as Reply;
    if ('failure' in reply) throw asError(reply.failure);
    return reply;
  }

  close(): void {
    this.call({ kind: 'close' });
    void this.#thread.terminate();
  }
}
