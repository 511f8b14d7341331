// A blocking HTTP request, since scripts and the ORM cannot wait for a promise.
import { createRequire } from 'node:module';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';

export interface Post {
  url: string;
  body: string;
  seconds: number;
}

/** `failure` goes on from the words "The server". */
export type Outcome = { status: number; text: string } | { failure: string };

interface Thread {
  worker: Worker;
  port: MessagePort;
  done: Int32Array;
}

/** The time that the thread may take to start, beyond that of the request. */
const START_SECONDS = 10;

let thread: Thread | undefined;

function startThread(): Thread {
  const { port1: port, port2: farPort } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const file = createRequire(import.meta.url).resolve('#dist/modules/iap/post-thread.js');
  const worker = new Worker(file, { workerData: { port: farPort, done }, transferList: [farPort] });
  worker.unref();
  return { worker, port, done };
}

export function post(request: Post): Outcome {
  thread ??= startThread();
  const { worker, port, done } = thread;
  Atomics.store(done, 0, 0);
  port.postMessage(request);
  Atomics.wait(done, 0, 0, (request.seconds + START_SECONDS) * 1000);
  const received = receiveMessageOnPort(port);
  if (received) return received.message as Outcome;
  // Its answer must not be taken for that of the next request.
  thread = undefined;
  void worker.terminate();
  return { failure: `did not answer within ${request.seconds} s` };
}
