import AdmZip from 'adm-zip';
import { expect, test } from 'vitest';
import { module, PASSWORD, record, xml } from '../../support/site.js';
import { creating, useBooks } from '../account/books.js';

const books = useBooks('account');
const MARCH = { date_from: '2025-03-01', date_to: '2025-03-31' };
const APRIL = { date_from: '2025-04-01', date_to: '2025-04-30' };

/** `lines` has for each code its expressions by label, as `[engine, formula, subformula, more]`. */
function define(env, lines, values = {}, lineValues = {}) {
  const expressions = (labels) =>
    Object.entries(labels).map(([label, [engine, formula, subformula, more]]) => ({
      label,
      engine,
      formula,
      subformula,
      ...more,
    }));
  const all = Object.entries(lines).map(([code, labels]) => ({
    name: code,
    code,
    expression_ids: creating(expressions(labels)),
    ...lineValues,
  }));
  const columns = creating([{ name: 'Balance', expression_label: 'balance' }]);
  return env.model('account.report').create({ name: 'Test', column_ids: columns, line_ids: creating(all), ...values });
}

const compute = (report, options = MARCH) => report.call('compute_lines', { options });
const balances = (report, options) => compute(report, options).map((line) => line.values.balance);
const single = (...expression) => ({ A: { balance: expression } });

test('the bundled reports show a small year', () =>
  books.within(({ entry, invoice, post, account, figures }) => {
    entry('2024-06-01', { fixed_assets: 1000, capital: -1000 });
    post(invoice([{ price_unit: 300 }], { invoice_date: '2024-12-31' }));
    post(invoice([{ price_unit: 200, tax_ids: account('sale_tax_template') }]));
    post(invoice([{ price_unit: 20, tax_ids: account('sale_tax_template') }], { move_type: 'out_refund' }));
    post(invoice([{ price_unit: 80, tax_ids: account('purchase_tax_template') }], { move_type: 'in_invoice' }));
    invoice([{ price_unit: 5000 }]);
    expect(figures('account_reports.balance_sheet', MARCH)).toMatchObject({
      TA: 1519,
      L: 119,
      PREV_YEAR_EARNINGS: 300,
      CURR_YEAR_EARNINGS: 100,
      LE: 1519,
    });
    expect(figures('account_reports.profit_and_loss', MARCH)).toMatchObject({ REV: 180, EXP: 80, NEP: 100 });
    expect(figures('account_reports.profit_and_loss', { ...MARCH, all_entries: true }).REV).toBe(5180);
    expect(figures('account.generic_tax_report', MARCH, 'tax')).toMatchObject({ SALES: 27, PURCHASES: 12, DUE: 15 });
    expect(figures('account.generic_tax_report', MARCH, 'net')).toMatchObject({ SALES: 180, PURCHASES: 80 });
  }));

test('date scopes follow the fiscal year and the tax period of the company', () =>
  books.within(({ env, entry }) => {
    env.company.write({ fiscalyear_last_month: '6', fiscalyear_last_day: 31, account_tax_periodicity: 'trimester' });
    for (const [day, amount] of Object.entries({
      '2024-06-30': 1,
      '2024-07-01': 10,
      '2024-12-31': 100,
      '2025-03-01': 1000,
      '2025-04-01': 10000,
    })) {
      entry(day, { expense: amount, capital: -amount });
    }
    const scopes =
      'strict_range from_beginning from_fiscalyear to_beginning_of_period to_beginning_of_fiscalyear previous_tax_period'.split(
        ' ',
      );
    const lines = Object.fromEntries(
      scopes.map((scope) => [scope, { balance: ['account_codes', '6', false, { date_scope: scope }] }]),
    );
    expect(balances(define(env, lines))).toEqual([1000, 1111, 1110, 111, 1, 100]);
  }));

test('a period is compared with those before it, or with last year', () =>
  books.within(({ env, entry }) => {
    for (const [day, amount] of Object.entries({ '2024-03-31': 1, '2025-01-31': 2, '2025-02-28': 3, '2025-03-01': 4 }))
      entry(day, { expense: amount, capital: -amount });
    const report = define(env, single('account_codes', '6'));
    const compared = (comparison) =>
      compute(report, { ...MARCH, comparison })[0].comparisons.map(({ balance }) => balance);
    expect(compared({ filter: 'previous_period', number_period: 2 })).toEqual([3, 2]);
    expect(compared({ filter: 'same_last_year' })).toEqual([1]);
    expect(() => compared({ filter: 'previous_period', number_period: 999 })).toThrow('1 to 36 periods');
  }));

test('a line unfolds by several fields, and each figure leads to its items', () =>
  books.within(({ env, entry, partner }) => {
    entry('2025-03-01', { expense: 5, expense_rent: 20, capital: -25 }, { partner_id: partner.id });
    entry('2025-03-02', { expense: 7, capital: -7 });
    const report = define(env, single('account_codes', '6'), {}, { groupby: 'account_id, partner_id', foldable: true });
    expect(compute(report).length).toBe(1);
    const lines = compute(report, { ...MARCH, unfold_all: true });
    expect(lines.map(({ name, level, values }) => `${level} ${name} ${values.balance}`)).toEqual([
      '1 A 32',
      '3 600000 General Expenses 12',
      '5 Customer 5',
      '5 None 7',
      '3 612000 Rent 20',
      '5 Customer 20',
    ]);
    for (const line of lines) {
      const cell = { options: MARCH, expression_id: report.related('line_ids.expression_ids').id, line_id: line.id };
      const items = env.model('account.move.line').search(report.call('action_audit_cell', cell).domain);
      expect(items.map((item) => item.number('balance')).reduce((sum, one) => sum + one)).toBe(line.values.balance);
    }
  }));

test('tax tags are made with their expression, and count sales up and refunds down', () =>
  books.within(({ env, tax, invoice, post }) => {
    const report = define(env, { BASE: { balance: ['tax_tags', '03'] }, TAX: { balance: ['tax_tags', '54'] } });
    const tagged = (sign) => {
      const tag = (name) =>
        env
          .model('account.account.tag')
          .search([['name', '=', sign + name]])
          .ensureOne();
      return creating([{ repartition_type: 'base', tag_ids: tag('03') }, { tag_ids: tag('54') }]);
    };
    const vat = tax({
      amount: 21,
      invoice_repartition_line_ids: tagged('+'),
      refund_repartition_line_ids: tagged('-'),
    });
    post(invoice([{ price_unit: 1000, tax_ids: vat }]));
    post(invoice([{ price_unit: 100, tax_ids: vat }], { move_type: 'out_refund' }));
    expect(balances(report)).toEqual([900, 189]);
  }));

test.each([
  ['2 + 3 * -(4 - 1) / 2', false, -2.5],
  ['0.1 + 0.2', false, 0.3],
  ['10 / 3', 'round(1)', 3.3],
  ['1 / 0', 'ignore_zero_division', 0],
  ['150', 'if_above(EUR(100))', 0],
  ['250', 'if_above(EUR(100))', 250],
  ['-5', 'if_between(USD(-2.5), USD(9))', -2.5],
])('the aggregation %s with %s is %s', (formula, subformula, expected) =>
  books.within(({ env, euro }) => {
    euro({ '2025-01-01': 0.5 });
    expect(balances(define(env, single('aggregation', formula, subformula)))).toEqual([expected]);
  }),
);

test.each([
  [['aggregation', 'A.x + (2'], 'The formula "A.x + (2" of A.balance ends too early'],
  [['aggregation', 'A.x + B'], 'cannot be read at "B"'],
  [['aggregation', `${'('.repeat(500)}1${')'.repeat(500)}`], 'nested deeper'],
  [['aggregation', '1', 'if_above(5)'], 'cannot be read at "if_above(5)"'],
  [['aggregation', 'A.balanse'], 'refers to A.balanse, which the report does not have'],
  [['aggregation', '1 / 0'], 'divides by zero'],
  [['aggregation', '1', 'if_other_expr_above(A.balance, USD(0))'], 'A.balance → A.balance'],
  [['domain', 'account_id = 1', 'sum'], 'is not a domain'],
  [['domain', "[('nope', '=', 1)]", 'sum'], 'does not fit journal items'],
  [['domain', '[]', 'average'], 'The subformula "average"'],
  [['account_codes', '21 ++ 3'], 'is not a sum of account codes'],
  [['account_codes', 'tag(no.such)'], 'not an account tag'],
  [['external', 'latest'], 'neither sum nor most_recent'],
  [['custom', 'base.action_partner_form', 'x'], 'names no function'],
])('a faulty expression is named: %#', (expression, message) =>
  books.within(({ env }) => expect(() => compute(define(env, single(...expression)))).toThrow(message)),
);

test('a typed figure is what the period then shows, and only an editable one can be typed', () =>
  books.within(({ env }) => {
    const report = define(env, {
      A: { balance: ['external', 'sum', 'editable'] },
      B: { balance: ['external', 'sum'] },
    });
    const [editable, fixed] = report.related('line_ids.expression_ids').ids;
    const type = (options, value, id = editable) =>
      report.call('action_modify_manual_value', { options, expression_id: id, value });
    const both = { date_from: MARCH.date_from, date_to: APRIL.date_to };
    type(MARCH, 5);
    type(both, 12.5);
    type(both, 12.1);
    expect([MARCH, APRIL, both].map((period) => balances(report, period)[0])).toEqual([5, 7.1, 12.1]);
    expect(() => type(MARCH, 1, fixed)).toThrow('not editable');
  }));

test('a negative amount is carried over to the next period, once', () =>
  books.within(({ env, entry }) => {
    entry('2025-03-05', { expense: -40, capital: 40 });
    entry('2025-04-05', { expense: 100, capital: -100 });
    const report = define(env, {
      A: {
        own: ['account_codes', '6'],
        _applied_carryover_balance: ['external', 'most_recent', false, { date_scope: 'previous_tax_period' }],
        _carryover_balance: ['aggregation', 'A.own + A._applied_carryover_balance', 'if_below(USD(0))'],
        balance: ['aggregation', 'A.own + A._applied_carryover_balance', 'if_above(USD(0))'],
      },
    });
    for (const _ of [1, 2]) report.call('action_carry_over', { options: MARCH });
    expect([...balances(report), ...balances(report, APRIL)]).toEqual([0, 60]);
    expect(env.model('account.report.external.value').count()).toBe(1);
  }));

test("an imported module's custom function is a script", () => {
  const code = `
items = env['account.move.line'].search(domain + [('debit', '>', 0)])
result = {'largest': max(items.mapped('debit') or [0]), 'month': date_to.month}`;
  const expression = (label) =>
    record(label, 'account.report.expression', {
      report_line_id: { ref: 'line' },
      label,
      engine: 'custom',
      formula: 'scripted.largest',
      subformula: label,
    });
  const data = xml(
    record('report', 'account.report', { name: 'Scripted' }),
    record('line', 'account.report.line', { name: 'Line', report_id: { ref: 'report' } }),
    ...['largest', 'month'].map(expression),
    record('function', 'ir.actions.server', {
      name: 'Largest',
      model_id: { ref: 'account.model_account_report' },
      code,
    }),
  ).replaceAll('scripted.largest', 'scripted.function');
  expect(
    books.site.deploy(module('scripted', { 'data.xml': data }, { depends: ['account_reports'] })).diagnostics,
  ).toEqual([]);
  books.within(({ env, entry }) => {
    entry('2025-03-05', { expense: 40, expense_rent: 55.5, capital: -95.5 });
    expect(compute(env.ref('scripted.report'))[0].values).toEqual({ largest: 55.5, month: 3 });
  });
});

test("a root report opens as the variant of the company's country, and offers no other country's", () =>
  books.within(({ env }) => {
    const root = env.ref('account.generic_tax_report');
    const variant = (code) => ({
      name: 'VAT',
      root_report_id: root.id,
      country_id: env.ref(`base.${code}`).id,
      availability_condition: 'country',
    });
    const [belgian] = root.create(['be', 'fr'].map(variant));
    env.company.write({ country_id: env.ref('base.be').id });
    const page = root.call('get_report_information', { opening: true });
    expect(page.report_id).toBe(belgian.id);
    expect(page.variants.map(([, name]) => name)).toEqual(['Tax Report', 'VAT (BE)']);
  }));

test('a copy of a report has its own tree of lines, and can be given one menu item, which goes with it', () =>
  books.within(({ env }) => {
    const original = env.ref('account_reports.balance_sheet');
    const copy = original.call('copy');
    const outline = (report) => compute(report).map(({ code, level }) => `${level} ${code}`);
    const menus = () =>
      env
        .ref('account.menu_finance_reports')
        .related('child_id')
        .map((menu) => menu.text('name'));
    expect(outline(copy)).toEqual(outline(original));
    copy.call('action_create_menu_item');
    expect(menus()).toContain('Balance Sheet (copy)');
    for (const report of [copy, original])
      expect(() => report.call('action_create_menu_item')).toThrow('has a menu item already');
    copy.unlink();
    expect(menus()).not.toContain('Balance Sheet (copy)');
  }));

test('a report is exported as a spreadsheet and as a page, with its names as text, for accountants only', async () => {
  const { site } = books;
  const id = site.run((env) => define(env, single('aggregation', '1234.5'), {}, { name: '=1+<b>1</b>' }).id);
  const get = async (path, login) => {
    const body = JSON.stringify({ params: { db: 'inlay', login, password: PASSWORD } });
    const session = await site.fetch('/web/session/authenticate', {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json' },
    });
    return site.fetch(path, { headers: { cookie: session.headers.get('set-cookie').split(';')[0] } });
  };
  const workbook = new AdmZip(Buffer.from(await (await get(`/account_reports/xlsx/${id}`, 'admin')).arrayBuffer()));
  expect(workbook.readAsText('xl/worksheets/sheet1.xml')).toContain('<v>1234.5</v>');
  expect(workbook.readAsText('xl/worksheets/sheet1.xml')).not.toContain('<f>');
  expect(workbook.readAsText('xl/sharedStrings.xml')).toContain('=1+&lt;b&gt;1');
  const page = await (await get(`/report/html/account_reports.report_financial/${id}`, 'admin')).text();
  expect(page).toContain('=1+&lt;b&gt;1');
  expect(page).toContain('1,234.50');
  const employee = site.user('employee', undefined, { password: PASSWORD });
  expect((await get(`/account_reports/xlsx/${id}`, employee)).status).toBe(403);
});

test('the tax report shows each tax of a group with its base, and leads to their items', () =>
  books.within(({ env, tax, invoice, post, figures }) => {
    const [state, city] = [6, 2].map((amount) => tax({ name: `Part ${amount}`, amount, type_tax_use: 'none' }));
    post(invoice([{ price_unit: 100, tax_ids: tax({ amount_type: 'group', children_tax_ids: state.union(city) }) }]));
    expect(figures('account.generic_tax_report', MARCH, 'tax')).toEqual({
      SALES: 8,
      'Part 6': 6,
      'Part 2': 2,
      PURCHASES: 0,
      DUE: 8,
    });
    expect(figures('account.generic_tax_report', MARCH, 'net')).toMatchObject({
      SALES: 100,
      'Part 6': 100,
      'Part 2': 100,
    });
    const report = env.ref('account.generic_tax_report');
    const { id, cells } = report.call('get_report_information', { options: MARCH }).rows[2];
    const behind = (cell) =>
      report.call('action_audit_cell', { options: MARCH, expression_id: cell.expression_id, line_id: id }).domain;
    expect(cells.map((cell) => env.model('account.move.line').search(behind(cell)).get('credit'))).toEqual([100, 2]);
  }));
