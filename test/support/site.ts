// A whole installation inside the test's own process: the real database, in memory, and the real isolate.
import { join } from 'node:path';
import { deploy } from '../../src/loader/deploy.js';
import { Report } from '../../src/loader/diagnostics.js';
import { formatDiagnostics } from '../../src/loader/diagnostics-text.js';
import { Catalog } from '../../src/loader/modules/catalog.js';
import { installTrusted } from '../../src/loader/modules/install.js';
import { callMethod } from '../../src/orm/call.js';
import type { Environment } from '../../src/orm/environment.js';
import { stringifyJson } from '../../src/orm/json.js';
import { boot, IN_MEMORY, openInstance } from '../../src/server/boot.js';
import { dispatch } from '../../src/server/dispatch.js';
import { runDueJobs } from '../../src/server/workers/jobs.js';
import { DEFAULT_SETTINGS } from '../../src/settings.js';
import { readModule, zip } from '../conformance/lib/zip.mjs';
import { freshDatabase } from './postgres.js';

export { action, field, model, module, record, view, xml } from '../conformance/lib/build.mjs';

export const PASSWORD = 'test-Passw0rd';
export const ESTATE = join(import.meta.dirname, '../../modules/examples/estate');

export type Site = Awaited<ReturnType<typeof openSite>>;

/** `install` names bundled modules; the rest overrides settings. */
export async function openSite({ install = [] as string[], ...overrides } = {} as Record<string, unknown>) {
  const settings = { ...DEFAULT_SETTINGS, data: IN_MEMORY, database: freshDatabase(), ...overrides };
  const log = [];
  await Catalog.of(settings.addons).preload();
  const instance = openInstance(settings, {
    log: (level, message, details) => log.push({ level, message, ...details }),
  });
  await boot(instance, PASSWORD);

  /** Runs one transaction as a user, by default the administrator. */
  function run<Result>(work: (env: Environment) => Result, login = 'admin'): Result {
    return instance.transact((env) => {
      const users = env.model('res.users').withContext({ active_test: false });
      return work(env.withUser(users.search([['login', '=', login]]).ensureOne().id));
    });
  }

  /** Uploads a folder, a `{ path: content }` map or a zip, and gives the diagnostics. A refused one leaves nothing. */
  function upload(source, options = {}) {
    const report = new Report();
    const archive = Buffer.isBuffer(source) ? source : zip(typeof source === 'string' ? readModule(source) : source);
    const work = (env) => deploy(env.withUser(2), { zip: archive, name: 'module.zip', ...options }, report);
    const result = instance.transact(work, { discard: () => report.failed });
    return { ok: !report.failed, result, diagnostics: report.diagnostics, text: formatDiagnostics(report.diagnostics) };
  }

  const site = {
    instance,
    log,
    run,
    upload,
    /** Like `upload`, for a module that must be accepted. */
    deploy(source, options = {}) {
      const outcome = upload(source, options);
      if (!outcome.ok) throw new Error(outcome.text);
      return outcome;
    },
    install(...names: string[]) {
      run((env) => {
        const report = new Report();
        installTrusted(env, names, report);
        if (report.diagnostics.length) throw new Error(formatDiagnostics(report.diagnostics));
      });
    },
    /** An RPC call, with its result as JSON would carry it. */
    call(model: string, method: string, args = [], keywords = {}, login = 'admin') {
      return JSON.parse(run((env) => stringifyJson(callMethod(env, { model, method, args, keywords })), login));
    },
    /** Creates a user, and gives the login. */
    user(login: string, groups = ['base.group_user'], values = {}) {
      run((env) =>
        env.model('res.users').create({ name: login, login, groups_id: groups.map((id) => env.ref(id).id), ...values }),
      );
      return login;
    },
    /** Runs code as a server action, and gives what it left in `action`. */
    python(code: string, login = 'admin') {
      const id = run(
        (env) =>
          env.model('ir.actions.server').create({ name: 'test', model_id: env.ref('base.model_res_partner').id, code })
            .id,
      );
      return site.call('ir.actions.server', 'run', [[id]], {}, login);
    },
    /** Answers a request as a worker would. `init` is that of `fetch`. */
    async fetch(url: string, init: RequestInit = {}) {
      const sent = new Request(`http://localhost${url}`, init);
      const body = new Uint8Array(await sent.arrayBuffer());
      const request = {
        method: sent.method,
        url,
        headers: { host: 'localhost', ...Object.fromEntries(sent.headers) },
        body,
        address: '127.0.0.1',
      };
      const answer = await dispatch(instance, request, { visitor: true });
      if (answer.kind !== 'response') throw new Error(`the request was not answered: ${answer.kind}`);
      const { response } = answer;
      return new Response(response.body.length ? response.body : null, response);
    },
    /** Gives each background job that is due one turn. */
    runJobs: () => runDueJobs(instance),
    close: () => instance.close(),
  };
  site.install(...(install as string[]));
  return site;
}
