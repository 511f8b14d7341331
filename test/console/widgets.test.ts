import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import {
  action,
  type Console,
  expectTexts,
  field,
  model,
  module,
  openConsole,
  record,
  view,
  xml,
} from '../support/browser.js';
import { button, column, dialog, drag, fromMenu, input, pick, row, save, widget } from './gestures.js';

const own = (name, type, values = {}) => field('x_kit', `x_${name}`, type, { field_description: name, ...values });
const bound = { binding_model_id: { ref: 'model_x_kit' } };
const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';

const KIT = module('kit', {
  'kit.xml': xml(
    model('x_kit'),
    model('x_piece'),
    field('x_piece', 'x_kit_id', 'many2one', { relation: 'x_kit' }),
    field('x_piece', 'x_detail', 'char'),
    ...['mail', 'phone', 'site', 'code'].map((name) =>
      own(name, 'char', { required: { eval: name === 'code' ? 'True' : 'False' } }),
    ),
    ...['color', 'sequence', 'count'].map((name) => own(name, 'integer')),
    ...['share', 'done'].map((name) => own(name, 'float')),
    ...['from', 'to'].map((name) => own(name, 'date')),
    own('star', 'boolean'),
    own('photo', 'binary'),
    own('state', 'selection', { selection: "[('normal', 'Open'), ('blocked', 'Stuck'), ('done', 'Done')]" }),
    own('user_id', 'many2one', { relation: 'res.users' }),
    own('company_ids', 'many2many', { relation: 'res.company' }),
    own('about', 'reference', { selection: "[('res.partner', 'Contact'), ('res.company', 'Company')]" }),
    own('piece_ids', 'one2many', { relation: 'x_piece', relation_field: 'x_kit_id' }),
    record('kits', 'ir.actions.act_window', { name: 'Kits', res_model: 'x_kit', view_mode: 'list,kanban,form' }),
    action('refuse', 'x_kit', "raise UserError('<b>Not now</b>')", { name: 'Refuse', ...bound }),
    action('visit', 'x_kit', "action = {'type': 'ir.actions.act_url', 'url': '/web/health', 'target': 'new'}", {
      name: 'Visit',
      ...bound,
    }),
    '<template id="label"><t t-foreach="docs" t-as="kit"><h1 t-out="kit.x_name"/></t></template>',
    record('print', 'ir.actions.report', {
      name: 'Label',
      model: 'x_kit',
      report_name: 'kit.label',
      report_type: 'qweb-html',
      binding_type: 'report',
      ...bound,
    }),
    '<menuitem id="root" name="Kits" action="kits"/>',
    view(
      'cards',
      'x_kit',
      `<kanban default_order="x_sequence, id"><field name="x_sequence" widget="handle"/>
      <templates><t t-name="card"><field name="x_name"/></t></templates></kanban>`,
    ),
    view(
      'form',
      'x_kit',
      `<form><sheet><field name="x_photo" widget="image" class="oe_avatar"/>
      <div class="oe_title"><h1><field name="x_star" widget="boolean_favorite"/><field name="x_name"/></h1></div>
      <group><group>
        <field name="x_mail" widget="email"/><field name="x_phone" widget="phone"/><field name="x_site" widget="url"/>
        <field name="x_code" required="0"/><field name="x_user_id" widget="many2one_avatar_user"/><field name="x_about"/>
        <field name="x_company_ids" widget="many2many_checkboxes"/>
      </group><group>
        <field name="x_from" widget="daterange" options="{'end_date_field': 'x_to'}"/><field name="x_share" widget="percentage"/>
        <field name="x_done" widget="progressbar" options="{'editable': True}"/><field name="x_color" widget="color_picker"/>
        <field name="x_state" widget="state_selection"/><field name="x_state" widget="badge" decoration-danger="x_state == 'blocked'"/>
        <field name="x_count"/>
      </group></group>
      <field name="x_piece_ids"><list><field name="x_name"/></list>
        <form><group><field name="x_name" required="1"/><field name="x_detail"/></group></form></field></sheet></form>`,
    ),
  ),
  'i18n/fr.po':
    '#: model:ir.model.fields,field_description:kit.field_x_kit_x_count\nmsgid "count"\nmsgstr "quantité"\n',
});

let site: Console;
let page: Page;
let id: number;
beforeAll(async () => {
  site = await openConsole();
  await site.deploy(KIT);
  [id] = await site.call('x_kit', 'create', [['First', 'Second', 'Third'].map((x_name) => ({ x_name, x_code: 'K' }))]);
  page = await site.open(`/odoo/action-kit.kits/${id}`);
});
afterEach(() => expect(site.errors.splice(0)).toEqual([]));
afterAll(() => site.close());

const stored = async (...fields: string[]) => (await site.call('x_kit', 'read', [[id], fields]))[0];

test('each widget writes its value', async () => {
  await button(page, 'star').click();
  await input(page, 'x_site').fill('example.com/kit');
  await pick(page, 'x_user_id', 'Admin', 'Administrator');
  await input(page, 'x_about').selectOption('res.partner');
  await widget(page, 'x_about').locator('input').fill('Administrator');
  await page.getByRole('option', { name: 'Administrator' }).click();
  await widget(page, 'x_company_ids').getByRole('checkbox').click();
  await input(page, 'x_from').fill('3/4/2031');
  await page.getByLabel('to', { exact: true }).fill('3/9/2031');
  await input(page, 'x_share').fill('7');
  await input(page, 'x_done').fill('40');
  await fromMenu(page, 'color: No colour', 'Teal');
  await fromMenu(page, 'state: none', 'Stuck');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Choose photo').click()]);
  await chooser.setFiles({ name: 'dot.png', mimeType: 'image/png', buffer: Buffer.from(PIXEL, 'base64') });
  await widget(page, 'x_photo').locator('img').waitFor();
  await save(page);
  const expected = {
    x_star: true,
    x_user_id: [2, 'Administrator'],
    x_about: `res.partner,${await site.ref('base.partner_admin')}`,
    x_company_ids: [1],
    x_from: '2031-03-04',
    x_to: '2031-03-09',
    x_share: 0.07,
    x_done: 40,
    x_color: 7,
    x_state: 'blocked',
    x_photo: PIXEL,
  };
  expect(await stored(...Object.keys(expected))).toEqual({ id, ...expected });
  await expectTexts(page.locator('.badge.tone-danger'), ['Stuck']);
  expect(await widget(page, 'x_site').getByRole('link').getAttribute('href')).toBe('https://example.com/kit');
});

test('a link never runs code, and text that names no record is not dropped silently', async () => {
  await input(page, 'x_site').fill('javascript://%0aalert(1)');
  expect(await widget(page, 'x_site').getByRole('link').count()).toBe(0);
  await input(page, 'x_user_id').fill('Nobody');
  await input(page, 'x_site').click();
  await expectTexts(page.locator('.notice-warning p'), ['"Nobody" was not kept. Choose a record from the list.']);
  await button(page, 'Discard').click();
  await expect.poll(() => input(page, 'x_site').inputValue(), { timeout: 15_000 }).toBe('example.com/kit');
});

test("the server's refusal of a value is shown at its field", async () => {
  await input(page, 'x_code').fill('');
  await page.locator('.o_form_button_save').click();
  await expectTexts(widget(page, 'x_code').getByRole('alert'), [expect.stringContaining('code')]);
  await input(page, 'x_code').fill('L');
  await save(page);
});

test('a line is edited in its own form, and only its record saves it', async () => {
  await button(page, 'Add a line').click();
  await input(dialog(page), 'x_name').fill('Bolt');
  await input(dialog(page), 'x_detail').fill('M6');
  await button(dialog(page), 'Add').click();
  await row(page, 'Bolt').click();
  await input(dialog(page), 'x_name').fill('Mistake');
  await page.keyboard.press('Escape');
  await button(page.getByRole('dialog', { name: 'Save your changes?' }), 'Discard').click();
  await expectTexts(column(page, 'x_name'), ['Bolt']);
  expect(await site.call('x_piece', 'search_count', [[]])).toBe(0);
  await save(page);
  expect(await site.call('x_piece', 'search_read', [[], ['x_name', 'x_detail']])).toMatchObject([
    { x_name: 'Bolt', x_detail: 'M6' },
  ]);
});

test('actions refuse in plain text, open addresses and print', async () => {
  await fromMenu(page, 'Actions', 'Refuse');
  await expectTexts(dialog(page).locator('.message-text'), ['<b>Not now</b>']);
  await page.keyboard.press('Escape');
  const [tab] = await Promise.all([page.context().waitForEvent('page'), fromMenu(page, 'Actions', 'Visit')]);
  await tab.waitForURL('**/web/health');
  await tab.close();
  await fromMenu(page, 'Print', 'Label');
  await expectTexts(page.frameLocator('.report-preview').locator('h1'), ['First']);
  await page.keyboard.press('Escape');
});

test('the form, the list, the cards and the home page break no rule of accessibility', async () => {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const faults = async (ready: string) => {
    await page.locator(ready).first().waitFor();
    const { violations } = await page.evaluate(() => axe.run({ exclude: ['.notifications'] }));
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  };
  expect(await faults('.o_form_sheet')).toEqual([]);
  await button(page.locator('.o_breadcrumb'), 'Kits').click();
  expect(await faults('.o_list_view .o_data_row')).toEqual([]);
  await button(page, 'Kanban').click();
  expect(await faults('.o_kanban_record')).toEqual([]);
  await page.getByRole('link', { name: 'Home' }).click();
  expect(await faults('.o_app')).toEqual([]);
});

test('a menu is found by keyboard, and cards with a handle are put in order', async () => {
  await page.keyboard.press('Control+k');
  await dialog(page).getByRole('combobox').fill('kits');
  await page.keyboard.press('Enter');
  await button(page, 'Kanban').click();
  const cards = page.locator('.o_kanban_record');
  await drag(page, cards.first(), page.locator('.o_kanban_record', { hasText: 'Third' }).locator('.o_field_widget'));
  await expect.poll(() => stored('x_sequence'), { timeout: 15_000 }).toEqual({ id, x_sequence: 1 });
  await expectTexts(cards, ['Second', 'First', 'Third']);
});

test("labels are in the user's language", async () => {
  const french = await site.call('res.lang', 'search', [[['code', '=', 'fr_FR']]], { context: { active_test: false } });
  await site.call('res.lang', 'write', [french, { active: true }]);
  await site.deploy(KIT);
  const other = await site.open(
    `/odoo/m-x_kit/${id}`,
    await site.user('claire', ['base.group_user'], { lang: 'fr_FR' }),
  );
  await other.getByLabel('quantité').fill('12');
  await save(other);
  expect(await stored('x_count')).toEqual({ id, x_count: 12 });
});
