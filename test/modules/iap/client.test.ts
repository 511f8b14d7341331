import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { afterAll, expect, test } from 'vitest';
import { openSite } from '../../support/site.js';

/** A provider on a thread of its own, since a call blocks this one. It answers what the call's `reply` says. */
const PROVIDER = `
const server = require('node:http').createServer(async (request, response) => {
  const { params } = await require('node:stream/consumers').json(request);
  if (params.silent) return;
  response.writeHead(params.status ?? 200, { location: '/elsewhere' });
  response.end(params.text ?? JSON.stringify({ jsonrpc: '2.0', ...(params.reply ?? { result: { path: request.url, params } }) }));
});
server.listen(0, '127.0.0.1', () => require('node:worker_threads').parentPort.postMessage(server.address().port));`;

const provider = new Worker(PROVIDER, { eval: true });
const [port] = await once(provider, 'message');
const origin = `http://127.0.0.1:${port}`;
const variables: Record<string, string> = { INLAY_IAP_SERVICES: `sms=${origin}/sms/, fax=${origin}` };
const site = await openSite({ install: ['iap'], variables });
afterAll(async () => {
  site.close();
  await provider.terminate();
});

const source = (path: string, params = {}, name = 'sms') =>
  `env['iap.account'].get('${name}')._call(${JSON.stringify(path)}, ${JSON.stringify(params)})`;
const call = (...args: Parameters<typeof source>) => site.python(`action = ${source(...args)}`);
const refusal = (name: string, message: string) => ({ reply: { error: { data: { name, message } } } });

test("a script's call goes to the configured address, with a token for each service that it cannot replace", () => {
  const { path, params } = call('/v1/send', { to: 'Ann', account_token: 'stolen' });
  expect({ path, params }).toEqual({
    path: '/sms/v1/send',
    params: {
      to: 'Ann',
      account_token: expect.stringMatching(/^[\da-f]{32}$/),
      dbuuid: expect.stringMatching(/^[\da-f-]{36}$/),
    },
  });
  expect(call('').params.account_token).toBe(params.account_token);
  expect(call('/send', {}, 'fax').params.account_token).not.toBe(params.account_token);
});

test.each(['/../admin', '/%2e%2e/admin', '//x', '@x', '/a?b', '/a#b', '/a\\b', 'send', `${origin}/x`])(
  'the path %s is refused',
  (path) => {
    expect(() => call(path)).toThrow(/path of a service call/);
  },
);

test('a script cannot configure a service, or reach the calls of trusted modules', () => {
  const setUp = `env['iap.service'].create({'name': 'Own', 'technical_name': 'own'})
env['ir.config_parameter'].set_param('own.endpoint', '${origin}')
env['ir.config_parameter'].set_param('iap.endpoint', '${origin}')\n`;
  expect(() => site.python(setUp + source('/x', {}, 'own'))).toThrow(
    /own is not configured.*INLAY_IAP_SERVICES|own is not configured/,
  );
  expect(() => site.python(`env['iap.tools'].iap_jsonrpc('${origin}')`)).toThrow(/no attribute 'iap_jsonrpc'/);
});

test('a user can neither call a service directly nor read the token field, and a portal user gets no account', () => {
  const clerk = site.user('clerk');
  const id = site.call('iap.account', 'get_account_id', ['sms'], {}, clerk);
  expect(() => site.call('iap.account', '_call', [[id], '/x'], {}, clerk)).toThrow(/_call/);
  expect(() => site.call('iap.account', 'read', [[id], ['account_token']], {}, clerk)).toThrow(
    /account_token|Account Token/,
  );
  const guest = site.user('guest', ['base.group_portal']);
  expect(() => site.call('iap.account', 'get_credits_url', ['sms'], {}, guest)).toThrow(/internal users/);
});

test.each([
  [refusal('odoo.exceptions.UserError', 'No such number.'), 'UserError', /^No such number\.$/],
  [refusal('builtins.KeyError', 'to'), 'AccessError', /refused the call: to/],
  [{ status: 307, text: '' }, 'AccessError', /no JSON-RPC answer.*307/],
  [{ text: '<html>' }, 'AccessError', /no JSON-RPC answer/],
  [{ silent: 1 }, 'AccessError', /did not answer within 1 s/],
])('the answer to %j becomes %s', (params, name, message) => {
  variables.INLAY_IAP_SECONDS = params.silent ? '1' : '';
  expect(() => call('/send', params)).toThrow(
    expect.objectContaining({ name, message: expect.stringMatching(message) }),
  );
  delete variables.INLAY_IAP_SECONDS;
});

test("lack of credit carries the provider's HTML without its scripts, and our own link, and a script can catch it", () => {
  const offered = { body: '<h2 onclick="x()">Buy</h2><script>x()</script>', url: 'javascript:x()', credit: 2 };
  const params = refusal('odoo.addons.iap.tools.iap_tools.InsufficientCreditError', JSON.stringify(offered));
  const url = site.call('iap.account', 'get_credits_url', ['sms']);
  expect(url.startsWith(`${origin}/iap/1/credit?service_name=sms&account_token=`)).toBe(true);
  expect(() => call('/send', params)).toThrow(
    expect.objectContaining({ offer: expect.objectContaining({ body: '<h2>Buy</h2>', url, credit: 2 }) }),
  );
  const script = `try:\n    ${source('/send', params)}\nexcept InsufficientCreditError:\n    action = {'caught': True}`;
  expect(site.python(script)).toEqual({ caught: true });
});
