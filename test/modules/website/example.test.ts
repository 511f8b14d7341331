import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { Client } from '../../conformance/lib/client.mjs';
import { startServer } from '../../conformance/lib/server.mjs';
import { chromiumPath } from '../../support/chromium.js';
import { readPdf } from '../../support/pdf.js';
import { freshDatabase } from '../../support/postgres.js';
import { childrenOf, cli, isRunning, PROJECT, until } from '../../support/server.js';
import { ESTATE } from '../../support/site.js';

let server: Awaited<ReturnType<typeof startServer>>;
let admin: Client;

beforeAll(async () => {
  const env = { INLAY_CHROMIUM: await chromiumPath(), INLAY_DATABASE: freshDatabase() };
  server = await startServer({ project: PROJECT, env });
  admin = await Client.connect(server);
  await cli('deploy', ESTATE, server.url, '--login', server.login, '--password', server.password, '--demo');
});
afterAll(() => server.stop());

test("a visitor finds the example's property and makes an offer on it", async () => {
  const { url } = server;
  const type = await admin.ref('estate.type_house');
  await admin.call('x_estate.property', 'create', [
    { x_name: 'Not listed', x_expected_price: 1, x_property_type_id: type },
  ]);
  expect(await (await fetch(`${url}/actions/api/estate`)).json()).toMatchObject([
    { name: 'Canal house', price: 480000 },
  ]);

  const browser = await chromium.launch({ executablePath: await chromiumPath() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const missing = [];
  page.on('response', (reply) => reply.status() === 404 && missing.push(reply.url()));
  await page.goto(url);
  await page.getByRole('link', { name: 'Properties' }).click();
  await page.getByRole('heading', { name: 'Properties for sale' }).waitFor();
  expect(await page.locator('article h2').allInnerTexts()).toEqual(['Canal house']);
  await page.getByRole('link', { name: 'Canal house' }).click();
  const send = async (name: string) => {
    await page.getByLabel('Name').fill(name);
    await page.getByLabel('Email').fill('zoe@example.com');
    await page.getByLabel('Offer').fill('470000');
    await page.getByRole('button', { name: 'Send the offer' }).click();
  };
  await send(' ');
  expect(await page.getByRole('alert').innerText()).toContain('give your name');
  await send('<b>Zoë</b>');
  expect(await page.getByRole('status').innerText()).toContain('We have your offer');
  const offers = await admin.call('x_estate.property.offer', 'search_read', [
    [['x_price', '=', 470000]],
    ['x_partner_id'],
  ]);
  expect([offers.map((offer) => offer.x_partner_id[1]), missing]).toEqual([['<b>Zoë</b>'], []]);
});

test('a worker prints the brochure, and its Chromium ends when it is killed', async () => {
  const house = await admin.ref('estate.demo_canal_house');
  const reply = await admin.http(`/report/pdf/estate.report_brochure/${house}`, { headers: await admin.session() });
  expect(reply.headers.get('content-disposition')).toContain('Brochure%20-%20Canal%20house.pdf');
  expect((await readPdf(reply)).map(({ text }) => text)).toEqual([expect.stringContaining('Canal house $ 480,000.00')]);

  const below = (parent: number) => childrenOf(parent).flatMap((child) => [child, ...below(child)]);
  const command = (one: number) => execFileSync('ps', ['-o', 'args=', '-p', String(one)]).toString();
  const worker = below(server.pid).find((one) => childrenOf(one).length && command(one).includes('workers/main'));
  const browser = below(worker);
  expect(browser.length).toBeGreaterThan(0);
  process.kill(worker, 'SIGKILL');
  await until(() => !browser.some(isRunning));
});
