import { Store } from './store.js';
import type { Values } from './types.js';

/** A refusal by the server. `name` is Odoo's exception class without its module, such as `UserError`. */
export class ServerError extends Error {
  /** The field at fault, if the server knows it. */
  readonly field: string | undefined;

  constructor({ name, message, field }: { name: string; message: string; field?: string }) {
    super(message);
    this.name = name.split('.').at(-1) ?? name;
    this.field = field || undefined;
  }
}

export const requestsInFlight = new Store(0);

const EXPIRED = 'SessionExpiredException';

/** Lets the user log in again, and gives whether they did. The call that found the session ended is then repeated. */
export const sessionRenewal = new Store<(() => Promise<unknown>) | undefined>(undefined);

/** A POST unless `init` says otherwise. A refusal in plain text is thrown. */
export async function request(path: string, init: RequestInit): Promise<Response> {
  requestsInFlight.set(requestsInFlight.value + 1);
  try {
    const response = await fetch(path, { method: 'POST', ...init }).catch(() => {
      throw new ServerError({ name: 'ConnectionError', message: 'The server cannot be reached. Try again shortly.' });
    });
    if (response.status === 401 || (response.redirected && response.url.includes('/web/login')))
      throw new ServerError({ name: EXPIRED, message: 'Your session has ended.' });
    if (response.headers.get('content-type')?.includes('json') || response.ok) return response;
    throw new ServerError({ name: 'HTTPException', message: (await response.text()) || response.statusText });
  } finally {
    requestsInFlight.set(requestsInFlight.value - 1);
  }
}

export async function rpc<Result>(path: string, params: Values = {}): Promise<Result> {
  const body = JSON.stringify({ jsonrpc: '2.0', method: 'call', id: 1, params });
  const response = await request(path, { headers: { 'content-type': 'application/json' }, body });
  const reply = await response.json();
  if (!reply.error) return reply.result;
  const error = new ServerError(reply.error.data);
  if (error.name !== EXPIRED || !sessionRenewal.value) throw error;
  if (await sessionRenewal.value()) return rpc(path, params);
  throw new ServerError({ name: 'AccessDenied', message: error.message });
}

/** Posts a form, which must hold `csrf_token`, and gives the JSON of the answer. */
export async function postForm<Result>(path: string, body: FormData): Promise<Result> {
  const response = await request(path, { headers: { accept: 'application/json' }, body });
  return response.json();
}
