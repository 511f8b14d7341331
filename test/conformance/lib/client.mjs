import { request } from 'node:http';
import { readModule, zip } from './zip.mjs';

const RESULT_MARK = '=> ';

/** A refusal by the server. `kind` is Odoo's exception class, `Refused` for a deploy, else `Error`. */
export class ServerError extends Error {
  constructor(kind, message) {
    super(message);
    this.kind = kind;
  }
}

/** One user's connection to a server, over Odoo's public protocols only. */
export class Client {
  constructor({ url, db, login, password }) {
    Object.assign(this, { url, db, login, password });
  }

  static async connect(options) {
    const client = new Client(options);
    client.uid = await client.service('common', 'login', client.db, client.login, client.password);
    if (!client.uid) throw new ServerError('AccessDenied', `${client.login} cannot log in`);
    return client;
  }

  /** Posts a JSON-RPC call to any path and returns its result. */
  async rpc(path, params, headers = {}) {
    const { result = null, error } = await postJson(
      this.url + path,
      { jsonrpc: '2.0', method: 'call', id: 1, params },
      headers,
    );
    if (!error) return result;
    const kind = /^odoo\.exceptions\.(\w+)$/.exec(error.data?.name)?.[1] ?? 'Error';
    throw new ServerError(kind, error.data?.message ?? error.message);
  }

  service(service, method, ...args) {
    return this.rpc('/jsonrpc', { service, method, args });
  }

  call(model, method, args = [], kwargs = {}) {
    return this.service('object', 'execute_kw', this.db, this.uid, this.password, model, method, args, kwargs);
  }

  /** `search_read` as lists of values, without the ids that differ between servers: a many2one is its name. */
  async rows(model, domain, fields, kwargs = {}) {
    const found = await this.call(model, 'search_read', [domain, fields], kwargs);
    const plain = (value) => (Array.isArray(value) && typeof value[1] === 'string' ? value[1] : value);
    return found.map((row) => fields.map((name) => plain(row[name])));
  }

  /** A request without a session, as a visitor sends it. Redirects are not followed. */
  http(path, init = {}) {
    return fetch(this.url + path, { redirect: 'manual', signal: AbortSignal.timeout(300_000), ...init });
  }

  /** Logs in as a browser does and returns the headers that carry the session. */
  async session() {
    const reply = await this.http('/web/session/authenticate', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ jsonrpc: '2.0', params: { db: this.db, login: this.login, password: this.password } }),
    });
    return {
      cookie: reply.headers
        .getSetCookie()
        .map((line) => line.split(';')[0])
        .join('; '),
    };
  }

  /** Uploads a module folder, a `{ path: content }` map or a ready zip. */
  async deploy(source, { force = false } = {}) {
    const archive = Buffer.isBuffer(source) ? source : zip(typeof source === 'string' ? readModule(source) : source);
    const body = new FormData();
    const fields = { login: this.login, password: this.password, db: this.db, force: force ? '1' : '' };
    for (const [name, value] of Object.entries(fields)) body.set(name, value);
    body.set('mod_file', new Blob([archive]), 'module.zip');
    const reply = await this.http('/base_import_module/login_upload', { method: 'POST', body });
    const text = await reply.text();
    if (reply.status !== 200) throw new ServerError('Refused', text);
    return 'deployed';
  }

  /** Uninstalls a module, if it is installed. */
  async uninstall(name) {
    const ids = await this.call('ir.module.module', 'search', [
      [
        ['name', '=', name],
        ['state', '=', 'installed'],
      ],
    ]);
    if (ids.length) await this.call('ir.module.module', 'button_immediate_uninstall', [ids]);
  }

  /** The database id behind an external id, or null. */
  async ref(xmlid) {
    const dot = xmlid.indexOf('.');
    const domain = [
      ['module', '=', xmlid.slice(0, dot)],
      ['name', '=', xmlid.slice(dot + 1)],
    ];
    const [row] = await this.call('ir.model.data', 'search_read', [domain, ['res_id']]);
    return row?.res_id ?? null;
  }

  /** Runs a server action on some records. */
  runAction(actionId, model, ids) {
    const context = { active_model: model, active_id: ids[0], active_ids: ids };
    return this.call('ir.actions.server', 'run', [[actionId]], { context });
  }

  /** Creates a user in the given groups and logs in as that user. */
  async user(login, groups = ['base.group_user'], values = {}) {
    const password = `${login}-Passw0rd`;
    const groupIds = await Promise.all(groups.map((xmlid) => this.ref(xmlid)));
    await this.call('res.users', 'create', [
      { name: login, login, password, groups_id: [[6, 0, groupIds]], ...values },
    ]);
    return Client.connect({ url: this.url, db: this.db, login, password });
  }

  /** Runs code as a server action, rolls its writes back, and returns `repr(result)`. */
  async python(code) {
    this.partnerModel ??= await this.ref('base.model_res_partner');
    const action = await this.call('ir.actions.server', 'create', [
      {
        name: 'case',
        model_id: this.partnerModel,
        state: 'code',
        code: `${code.trim()}\nraise UserError(${JSON.stringify(RESULT_MARK)} + repr(result))`,
      },
    ]);
    try {
      await this.call('ir.actions.server', 'run', [[action]]);
    } catch (error) {
      if (error.kind === 'UserError' && error.message.startsWith(RESULT_MARK))
        return error.message.slice(RESULT_MARK.length);
      throw error;
    }
    throw new Error('the action ended without raising its result');
  }
}

/** Plain `node:http`, because `fetch` costs more per call than a fast server does. */
async function postJson(url, body, headers) {
  const text = await new Promise((resolve, reject) => {
    const call = request(
      url,
      { method: 'POST', timeout: 300_000, headers: { 'content-type': 'application/json', ...headers } },
      (reply) => {
        const chunks = [];
        reply
          .on('data', (chunk) => chunks.push(chunk))
          .on('end', () => resolve(Buffer.concat(chunks).toString()))
          .on('error', reject);
      },
    );
    call
      .on('error', reject)
      .on('timeout', () => call.destroy(new Error('no answer in 300 s')))
      .end(JSON.stringify(body));
  });
  return JSON.parse(text);
}
