import type { Site } from './site.js';

/** The everyday RPC calls of one user. */
export function callsOf(site: Site, login = 'admin') {
  const call = (model, method, args = [], keywords = {}) => site.call(model, method, args, keywords, login);
  return {
    call,
    create: (model, values = {}, context = {}) => call(model, 'create', [values], { context }),
    write: (model, id, values) => call(model, 'write', [[id], values]),
    search: (model, domain = []) => call(model, 'search', [domain]),
    /** One field of one record; a many2one is its id. */
    get: (model, id, name, context = {}) => call(model, 'read', [[id], [name]], { context, load: null })[0][name],
    ref: (xmlid) => site.run((env) => env.ref(xmlid).id),
  };
}

export type Calls = ReturnType<typeof callsOf>;

/** Logs in as a browser does, and gives the headers that carry the session and its CSRF token. */
export async function logIn(site: Site, login: string, password: string) {
  const reply = await site.fetch('/web/session/authenticate', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ params: { login, password } }),
  });
  const { result } = await reply.json();
  return { cookie: reply.headers.get('set-cookie').split(';')[0], 'x-csrf-token': result.csrf_token };
}
