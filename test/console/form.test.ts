import { expect, test } from 'vitest';
import { expectTexts } from '../support/browser.js';
import { JOBS } from './garage.js';
import { useGarage } from './garage-site.js';
import { button, column, crumbs, dialog, fromMenu, input, pick, row, save, typeRow, widget } from './gestures.js';

const garage = useGarage();
const TYRES = 4;

async function openTyres() {
  await garage.page.goto(`${JOBS}/${garage.jobs[TYRES]}`);
  await expectTexts(crumbs(garage.page), ['Jobs', 'Tyres']);
  return { page: garage.page, id: garage.jobs[TYRES] };
}

async function chooseFile(trigger, name: string, content: string): Promise<void> {
  const [chooser] = await Promise.all([garage.page.waitForEvent('filechooser'), trigger.click()]);
  await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

test('conditions follow the record, and faults are shown at their fields', async () => {
  const { page, id } = await openTyres();
  expect(await widget(page, 'x_reason').count()).toBe(0);
  await page.getByLabel('urgent').check();
  await input(page, 'x_hours').fill('soon');
  await page.locator('.o_form_button_save').click();
  await expectTexts(widget(page, 'x_reason').getByRole('alert'), ['This field is required.']);
  await expectTexts(widget(page, 'x_hours').getByRole('alert'), ['Enter a number, such as 1:30.']);
  await input(page, 'x_reason').fill('Flat');
  await input(page, 'x_hours').fill('1:45');
  await page.getByRole('radio', { name: 'Ready' }).check();
  await expectTexts(widget(page, 'x_fee'), ['$ 110.00']);
  await page.keyboard.press('Alt+s');
  await page.locator('.o_form_saved').waitFor();
  expect(await garage.read(id, 'x_reason', 'x_hours', 'x_health')).toEqual(['Flat', 1.75, 'done']);
});

test('lines recompute their record before anything is saved, and are saved in their order', async () => {
  const { page, id } = await openTyres();
  await button(page, 'Add a line').click();
  await input(page.locator('.o_selected_row'), 'x_name').waitFor();
  // The answer about the count comes only after the price is typed, as on a slow line.
  const { promise: held, resolve: release } = Promise.withResolvers<void>();
  await page.route('**/x_part/onchange', (route) => held.then(() => route.continue()), { times: 1 });
  await page.keyboard.type('Tyre');
  await page.keyboard.press('Tab');
  await page.keyboard.type('4');
  await Promise.all([page.waitForRequest('**/x_part/onchange'), page.keyboard.press('Tab')]);
  await typeRow(page, '80');
  release();
  await expectTexts(widget(page, 'x_total'), ['320.00']);
  await expect.poll(() => page.locator('.o_data_row').count(), { timeout: 15_000 }).toBe(2);
  await typeRow(page, 'Valve', '4', '2.5');
  await expectTexts(widget(page, 'x_total'), ['330.00']);
  await expect.poll(() => page.locator('.o_data_row').count(), { timeout: 15_000 }).toBe(3);
  await page.keyboard.press('Escape');
  expect(await garage.read(id, 'x_total')).toEqual([0]);
  await row(page, 'Valve').locator('.o_row_handle').press('ArrowUp');
  await save(page);
  await expectTexts(column(page, 'x_name'), ['Valve', 'Tyre']);
  await row(page, 'Valve').locator('td[name=x_count]').click();
  await page.keyboard.type('40');
  await page.keyboard.press('Tab');
  await expectTexts(widget(page, 'x_total'), ['420.00']);
  await page.keyboard.press('Escape');
  await expectTexts(widget(page, 'x_total'), ['330.00']);
  await button(row(page, 'Tyre'), 'Remove the row').click();
  await expectTexts(widget(page, 'x_total'), ['10.00']);
  await save(page);
  expect(await garage.read(id, 'x_total')).toEqual([10]);
});

test('relations are picked, made on the spot and edited, and files and rich text are kept', async () => {
  const { page, id } = await openTyres();
  await pick(page, 'x_customer_id', 'Nina Bell', 'Create "Nina Bell"');
  await pick(page, 'x_tag_ids', 'winter', 'Create "winter"');
  await expectTexts(page.locator('.o_tag'), ['winter']);
  await chooseFile(button(page, 'Upload file'), 'quote.txt', 'four tyres');
  await page.getByRole('tab', { name: 'Helpers' }).click();
  await button(page, 'Add a line').click();
  await row(dialog(page), 'Nina Bell').click();
  await row(widget(page, 'x_helper_ids'), 'Nina Bell').click();
  await input(dialog(page), 'email').fill('nina@example.com');
  await button(dialog(page), 'Apply').click();
  await page.getByRole('tab', { name: 'Notes' }).click();
  await page.getByRole('textbox', { name: 'notes' }).pressSequentially('a <i> b');
  await save(page);
  const [[customer], helpers, notes] = await garage.read(id, 'x_customer_id', 'x_helper_ids', 'x_notes');
  expect([helpers, notes]).toEqual([[customer], expect.stringContaining('a &lt;i&gt; b')]);
  expect(await garage.site.call('res.partner', 'read', [helpers, ['email']])).toMatchObject([
    { email: 'nina@example.com' },
  ]);
  const link = await page.getByRole('link', { name: 'quote.txt' }).getAttribute('href');
  expect(await (await page.request.get(link)).text()).toBe('four tyres');
});

test('a user who is quicker than the server loses nothing', async () => {
  const { page, id } = await openTyres();
  const { promise: held, resolve: release } = Promise.withResolvers<void>();
  await page.route('**/name_search', (route) => held.then(() => route.continue()));
  await input(page, 'x_customer_id').fill('Administ');
  await page.keyboard.press('Tab');
  await input(page, 'x_hours').fill('3');
  await page.keyboard.press('Alt+s');
  release();
  await page.locator('.o_form_saved').waitFor();
  await page.unrouteAll();
  expect(await garage.read(id, 'x_customer_id', 'x_hours')).toEqual([[expect.any(Number), 'Administrator'], 3]);
});

test('unsaved work is not left without a question', async () => {
  const { page, jobs } = garage;
  await page.goto(JOBS);
  await row(page, 'Brakes').locator('td[name=x_name]').click();
  await input(page, 'x_name').fill('Brake pads');
  await page.goBack();
  await button(dialog(page), 'Stay here').click();
  expect(await input(page, 'x_name').inputValue()).toBe('Brake pads');
  await button(page, 'Next').click();
  await button(dialog(page), 'Save').click();
  await expectTexts(crumbs(page), ['Jobs', 'Clutch']);
  await input(page, 'x_name').fill('Forgotten');
  await button(page.locator('.o_breadcrumb'), 'Jobs').click();
  await button(dialog(page), 'Discard').click();
  await expectTexts(column(page, 'x_name'), ['Brake pads', 'Clutch', 'Exhaust', 'Lights']);
  expect(await garage.read(jobs[1], 'x_name')).toEqual(['Clutch']);
});

test('a record is duplicated, archived and deleted', async () => {
  const { page, id } = await openTyres();
  await fromMenu(page, 'Actions', 'Duplicate');
  await page.waitForURL(`**/${id + 1}`);
  await fromMenu(page, 'Actions', 'Archive');
  await page.locator('.ribbon').waitFor();
  await fromMenu(page, 'Actions', 'Delete');
  await button(dialog(page), 'Delete').click();
  await expectTexts(crumbs(page), ['Jobs']);
  expect(await garage.site.call('x_job', 'search', [[['id', '>=', id]]], { context: { active_test: false } })).toEqual([
    id,
  ]);
});

test('the chatter takes notes, activities and files, and shows tracked changes', async () => {
  const { page } = await openTyres();
  const chatter = page.locator('.o-mail-Chatter');
  await button(page, 'Finished').click();
  await expectTexts(chatter.locator('.tracked'), ['stage_id: Working became Finished']);
  await button(chatter, 'Note').click();
  await chatter.getByRole('textbox').fill('<img src=x> is text');
  await chooseFile(button(chatter, 'Attach to the message'), 'photo.txt', 'tread');
  await chatter.locator('.attachments').waitFor();
  await button(chatter, 'Log').click();
  await expectTexts(chatter.locator('.is-note :is(.message-body, .attachments span)'), [
    '<img src=x> is text',
    'photo.txt',
  ]);
  await button(chatter, 'Activity').click();
  await input(dialog(page), 'summary').fill('Ring back');
  await input(dialog(page), 'date_deadline').fill('+1d');
  await button(dialog(page), 'Schedule').click();
  await expectTexts(chatter.locator('.activity-due'), ['Due tomorrow']);
  await button(chatter, 'Mark as done').click();
  await chatter.getByLabel('Feedback').fill('She agreed');
  await page.keyboard.press('Enter');
  await chatter.locator('.o-mail-Message', { hasText: 'She agreed' }).waitFor();
  expect(await chatter.locator('.o-mail-Activity').count()).toBe(0);
});

test("numbers and times follow the user's language and time zone, also on a phone", async () => {
  const { site, jobs } = garage;
  const german = await site.call('res.lang', 'search', [[['code', '=', 'de_DE']]], { context: { active_test: false } });
  await site.call('res.lang', 'write', [german, { active: true }]);
  await site.call('x_job', 'write', [[jobs[1]], { x_start: '2030-07-01 22:30:00' }]);
  const login = await site.user('jana', ['base.group_user'], { lang: 'de_DE', tz: 'Europe/Berlin' });
  const page = await site.open(`${JOBS}/${jobs[1]}`, login, {
    viewport: { width: 375, height: 700 },
    timezoneId: 'Asia/Tokyo',
  });
  expect(await input(page, 'x_start').inputValue()).toBe('02.07.2030 00:30');
  expect(await input(page, 'x_fee').inputValue()).toBe('1.200,00');
  await input(page, 'x_start').fill('2.1.2031 8:00');
  await input(page, 'x_fee').fill('1.250,5');
  await input(page, 'x_reason').fill('Slips');
  await save(page);
  expect(await garage.read(jobs[1], 'x_start', 'x_fee')).toEqual(['2031-01-02 07:00:00', 1250.5]);
  const overflow = await page
    .locator('html, .o_content')
    .evaluateAll((boxes) => boxes.map((box) => box.scrollWidth - box.clientWidth));
  expect(overflow).toEqual([0, 0]);
});
