import { expect, test } from 'vitest';
import { Throttle } from '../../src/server/front/throttle.js';
import { Queue } from '../../src/server/workers/queue.js';
import { installation, metric, until } from '../support/server.js';
import { module, record, xml } from '../support/site.js';

test('failed logins are throttled on every route, and a stranger does not lock the administrator out', async () => {
  const { admin, url, password } = await installation({ INLAY_PROXIES: '1' }).start();
  const json = (path, params) => (secret) => [path, JSON.stringify({ params: params(secret) })];
  const routes = [
    json('/jsonrpc', (secret) => ({ service: 'common', method: 'login', args: ['db', 'admin', secret] })),
    json('/jsonrpc', (secret) => ({
      service: 'object',
      method: 'execute',
      args: ['db', 2, secret, 'res.users', 'search', []],
    })),
    json('/web/session/authenticate', (secret) => ({ login: 'admin', password: secret })),
    (secret) => [
      '/base_import_module/login_history',
      new URLSearchParams({ login: 'admin', password: secret, module: 'base' }),
    ],
    (secret) => [
      '/xmlrpc/2/common',
      `<methodCall><methodName>login</methodName><params>${['db', 'admin', secret].map((text) => `<param><value>${text}</value></param>`).join('')}</params></methodCall>`,
    ],
  ];
  const send = async (route, secret, address) => {
    const [path, body] = route(secret);
    const headers = {
      'x-forwarded-for': `1.1.1.1, ${address}`,
      ...(typeof body === 'string' && { 'content-type': 'application/json' }),
    };
    return (await fetch(url + path, { method: 'POST', body, headers })).text();
  };
  for (let n = 0; !/Too many/.test(await send(routes[n % routes.length], 'wrong', '203.0.113.9')); n++)
    expect(n).toBeLessThan(15);
  for (const route of routes) {
    await until(async () => /Too many/.test(await send(route, 'wrong', '203.0.113.9')));
    expect(await send(route, password, '203.0.113.10')).not.toMatch(/Too many|is wrong/);
  }
  expect(await admin.call('res.users', 'search_count', [[]])).toBe(1);
  expect(await metric(url, 'inlay_failed_logins_total')).toBeGreaterThan(7);
});

test('the wait doubles, ends, and covers a whole IPv6 network and guesses at many logins', () => {
  const throttle = new Throttle();
  for (let n = 0; n < 10; n++) throttle.fail(`2001:db8::${n}`, 'admin', 0);
  expect([
    throttle.waits('2001:db8:0:0:1::1', 0),
    throttle.waits('2001:db8::1', 4000),
    throttle.waits('2001:db9::1', 0),
  ]).toEqual([new Map([['admin', 4]]), undefined, undefined]);
  for (let n = 0; n < 60; n++) throttle.fail('192.0.2.1', `user${n}`, 0);
  expect(throttle.waits('192.0.2.1', 0)).toEqual(new Map([['', 1]]));
});

test('limits on size and nesting give a quick refusal that names them', async () => {
  const { url } = await installation({ INLAY_BODY_MB: '1' }).start();
  const post = (body) => fetch(`${url}/jsonrpc`, { method: 'POST', body });
  const large = await post('x'.repeat(2 ** 21));
  expect([large.status, await large.text()]).toEqual([413, expect.stringContaining('INLAY_BODY_MB')]);
  const deep = await post('['.repeat(300_000) + ']'.repeat(300_000));
  expect([deep.status, (await deep.json()).error.data.message]).toEqual([400, expect.stringContaining('nested')]);
  expect(deep.headers.get('x-request-id')).toMatch(/^[\w-]{36}$/);
  expect((await fetch(`${url}/metrics`, { headers: { 'x-forwarded-for': '203.0.113.9' } })).status).toBe(403);
  expect(await (await fetch(`${url}/web/health?db_server_status=1`)).json()).toEqual({
    status: 'pass',
    db_server_status: true,
  });
});

test('the queue has an end', () => {
  const queue = new Queue(2);
  const accepted = Array.from({ length: 3000 }, () => queue.add({ task: { kind: 'ping' }, resolve() {} }));
  expect(accepted.filter(Boolean)).toHaveLength(2000);
});

test('visitors who keep calling a slow public action leave a worker to the users', async () => {
  const { admin, url } = await installation().start();
  const values = {
    name: 'Slow',
    model_id: { ref: 'base.model_ir_filters' },
    code: 'while True:\n    pass',
    website_published: 'True',
    website_path: 'slow',
  };
  await admin.deploy(
    module('slow', { 'data.xml': xml(record('slow', 'ir.actions.server', values)) }, { depends: ['website'] }),
  );
  await until(async () => (await metric(url, 'inlay_pool_workers')) === 2);
  let answered = 0;
  for (let n = 0; n < 6; n++)
    fetch(`${url}/actions/slow`).then(
      () => answered++,
      () => {},
    );
  await until(
    async () => (await metric(url, 'inlay_pool_waiting')) === 5 && (await metric(url, 'inlay_pool_busy')) === 1,
  );
  expect([await admin.call('res.partner', 'create', [{ name: 'Served' }]), answered]).toEqual([expect.any(Number), 0]);
});
