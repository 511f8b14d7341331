// The front process's application. It does HTTP and nothing slow; all that needs the database goes to a worker.
import { hash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { Hono } from 'hono';
import type { Logger } from '../../orm/transaction.js';
import type { Settings } from '../../settings.js';
import type { Pool } from '../workers/pool.js';
import { consoleRoutes } from './console-files.js';
import { Forwarder } from './forwarder.js';
import { Metrics } from './metrics.js';

/** With no token set, the figures are for this machine alone, and not for what a proxy on it passes on. */
function mayReadMetrics({ headers, socket }: IncomingMessage, token: string | undefined): boolean {
  const digest = (text: string): Buffer => hash('sha256', text, 'buffer');
  if (token) return timingSafeEqual(digest(headers.authorization ?? ''), digest(`Bearer ${token}`));
  const relayed = headers['x-forwarded-for'] || headers['x-real-ip'] || headers.forwarded;
  return !relayed && /^(::1|(::ffff:)?127\.[\d.]+)$/.test(socket.remoteAddress ?? '');
}

export function frontApp(pool: Pool, settings: Settings, logger: Logger): Hono<{ Bindings: HttpBindings }> {
  const app = new Hono<{ Bindings: HttpBindings }>();
  const metrics = new Metrics(pool);
  const forwarder = new Forwarder(pool, settings, logger, metrics);
  app.get('/web/health', async (context) => {
    if (!context.req.query('db_server_status')) return context.json({ status: 'pass' });
    const reached = (await pool.perform({ kind: 'ping' })).kind === 'started';
    return context.json({ status: reached ? 'pass' : 'fail', db_server_status: reached }, reached ? 200 : 503);
  });
  app.get('/metrics', async (context) => {
    if (mayReadMetrics(context.env.incoming, settings.variables.INLAY_METRICS_TOKEN))
      return context.text(await metrics.text());
    return context.text('Send the value of INLAY_METRICS_TOKEN as a bearer token.\n', 403);
  });
  app.route('/', consoleRoutes(settings));
  app.all('*', async ({ env: { incoming, outgoing } }) => {
    const { status, headers, body } = await forwarder.forward(incoming);
    const sized = headers.filter(([name]) => !/^(content-length|transfer-encoding)$/i.test(name));
    if (status !== 204 && status !== 304) sized.push(['content-length', String(Buffer.byteLength(body))]);
    outgoing.writeHead(status, sized.flat()).end(body);
    return RESPONSE_ALREADY_SENT;
  });
  return app;
}
