import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { action, module, openConsole, xml } from '../../support/browser.js';
import { installation } from '../../support/server.js';

test("a user whose credit has run out sees the provider's offer, and orders a pack from its link", async () => {
  const provider = await installation({ INLAY_ADDONS: join(import.meta.dirname, 'addons') }).start();
  const site = await openConsole({ INLAY_IAP_SERVICES: `coal=${provider.url}/coal` });
  onTestFinished(site.close);
  await provider.admin.deploy(module('setup', {}, { depends: ['iap_broker', 'coalroller_service'] }));
  const packs = [[0, 0, { name: 'Sack', amount: 10, price: 3 }]];
  const service = await provider.admin.call('iap.broker.service', 'create', [
    { name: 'Coal', technical_name: 'coal', pack_ids: packs },
  ]);
  const key = await provider.admin.call('iap.broker.service', 'generate_key', [[service]]);
  await provider.admin.call('ir.config_parameter', 'set_param', ['coalroller.service_key', key]);
  const roll = action('roll', '', "env['iap.account'].get('coal')._call('/roll', {'tons': 1})", {
    model_id: { ref: 'base.model_res_partner' },
  });
  const menu = '<menuitem id="menu" name="Roll Coal" action="roll"/>';
  await site.deploy(module('coalroller', { 'data.xml': xml(roll, menu) }, { depends: ['iap'] }));

  const page = await site.open();
  await page.getByText('Roll Coal').click();
  await page.getByRole('heading', { name: 'Warm our data centre for 5 credits' }).waitFor();
  const [shop] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('link', { name: 'Buy credits' }).click(),
  ]);
  await shop.getByLabel('Your name').fill('Ann');
  await shop.getByLabel('Email').fill('ann@example.com');
  await shop.getByRole('button', { name: 'Order' }).click();
  await shop.getByText('is waiting for payment').waitFor();
  expect(await provider.admin.rows('iap.broker.order', [], ['customer', 'amount', 'state'])).toEqual([
    ['Ann', 10, 'waiting'],
  ]);
  expect(site.errors).toEqual([]);
});
