import type { Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

const STALLED_MS = 5000;

/**
 * Gives a function that stops listening and waits for the requests in flight. Node ends its own time-outs with the
 * listening, so a client that has stalled would otherwise keep the server from ever stopping.
 */
export function drainer(server: Server, stalledMs: number = STALLED_MS): () => Promise<void> {
  const latest = new Map<Socket, ServerResponse | undefined>();
  server.on('connection', (socket) =>
    latest.set(
      socket.once('close', () => latest.delete(socket)),
      undefined,
    ),
  );
  server.on('request', ({ socket }, response) => latest.set(socket, response));
  const dropUnlessOwed = (socket: Socket): void => {
    const response = latest.get(socket);
    if (response?.req.complete && !response.writableEnded) socket.setTimeout(stalledMs);
    else socket.destroy();
  };
  return async () => {
    server.on('timeout', dropUnlessOwed);
    // Node sets a socket's time-out anew at each request, to this.
    server.timeout = stalledMs;
    for (const socket of latest.keys()) socket.setTimeout(stalledMs);
    const closing = setInterval(() => server.closeIdleConnections(), 50);
    await new Promise((closed) => server.close(closed));
    clearInterval(closing);
  };
}
