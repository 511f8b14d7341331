import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Settings } from '../settings.js';
import { drainer } from './front/drain.js';
import { createLogger } from './logger.js';
import { Pool } from './workers/pool.js';
import { Scheduler } from './workers/scheduler.js';

/** Longer than Caddy's two minutes, and than the one minute of nginx and most load balancers. */
const KEEP_ALIVE_MS = 130_000;

export interface RunningServer {
  url: string;
  /** The administrator's password, if this start had to make one up. */
  madePassword: string | undefined;
  /** Finishes the requests in flight, and ends the workers. */
  stop(): Promise<void>;
}

export interface Address {
  host: string;
  port: number;
}

/** The port is taken first: a start that fails there must not have made a password that nobody is told. */
export async function startServer(
  settings: Settings,
  { host, port }: Address,
  adminPassword?: string,
): Promise<RunningServer> {
  const logger = createLogger(settings);
  const pool = new Pool(settings, logger);
  const scheduler = new Scheduler(pool, settings, logger);
  // These load while the first worker does.
  const [{ createAdaptorServer }, { frontApp }] = await Promise.all([
    import('@hono/node-server'),
    import('./front/app.js'),
  ]);
  const app = frontApp(pool, settings, logger);
  const { promise: ready, resolve: open } = Promise.withResolvers<void>();
  let started = false;
  const fetch: typeof app.fetch = (...args) => (started ? app.fetch(...args) : ready.then(() => app.fetch(...args)));
  const server = createAdaptorServer({ fetch }) as Server;
  // A proxy must be the one to drop an idle connection, or it may send a request into one that is closing.
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  const drain = drainer(server);
  const starting = once(server.listen(port, host), 'listening').then(() => pool.start(adminPassword));
  const madePassword = await starting.catch(async (error) => {
    await pool.stop();
    server.close();
    server.closeAllConnections();
    throw error;
  });
  started = true;
  open();
  pool.wakeJobs = scheduler.wake;
  scheduler.wake();
  const stop = async (): Promise<void> => {
    await drain();
    await Promise.all([scheduler.stop(), pool.stop()]);
  };
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    madePassword,
    stop,
  };
}
