import { join } from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { packageRoot } from '../../paths.js';
import type { Reply, Request, ThreadData } from './messages.js';

const SILENCE_MS = 30_000;

/** The thread that holds `pg`'s client, and a way to wait for its replies. */
export class Line {
  readonly #port: MessagePort;
  readonly #signal = new Int32Array(new SharedArrayBuffer(4));
  readonly #pulse = new Int32Array(new SharedArrayBuffer(4));
  readonly #thread: Worker;

  constructor(url: string) {
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { url, port: port2, signal: this.#signal, pulse: this.#pulse };
    this.#port = port1;
    this.#thread = new Worker(join(packageRoot, 'dist/src/db/postgres/thread.js'), {
      workerData,
      transferList: [port2],
      execArgv: [],
    });
    // The call that meets a dead thread reports it.
    this.#thread.on('error', () => {}).unref();
  }

  ask(request: Request): Reply {
    Atomics.store(this.#signal, 0, 0);
    // A thread that failed between two calls has left its last words.
    const left = receiveMessageOnPort(this.#port);
    if (left) return left.message as Reply;
    this.#port.postMessage(request);
    return this.#awaitReply();
  }

  end(): void {
    void this.#thread.terminate();
  }

  /** No event reaches a thread that waits, so only the pulse tells a dead thread from a slow statement. */
  #awaitReply(): Reply {
    while (!Atomics.load(this.#signal, 0)) {
      const beats = Atomics.load(this.#pulse, 0);
      const timedOut = Atomics.wait(this.#signal, 0, 0, SILENCE_MS) === 'timed-out';
      if (timedOut && Atomics.load(this.#pulse, 0) === beats)
        return { failure: { message: 'its driver has stopped.', fatal: true } };
    }
    return receiveMessageOnPort(this.#port)?.message as Reply;
  }
}
