import { readFileSync } from 'node:fs';
import AdmZip from 'adm-zip';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import {
  action,
  type Console,
  expectTexts,
  field,
  model,
  module,
  openConsole,
  PASSWORD,
  record,
  view,
  xml,
} from '../../support/browser.js';

const PARTS = module('parts', {
  'parts.xml': xml(
    model('x_part'),
    field('x_part', 'x_price', 'float', { field_description: 'Price' }),
    field('x_part', 'x_seen', 'datetime'),
    field('x_part', 'x_double', 'float', {
      store: { eval: 'True' },
      readonly: { eval: 'True' },
      depends: 'x_price',
      compute: "for part in self:\n    part['x_double'] = part.x_price * 2",
    }),
    action('reprice', 'x_part', 'pass'),
    view('list', 'x_part', '<list><field name="x_name"/><field name="x_price"/><field name="x_seen"/></list>'),
    record('open', 'ir.actions.act_window', { name: 'Parts', res_model: 'x_part', view_mode: 'list,form' }),
  ),
});

let site: Console;
let page: Page;

beforeAll(async () => {
  site = await openConsole();
  await site.deploy(PARTS);
  await site.call('res.users', 'write', [[2], { tz: 'Europe/Brussels' }]);
  page = await site.open('/odoo/action-parts.open');
});
afterEach(() => expect(site.errors.splice(0)).toEqual([]));
afterAll(() => site.close());

const button = (name: string) => page.getByRole('button', { name, exact: true });
const parts = async () =>
  (await site.call('x_part', 'search_read', [[], ['x_name', 'x_price', 'x_seen']])).map(({ id, ...part }) =>
    Object.values(part),
  );

async function choose(entry: string) {
  await button('Actions').click();
  await button(entry).click();
}

function give(name: string, buffer: Buffer) {
  return page.locator('input[name=file]').setInputFiles({ name, mimeType: 'application/octet-stream', buffer });
}

describe('import and export', () => {
  const STORED = [
    ['Écrou', 1234.5, '2025-07-31 12:30:00'],
    ['=1+1', -2, false],
  ];
  const saved = (price: string) =>
    Buffer.from(
      `Our parts;;\r\n\r\n NAME ;price;When\r\nÉcrou ;${price};31.07.2025 14:30\r\n;;\r\n=1+1;-2;\r\n`,
      'latin1',
    );

  it('names the row and the column of each fault, and imports nothing', async () => {
    await choose('Import records');
    await give('parts.csv', saved('dear'));
    await page.getByLabel('Field for When').selectOption('x_seen');
    await button('Import').click();
    await expectTexts(page.locator('.import-messages .alert-danger'), ['Row 4, price: "dear" is not a number.']);
    expect(await parts()).toEqual([]);
  });

  it('tests the mended file, as Excel saved it, and imports it in the time zone of the user', async () => {
    await give('mended.csv', saved('1.234,50'));
    await page.getByText('mended.csv: 2 rows').waitFor();
    await button('Test').click();
    await page.getByText('2 records can be imported.').waitFor();
    expect(await parts()).toEqual([]);
    await button('Import').click();
    await expectTexts(page.locator('.o_data_row [name=x_name]').last(), ['=1+1']);
    expect(await parts()).toEqual(STORED);
  });

  it.each(['CSV', 'xlsx'])('exports %s with no formula, and importing that restores the records', async (format) => {
    await choose('Export');
    await page.getByLabel('With ids').check();
    const [download] = await Promise.all([page.waitForEvent('download'), button(`Export as ${format}`).click()]);
    const bytes = readFileSync(await download.path());
    if (format === 'CSV')
      expect(bytes.toString()).toMatch(/"Écrou",1234.5,2025-07-31 14:30:00\r\n.*,"'=1\+1",-2,\r\n$/);
    else expect(new AdmZip(bytes).readAsText('xl/worksheets/sheet1.xml')).toMatch(/^(?!.*<f[ >]).*<v>1234.5<\/v>/s);

    await site.call('x_part', 'write', [[1, 2], { x_name: 'Spoilt', x_price: 0, x_seen: false }]);
    await choose('Import records');
    await give(download.suggestedFilename(), bytes);
    await button('Import').click();
    await page.locator('dialog').waitFor({ state: 'detached' });
    expect(await parts()).toEqual(STORED);
  });
});

describe('the code editor', () => {
  async function type(code: string) {
    await page.locator('.cm-content').press('ControlOrMeta+a');
    await page.keyboard.press('Delete');
    await page.keyboard.insertText(code);
  }

  it('shows faults below their lines while they are typed', async () => {
    await page.goto(`/odoo/action-base.action_server_action/${await site.ref('parts.reprice')}`);
    await type('log(record.x_prize)\nprint(1)');
    await expectTexts(page.locator('.code-remark'), [
      expect.stringContaining('Did you mean x_price?'),
      'The name print is not defined here. Write log(text).',
    ]);
  });

  it('tries unsaved code on chosen records, shows what it did, and keeps nothing', async () => {
    await type(
      "record['x_price'] = 5\nmodel.create({'x_name': 'Bolt'})\nmodel.browse(2).unlink()\nlog('done')\naction = {'a': 1}",
    );
    await button('Choose records').click();
    await page.locator('dialog .o_data_row', { hasText: 'Écrou' }).click();
    await page.getByText('Runs on Écrou').waitFor();
    const before = await parts();
    await button('Try it').click();
    await expectTexts(page.locator('.trial .alert'), ['It ran, and these changes were undone.']);
    await expectTexts(page.locator('.trial-changes li'), [
      'Changed x_part Écrou Price: 1234.5 → 5.0 x_double: 2469.0 → 10.0',
      'Created x_part Bolt x_name: Bolt',
      'Deleted x_part =1+1',
      expect.stringMatching(/^Deleted External Identifier/),
    ]);
    await expectTexts(page.locator('.trial pre'), ['info: done', "{'a': 1}"]);
    expect(await parts()).toEqual(before);
    expect(await site.call('ir.logging', 'search_count', [[]])).toBe(0);
  });

  it('shows the log of a trial that fails, and saves the code', async () => {
    await type("log('so far')\n1 / 0");
    await button('Try it').click();
    await expectTexts(page.locator('.trial .alert, .trial pre'), [
      expect.stringMatching(/ZeroDivisionError.*line 2/),
      'info: so far',
    ]);
    await page.locator('.o_form_button_save').click();
    await page.locator('.o_form_saved').waitFor();
    const [{ code }] = await site.call('ir.actions.server', 'read', [[await site.ref('parts.reprice')], ['code']]);
    expect(code).toBe("log('so far')\n1 / 0");
  });

  it('checks a view against its model without saving it', async () => {
    const id = await site.ref('parts.list');
    await page.goto(`/odoo/action-base.action_ui_view/${id}`);
    await type('<list>\n<field name="x_prize"/>\n</list>');
    await expectTexts(page.locator('.code-remark-error'), [expect.stringContaining('x_prize')]);
    await page.locator('.o_form_button_cancel').click();
    await page.locator('.cm-line', { hasText: 'x_seen' }).waitFor();
  });
});

describe('an ordinary user', () => {
  let own: Page;

  beforeAll(async () => {
    own = await site.open('/odoo', await site.user('ann'));
  });

  it.each([
    ['/web/action/try', { model: 'x_part', code: 'pass' }],
    ['/web/code/check', { model: 'ir.ui.view', field: 'arch', language: 'xml', code: '<a/>' }],
    ['/web/modules/export', { module: 'parts' }],
  ])('is refused %s', async (path, params) => {
    const { error } = await (await own.request.post(path, { data: { params } })).json();
    expect(error.data.name).toBe('odoo.exceptions.AccessError');
  });

  it('changes their password, and stays logged in', async () => {
    await own.locator('.o_user_menu').click();
    await own.getByRole('button', { name: 'Change password' }).click();
    await own.getByLabel('Current password').fill(PASSWORD);
    await own.getByLabel('New password', { exact: true }).fill('a new secret');
    await own.getByLabel('New password again').fill('a new secrte');
    await own.keyboard.press('Enter');
    await expectTexts(own.locator('dialog .alert'), ['The two new passwords differ.']);
    await own.getByLabel('New password again').fill('a new secret');
    await own.keyboard.press('Enter');
    await own.getByText('Your password is changed').waitFor();
    expect(await (await own.request.post('/web/session/check', { data: {} })).json()).not.toHaveProperty('error');
  });
});
