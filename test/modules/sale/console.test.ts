import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { type Console, expectTexts, module, openConsole, record, xml } from '../../support/browser.js';

let site: Console;
const ref = (name) => ({ ref: name });

const DATA = xml(
  record('acme', 'res.partner', { name: 'Acme' }),
  record('desk', 'product.product', { name: 'Desk', list_price: 200 }),
  record('vat', 'account.report', {
    name: 'Local VAT',
    root_report_id: ref('account.generic_tax_report'),
    column_ids: { eval: "[(0, 0, {'name': 'Balance', 'expression_label': 'balance'})]" },
  }),
  record('typed', 'account.report.line', {
    name: 'Correction',
    code: 'C',
    report_id: ref('vat'),
    external_formula: 'monetary',
  }),
  record('twice', 'account.report.line', {
    name: 'Twice',
    report_id: ref('vat'),
    aggregation_formula: 'C.balance * 2',
  }),
);

beforeAll(async () => {
  site = await openConsole();
  await site.deploy(module('shop', { 'data.xml': DATA }, { depends: ['sale'] }));
}, 120_000);
afterEach(() => expect(site.errors).toEqual([]));
afterAll(() => site.close());

const click = (page, name) => page.getByRole('button', { name, exact: true }).last().click();

async function pick(page, field, name) {
  await page.locator(`[name=${field}] input`).fill(name);
  await page.getByRole('option', { name, exact: true }).click();
}

test('a quotation becomes a paid invoice, which the profit and loss leads back to', { timeout: 120_000 }, async () => {
  const page = await site.open('/odoo/action-sale.action_quotations_with_onboarding');
  await click(page, 'New');
  await pick(page, 'partner_id', 'Acme');
  await page.getByText('Add a product').click();
  await pick(page, 'product_id', 'Desk');
  await expectTexts(page.locator('[name=amount_total]'), ['$ 230.00']);
  for (const name of ['Confirm', 'Create Invoice', 'Create Draft']) await click(page, name);
  await page.getByRole('tab', { name: 'Invoice Lines' }).waitFor();
  for (const name of ['Confirm', 'Pay', 'Create Payment']) await click(page, name);
  await expectTexts(page.locator('[name=amount_residual]'), ['$ 0.00']);

  await page.goto('/odoo/action-account_reports.action_account_report_pl');
  await click(page, 'Revenue');
  await expectTexts(page.locator('tr.is-group'), ['400000 Sales $ 200.00']);
  await page.locator('tr.is-group button').click();
  await expectTexts(page.locator('.o_data_row td[name=credit]'), ['$ 200.00']);
  await page.goBack();
  await expectTexts(page.locator('tr.is-group'), ['400000 Sales $ 200.00']);
  const download = page.waitForEvent('download');
  await click(page, 'XLSX');
  expect((await download).suggestedFilename()).toMatch(/^Profit and Loss .*\.xlsx$/);
});

test('a variant of a report is chosen, and takes a typed figure unless that is given up', {
  timeout: 120_000,
}, async () => {
  const page = await site.open('/odoo/action-account_reports.action_account_report_gt');
  await click(page, 'Variant');
  await click(page, 'Local VAT');
  for (const [text, key] of [
    ['12.5', 'Enter'],
    ['99', 'Escape'],
  ]) {
    await click(page, 'Edit Correction');
    await page.getByRole('textbox', { name: 'Correction' }).fill(text);
    await page.keyboard.press(key);
    await expectTexts(page.locator('.report-sheet tbody tr'), ['Correction $ 12.50', 'Twice $ 25.00']);
  }
  expect(await site.call('account.report.external.value', 'search_read', [[], ['value']])).toMatchObject([
    { value: 12.5 },
  ]);
});
