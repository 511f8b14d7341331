import http from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { installation, until } from '../../support/server.js';
import { module, openSite } from '../../support/site.js';
import { post } from '../iap_broker/calls.js';
import { ENGLISH, pdf } from '../invoice_extract/invoices.js';

// A site in this process blocks it, and would miss that a server has closed an idle connection.
http.globalAgent = new http.Agent({ keepAlive: false });

const ADDONS = join(import.meta.dirname, 'addons');

async function serve(depends: string[], env = {}) {
  const server = await installation({ INLAY_ADDONS: ADDONS, ...env }).start();
  await server.admin.deploy(module('setup', {}, { depends }));
  return server;
}

async function sellCoal(admin) {
  const service = await admin.call('iap.broker.service', 'create', [{ name: 'Coal', technical_name: 'coal' }]);
  const pack = await admin.call('iap.broker.pack', 'create', [
    { service_id: service, name: 'Sack', amount: 10, price: 3 },
  ]);
  return { service, pack, key: await admin.call('iap.broker.service', 'generate_key', [[service]]) };
}

test('one server buys a service from another: it runs out, orders a pack, and pays only for what it gets', async () => {
  const provider = await serve(['iap_broker', 'coalroller_service']);
  const customer = await serve(['iap'], { INLAY_IAP_SERVICES: `coal=${provider.url}/coal` });
  const { pack, key } = await sellCoal(provider.admin);
  await provider.admin.call('ir.config_parameter', 'set_param', ['coalroller.service_key', key]);
  const [model] = await customer.admin.call('ir.model', 'search', [[['model', '=', 'res.partner']]]);
  const code = "action = {'got': env['iap.account'].get('coal')._call('/roll', {'tons': env.context['tons']})}";
  const script = await customer.admin.call('ir.actions.server', 'create', [
    { name: 'Roll', model_id: model, state: 'code', code },
  ]);
  const roll = (tons: number) => customer.admin.call('ir.actions.server', 'run', [[script]], { context: { tons } });
  const credits = () => customer.admin.call('iap.account', 'get_credits', ['coal']);

  const offer = JSON.parse((await roll(2).catch((error) => error)).message);
  expect(offer).toMatchObject({ service_name: 'coal', credit: 5, body: expect.stringContaining('data centre for 5') });
  await fetch(offer.url, {
    method: 'POST',
    body: new URLSearchParams({ pack_id: pack, customer: 'Ann', email: 'ann@example.com' }),
  });
  await provider.admin.call('iap.broker.order', 'action_confirm', [
    await provider.admin.call('iap.broker.order', 'search', [[]]),
  ]);

  expect([await roll(2), await credits()]).toEqual([{ got: '2 tons rolled' }, 8]);
  await expect(roll(0)).rejects.toMatchObject({ kind: 'UserError', message: 'There is no coal.' });
  // These meet each other at the customer's write lock, and must still call the provider once each.
  await Promise.all([roll(0.5), roll(0.5), roll(0.5), roll(0.5)]);
  expect(await credits()).toBe(6);
  expect(await (await fetch(offer.url)).text()).toContain('Rolling coal');
});

test('a provider charges through a broker on another server, and cancels the hold if its work fails', async () => {
  const broker = await serve(['iap_broker']);
  const { service, key } = await sellCoal(broker.admin);
  const account = await broker.admin.call('iap.broker.account', 'create', [
    { service_id: service, account_token: 'ann' },
  ]);
  await broker.admin.call('iap.broker.account', 'add_credit', [[account], 6]);
  const provider = await openSite({
    install: ['coalroller_service'],
    addons: [ADDONS],
    variables: { INLAY_IAP_ENDPOINT: broker.url },
  });
  provider.call('ir.config_parameter', 'set_param', ['coalroller.service_key', key]);
  const roll = (tons: number) => post(provider.fetch, '/coal/roll', { account_token: 'ann', tons });
  expect([(await roll(0)).failed, await roll(1.5), (await roll(1)).failed]).toEqual([
    'UserError',
    '1.5 tons rolled',
    'InsufficientCreditError',
  ]);
  expect(await broker.admin.rows('iap.broker.transaction', [], ['state', 'captured'])).toEqual([
    ['captured', 1.5],
    ['cancelled', 0],
  ]);
  provider.close();
});

test('an invoice that was accepted before the server was killed is read after it, and charged once', async () => {
  const site = installation();
  const first = await site.start();
  await first.admin.deploy(module('setup', {}, { depends: ['invoice_extract'] }));
  const [service] = await first.admin.call('iap.broker.service', 'search', [[]]);
  const account = await first.admin.call('iap.broker.account', 'create', [
    { service_id: service, account_token: 'ann' },
  ]);
  await first.admin.call('iap.broker.account', 'add_credit', [[account], 3]);
  const sent = { account_token: 'ann', documents: [pdf(ENGLISH).toString('base64')] };
  const { document_id: id } = await first.admin.rpc('/iap/invoice_extract/parse', sent);
  const begun = ['|', ['attempts', '=', 1], ['state', '=', 'done']];
  await until(() => first.admin.call('invoice.extract.document', 'search_count', [begun]));
  await first.stop('SIGKILL');

  const { admin } = await site.start();
  const result = async () => (await admin.rpc('/iap/invoice_extract/get_results', { documents_ids: [id] }))[id];
  await until(async () => (await result()).status_code !== 1);
  expect((await result()).results[0].invoice_id.selected_value.content).toBe('HT-20931');
  expect(await admin.rows('iap.broker.account', [], ['balance', 'available'])).toEqual([[2, 2]]);
});
