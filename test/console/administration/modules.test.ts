import AdmZip from 'adm-zip';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import {
  type Console,
  expectTexts,
  field,
  model,
  module,
  openConsole,
  record,
  view,
  xml,
  zipOf,
} from '../../support/browser.js';
import { shelves } from './shelves.js';

let site: Console;
let page: Page;

beforeAll(async () => {
  site = await openConsole();
  page = await site.open('/odoo/modules');
});
// The browser logs each refusal by the server.
afterEach(() => expect(site.errors.splice(0).filter((error) => !/status of (409|422)/.test(error))).toEqual([]));
afterAll(() => site.close());

const button = (name: string) => page.getByRole('button', { name, exact: true });
const outcome = () => page.locator('.upload-outcome .alert');

async function drop(files) {
  await page
    .locator('input[name=mod_file]')
    .setInputFiles({ name: 'module.zip', mimeType: 'application/zip', buffer: zipOf(files) });
}

async function manage(entry: string) {
  await button('Manage shelves').click();
  await button(entry).click();
}

describe('the Modules page', () => {
  it('shows a fault with its source line', async () => {
    await drop(module('broken', { 'a.xml': xml(record('p', 'res.partner', { nam: 'Ann' })) }));
    await expectTexts(page.locator('.diagnostic-error pre'), [expect.stringMatching(/^2<record id="p"/)]);
  });

  it('installs a new module at once', async () => {
    await drop(shelves(1));
    await expectTexts(outcome(), ['shelves 1.0 is installed.']);
  });

  it('shows the plan of an upgrade, refuses it once it is stale, and destroys values only with consent', async () => {
    const main = await site.ref('shelves.main');
    await site.call('x_shelf', 'write', [[main], { x_note: 'Oak' }]);
    await drop(shelves(2));
    await expectTexts(page.locator('.diff-added').first(), ["+word = 'v2'"]);
    await expectTexts(page.locator('.plan-stakes li'), ['x_shelf.x_note 1 kept']);

    await site.call('x_shelf', 'write', [[main], { x_name: 'Ours' }]);
    await button('Apply').click();
    await page.getByText('This is the new plan.').waitFor();
    await expectTexts(page.locator('.plan-field', { hasText: 'x_name Ours' }), [
      'x_name Ours → Main overwrites a local edit',
    ]);

    await page.getByLabel('Remove what this version no longer has').check();
    await expectTexts(page.locator('.plan-stakes li'), ['x_shelf.x_note 1 lost']);
    expect(await button('Apply').isDisabled()).toBe(true);
    await page.getByLabel('Destroy these stored values').check();
    await button('Apply').click();
    await expectTexts(outcome(), [expect.stringMatching(/^shelves 2.0 is updated. A backup is in /)]);
    expect(await site.call('x_shelf', 'fields_get')).not.toHaveProperty('x_note');
  });

  it('exports a module as a zip', async () => {
    const [download] = await Promise.all([page.waitForEvent('download'), manage('Export')]);
    expect(new AdmZip(await download.path()).readAsText('shelves/__manifest__.py')).toContain('2.0');
  });

  it('rolls back to a version of the history', async () => {
    await manage('History');
    await button('Roll back to 1').waitFor();
    await button('Roll back to 1').click();
    await button('Roll back').click();
    await expectTexts(page.locator('[data-module=shelves] code'), ['shelves 1.0']);
  });

  it('refreshes an open form after a deploy, but only once its work is saved', async () => {
    const other = await site.open(`/odoo/action-shelves.open/${await site.ref('shelves.main')}`);
    await other.locator('[name=x_name] input').fill('Unsaved');
    await site.deploy(shelves(3));
    await other.getByText('This page will refresh once your work is saved.').waitFor();
    await expectTexts(other.locator('.edition'), ['v1']);
    await other.locator('.o_form_button_save').click();
    await expectTexts(other.locator('.edition'), ['v3']);
    expect(await other.locator('[name=x_name] input').inputValue()).toBe('Unsaved');
    await other.close();
  });

  it('uninstalls after showing what will be lost', async () => {
    await manage('Uninstall…');
    await expectTexts(page.locator('.plan-stakes li'), ['records of x_shelf 1 lost']);
    await page.getByLabel('Destroy these stored values').check();
    await button('Uninstall').click();
    await expectTexts(outcome(), [expect.stringContaining('shelves 3.0 is uninstalled.')]);
  });

  it('installs an example with one click, and its tour runs', async () => {
    await button('Install Real Estate').click();
    await expectTexts(outcome(), [expect.stringContaining('estate 1.0 is installed.')]);
    await page.locator('.o_menu_toggle').click();
    await expectTexts(page.locator('.o_tour_pointer .prose'), ['Your properties are listed here.']);
    await page.locator('.o_app[data-menu-xmlid="estate.menu_root"]').click();
    await page.locator('.o_tour_pointer').waitFor({ state: 'detached' });
    expect(await page.evaluate(() => localStorage.getItem('tour 2 estate_tour'))).toBe('done');
  });
});

describe("a module's assets", () => {
  const SCRIPTS = {
    'static/src/owl.js': "import { Component } from '@odoo/owl';\nexport class A extends Component {}",
    'static/src/throws.js': "throw new Error('Oops');",
    'static/src/sign.js': "export const SIGN = '★';",
    'static/src/look.css': '.stars { color: rgb(1, 2, 3); }',
    'static/src/main.js': `/** @odoo-module **/
      import { registry } from "@web/core/registry";
      import { _t } from "@web/core/l10n/translation";
      import { SIGN } from "./sign";
      registry.category('fields').add('stars', {
        supportedTypes: ['integer'],
        render(element, { value, update }) {
          const button = Object.assign(document.createElement('button'), { className: 'stars', textContent: SIGN + value });
          button.onclick = () => update(value + 1);
          element.append(button);
        },
      });
      registry.category('actions').add('count', async (env) => {
        env.services.notification.add(_t('%s rated', await env.services.orm.searchCount('x_film', [['x_stars', '=', 1]])));
      });
      registry.category('web_tour.tours').add('rate', {
        test: true,
        url: '/odoo',
        steps: () => [
          { trigger: '.o_app:contains(Films)', run: 'click' },
          { trigger: '.o_field_widget[name=x_name] input', run: 'edit Brazil' },
          { trigger: '.stars:first', run: 'click' },
          { trigger: '.stars:contains("1")' },
          { trigger: '.o_form_button_save', run: 'click' },
          { trigger: '.o_form_saved' },
        ],
      });`,
  };
  const data = xml(
    model('x_film'),
    field('x_film', 'x_stars', 'integer'),
    view(
      'form',
      'x_film',
      '<form><field name="x_name"/><field name="x_stars" widget="stars"/><button name="%(count)d" type="action" string="Count"/></form>',
    ),
    record('open', 'ir.actions.act_window', { name: 'Films', res_model: 'x_film', view_mode: 'form' }),
    '<menuitem id="menu" name="Films" action="open"/>',
    record('tour', 'web_tour.tour', { name: 'stored', rainbow_man_message: 'Well rated.' }),
    record('step', 'web_tour.tour.step', {
      tour_id: { ref: 'tour' },
      trigger: '.o_app:contains(Films)',
      content: 'Here.',
    }),
  ).replace('<odoo>', `<odoo>${record('count', 'ir.actions.client', { name: 'Count', tag: 'count' })}`);
  const assets = { 'web.assets_backend': Object.keys(SCRIPTS).map((path) => `films/${path}`) };

  it('warn of what the console lacks, and otherwise add styles, widgets, actions and tours', async () => {
    await page.goto('/odoo/modules');
    await drop(module('films', { 'films.xml': data, ...SCRIPTS }, { assets }));
    await expectTexts(page.locator('.diagnostic-warning .message-text'), [
      expect.stringContaining('films/static/src/owl.js: it needs @odoo/owl'),
    ]);
    await page.reload();
    await expectTexts(page.locator('.asset-warnings'), [
      expect.stringMatching(/owl.js is not loaded.*throws.js failed: Error: Oops/),
    ]);

    await page.evaluate("odoo.startTour('rate', { mode: 'auto' })");
    expect(await page.locator('.stars').evaluate((star) => getComputedStyle(star).color)).toBe('rgb(1, 2, 3)');
    await button('Count').click();
    await expectTexts(page.locator('.o_notification'), ['1 rated']);
  });

  it('can be a tour that is stored as records', async () => {
    await page.goto('/odoo?tour=stored');
    await expectTexts(page.locator('.o_tour_pointer .prose'), ['Here.']);
    await page.locator('.o_app[data-menu-xmlid="films.menu"]').click();
    await expectTexts(page.locator('.o_notification'), ['Well rated.']);
  });
});
