// A thread that ends its worker when the main thread cannot: it may be stuck in a query, or in native code.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import type { LastWords, WatchdogData } from './messages.js';

const { deadline, memoryBytes, parent } = workerData as WatchdogData;

function end(reason?: LastWords): void {
  try {
    if (reason) writeSync(4, reason);
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}

setInterval(() => {
  // Read once: the main thread clears it whenever a script ends.
  const [due = 0, onJobTime] = deadline;
  if (due && process.uptime() > due) end(onJobTime ? 'job-time' : 'script-time');
  if (process.memoryUsage.rss() > memoryBytes) end('memory');
  if (process.ppid !== parent) end();
}, 200);
