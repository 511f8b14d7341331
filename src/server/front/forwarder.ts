import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Logger } from '../../orm/transaction.js';
import type { Settings } from '../../settings.js';
import { type HttpResponse, textResponse } from '../http.js';
import type { Served } from '../workers/messages.js';
import type { Pool } from '../workers/pool.js';
import { lostRequest } from './lost-request.js';
import type { Metrics } from './metrics.js';
import { Throttle } from './throttle.js';

const SLOW_SECONDS = 5;
/** The bodies that are held at one time may be this many times the largest one. */
const BODIES_HELD = 4;

function refused(status: 413 | 503, message: string): Served {
  const response = textResponse(`${message}\n`, status);
  if (status === 503) response.headers.push(['retry-after', '1']);
  return { response, route: 'none', error: status === 413 ? 'TooLarge' : 'Overloaded' };
}

const overloaded = (): Served =>
  refused(503, 'The server has too many requests waiting, or no worker for them. Try again shortly.');

/** Takes a request to a worker and back, within the limits, and leaves a trace of it. */
export class Forwarder {
  readonly #pool: Pool;
  readonly #settings: Settings;
  readonly #logger: Logger;
  readonly #metrics: Metrics;
  readonly #throttle = new Throttle();
  #heldBytes = 0;

  constructor(pool: Pool, settings: Settings, logger: Logger, metrics: Metrics) {
    this.#pool = pool;
    this.#settings = settings;
    this.#logger = logger;
    this.#metrics = metrics;
  }

  /** Each proxy adds the address that it saw at the end, so only the last ones can be believed. */
  addressOf({ headers, socket }: IncomingMessage): string {
    const { proxies } = this.#settings;
    const forwarded = proxies
      ? String(headers['x-forwarded-for'] ?? '')
          .split(',')
          .at(-proxies)
      : undefined;
    return forwarded?.trim().slice(0, 60) || (socket.remoteAddress ?? '');
  }

  async forward(incoming: IncomingMessage): Promise<HttpResponse> {
    const started = performance.now();
    const given = String(incoming.headers['x-request-id'] ?? '');
    const [id, address] = [/^[\w-]{8,64}$/.test(given) ? given : randomUUID(), this.addressOf(incoming)];
    const held = { bytes: 0 };
    const served = await this.#serve(incoming, id, address, held).finally(() => {
      this.#heldBytes -= held.bytes;
    });
    const { response, route, error = '', uid, failedLogins = [] } = served;
    const seconds = (performance.now() - started) / 1000;
    for (const login of failedLogins) this.#throttle.fail(address, login);
    this.#metrics.observe(route, response.status, error, seconds, failedLogins.length);
    // The route's pattern is logged and not its address, which may hold a secret. So may a mistyped login.
    const notable =
      failedLogins.length > 0 || error === 'LimitError' || response.status >= 500 || seconds > SLOW_SECONDS;
    const details = {
      request: id,
      method: incoming.method,
      route,
      status: response.status,
      error,
      uid,
      address,
      ms: Math.round(seconds * 1000),
    };
    this.#logger.log(
      notable ? 'warn' : 'debug',
      failedLogins.length ? 'A login failed.' : 'A request was answered.',
      details,
    );
    response.headers.push(['x-content-type-options', 'nosniff'], ['x-request-id', id]);
    return response;
  }

  async #serve(incoming: IncomingMessage, id: string, address: string, held: { bytes: number }): Promise<Served> {
    const { method = 'GET', url = '/' } = incoming;
    const body = await this.#readBody(incoming, held);
    if (!Buffer.isBuffer(body)) return body;
    const request = { method, url, headers: incoming.headers as Record<string, string>, body, address };
    const answer = await this.#pool.perform({ kind: 'request', id, request }, () => this.#throttle.waits(address));
    if (answer.kind === 'response') return answer;
    if (answer.kind !== 'failed') return overloaded();
    return { response: lostRequest(request, answer.message), route: 'none', error: 'LimitError' };
  }

  /** Once a limit is passed, the rest of the body is read and dropped. */
  #readBody(incoming: IncomingMessage, held: { bytes: number }): Promise<Buffer | Served> {
    const { uploadMb, bodyMb } = this.#settings;
    const [megabytes, setting] = incoming.url?.startsWith('/base_import_module/')
      ? [uploadMb, 'UPLOAD']
      : [bodyMb, 'BODY'];
    const declared = Number(incoming.headers['content-length'] ?? 0);
    return new Promise((resolve) => {
      const chunks: Buffer[] = [];
      const stop = (answer: Served): void => {
        incoming.off('data', take).resume();
        chunks.length = 0;
        resolve(answer);
      };
      const tooLarge = (): void =>
        stop(refused(413, `The request is larger than the limit of ${megabytes} MB (INLAY_${setting}_MB).`));
      const take = (chunk: Buffer): void => {
        chunks.push(chunk);
        held.bytes += chunk.length;
        this.#heldBytes += chunk.length;
        if (held.bytes > megabytes * 2 ** 20) tooLarge();
        else if (held.bytes > 2 ** 16 && this.#heldBytes > BODIES_HELD * Math.max(uploadMb, bodyMb) * 2 ** 20)
          stop(overloaded());
      };
      incoming
        .on('data', take)
        .on('end', () => resolve(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)));
      incoming.on('error', () => stop({ response: textResponse('The request was cut off.\n', 400), route: 'none' }));
      if (declared > megabytes * 2 ** 20) tooLarge();
    });
  }
}
