// A real server and a real Chromium, for the tests of the console. They use what the last build left in dist/.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type BrowserContextOptions, chromium, type Locator, type Page, type Route } from 'playwright-core';
import { expect } from 'vitest';
import { ADMIN_PASSWORD, startServer } from '../conformance/lib/server.mjs';
import { readModule, zip } from '../conformance/lib/zip.mjs';
import { chromiumPath } from './chromium.js';

export { action, field, model, module, record, view, xml } from '../conformance/lib/build.mjs';

const ROOT = join(import.meta.dirname, '../..');
export const ESTATE = join(ROOT, 'modules/examples/estate');
/** That of every user that these tests make, too. */
export const PASSWORD = ADMIN_PASSWORD;

/** A folder or a `{ path: content }` map, as a zip. */
export function zipOf(source): Buffer {
  return zip(typeof source === 'string' ? readModule(source) : source);
}

/** Waits until the texts of the matching elements are these, with runs of white space as one space. */
export async function expectTexts(locator: Locator, texts: unknown[]): Promise<void> {
  const read = async () => (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
  await expect.poll(read, { timeout: 15_000, interval: 25 }).toEqual(texts);
}

/** Holds back each call of a page for up to this long, to bring out tests and pages that count on a quick answer. */
const LATENCY_MS = Number(process.env.INLAY_TEST_LATENCY_MS ?? 0);

async function delay(route: Route): Promise<void> {
  await sleep(Math.random() * LATENCY_MS);
  await route.fallback();
}

export type Console = Awaited<ReturnType<typeof openConsole>>;

/** `env` holds settings of the server, such as `INLAY_WORKERS`. */
export async function openConsole(env: Record<string, string> = {}) {
  // The browser comes first: if it cannot start, no server is left running.
  const browser = await chromium.launch({ executablePath: await chromiumPath() });
  const server = await startServer({ project: ROOT, env });
  const { url } = server;
  /** What any page threw or logged as an error. A test ends by expecting none. */
  const errors: string[] = [];

  /** An RPC call by the administrator. */
  async function call(model: string, method: string, args = [], keywords = {}) {
    const params = {
      service: 'object',
      method: 'execute_kw',
      args: ['inlay', 2, PASSWORD, model, method, args, keywords],
    };
    const request = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ params }),
    };
    const reply = await (await fetch(`${url}/jsonrpc`, request)).json();
    if (reply.error) throw new Error(reply.error.data.message);
    return reply.result;
  }

  async function ref(externalId: string): Promise<number> {
    const [module, name] = externalId.split('.');
    const domain = [
      ['module', '=', module],
      ['name', '=', name],
    ];
    return (await call('ir.model.data', 'search_read', [domain, ['res_id']]))[0].res_id;
  }

  /** A page of a visitor who has not logged in. */
  async function newPage(options: BrowserContextOptions = {}): Promise<Page> {
    const context = await browser.newContext({ baseURL: url, viewport: { width: 1366, height: 820 }, ...options });
    context.setDefaultTimeout(20_000);
    if (LATENCY_MS) await context.route('**/web/**', delay);
    const page = await context.newPage();
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    page.on(
      'console',
      (message) => message.type() === 'error' && errors.push(`${message.text()} ${message.location().url}`),
    );
    return page;
  }

  return {
    url,
    errors,
    call,
    ref,
    newPage,
    /** Uploads a folder or a `{ path: content }` map, which must be accepted. */
    async deploy(source, { demo = false } = {}) {
      const body = new FormData();
      for (const [name, value] of Object.entries({ login: 'admin', password: PASSWORD, with_demo: `${demo}` }))
        body.set(name, value);
      body.set('mod_file', new Blob([zipOf(source)]), 'module.zip');
      const reply = await fetch(`${url}/base_import_module/login_upload`, { method: 'POST', body });
      if (!reply.ok) throw new Error(await reply.text());
    },
    /** Creates a user, and gives the login. */
    async user(login: string, groups = ['base.group_user'], values = {}) {
      const ids = await Promise.all(groups.map(ref));
      await call('res.users', 'create', [{ name: login, login, password: PASSWORD, groups_id: ids, ...values }]);
      return login;
    },
    /** A page of a user who is logged in, at an address. `options` are those of a browser context. */
    async open(path = '/odoo', login = 'admin', options: BrowserContextOptions = {}): Promise<Page> {
      const page = await newPage(options);
      await page.request.post('/web/session/authenticate', { data: { params: { login, password: PASSWORD } } });
      await page.goto(path);
      await page.locator('.o_web_client').waitFor();
      return page;
    },
    async close() {
      await Promise.all([browser.close(), server.stop()]);
    },
  };
}
