import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { type Console, expectTexts, openConsole } from '../../support/browser.js';
import { button, column, dialog, input, pick, save } from '../gestures.js';

let site: Console;
let page: Page;

beforeAll(async () => {
  site = await openConsole();
  page = await site.open('/odoo/modules');
});
afterEach(() => expect(site.errors.splice(0)).toEqual([]));
afterAll(() => site.close());

const tab = (name: string) => page.getByRole('tab', { name, exact: true }).click();
const addLine = () => button(page, 'Add a line').click();

async function keepLine() {
  await button(dialog(page), 'Add').click();
  await page.locator('dialog').waitFor({ state: 'detached' });
}

describe('an administrator who never uses the API', () => {
  it('installs a bundled module with one click', async () => {
    await button(page, 'Install Automation Rules').click();
    await expectTexts(page.locator('.upload-outcome .alert'), ['base_automation is installed.']);
  });

  it('makes a model with a field, rights and a menu', async () => {
    await page.goto('/odoo/action-base.action_model_model/new');
    await input(page, 'name').fill('Book');
    await input(page, 'model').fill('x_book');
    await save(page);
    await page.getByText('Nobody can use this model yet').waitFor();
    await addLine();
    await input(dialog(page), 'name').fill('x_pages');
    await input(dialog(page), 'field_description').fill('Pages');
    await input(dialog(page), 'ttype').selectOption({ label: 'integer' });
    await keepLine();
    await tab('Access Rights');
    await addLine();
    const line = page.locator('.o_selected_row');
    await input(line, 'name').fill('Everybody');
    await pick(line, 'group_id', 'Internal', 'User types / Internal User');
    for (const right of ['read', 'write', 'create']) await input(line, `perm_${right}`).check();
    await button(page, 'Create a Menu').click();
    await button(page, 'Create Menu').click();
    await page.locator('dialog').waitFor({ state: 'detached' });
    await page.locator('.o_menu_toggle').click();
    await page.locator('.o_app', { hasText: 'Book' }).waitFor();
  });

  it('adds a rule that runs code, and reads its log', async () => {
    await page.goto('/odoo/action-base_automation.base_automation_act/new');
    await input(page, 'name').fill('Count');
    await pick(page, 'model_id', 'Book');
    await input(page, 'trigger').selectOption({ label: 'On creation' });
    await addLine();
    await input(dialog(page), 'name').fill('Note');
    await dialog(page).locator('.cm-content').fill('log(record.x_pages + 1)');
    await keepLine();
    await save(page);
    await site.call('x_book', 'create', [{ x_name: 'Emma', x_pages: 41 }]);
    const copy = await site.call('x_book', 'copy', [[1]]);
    expect(await site.call('x_book', 'read', [[copy].flat(), ['x_name', 'x_pages']])).toMatchObject([
      { x_name: 'Emma', x_pages: 41 },
    ]);
    await page.goto('/odoo/action-base.ir_logging_all_act');
    await expectTexts(column(page, 'message'), ['42', '42']);
  });

  it('creates a user who can log in, and finds that in the audit trail', async () => {
    await page.goto('/odoo/action-base.action_res_users/new');
    await input(page, 'name').fill('Bea');
    await input(page, 'login').fill('bea');
    await tab('Account Security');
    await input(page, 'new_password').fill('her secret');
    await save(page);
    const params = { service: 'common', method: 'login', args: ['inlay', 'bea', 'her secret'] };
    expect((await (await page.request.post('/jsonrpc', { data: { params } })).json()).result).toBeGreaterThan(2);
    await button(page, 'Technical').click();
    await page.getByRole('link', { name: 'Audit Trail' }).click();
    await column(page, 'subject').filter({ hasText: 'Bea' }).first().waitFor();
  });

  it('makes an API key that works', async () => {
    await page.locator('.o_user_menu').click();
    await button(page, 'Preferences').click();
    await tab('Account Security');
    await button(page, 'New API Key').click();
    await page.getByPlaceholder('What is the key for?').fill('Reports');
    await button(page, 'Generate key').click();
    const key = await page
      .locator('.o_field_widget[name=key]')
      .getByText(/\w{20}/)
      .innerText();
    const headers = { authorization: `Bearer ${key.trim()}`, 'content-type': 'application/json' };
    const reply = await fetch(`${site.url}/json/2/x_book/search_count`, {
      method: 'POST',
      headers,
      body: '{"domain": []}',
    });
    expect(await reply.json()).toBe(2);
  });
});
