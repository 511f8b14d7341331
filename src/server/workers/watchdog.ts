// A thread that ends its worker when the main thread cannot: it may be stuck in a query, or in native code.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import type { LastWords } from './messages.js';

const { deadline, memoryBytes, parent } = workerData as { deadline: Float64Array; memoryBytes: number; parent: number };

function end(reason?: LastWords): void {
  try {
    if (reason) writeSync(4, reason);
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}

setInterval(() => {
  if (deadline[0] && Date.now() > deadline[0]) end('script-time');
  if (process.memoryUsage.rss() > memoryBytes) end('memory');
  if (process.ppid !== parent) end();
}, 200);
