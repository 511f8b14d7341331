import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import {
  type Console,
  ESTATE,
  expectTexts,
  module,
  openConsole,
  PASSWORD,
  record,
  xml,
  zipOf,
} from '../support/browser.js';
import { button, column, crumbs, dialog, input, pick, row, save, widget } from './gestures.js';

let site: Console;
let admin: Page;
beforeAll(async () => {
  site = await openConsole();
  admin = await site.newPage();
});
afterEach(() => expect(site.errors.splice(0)).toEqual([]));
afterAll(() => site.close());

async function logIn(page: Page, login: string, password = PASSWORD): Promise<void> {
  await page.locator('input[name=login]').fill(login);
  await page.locator('input[name=password]').fill(password);
  await page.keyboard.press('Enter');
}

function upload(source): Promise<void> {
  return admin
    .locator('input[name=mod_file]')
    .setInputFiles({ name: 'module.zip', mimeType: 'application/zip', buffer: zipOf(source) });
}

async function addOffer(page: Page, price: string, bidder: string): Promise<void> {
  const before = await page.locator('.o_data_row').count();
  await button(page, 'Add a line').click();
  // Until the new line has its defaults, the line before it may still be the selected one.
  await page.locator('.o_data_row').nth(before).waitFor();
  const line = page.locator('.o_selected_row');
  await input(line, 'x_price').fill(price);
  await pick(line, 'x_partner_id', bidder);
}

async function sell(page: Page, name: string): Promise<void> {
  await page.locator('.o_app[data-menu-xmlid="estate.menu_root"]').click();
  await button(page, 'New').click();
  await input(page, 'x_name').fill(name);
  await pick(page, 'x_property_type_id', 'Hou', 'House');
  await input(page, 'x_expected_price').fill('300000');
  await page.getByRole('tab', { name: 'Offers' }).click();
  await addOffer(page, '280000', 'Demo Buyer');
  await addOffer(page, '295000', 'Demo Buyer');
  await expect.poll(() => widget(page, 'x_best_price').innerText(), { timeout: 15_000 }).toContain('295,000.00');
  await save(page);
  await button(row(page, '295,000.00'), 'Accept').click();
  await expect
    .poll(async () => (await column(page, 'x_status').allInnerTexts()).sort(), { timeout: 15_000 })
    .toEqual(['Accepted', 'Refused']);
  await button(page.locator('.o_statusbar_buttons'), 'Sold').click();
  await expectTexts(page.locator('.o_arrow_button_current'), ['Sold']);
  const sold = await site.call('x_estate.property', 'search_read', [
    [['x_name', '=', name]],
    ['x_state', 'x_selling_price'],
  ]);
  expect(sold).toMatchObject([{ x_state: 'sold', x_selling_price: 295000 }]);
}

test('a visitor is led to the login, and reaches the home page with under 250 KB of script', async () => {
  const scripts = new Map<string, Promise<Buffer>>();
  admin.on('request', (request) => {
    if (request.resourceType() === 'script')
      scripts.set(
        request.url(),
        fetch(request.url()).then(async (reply) => Buffer.from(await reply.arrayBuffer())),
      );
  });
  await admin.goto('/');
  await logIn(admin, 'admin', 'not the password');
  await admin.getByRole('alert').waitFor();
  await logIn(admin, 'admin');
  await admin.locator('.o_home_menu').waitFor();
  const sizes = (await Promise.all(scripts.values())).map((script) => gzipSync(script).length);
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(250_000);
  admin.removeAllListeners('request');
});

test('the page runs no inline script, and cannot read its session', async () => {
  const policy = (await admin.request.get('/odoo')).headers()['content-security-policy'];
  expect(policy).toContain("default-src 'self'");
  expect(policy).not.toMatch(/script-src|unsafe-eval/);
  expect(await admin.context().cookies()).toMatchObject([{ httpOnly: true, sameSite: 'Lax' }]);
});

test('a faulty module is refused with its source line', async () => {
  await admin.locator('.o_app', { hasText: 'Modules' }).click();
  await upload(module('faulty', { 'data.xml': xml(record('one', 'res.partner', { nmae: 'Ann' })) }));
  await expectTexts(admin.locator('.diagnostic-error pre'), [
    expect.stringContaining('<field name="nmae">Ann</field>'),
  ]);
  expect(site.errors.splice(0)).toEqual([expect.stringContaining('422')]);
});

test('the administrator uploads the example, and sells a property', async () => {
  await admin.getByLabel('Import demo data').check();
  await upload(ESTATE);
  await admin.locator('.alert-success').waitFor({ timeout: 60_000 });
  await admin.getByRole('link', { name: 'Home' }).click();
  await sell(admin, 'Mill cottage');
});

test('an action that a script made survives a reload, and Back undoes it', async () => {
  await admin.locator('.oe_stat_button', { hasText: 'Offers' }).click();
  await expectTexts(crumbs(admin), ['Properties', 'Mill cottage', 'Offers on Mill cottage']);
  await admin.reload();
  await expectTexts(crumbs(admin), ['Properties', 'Mill cottage', 'Offers on Mill cottage']);
  await expectTexts(column(admin, 'x_status'), [expect.any(String), expect.any(String)]);
  await admin.goBack();
  await expectTexts(crumbs(admin), ['Properties', 'Mill cottage']);
  expect(new URL(admin.url()).pathname).toMatch(/^\/odoo\/action-estate\.action_properties\/\d+$/);
});

test('an agent sells a property, and is offered nothing that only managers may do', async () => {
  const agent = await site.newPage();
  await agent.goto('/web/login');
  await logIn(agent, await site.user('agent', ['estate.group_agent']));
  await agent.locator('.o_home_menu').waitFor();
  expect(await agent.locator('.o_app strong').allInnerTexts()).not.toContain('Modules');
  await sell(agent, 'Dune villa');
  expect(await agent.locator('.o_menu_sections').innerText()).not.toContain('Settings');
  await button(agent, 'Actions').click();
  await button(agent, 'Duplicate').waitFor();
  expect(await button(agent, 'Delete').count()).toBe(0);
});

test('an ended session asks for the password on the spot, and then finishes the save', async () => {
  await input(admin, 'x_postcode').fill('1011');
  await admin.context().clearCookies();
  await admin.locator('.o_form_button_save').click();
  await dialog(admin).getByLabel('Password').fill(PASSWORD);
  await admin.keyboard.press('Enter');
  await admin.locator('.o_form_saved').waitFor();
  expect(
    await site.call('x_estate.property', 'search_count', [
      [
        ['x_postcode', '=', '1011'],
        ['x_name', '=', 'Mill cottage'],
      ],
    ]),
  ).toBe(1);
});
