import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { refusalOf } from '../../../modules/base/outgoing/hosts.js';
import { callsOf } from '../../support/calls.js';
import { module, openSite, record, xml } from '../../support/site.js';

const CALL = 'ir.webhook.call';

/** Answers `/<status>`, with the query's `to` as the location. `/hang` gets no answer. */
async function receiver() {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    requests.push({ method: request.method, path: pathname, headers: request.headers, body: await text(request) });
    if (pathname !== '/hang')
      response.writeHead(Number(pathname.slice(1)), { location: searchParams.get('to') ?? request.url }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  const host = `127.0.0.1:${server.address().port}`;
  return { requests, host, url: `http://${host}` };
}

const [allowed, other] = [await receiver(), await receiver()];
const variables = {};
const site = await openSite({ variables });
afterAll(() => site.close());

const admin = callsOf(site);
const partner = admin.create('res.partner', { name: 'Ann', user_id: 2 });
const state = () => admin.call(CALL, 'search_read', [[], ['state', 'attempts', 'failure_reason']])[0];

function hook(url) {
  const fields = ['name', 'user_id'].map((name) => admin.ref(`base.field_res_partner__${name}`));
  const values = {
    name: 'Tell',
    model_id: admin.ref('base.model_res_partner'),
    state: 'webhook',
    webhook_field_ids: fields,
  };
  return admin.create('ir.actions.server', { ...values, webhook_url: url });
}

const run = (id) =>
  admin.call('ir.actions.server', 'run', [[id]], { context: { active_model: 'res.partner', active_id: partner } });

async function call(url) {
  run(hook(url));
  await site.runJobs();
}

beforeEach(() => {
  admin.call(CALL, 'unlink', [admin.search(CALL)]);
  for (const { requests } of [allowed, other]) requests.length = 0;
  Object.assign(variables, { INLAY_WEBHOOK_HOSTS: allowed.host, INLAY_WEBHOOK_SECONDS: '' });
});

test('a webhook posts the record after the commit, once', async () => {
  const id = hook(`http://user:p%40ss@${allowed.host}/200`);
  run(id);
  expect(allowed.requests).toEqual([]);
  await site.runJobs();
  await site.runJobs();
  expect(allowed.requests.map(({ body }) => JSON.parse(body))).toEqual([
    { _model: 'res.partner', _id: partner, _action: `Tell(#${id})`, id: partner, name: 'Ann', user_id: 2 },
  ]);
  expect([allowed.requests[0].headers.authorization, state().state]).toEqual([`Basic ${btoa('user:p@ss')}`, 'sent']);
});

test('a request that fails calls nothing', async () => {
  const code = `env['ir.actions.server'].browse(${hook(`${allowed.url}/200`)}).with_context(active_model='res.partner', active_id=${partner}).run()`;
  expect(() => site.python(`${code}\nraise UserError('No')`)).toThrow('No');
  await site.runJobs();
  expect(allowed.requests).toEqual([]);
});

test('no host is allowed by default, which a module and the call both say', async () => {
  variables.INLAY_WEBHOOK_HOSTS = '';
  const values = {
    name: 'Tell',
    model_id: { ref: 'base.model_res_partner' },
    state: 'webhook',
    webhook_url: allowed.url,
  };
  expect(
    site.deploy(module('teller', { 'data.xml': xml(record('tell', 'ir.actions.server', values)) })).text,
  ).toContain('INLAY_WEBHOOK_HOSTS');
  await call(`${allowed.url}/200`);
  expect([allowed.requests, state()]).toMatchObject([
    [],
    { state: 'exception', failure_reason: expect.stringContaining('INLAY_WEBHOOK_HOSTS') },
  ]);
});

test('a redirect is followed only to an allowed host, which gets no password of another', async () => {
  const url = `http://user:pass@${allowed.host}/307?to=${other.url}/200`;
  await call(url);
  expect([other.requests, state().failure_reason]).toEqual([[], expect.stringContaining('redirected')]);
  variables.INLAY_WEBHOOK_HOSTS = `${allowed.host}, ${other.host}`;
  await call(url);
  expect(other.requests.map(({ method, headers }) => [method, headers.authorization])).toEqual([['POST', undefined]]);
});

test('a pointer to the result is not posted to, and endless redirects end', async () => {
  await call(`${allowed.url}/303?to=/200`);
  expect([allowed.requests.map(({ method }) => method), state().state]).toEqual([['POST', 'GET'], 'sent']);
  await call(`${allowed.url}/307`);
  expect(state()).toMatchObject({ state: 'exception', failure_reason: expect.stringContaining('more than 5') });
});

test("a receiver's fault is tried six times under one key, and a refusal once", async () => {
  await call(`${allowed.url}/503`);
  await site.runJobs();
  expect(state()).toMatchObject({ state: 'outgoing', attempts: 1 });
  for (let attempt = 0; attempt < 6; attempt++) {
    admin.write(CALL, state().id, { next_attempt: '2000-01-01 00:00:00' });
    await site.runJobs();
  }
  expect([allowed.requests.length, state().state]).toEqual([6, 'exception']);
  expect(new Set(allowed.requests.map(({ headers }) => headers['idempotency-key'])).size).toBe(1);
  await call(`${allowed.url}/404`);
  expect(state()).toMatchObject({ state: 'exception', attempts: 1 });
});

test('a receiver that hangs is given up, and holds up no other', async () => {
  variables.INLAY_WEBHOOK_SECONDS = '1';
  const hanging = hook(`${allowed.url}/hang`);
  for (let count = 0; count < 10; count++) run(hanging);
  await call(`${allowed.url}/200`);
  expect(allowed.requests.map(({ path }) => path).sort()).toEqual(['/200', '/hang']);
  expect(admin.search(CALL, [['failure_reason', 'like', 'did not answer within 1 s']])).toHaveLength(1);
});

test.each([
  ['https://hooks.example.com/a', 'hooks.example.com', true],
  ['https://HOOKS.example.com:443/a', 'other.example.com Hooks.Example.com', true],
  ['https://hooks.example.com:8443/', 'hooks.example.com', false],
  ['https://hooks.example.com/', 'hooks.example.com:8443', false],
  ['https://a.b.example.com/', '*.example.com', true],
  ['https://example.com/', '*.example.com', false],
  ['https://badexample.com/', '*.example.com', false],
  ['https://hooks.example.com@example.org/', 'hooks.example.com', false],
  ['https://hooks.example.com.example.org/', 'hooks.example.com', false],
  ['https://example.com/', '*', false],
])('%s with the list "%s" is allowed: %s', (url, hosts, expected) => {
  expect(refusalOf(new URL(url), hosts) === undefined).toBe(expected);
});
