import fc from 'fast-check';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { openSite } from '../../support/site.js';
import { post } from './calls.js';

const site = await openSite({ install: ['iap_broker'] });
afterAll(site.close);
afterEach(() => vi.useRealTimers());

let services = 0;
function service(credits = 100, values = {}) {
  const name = `service${++services}`;
  const id = site.call('iap.broker.service', 'create', [{ name, technical_name: name, ...values }]);
  const key = site.call('iap.broker.service', 'generate_key', [[id]]);
  const account = site.call('iap.broker.account', 'create', [{ service_id: id, account_token: 'customer' }]);
  if (credits) site.call('iap.broker.account', 'add_credit', [[account], credits]);
  const api = (step: string, params) => post(site.fetch, `/iap/1/${step}`, { key, ...params });
  const hold = (credit, more = {}) => api('authorize', { account_token: 'customer', credit, ...more });
  const funds = () =>
    site.run((env) =>
      ['balance', 'available'].map((field) => env.model('iap.broker.account').browse(account).get(field)),
    );
  return { id, name, key, account, api, hold, funds };
}

describe('a key', () => {
  test('is stored only as a hash, and stops working when it is replaced', async () => {
    const { id, key, hold } = service();
    expect(JSON.stringify(site.call('iap.broker.service', 'read', [[id]]))).not.toContain(key);
    const { params } = site.call('iap.broker.service', 'action_generate_key', [[id]]);
    expect([(await hold(1)).failed, typeof (await hold(1, { key: params.message }))]).toEqual([
      'AccessError',
      'string',
    ]);
  });

  test('is given to no script and to no ordinary user', () => {
    const { id, account } = service();
    expect(() => site.python(`env['iap.broker.service'].browse(${id}).generate_key()`)).toThrow(/generate_key/);
    const user = site.user('clerk');
    expect(() => site.call('iap.broker.service', 'generate_key', [[id]], {}, user)).toThrow(/may not|not allowed/);
    expect(() => site.call('iap.broker.account', 'add_credit', [[account], 5], {}, user)).toThrow(
      /may not|not allowed/,
    );
  });

  test("reaches neither another service's holds nor a service that has no key", async () => {
    const [own, other] = [service(), service()];
    site.call('iap.broker.service', 'create', [{ name: 'Keyless', technical_name: 'keyless' }]);
    const token = await own.hold(10);
    const replies = [
      await other.api('capture', { token }),
      await other.api('cancel', { token }),
      await own.api('cancel', { token: 'x' }),
    ];
    for (const key of [false, null, '']) replies.push(await own.hold(1, { key }));
    expect(new Set(replies.map((reply) => reply.failed))).toEqual(new Set(['AccessError']));
    expect(own.funds()).toEqual([100, 90]);
  });
});

describe('a hold', () => {
  test('ends at its ttl, and can then not be captured', async () => {
    const { api, hold, funds, account } = service();
    const [short] = [await hold(30, { ttl: 1 }), await hold(20, { ttl: 1 }), await hold(5)];
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 3_700_000 });
    expect([funds(), await api('capture', { token: short }), funds()]).toEqual([[100, 95], false, [100, 95]]);
    await site.runJobs();
    const holds = site.call('iap.broker.transaction', 'search_read', [[['account_id', '=', account]], ['state']]);
    expect(holds.map(({ state }) => state)).toEqual(['pending', 'expired', 'expired']);
  });

  test('is captured for no more than it holds, and stays captured', async () => {
    const { api, hold, funds } = service();
    const token = await hold(10);
    for (const credit of [10.5, -1])
      expect((await api('capture', { token, credit_to_capture: credit })).failed).toBe('UserError');
    const replies = [
      await api('capture', { token, credit_to_capture: false }),
      await api('capture', { token }),
      await api('cancel', { token }),
    ];
    expect([replies, funds()]).toEqual([
      [true, true, false],
      [90, 90],
    ]);
  });

  test.each([
    [{ credit: true }, 'TypeError'],
    [{ credit: null }, 'TypeError'],
    [{ credit: 1e-9 }, 'UserError'],
    [{ credit: 1e300 }, 'UserError'],
    [{ ttl: 0 }, 'UserError'],
    [{ ttl: '1' }, 'TypeError'],
    [{ account_token: ['customer'] }, 'TypeError'],
    [{ account_token: 'nobody' }, 'InsufficientCreditError'],
    [{ credit: 100.000001 }, 'InsufficientCreditError'],
  ])('with %j is refused with %s', async (params, failed) => {
    const { hold, funds } = service();
    expect([(await hold(1, params)).failed, funds()]).toEqual([failed, [100, 100]]);
  });

  test('of the rich test token is captured and cancelled without a trace', async () => {
    const { api, hold, funds } = service(100, { sandbox: true });
    const token = await hold(5000, { account_token: '111111' });
    expect([await api('capture', { token }), await api('cancel', { token }), funds()]).toEqual([
      true,
      true,
      [100, 100],
    ]);
    expect((await service().api('capture', { token })).failed).toBe('AccessError');
  });
});

describe('the ledger', () => {
  test('adds millionths exactly', async () => {
    const millionths = fc.array(fc.integer({ min: 1, max: 2_000_000_000 }), { minLength: 1, maxLength: 12 });
    const property = fc.asyncProperty(millionths, async (amounts) => {
      const { api, hold, funds } = service(900_000_000);
      for (const amount of amounts) await api('capture', { token: await hold(amount / 1e6) });
      const left = amounts.reduce((rest, amount) => rest - amount, 900_000_000e6) / 1e6;
      expect(funds()).toEqual([left, left]);
    });
    await fc.assert(property, { seed: 13, numRuns: 10 });
  });

  test('can be corrected but not changed or overdrawn, even by a script', async () => {
    const { account, hold, funds } = service();
    await hold(60);
    const entries = `env['iap.broker.entry'].sudo().search([('account_id', '=', ${account})])`;
    expect(() => site.python(`${entries}.write({'amount': 5})`)).toThrow(/cannot be changed/);
    expect(() => site.python(`${entries}.unlink()`)).toThrow(/cannot be changed/);
    expect(() => site.call('iap.broker.account', 'unlink', [[account]])).toThrow();
    expect(() => site.call('iap.broker.account', 'add_credit', [[account], -41])).toThrow(/only 40 credits/);
    site.python(`${entries}.create({'account_id': ${account}, 'amount': -40, 'balance': 1000})`);
    expect(funds()).toEqual([60, 0]);
  });

  test('gives trial credits once to a database and to an account, up to a limit', async () => {
    const { hold } = service(0, { trial_credits: 2, trial_limit: 2 });
    const granted = [];
    for (const [account_token, dbuuid] of [['a'], ['a', '1'], ['a', '2'], ['b', '1'], ['b', '2'], ['c', '3']]) {
      granted.push(!(await hold(2, { account_token, dbuuid })).failed);
    }
    expect(granted).toEqual([false, true, false, false, true, false]);
  });
});

describe("the customer's page", () => {
  function shop(token: string) {
    const own = service(100, { payment_instructions: 'Pay to <our> bank.' });
    const pack = site.call('iap.broker.pack', 'create', [
      { service_id: own.id, name: 'Starter', amount: 1500, price: 25 },
    ]);
    const address = `/iap/1/credit?service_name=${own.name}&account_token=${token}`;
    const order = (values = {}) =>
      site.fetch(address, {
        method: 'POST',
        body: new URLSearchParams({ pack_id: pack, customer: 'Ann', email: 'ann@example.com', ...values }),
      });
    const orders = () => site.call('iap.broker.order', 'search', [[['service_id', '=', own.id]]]);
    return { ...own, pack, address, order, orders, page: async () => (await site.fetch(address)).text() };
  }

  test('shows the balance and the history as text, and keeps its address to itself', async () => {
    const { api, hold, page, address } = shop('customer');
    await api('capture', { token: await hold(0.25, { description: '<script>alert(1)</script>' }) });
    expect(await page()).toMatch(/id="balance">99.75<.*&lt;script&gt;alert.*-0.25/s);
    expect((await site.fetch(address)).headers.get('referrer-policy')).toBe('no-referrer');
    expect(await (await site.fetch(`${address}2`)).text()).not.toContain('alert(1)');
    expect((await site.fetch('/iap/1/credit?service_name=none&account_token=a')).status).toBe(404);
  });

  test('takes an order, whose credits come once, when the operator confirms it, as the pack was then', async () => {
    const { api, name, order, orders, page, pack } = shop('newcomer');
    const balance = () => api('balance', { service_name: name, account_token: 'newcomer' });
    expect((await order()).status).toBe(303);
    expect(await page()).toMatch(/1,500 credits.*waiting for payment.*Pay to &lt;our&gt; bank/s);
    site.call('iap.broker.pack', 'write', [[pack], { amount: 7 }]);
    expect(await balance()).toBe(0);
    for (let times = 0; times < 2; times++) site.call('iap.broker.order', 'action_confirm', [orders()]);
    expect(await balance()).toBe(1500);
    expect(() => site.call('iap.broker.order', 'action_cancel', [orders()])).toThrow(/is confirmed/);
  });

  test("refuses a bad address, another service's pack, and a sixth waiting order", async () => {
    const { order, orders } = shop('customer');
    const statuses = [(await order({ email: 'ann' })).status, (await order({ pack_id: shop('x').pack })).status];
    for (let times = 0; times < 6; times++) statuses.push((await order()).status);
    expect([statuses, orders().length]).toEqual([[422, 422, 303, 303, 303, 303, 303, 422], 5]);
  });
});
