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
const back = (name = 'Jobs'): Promise<void> =>
  page
    .getByRole('navigation', { name: /breadcrumb/i })
    .getByText(name)
    .first()
    .click();

async function show(type: string): Promise<void> {
  await page.locator(`.o_switch_view.o_${type}`).click();
  await page.locator(`.o_${type}_view`).waitFor();
}

const expectJob = (name: string, values: object) => expectRecord('x_job', name, values);
const expectTask = (name: string, values: object) => expectRecord('x_task', name, values);

async function expectRecord(model: string, name: string, values: object): Promise<void> {
  const read = () => site.call(model, 'search_read', [[['x_name', '=', name]], Object.keys(values)]);
  await expect.poll(read, { timeout: 15_000 }).toMatchObject([values]);
}

const figures = () => page.locator('canvas tr:not(:first-child) > *').allTextContents();

async function expectFigures(texts: string[]): Promise<void> {
  await expect.poll(figures, { timeout: 15_000, interval: 25 }).toEqual(texts);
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
  await button('Ascending').click();
  await expectFigures(['Ann', '13.00', '=1+1', '18.00']);
  await button('Line chart').click();
  await button('Cumulative').click();
  await expect.poll(async () => (await figures()).at(-1), { timeout: 15_000 }).toBe('31.00');
  await button('Pie chart').click();
  await button('Descending').click();
  await expectFigures(['=1+1', '18.00', 'Ann', '13.00']);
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
  await page.locator('.o_control_panel').getByText('First job').click();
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
    grid: '.o_grid',
    calendar: '.o_event',
    activity: '.activity-due-cell',
    map: '.o_map_pin',
    hierarchy: 'li li .o_hierarchy_node',
  };
  for (const [type, mark] of Object.entries(marks)) {
    await show(type);
    await page.locator(`.o_view_sample_data[inert] ${mark}`).first().waitFor();
  }
  expect(await site.call('x_job', 'search_count', [[]])).toBe(before);
});

async function fromSearchMenu(entry: string): Promise<void> {
  await page.locator('.o_searchview_dropdown_toggler').click();
  await page.locator('.menu .dropdown-item').getByText(entry, { exact: true }).click();
  if (entry !== 'Save this search') await page.keyboard.press('Escape');
}

async function saveFavourite(name: string): Promise<void> {
  await fromSearchMenu('Save this search');
  await page.getByRole('textbox', { name: 'Name' }).fill(name);
  await button('Save').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

const pill = (name: string): Locator => page.locator('.o_gantt_pill', { hasText: name });

test('a backward cohort ends at the period of the start', async () => {
  await page.goto('/odoo/backward');
  await expectTexts(page.locator('.o_cohort tr:not(:first-child:has([rowspan])) > :nth-last-child(-n + 3)'), [
    ...['-2', '-1', '+0'],
    ...['100%', '0%', '0%'],
    ...['100%', '75%', '75%'],
    ...['100%', '70.6%', '70.6%'],
  ]);
});

test('a card has a tooltip and takes a cover, and the search panel groups its values', async () => {
  await page.goto('/odoo/tasks');
  const cards = page.locator('.o_kanban_record');
  await cards.filter({ hasText: 'Roof' }).hover();
  await expectTexts(page.getByRole('tooltip'), ['Takes 20 hours']);
  await cards.filter({ hasText: 'Roof' }).getByRole('button', { name: 'More' }).click();
  await button('Cover').click();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Upload an image').click()]);
  await chooser.setFiles({ name: 'tiles.gif', mimeType: 'image/gif', buffer: PIXEL });
  await expectTask('Roof', { x_cover_id: [expect.any(Number), 'tiles.gif'] });
  await cards.getByRole('img', { name: 'tiles.gif' }).waitFor();
  await expectTexts(page.locator('.o_search_panel fieldset > ul > li'), ['Lille =1+1', 'Ghent Ann Bea']);
  await page.getByRole('checkbox', { name: 'Ghent' }).check();
  await expectTexts(cards.locator('b'), ['Dig', 'Pour']);
  await page.getByRole('checkbox', { name: '=1+1' }).check();
  await expectTexts(cards.locator('b'), ['Dig']);
  for (const city of ['Ghent', 'Lille']) await page.getByRole('checkbox', { name: city }).uncheck();
});

test('a cohort of churn shows what has gone, and leads to those records', async () => {
  await show('cohort');
  await expectTexts(page.locator('.o_cohort tbody tr > :nth-child(-n + 4)'), [
    ...['January 2024', '1', '100%', '100%'],
    ...['March 2024', '3', '33.3%', '66.7%'],
  ]);
  await button('66.7%').first().click();
  await expectTexts(page.locator('.o_data_row'), ['Pour', 'Frame']);
  await back('Tasks');
});

test('a line has no gaps, and its running total starts from what the search leaves out', async () => {
  await show('graph');
  await expectFigures([
    ...['January 2024', '2', '0', '0'],
    ...['February 2024', '2', '0', '0'],
    ...['March 2024', '2', '32', '0'],
    ...['None', '2', '32', '1'],
  ]);
  await fromSearchMenu('Recent');
  await expectFigures(['March 2024', '32', '2']);
});

test('a favourite brings back the choices of a graph, a pivot and a cohort', async () => {
  const pivot = page.locator('.o_pivot tbody tr');
  const pickMeasure = async (name: string) => {
    await button('Measures').click();
    await page.locator('.menu').getByText(name).click();
  };
  await button('Pie chart').click();
  await pickMeasure('Count');
  await saveFavourite('Slices');
  await show('cohort');
  await button('Year').click();
  await pickMeasure('Hours');
  await saveFavourite('Years');
  await show('pivot');
  await pickMeasure('Count');
  await fromSearchMenu('By client');
  await expectTexts(pivot, ['Total 32 3', 'Ann 32 3']);
  await button('Flip').click();
  await saveFavourite('Flipped');
  await page.goto('/odoo/tasks');
  await show('graph');
  await fromSearchMenu('Slices');
  await expectFigures(['March 2024 / Ann', '3']);
  await show('cohort');
  await fromSearchMenu('Years');
  await expectTexts(page.locator('.o_cohort tbody tr > :nth-child(-n + 3)'), ['2024', '32', '37.5%']);
  await show('pivot');
  await fromSearchMenu('Flipped');
  await expectTexts(pivot, ['Total 32 3 32 3']);
  await fromSearchMenu('Flipped');
  await expectTexts(pivot, ['Total 35']);
});

test('a gantt links two records, refuses a circle, moves a chain, and removes a link', async () => {
  await show('gantt');
  const link = async (earlier: string, later: string) => {
    await pill(earlier).hover();
    await drag(pill(earlier).locator('.gantt-connector'), await centre(pill(later)));
  };
  await link('Frame', 'Roof');
  await button('Roof waits for Frame').waitFor();
  await link('Roof', 'Pour');
  await page.getByText('Roof already waits for Pour.').waitFor();
  await page.locator('.modal-footer').getByText('Close').click();
  await button('Frame waits for Pour').click();
  await button('Move Frame later').click();
  await page.locator('.gantt-link.is-late').waitFor({ state: 'detached' });
  await expectTask('Frame', { x_start: '2024-03-07', x_stop: '2024-03-10' });
  await expectTask('Roof', { x_start: '2024-03-11', x_stop: '2024-03-14' });
  await button('Roof waits for Frame').click();
  await button('Remove the link').click();
  await button('Roof waits for Frame').waitFor({ state: 'detached' });
  await expectTask('Roof', { x_after_ids: [] });
  await pill('Roof').click();
  await expectTexts(page.locator('.plain-card p'), ['Ann, from Mar 11']);
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
});

test('a gantt creates a record in a cell, plans another there, and moves it by every key that is pressed', async () => {
  const inCell = async (day: number, name: string) => {
    const [x] = await centre(page.locator('.gantt-columns > div').nth(day - 1));
    await page.mouse.move(x, (await centre(pill('Pour')))[1]);
    await button(name).click();
  };
  const ann = [expect.any(Number), 'Ann'];
  await inCell(20, 'Create here');
  await page.locator('.o_field_widget[name="x_name"] input').fill('Sweep');
  await button('Save').click();
  await pill('Sweep').waitFor();
  await expectTask('Sweep', { x_start: '2024-03-20', x_stop: '2024-03-20', x_partner_id: ann });
  await inCell(27, 'Plan a record here');
  await expectTexts(page.locator('.o_data_row'), ['Tidy']);
  await page.locator('.o_data_row').getByText('Tidy').click();
  await pill('Tidy').waitFor();
  await expectTask('Tidy', { x_start: '2024-03-27', x_stop: '2024-03-27', x_partner_id: ann });
  await pill('Tidy').focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'Shift+ArrowRight']) await page.keyboard.press(key);
  await expectTask('Tidy', { x_start: '2024-03-29', x_stop: '2024-03-30' });
});

test("a grid totals its sections, and gives an edit's difference to its action or its method", async () => {
  await show('grid');
  const sections = page.locator('.o_grid tbody .grid-section');
  const cell = page.getByRole('textbox', { name: 'Ann / Pour, Mar 4' });
  await expectTexts(sections, ['Ann 0 4 0 0 8 0 0 12']);
  for (const hours of ['6', '9']) {
    await cell.fill(hours);
    await cell.press('Enter');
  }
  await expectTexts(sections, ['Ann 0 9 0 0 8 0 0 17']);
  const made = await site.call('x_task', 'search_read', [[['x_name', '=', 'Pour']], ['x_hours']]);
  expect(made.map(({ x_hours }) => x_hours)).toEqual([4, 2, 3]);
  await page.goto('/odoo/by-method');
  await page.route('**/x_task/adjust_grid', (route) => route.fulfill({ json: { result: true } }));
  await cell.fill('8');
  const [request] = await Promise.all([page.waitForRequest('**/x_task/adjust_grid'), cell.press('Enter')]);
  const row = expect.arrayContaining([['x_name', '=', 'Pour']]);
  expect(request.postDataJSON().params.args).toEqual([[], row, 'x_start', '2024-03-04', 'x_hours', -1]);
  await expect.poll(() => cell.inputValue(), { timeout: 15_000 }).toBe('9');
});

test('a gantt and a calendar count the records that are too many to draw', async () => {
  const [ann, bea] = [await site.ref('studio.ann'), await site.ref('studio.bea')];
  const task = (x_partner_id: number) => ({ x_partner_id, x_hours: 2, x_start: '2024-04-16', x_stop: '2024-04-17' });
  const busy = Array(201).fill({ x_name: 'Wait', x_start: '2024-05-14' });
  await site.call('x_task', 'create', [[...Array(1001).fill(task(ann)), task(bea), ...busy]]);
  await page.goto('/odoo/tasks');
  await show('calendar');
  await button('Later').click();
  await expectTexts(page.locator('.calendar-count'), ['1,002', '1,002']);
  await button('Later').click();
  await expectTexts(page.locator('td[data-date="2024-05-14"] .o_event'), ['Wait', 'Wait', '+199 more']);
  await show('gantt');
  await pill('Pour').first().waitFor();
  await button('Later').click();
  const totals = () => page.locator('.gantt-row.is-summary').allTextContents();
  await expect.poll(totals, { timeout: 15_000 }).toEqual(['Ann2,002', 'Bea2', 'Total2,004']);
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
