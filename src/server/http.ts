// Requests and responses as they pass between the front process and a worker, and the routes that answer them.
import type { Environment } from '../orm/environment.js';
import { InlayError } from '../orm/errors.js';
import { stringifyJson } from '../orm/json.js';
import type { Value, Values } from '../orm/values.js';
import type { Transact } from './instance.js';
import type { Session } from './session.js';

export interface HttpRequest {
  method: string;
  /** The path and the query, as sent. */
  url: string;
  /** By lower-case name. */
  headers: Record<string, string>;
  body: Uint8Array;
  address: string;
}

export interface HttpResponse {
  status: number;
  headers: [name: string, value: string][];
  body: string | Uint8Array;
}

export interface UploadedFile {
  field: string;
  name: string;
  type: string;
  bytes: Buffer;
}

/** A request as a route sees it, inside its transaction. */
export interface WebRequest extends HttpRequest {
  /** That of the user, or of the public user for a visitor. Under `auth: 'none'` it is the superuser's. */
  env: Environment;
  session: Session;
  /** Decoded, without the query. */
  path: string;
  query: URLSearchParams;
  /** The text fields of a posted form. */
  form: URLSearchParams;
  files: UploadedFile[];
  /** The named parts of the route's path. */
  params: Record<string, string>;
  /** Makes the transaction keep nothing, although the route answers as usual. */
  discard(): void;
}

/** Work that goes on after the commit, holding no transaction, such as printing. */
export type LateResponse = (transact: Transact) => Promise<HttpResponse>;

interface RouteBase {
  /** In Hono's notation: `/a/:name`, `/a/:rest{.+}`. The routes of later modules are asked first. */
  path: string | readonly string[];
  /**
   * `user`, the default, needs a session or an API key, and `key` the latter.
   * `public` also lets visitors in, and `none` asks nothing.
   */
  auth?: 'user' | 'key' | 'public' | 'none';
  /** Takes the write lock at the start, so that long work is never done twice. */
  write?: boolean;
  /** Under `auth: 'none'`, counts it with visitors' requests, which never take the last worker. For one that runs scripts. */
  slow?: boolean;
}

export interface HttpRoute extends RouteBase {
  /** By default GET alone. */
  methods?: readonly string[];
  /** A method that may change something needs a CSRF token or an API key, unless this is `false`. */
  csrf?: false;
  /** `undefined` passes the request on to the next route that matches. */
  handle(request: WebRequest): HttpResponse | LateResponse | undefined;
  /** Answers an error, after the rollback. By default the answer is plain text. */
  fail?(error: InlayError, request: HttpRequest): HttpResponse;
}

/** A JSON-RPC call: it takes the `params` of the request and gives the `result` of the reply. */
export interface JsonRoute extends RouteBase {
  call(request: WebRequest, params: Values): Value | undefined;
}

export type Route = HttpRoute | JsonRoute;

/** A refusal with a status of its own. */
export class HttpError extends InlayError {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export class SessionExpired extends HttpError {
  constructor() {
    super(401, 'You are not logged in, or your session has ended.');
  }
}

export function respond(
  body: string | Uint8Array,
  type: string,
  status = 200,
  headers: HttpResponse['headers'] = [],
): HttpResponse {
  return { status, body, headers: [['content-type', type], ...headers] };
}

export function textResponse(text: string, status = 200): HttpResponse {
  return respond(text, 'text/plain; charset=utf-8', status);
}

export function htmlResponse(html: string, status = 200): HttpResponse {
  return respond(html, 'text/html; charset=utf-8', status);
}

export function jsonResponse(value: unknown, status = 200): HttpResponse {
  return respond(stringifyJson(value), 'application/json; charset=utf-8', status);
}

export function redirect(location: string, status = 303): HttpResponse {
  return { status, body: '', headers: [['location', location.toWellFormed().replace(/[^!-~]/gu, encodeURIComponent)]] };
}

export function bodyText({ body }: HttpRequest): string {
  return Buffer.from(body.buffer, body.byteOffset, body.byteLength)
    .toString()
    .replace(/^\ufeff/, '');
}
