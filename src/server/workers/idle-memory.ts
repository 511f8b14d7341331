const IDLE_MS = 1000;
/** Giving memory back takes a tenth of a second and discards compiled code, so a little is not worth it. */
const WORTH_BYTES = 12 * 2 ** 20;

/** Gives a function to call after each task. Once none has come for a while, the memory that they took is given back. */
export function releaseWhenIdle(releaseMore: () => void): () => void {
  let settled = process.memoryUsage.rss();
  const timer = setTimeout(() => {
    if (process.memoryUsage.rss() < settled + WORTH_BYTES) return;
    releaseMore();
    gc?.({ type: 'major', execution: 'sync', flavor: 'last-resort' });
    // The pages go back to the system in the background.
    setTimeout(() => {
      settled = process.memoryUsage.rss();
    }, IDLE_MS / 2).unref();
  }, IDLE_MS).unref();
  return () => void timer.refresh();
}
