import { describe, expect, test } from 'vitest';
import { expectTexts } from '../support/browser.js';
import { JOBS } from './garage.js';
import { useGarage } from './garage-site.js';
import { button, column, crumbs, dialog, drag, fromMenu, input, row } from './gestures.js';

const garage = useGarage();
const names = (...texts: string[]) => expectTexts(column(garage.page, 'x_name'), texts);
const select = (name: string) => row(garage.page, name).getByRole('checkbox').click();
const toggleMenu = () => button(garage.page, 'Filters and groups').click();
const choose = (name: string) => button(garage.page.locator('.search-menu'), name).click();

describe('a list', () => {
  test('sorts, pages, totals and decorates, and is found again as it was left', async () => {
    const { page } = garage;
    await page.goto(JOBS);
    await names('Brakes', 'Clutch', 'Exhaust', 'Lights');
    await expectTexts(page.locator('tfoot .o_list_number'), ['08:30', '$ 1,690.00']);
    await expectTexts(page.locator('.text-danger td[name=x_name]'), ['Clutch', 'Lights']);
    await button(page, 'fee').click();
    await names('Lights', 'Tyres', 'Exhaust', 'Brakes');
    await fromMenu(page, 'Columns', 'due');
    await expectTexts(column(page, 'x_due'), ['', '', '', '03/04/2001']);
    await button(page, 'Next').click();
    await names('Clutch');
    await row(page, 'Clutch').press('Enter');
    await expectTexts(crumbs(page), ['Jobs', 'Clutch']);
    await page.goBack();
    await names('Clutch');
  });

  test('runs actions and a wizard on the selection, and changes several records at once', async () => {
    const { page, jobs } = garage;
    await page.goto(JOBS);
    await page.getByLabel('Select all rows').click();
    await button(page, 'Select all 5').click();
    await expectTexts(page.locator('.o_list_selection_box strong'), ['5']);
    await fromMenu(page, 'Actions', 'Count');
    await expectTexts(page.locator('.o_notification'), ['5 jobs']);
    await page.locator('.o_searchview').waitFor();
    await select('Brakes');
    await select('Exhaust');
    await row(page, 'Brakes').locator('td[name=x_hours]').click();
    await page.keyboard.type('2:15\n');
    await button(dialog(page), 'Change them').click();
    await expectTexts(column(page, 'x_hours'), ['02:15', '06:00', '02:15', '00:15']);
    await fromMenu(page, 'Actions', 'Give a discount');
    await input(dialog(page), 'x_percent').fill('10');
    await button(dialog(page), 'Apply').click();
    await expectTexts(column(page, 'x_fee'), ['$ 270.00', '$ 1,200.00', '$ 135.00', '$ 40.00']);
    await row(page, 'Brakes').getByRole('switch').click();
    await expect.poll(() => garage.read(jobs[0], 'x_urgent'), { timeout: 15_000 }).toEqual([true]);
  });

  test('is edited in place by keyboard, and reordered by its handles', async () => {
    const { page, site } = garage;
    const clicked = Promise.withResolvers();
    await page.route('**/web_search_read', (route) => clicked.promise.then(() => route.fallback()), { times: 1 });
    await page.goto('/odoo/action-garage.stages');
    // A quick user presses New before the rows have come.
    await button(page, 'New').click();
    clicked.resolve();
    await input(page.locator('.o_selected_row'), 'x_name').fill('Billed');
    await page.keyboard.press('Enter');
    await expect.poll(() => page.locator('.o_data_row').count(), { timeout: 15_000 }).toBe(5);
    await page.keyboard.press('Escape');
    await column(page, 'x_name').first().click();
    await page.keyboard.press('Delete');
    await page.keyboard.press('Enter');
    await expectTexts(page.locator('.field-error'), ['This field is required.']);
    await button(page, 'Discard').click();
    await names('Waiting', 'Working', 'Finished', 'Billed');
    await drag(page, row(page, 'Billed').locator('.o_row_handle'), row(page, 'Working'));
    const stored = async () =>
      (await site.call('x_stage', 'search_read', [[], ['x_name']])).map(({ x_name }) => x_name);
    await expect.poll(stored, { timeout: 15_000 }).toEqual(['Waiting', 'Billed', 'Working', 'Finished']);
  });
});

describe('the search', () => {
  test('joins neighbouring filters by "or" and all else by "and", and survives a reload', async () => {
    const { page } = garage;
    await page.goto(JOBS);
    await toggleMenu();
    await choose('Urgent');
    await choose('Dear');
    await names('Brakes', 'Clutch', 'Lights');
    await choose('Late');
    await names('Brakes');
    await choose('Late');
    await page.getByRole('combobox', { name: 'Search' }).fill('ligh');
    await page.keyboard.press('Enter');
    await names('Lights');
    await page.reload();
    await expectTexts(page.locator('.o_facet_value'), ['Urgent or Dear', 'ligh']);
    await page.getByRole('combobox', { name: 'Search' }).press('Backspace');
    await expectTexts(page.locator('.panel-value'), ['All', 'Fine 1', 'Blocked 1', 'Ready 1']);
    await page.getByRole('radio', { name: 'Blocked' }).click();
    await names('Clutch');
  });

  test('starts with the defaults of the context, and groups with totals', async () => {
    const { page } = garage;
    await page.goto('/odoo/action-garage.urgent_jobs');
    await expectTexts(page.locator('.o_group_header'), [
      'Waiting 1 06:00 1,200.00',
      'Working 1 00:15 40.00',
      'Finished 0',
    ]);
    await page.locator('.o_group_header', { hasText: 'Working' }).click();
    await names('Lights');
  });

  test('takes periods and custom conditions, and keeps them as a favourite', async () => {
    const { page, site, jobs } = garage;
    await site.call('x_job', 'write', [
      jobs.slice(1),
      { x_due: await page.evaluate(() => new Date().toLocaleDateString('sv')) },
    ]);
    await page.goto(JOBS);
    await toggleMenu();
    await choose('Urgent');
    await choose('Dear');
    await choose('Due');
    await choose('This week');
    await choose('Custom filter');
    await dialog(page).getByLabel('Field').selectOption('x_fee');
    await dialog(page).getByLabel('Condition', { exact: true }).selectOption({ label: 'is at least' });
    await dialog(page).getByLabel('Value').fill('150');
    await button(dialog(page), 'Apply').click();
    await names('Clutch');
    await fromMenu(page, 'Filters and groups', 'Save this search');
    await dialog(page).getByLabel('Name').fill('Big "ones"');
    await dialog(page).getByLabel('Use it by default').check();
    await button(dialog(page), 'Save').click();
    await expectTexts(page.locator('.o_facet_value'), ['Big "ones"']);
    await page.goto('about:blank');
    await page.goto(JOBS);
    await names('Clutch');
    await toggleMenu();
    await choose('Delete Big "ones"');
    await button(dialog(page), 'Delete').click();
    await names('Brakes', 'Clutch', 'Exhaust', 'Lights');
  });
});

describe('a kanban', () => {
  const group = (name: string) => garage.page.getByRole('region', { name });
  const card = (name: string) => garage.page.locator('.o_kanban_record', { hasText: name });
  const titles = (name: string, ...texts: string[]) => expectTexts(group(name).locator('.title'), texts);

  test('draws its template, and narrows a column by its bar', async () => {
    const { page } = garage;
    await page.goto(`${JOBS}?view_type=kanban`);
    await expectTexts(page.locator('.o_kanban_header'), ['Waiting 3 1,650', 'Working 2 150', 'Finished 0 0']);
    await expectTexts(page.locator('.hot .title'), ['Clutch', 'Lights']);
    await expectTexts(page.locator('.o_kanban_record:has(.dear) .title'), ['Brakes']);
    await button(group('Waiting'), 'Ready: 2').click();
    await titles('Waiting', 'Brakes', 'Exhaust');
  });

  test('moves cards by mouse and by menu, and adds cards and columns', async () => {
    const { page, jobs, stages } = garage;
    await page.goto(`${JOBS}?view_type=kanban`);
    await drag(page, card('Brakes').locator('.title'), group('Finished'));
    await expectTexts(page.locator('.o_kanban_counter'), ['1,350', '150', '300']);
    await button(card('Tyres'), 'More').click();
    await button(page.locator('.menu'), 'Finished').click();
    await titles('Finished', 'Brakes', 'Tyres');
    expect(await garage.read(jobs[4], 'x_stage_id')).toEqual([[stages[2], 'Finished']]);
    await button(card('Clutch'), 'priority: Top').click();
    await expect.poll(() => garage.read(jobs[1], 'x_priority'), { timeout: 15_000 }).toEqual(['2']);
    await button(page, 'Add to Working').click();
    await input(page, 'display_name').fill('<b>Wipers</b>');
    await page.keyboard.press('Enter');
    await titles('Working', 'Lights', '<b>Wipers</b>');
    await page.getByLabel('Name of a new column').fill('Billed');
    await page.keyboard.press('Enter');
    await group('Billed').waitFor();
  });
});
