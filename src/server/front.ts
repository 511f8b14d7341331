// The front process's application. It does HTTP and nothing slow; all that needs the database goes to a worker.
import type { IncomingMessage } from 'node:http';
import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { LimitError } from '../orm/errors.js';
import type { Settings } from '../settings.js';
import { consoleRoutes } from './console-files.js';
import { jsonRpcError } from './faults.js';
import { bodyText, type HttpRequest, type HttpResponse, jsonResponse, respond, textResponse } from './http.js';
import type { Pool } from './workers/pool.js';
import { formatFault } from './xmlrpc.js';

/** Gives nothing if the body passes the limit; the rest of it is then read and dropped. */
function readBody(incoming: IncomingMessage, limit: number): Promise<Buffer | undefined> {
  return new Promise((resolve, reject) => {
    let chunks: Buffer[] = [];
    let size = Number(incoming.headers['content-length']) > limit ? Infinity : 0;
    incoming.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limit) chunks.push(chunk);
      else {
        chunks = [];
        resolve(undefined);
      }
    });
    incoming.on('end', () => resolve(Buffer.concat(chunks))).on('error', reject);
  });
}

/** A worker that died cannot word its own answer, so this does, in the protocol of the request. */
function lostRequest(request: HttpRequest, message: string): HttpResponse {
  if (request.url.startsWith('/xmlrpc/')) return respond(formatFault(1, message), 'text/xml');
  if (!/^\/(jsonrpc|web\/(dataset|session|action))/.test(request.url)) return textResponse(`${message}\n`, 500);
  const id = /"id"\s*:\s*(\d+|"[\w-]*")/.exec(bodyText(request))?.[1];
  return jsonResponse(jsonRpcError(id && JSON.parse(id.replace(/^0+(?=\d)/, '')), new LimitError(message)));
}

async function forward(pool: Pool, settings: Settings, incoming: IncomingMessage): Promise<HttpResponse> {
  const { method = 'GET', url = '/' } = incoming;
  if (pool.isFull) return textResponse('The server has too many requests waiting. Try again shortly.\n', 503);
  const [megabytes, setting] = url.startsWith('/base_import_module/')
    ? [settings.uploadMb, 'UPLOAD']
    : [settings.bodyMb, 'BODY'];
  const body = await readBody(incoming, megabytes * 2 ** 20);
  if (!body)
    return textResponse(`The request is larger than the limit of ${megabytes} MB (INLAY_${setting}_MB).\n`, 413);
  const headers = incoming.headers as Record<string, string>;
  const request = { method, url, headers, body, address: incoming.socket.remoteAddress ?? '' };
  const answer = await pool.perform({ kind: 'request', request, write: false });
  if (answer.kind === 'response') return answer.response;
  return lostRequest(request, answer.kind === 'failed' ? answer.message : 'The worker gave no response.');
}

export function frontApp(pool: Pool, settings: Settings): Hono<{ Bindings: HttpBindings }> {
  const app = new Hono<{ Bindings: HttpBindings }>();
  app.get('/web/health', (context) => context.json({ status: 'pass' }));
  app.route('/', consoleRoutes());
  app.all('*', async (context) => {
    const { status, headers, body } = await forward(pool, settings, context.env.incoming);
    const content = [204, 205, 304].includes(status) ? null : (body as string | Uint8Array<ArrayBuffer>);
    return new Response(content, { status, headers: [...headers, ['x-content-type-options', 'nosniff']] });
  });
  return app;
}
