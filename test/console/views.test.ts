// Each type of view, on the jobs of studio.ts, for a user in New York whose browser is in Tokyo.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import AdmZip from 'adm-zip';
import type { Locator, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { type Console, expectTexts, openConsole } from '../support/browser.js';
import { STUDIO } from './studio.js';

const PIXEL = Buffer.from('R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=', 'base64');
const tilesAsked: string[] = [];
const tileServer = createServer((request, response) => {
  tilesAsked.push(request.url);
  response.writeHead(200, { 'content-type': 'image/gif' }).end(PIXEL);
});
let site: Console;
let page: Page;

beforeAll(async () => {
  await once(tileServer.listen(0, '127.0.0.1'), 'listening');
  site = await openConsole({
    INLAY_MAP_TILES: `http://127.0.0.1:${tileServer.address().port}/{z}/{x}/{y}.png`,
    INLAY_MAP_ATTRIBUTION: '<b>Our tiles</b>',
  });
  await site.deploy(STUDIO);
  await site.call('res.users', 'write', [[2], { tz: 'America/New_York' }]);
  page = await site.open('/odoo/jobs', 'admin', { timezoneId: 'Asia/Tokyo' });
});

afterEach(() => expect(site.errors.splice(0)).toEqual([]));

afterAll(async () => {
  await site?.close();
  tileServer.close();
});

const button = (name: string | RegExp): Locator => page.getByRole('button', { name, exact: true });
const back = (): Promise<void> =>
  page
    .getByRole('navigation', { name: /breadcrumb/i })
    .getByText('Jobs')
    .first()
    .click();

async function show(type: string): Promise<void> {
  await page.locator(`.o_switch_view.o_${type}`).click();
  await page.locator(`.o_${type}_view`).waitFor();
}

async function expectJob(name: string, values: object): Promise<void> {
  const read = () => site.call('x_job', 'search_read', [[['x_name', '=', name]], Object.keys(values)]);
  await expect.poll(read, { timeout: 15_000 }).toMatchObject([values]);
}

async function centre(target: Locator): Promise<[number, number]> {
  const { x, y, width, height } = await target.boundingBox();
  return [x + width / 2, y + height / 2];
}

async function drag(source: Locator, to: [number, number]): Promise<void> {
  await source.hover();
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

test('a banner stands above its view, without its scripts', async () => {
  await expectTexts(page.locator('.view-banner'), ['Welcome back']);
  expect(await page.locator('.view-banner script').count()).toBe(0);
});

test('a graph adds up what the record rules allow, sorts it, and leads to the records', async () => {
  await show('graph');
  const figures = () => page.locator('canvas tr:not(:first-child) > *').allTextContents();
  await button('Ascending').click();
  await expect.poll(figures, { timeout: 15_000 }).toEqual(['Ann', '13.00', '=1+1', '18.00']);
  await button('Line chart').click();
  await button('Cumulative').click();
  await expect.poll(async () => (await figures()).at(-1)).toBe('31.00');
  await button('Pie chart').click();
  await button('Descending').click();
  await expect.poll(figures).toEqual(['=1+1', '18.00', 'Ann', '13.00']);
  const [x, y] = await centre(page.locator('canvas'));
  await page.mouse.click(x + 60, y);
  await expectTexts(page.locator('.o_data_row'), ['Draw 2.00', '<i>Paint</i> 16.00']);
  await back();
  expect(await button('Pie chart').getAttribute('aria-pressed')).toBe('true');
});

test("a pivot has the user's months, opens one row, flips, and exports text as text", async () => {
  await show('pivot');
  const rows = page.locator('.o_pivot tbody tr');
  await expectTexts(rows, ['Total 3.00 4.00 24.00 31.00', '=1+1 2.00 16.00 18.00', 'Ann 1.00 4.00 8.00 13.00']);
  await button('Ann').click();
  await button('Closed by year').click();
  await expectTexts(rows.filter({ hasText: /2024|None/ }), ['2024 1.00 4.00 5.00', 'None 8.00 8.00']);
  await button('Flip').click();
  await expectTexts(rows.locator('th'), ['Total', 'January 2024', 'February 2024', 'March 2024']);
  const [download] = await Promise.all([page.waitForEvent('download'), button('Download').click()]);
  const workbook = new AdmZip(readFileSync(await download.path()));
  const sheet = workbook.readAsText('xl/worksheets/sheet1.xml');
  expect(workbook.readAsText('xl/sharedStrings.xml')).toContain('>=1+1</t>');
  expect(sheet).toContain('<v>31</v>');
  expect(sheet).not.toMatch(/<f[ >]/);
});

test('a cohort shows what is left of each period, and leads to those records', async () => {
  await show('cohort');
  await expectTexts(page.locator('.o_cohort :is(tbody, tfoot) tr > :nth-child(-n + 4)'), [
    ...['January 2024', '2', '100%', '50%'],
    ...['February 2024', '1', '0%', '0%'],
    ...['March 2024', '2', '100%', '100%'],
    ...['All', '5', '80%', '60%'],
  ]);
  await button('50%').first().click();
  await expectTexts(page.locator('.o_data_row'), ['Draw 2.00']);
  await back();
});

test('a QWeb view renders the searched records, and its links open them', async () => {
  await show('qweb');
  await expectTexts(page.locator('.o_qweb_view .prose p'), ['Hours: 31.0']);
  await page.getByText('First job').click();
  await page.locator('.o_form_view').waitFor();
  await back();
  await expect(site.call('res.partner', 'qweb_render_view', [await site.ref('studio.qweb')])).rejects.toThrow(
    /has no view/,
  );
});

test('a map pins the contacts on the tiles of the setting, and its list opens their popups', async () => {
  await show('map');
  await expectTexts(page.locator('.o_map_pin'), ['1+', '2+']);
  await page.locator('.map-list').getByText('Draw').click();
  await expectTexts(page.locator('.map-popup'), ['Draw Lille Hours 2.00 Open', '<i>Paint</i> Lille Hours 16.00 Open']);
  await expectTexts(page.locator('.leaflet-control-attribution'), ['<b>Our tiles</b>']);
  await page.locator('.leaflet-tile-loaded').first().waitFor();
  expect(tilesAsked[0]).toMatch(/^\/\d+\/\d+\/\d+\.png$/);
});

test('a hierarchy unfolds, and a card dropped on another goes below it', async () => {
  await show('hierarchy');
  const names = page.locator('.o_hierarchy_node b');
  await button('2 below Cut').click();
  await expectTexts(names, ['Plan', 'Draw', 'Cut', 'Glue', '<i>Paint</i>']);
  await names.getByText('Glue').dragTo(names.getByText('Draw'));
  await expectTexts(names, ['Plan', 'Draw', 'Cut', '<i>Paint</i>']);
  await expectJob('Glue', { x_parent_id: [expect.any(Number), 'Draw'] });
});

test('the activity view puts each activity under its type, and schedules more', async () => {
  const call = { act_type_xmlid: 'mail.mail_activity_data_call', date_deadline: '2024-03-05' };
  await site.call('x_job', 'activity_schedule', [[await site.ref('studio.plan')]], call);
  await show('activity');
  await expectTexts(page.locator('.activity-table tbody tr'), ['Plan 03/05/2024']);
  await button('Schedule Email for Plan').click();
  await button('Schedule').click();
  await expectTexts(page.locator('.activity-table thead th').filter({ hasText: '1' }), ['Email 1', 'Call 1']);
  await page.locator('.activity-due-cell.tone-danger').click();
  await button('Mark as done').click();
  await button('Done').click();
  await expectTexts(page.locator('.activity-table thead th').filter({ hasText: '1' }), ['Email 1']);
});

test("a grid changes a cell's only record, and makes one for an empty cell", async () => {
  await show('grid');
  const totals = page.locator('.o_grid tfoot tr').first();
  await expectTexts(totals, ['Total 0.00 0.00 0.00 0.00 8.00 0.00 0.00 8.00']);
  for (const [day, hours] of [
    ['Mar 7', '9'],
    ['Mar 4', '2.5'],
  ]) {
    await page.getByRole('textbox', { name: `Ann, ${day}` }).fill(hours);
    await page.keyboard.press('Enter');
  }
  await expectTexts(totals, ['Total 0.00 2.50 0.00 0.00 9.00 0.00 0.00 11.50']);
  await expectJob('Glue', { x_hours: 9 });
  const made = await site.call('x_job', 'search_read', [[['x_hours', '=', 2.5]], ['x_start', 'x_partner_id']]);
  expect(made).toMatchObject([{ x_start: '2024-03-04 05:00:00', x_partner_id: [expect.any(Number), 'Ann'] }]);
  await site.call('x_job', 'unlink', [[made[0].id]]);
});

test('a calendar keeps the hour of a record that is dragged past a change of daylight saving', async () => {
  await show('calendar');
  const day = (date: string): Locator => page.locator(`td[data-date="2024-${date}"]`);
  await expectTexts(day('02-29').locator('.o_event'), ['21:00 Cut']);
  await expectTexts(day('03-07').locator('.o_event'), [expect.stringMatching(/^0?9:00 Glue$/)]);
  await drag(day('03-07').locator('.o_event'), await centre(day('03-14')));
  await expectJob('Glue', { x_start: '2024-03-14 13:00:00', x_stop: '2024-03-14 15:00:00' });
  await button('Year').click();
  await expectTexts(page.locator('.fc-multimonth-month[data-date="2024-01"] .o_event'), ['Plan', 'Draw']);
  await button('Month').click();
});

test('a calendar creates from a name, filters, and deletes', async () => {
  await show('calendar');
  const events = page.locator('.o_event .fc-event-title');
  await page.locator('td[data-date="2024-03-26"]').click();
  await page.getByRole('textbox', { name: 'Title' }).fill('Sand');
  await page.keyboard.press('Enter');
  await expectJob('Sand', { x_start: '2024-03-26 13:00:00', x_stop: '2024-03-26 21:00:00' });
  await page.getByRole('checkbox', { name: 'Ann' }).uncheck();
  await expectTexts(events, ['<i>Paint</i>', 'Sand']);
  await events.getByText('Sand').click();
  await button('Delete').click();
  await page.getByRole('dialog').filter({ hasNotText: 'Edit' }).getByRole('button', { name: 'Delete' }).click();
  await expectTexts(events, ['<i>Paint</i>']);
});

test('a gantt consolidates, draws dependencies, and resizes and moves its pills', async () => {
  await show('gantt');
  const paint = page.locator('.o_gantt_pill', { hasText: 'Paint' });
  const dayWidth = async () => (await page.locator('.gantt-columns > div').first().boundingBox()).width;
  await expectTexts(page.locator('.gantt-total.tone-danger').first(), ['16']);
  expect(await page.locator('.gantt-arrows path').count()).toBe(1);
  const [x, y] = await centre(paint.locator('[data-grip="to"]'));
  await drag(paint.locator('[data-grip="to"]'), [x + 2 * (await dayWidth()), y]);
  await expectJob('<i>Paint</i>', { x_start: '2024-03-18 13:00:00', x_stop: '2024-03-24 21:00:00' });
  await page.locator('.is-moving').waitFor({ state: 'detached' });
  const [[from], [, row]] = [await centre(paint), await centre(page.locator('.o_gantt_pill', { hasText: 'Glue' }))];
  await drag(paint, [from - 14 * (await dayWidth()), row]);
  await expectJob('<i>Paint</i>', { x_start: '2024-03-04 14:00:00', x_partner_id: [expect.any(Number), 'Ann'] });
  await page.locator('.gantt-arrows path.is-late').waitFor({ state: 'attached' });
});

test('views that may not create, edit or delete do not offer it', async () => {
  await page.goto('/odoo/fixed-jobs');
  await show('gantt');
  await page.locator('.o_gantt_pill', { hasText: 'Paint' }).click();
  await expectTexts(page.locator('.modal-footer button'), ['View']);
  await page.keyboard.press('Escape');
  expect(await page.locator('[data-grip], .is-movable').or(button('New')).count()).toBe(0);
  await show('calendar');
  await page.locator('.o_event').first().waitFor();
  expect(await page.locator('.fc-event-draggable').or(button('New')).count()).toBe(0);
});

test('an empty view shows sample data, which cannot be reached and is not stored', async () => {
  const before = await site.call('x_job', 'search_count', [[]]);
  await page.goto('/odoo/no-jobs');
  const marks = {
    list: '.o_data_row',
    kanban: '.o_kanban_record',
    graph: 'canvas',
    pivot: '.o_pivot',
    cohort: '.o_cohort',
    gantt: '.o_gantt_pill',
  };
  for (const [type, mark] of Object.entries(marks)) {
    await show(type);
    await page.locator(`.o_view_sample_data[inert] ${mark}`).first().waitFor();
  }
  expect(await site.call('x_job', 'search_count', [[]])).toBe(before);
});

test('settings are searched, and saved', async () => {
  await page.goto('/odoo/action-base.res_config_setting_act_window');
  await page.getByRole('searchbox', { name: 'Search the settings' }).fill('on documents');
  await expectTexts(page.locator('.o_setting_box label'), ['Multi-Currencies']);
  await page.getByRole('checkbox', { name: 'Multi-Currencies' }).check();
  await button('Save').click();
  const saved = () => site.call('res.config.settings', 'default_get', [['group_multi_currency']]);
  await expect.poll(saved, { timeout: 15_000 }).toEqual({ group_multi_currency: true });
});
