// A worker's way from a request to its response.
import { isBusy } from '../db/database.js';
import type { Environment } from '../orm/environment.js';
import type { InlayError } from '../orm/errors.js';
import { parseJson } from '../orm/json.js';
import { asValues, type Values } from '../orm/values.js';
import { type Attempts, TooManyAttempts, watchAttempts } from './attempts.js';
import { userOfApiKey } from './credentials.js';
import { asRefusal, jsonRpcError, statusOf } from './faults.js';
import { type Form, readForm } from './form.js';
import {
  bodyText,
  HttpError,
  type HttpRequest,
  type HttpResponse,
  jsonResponse,
  type LateResponse,
  type Route,
  redirect,
  SessionExpired,
  textResponse,
  type WebRequest,
} from './http.js';
import type { Instance } from './instance.js';
import { accepts, decoded, matchingRoutes } from './router.js';
import { Session } from './session.js';
import { userEnvironment } from './user-context.js';
import type { Answer, Grant } from './workers/messages.js';

/** What an error must know of how far the request came. */
interface Progress {
  route?: Route;
  rpcId?: Values[string];
  discarded?: boolean;
  uid?: number;
  grant: Grant;
  attempts: Attempts;
}

/** The route wants the write lock from the start, and the transaction began without it. */
class NeedsLock extends Error {}

/** The request is a visitor's, and has none of the places that visitors share. */
class NeedsPlace extends Error {}

/** A page on another site can post a form here, but cannot set a header or send JSON. */
function checkOrigin(route: Route, request: WebRequest): void {
  if ('call' in route) {
    if (/^application\/json/.test(request.headers['content-type'] ?? '') || request.path === '/jsonrpc') return;
    throw new HttpError(400, 'A JSON-RPC request needs the content type application/json.');
  }
  if (route.csrf === false || ['GET', 'HEAD', 'OPTIONS'].includes(request.method)) return;
  const token =
    request.form.get('csrf_token') ?? request.headers['x-csrf-token'] ?? request.query.get('csrf_token') ?? '';
  if (!request.session.isCsrfToken(token))
    throw new HttpError(400, 'The CSRF token is missing or out of date. Reload the page.');
}

function authorize(route: Route, request: WebRequest, progress: Progress): Environment {
  const { env, session } = request;
  const key = route.auth === 'none' ? undefined : /^bearer\s+(\S+)/i.exec(request.headers.authorization ?? '')?.[1];
  const keyUser = key ? userOfApiKey(env, key) : undefined;
  if (key && !keyUser) throw new HttpError(401, 'The API key is not valid.');
  if (!key && route.auth === 'key')
    throw new HttpError(401, 'Send an API key in the header "Authorization: Bearer KEY".');
  const uid = route.auth === 'none' ? 0 : (keyUser ?? session.uid);
  if (!uid && (route.auth ?? 'user') === 'user') throw new SessionExpired();
  if (!keyUser) checkOrigin(route, request);
  if (!uid && (route.auth === 'public' || route.slow) && !progress.grant.visitor) throw new NeedsPlace();
  progress.uid = uid || undefined;
  return route.auth === 'none' ? env : userEnvironment(env, uid || env.ref('base.public_user').id);
}

function readMessage(request: HttpRequest): Values {
  try {
    return asValues(parseJson(bodyText(request) || '{}'), 'A JSON-RPC request');
  } catch (error) {
    throw new HttpError(400, (error as Error).message);
  }
}

function answer(route: Route, request: WebRequest, progress: Progress): HttpResponse | LateResponse | undefined {
  if (!('call' in route)) return route.handle({ ...request, env: authorize(route, request, progress) });
  const message = readMessage(request);
  progress.rpcId = message.id;
  const result = route.call(
    { ...request, env: authorize(route, request, progress) },
    asValues(message.params, 'params'),
  );
  return jsonResponse({ jsonrpc: '2.0', id: message.id ?? null, result: result ?? null });
}

function serve(env: Environment, request: HttpRequest, form: Form, progress: Progress): HttpResponse | LateResponse {
  const [target = '', search = ''] = request.url.split(/\?(.*)/s);
  const session = new Session(env, request);
  watchAttempts(env, progress.attempts);
  const discard = (): void => {
    progress.discarded = true;
  };
  const base = {
    ...request,
    ...form,
    env,
    session,
    discard,
    path: decoded(target),
    query: new URLSearchParams(search),
  };
  const matches = matchingRoutes(env, target);
  for (const [route, params] of matches.filter(([one]) => accepts(one, request.method))) {
    if (route.write && !progress.grant.write) throw new NeedsLock();
    progress.route = route;
    const response = answer(route, { ...base, params }, progress);
    if (typeof response === 'object' && session.cookie) response.headers.push(['set-cookie', session.cookie]);
    if (response) return response;
  }
  progress.route = undefined;
  const wrongMethod = matches.some(
    ([route]) => !accepts(route, request.method) && [route.path].flat().includes(target),
  );
  throw wrongMethod
    ? new HttpError(405, `This address does not take ${request.method}.`)
    : new HttpError(404, 'Nothing is at this address.');
}

function failure(error: InlayError, request: HttpRequest, { route, rpcId }: Progress): HttpResponse {
  if (route && 'call' in route) return jsonResponse(jsonRpcError(rpcId, error), statusOf(error) === 400 ? 400 : 200);
  if (route?.fail) return route.fail(error, request);
  if (error instanceof SessionExpired && request.method === 'GET')
    return redirect(`/web/login?redirect=${encodeURIComponent(request.url)}`);
  return textResponse(`${error.fullMessage}\n`, statusOf(error));
}

function served(response: HttpResponse, { route, uid, attempts }: Progress, error?: InlayError): Answer {
  if (error instanceof TooManyAttempts) response.headers.push(['retry-after', String(error.seconds)]);
  const pattern = [route?.path ?? 'none'].flat()[0] ?? '';
  return { kind: 'response', response, route: pattern, error: error?.name, uid, failedLogins: attempts.failed };
}

/** A request that is deferred has changed nothing, and is to be sent again with more granted. */
export async function dispatch(instance: Instance, request: HttpRequest, grant: Grant): Promise<Answer> {
  const progress: Progress = { grant, attempts: { waits: grant.waits, failed: [] } };
  try {
    const form = await readForm(request);
    const options = { write: grant.write, discard: () => Boolean(progress.discarded) };
    const response = instance.transact((env) => serve(env, request, form, progress), options);
    return served(typeof response === 'function' ? await response(instance.transactInTurn) : response, progress);
  } catch (error) {
    if (error instanceof NeedsLock) return dispatch(instance, request, { ...grant, write: true });
    if (error instanceof NeedsPlace) return { kind: 'visitor' };
    if (isBusy(error)) return { kind: 'busy' };
    const refusal = asRefusal(error, instance.logger);
    return served(failure(refusal, request, progress), progress, refusal);
  }
}

/** Answers a GET inside the server, with the rights of `env` and no session. `undefined` if no route takes it. */
export function getAs(env: Environment, url: string): HttpResponse | LateResponse | undefined {
  const { pathname, searchParams: query } = new URL(url, 'http://localhost');
  const request = { method: 'GET', url, headers: {}, body: new Uint8Array(), address: '' };
  const form = { form: new URLSearchParams(), files: [] };
  const base = { ...request, ...form, env, query, path: decoded(pathname), session: new Session(env, request) };
  for (const [route, params] of matchingRoutes(env, pathname)) {
    const response = 'handle' in route && accepts(route, 'GET') && route.handle({ ...base, params, discard: () => {} });
    if (response) return response;
  }
  return undefined;
}
