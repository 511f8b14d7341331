import { expect, test } from 'vitest';
import { module, record, xml } from '../../support/site.js';
import { tools, useBooks } from './books.js';

const books = useBooks('account');
const ref = (name) => ({ ref: name });
const inChart = { chart_template_id: ref('chart') };

const account = (id, code, type) =>
  record(id, 'account.account.template', {
    name: id,
    code,
    user_type_id: ref(`account.data_account_type_${type}`),
    ...inChart,
  });

const tax = (id, values) =>
  record(id, 'account.tax.template', {
    name: id,
    account_id: ref('vat'),
    refund_account_id: ref('vat'),
    ...inChart,
    ...values,
  });

const CHART = xml(
  record('parent', 'account.chart.template', {
    name: 'Common',
    visible: { eval: 'False' },
    currency_id: ref('base.EUR'),
  }),
  record('chart', 'account.chart.template', {
    name: 'Belgian',
    parent_id: ref('parent'),
    country_id: ref('base.be'),
    bank_account_code_prefix: '550',
    cash_account_code_prefix: '570',
    spoken_languages: { eval: "'nl_BE'" },
  }),
  record('tag', 'account.account.tag', { name: 'Box 54', applicability: 'taxes' }),
  record('group', 'account.tax.group', { name: 'VAT' }),
  account('clients', '4000', 'receivable').replace('ref="chart"', 'ref="parent"'),
  ...[account('suppliers', '440', 'payable'), account('vat', '451', 'current_liabilities')],
  ...[account('goods', '600', 'expenses'), account('sales', '7010', 'revenue'), account('exports', '7020', 'revenue')],
  tax('vat21', { amount: 21, tag_ids: { eval: "[(6, 0, [ref('tag')])]" }, tax_group_id: ref('group') }),
  tax('part', { amount: 6, type_tax_use: 'none', price_include: { eval: 'True' } }),
  tax('lease', { amount_type: 'group', sequence: 5, children_tax_ids: { eval: "[(6, 0, [ref('part')])]" } }),
  record('abroad', 'account.fiscal.position.template', { name: 'Abroad', note: 'No VAT', ...inChart }),
  record('abroad_vat', 'account.fiscal.position.tax.template', {
    position_id: ref('abroad'),
    tax_src_id: ref('vat21'),
  }),
  record('abroad_sales', 'account.fiscal.position.account.template', {
    position_id: ref('abroad'),
    account_src_id: ref('sales'),
    account_dest_id: ref('exports'),
  }),
  record('fees', 'account.reconcile.model.template', {
    name: 'Fees',
    account_id: ref('goods'),
    has_second_line: { eval: 'True' },
    second_account_id: ref('sales'),
    ...inChart,
  }),
  record('chart', 'account.chart.template', {
    property_account_receivable_id: ref('clients'),
    property_account_payable_id: ref('suppliers'),
    property_account_income_categ_id: ref('sales'),
  }),
);

const LOAD = xml(
  `<function model="account.chart.template" name="try_loading_for_current_company"><value eval="[ref('chart')]"/></function>`,
);
const localization = (files) => module('l10n_test', files, { depends: ['account'] });
const codes = (company) =>
  company.env
    .sudo()
    .model('account.account')
    .search([['company_id', '=', company.id]])
    .map((one) => one.text('code'));
const BELGIAN = ['400000', '440000', '451000', '550001', '570001', '600000', '701000', '702000'];

function snapshot() {
  const models = [
    'account',
    'tax',
    'tax.repartition.line',
    'journal',
    'fiscal.position',
    'fiscal.position.tax',
    'reconcile.model',
  ];
  return models.map((name) =>
    books.site.call(`account.${name}`, 'search_read', [[]]).map(({ write_date, ...row }) => row),
  );
}

test('a company gets the chart of its country when it is made, or when its country is set', () => {
  books.site.deploy(localization({ 'chart.xml': CHART }));
  books.within(({ env }) => {
    const belgium = env.ref('base.be').id;
    const [born, moved] = env.model('res.company').create([{ name: 'Born', country_id: belgium }, { name: 'Moved' }]);
    expect(codes(born)).toEqual(BELGIAN);
    expect(codes(moved)).toContain('120000');
    moved.write({ country_id: belgium });
    expect(codes(moved)).toEqual(BELGIAN);
  });
});

test('a company with entries keeps its chart and its currency', () =>
  books.within(({ env, entry }) => {
    entry('2025-01-01', { expense: 1, capital: -1 });
    env.company.write({ country_id: env.ref('base.be').id });
    expect(env.ref('l10n_test.chart').call('try_loading')).toBe(false);
    expect(() => env.ref('l10n_test.chart').call('action_load')).toThrow('has journal entries');
    expect(() => env.company.write({ currency_id: env.ref('base.EUR').id })).toThrow('has journal entries');
    expect(codes(env.company)).toContain('120000');
  }));

test('a module replaces the generic chart by its own, and products follow to its tax', () => {
  const product = books.site.call('product.product', 'create', [{ name: 'Desk', list_price: 100 }]);
  books.site.deploy(localization({ 'chart.xml': CHART, 'load.xml': LOAD }));
  books.within(({ env, invoice, items, account: find }) => {
    expect(codes(env.company)).toEqual(BELGIAN);
    const move = invoice([{ product_id: product }]);
    expect(items(move)).toEqual(['400000 121', '451000 -21', '701000 -100']);
    expect(move.related('currency_id').text('name')).toBe('EUR');
    expect(move.related('line_ids.tax_tag_ids').text('name')).toBe('Box 54');
    expect(move.get('tax_totals').subtotals[0].tax_groups).toMatchObject([
      { group_name: 'VAT', tax_amount_currency: 21 },
    ]);
    expect(items(invoice([{ product_id: product }], { fiscal_position_id: find('abroad').id }))).toEqual([
      '400000 100',
      '702000 -100',
    ]);
    expect(invoice([{ price_unit: 106, tax_ids: find('lease') }]).get('amount_tax')).toBe(6);
    expect(find('fees').related('line_ids').length).toBe(2);
  });
});

test('loading it again changes nothing, not even what the user has changed', () => {
  books.site.run((env) => tools(env).account('sales').write({ name: 'Turnover', code: '700' }));
  const before = snapshot();
  books.site.deploy(localization({ 'chart.xml': CHART, 'load.xml': LOAD }));
  expect(snapshot()).toEqual(before);
});

test('a template that refers to one outside its chart is named', () => {
  const stray = record('stray', 'account.account.template', { name: 'Stray', code: '9' });
  const more = xml(stray, tax('odd', { account_id: ref('stray') }));
  const { text } = books.site.upload(localization({ 'chart.xml': CHART, 'more.xml': more, 'load.xml': LOAD }));
  expect(text).toContain(
    'The tax template "odd" refers to the account template "9 Stray", which is not part of the chart.',
  );
});
