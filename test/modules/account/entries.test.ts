import { expect, test } from 'vitest';
import { creating, useBooks } from './books.js';

const books = useBooks('account');

test('numbers follow each other within a journal and a year, whatever happens to drafts', () =>
  books.within(({ invoice, post }) => {
    const number = (values) => post(invoice([{ price_unit: 1 }], values)).text('name');
    const first = number({});
    invoice([{ price_unit: 1 }]).unlink();
    const others = [
      {},
      { invoice_date: '2026-01-02' },
      { move_type: 'out_refund' },
      { move_type: 'in_invoice' },
      { name: 'INV/2025/00040' },
      {},
    ];
    expect([first, ...others.map(number)]).toEqual([
      'INV/2025/00001',
      'INV/2025/00002',
      'INV/2026/00001',
      'RINV/2025/00001',
      'BILL/2025/03/0001',
      'INV/2025/00040',
      'INV/2025/00041',
    ]);
  }));

test('an entry that is reset keeps its number, and can be deleted only if that leaves no gap', () =>
  books.within(({ invoice, post }) => {
    const [first, last] = [1, 2].map((price) => post(invoice([{ price_unit: price }])));
    first.union(last).call('button_draft');
    expect(() => first.unlink()).toThrow('would leave a gap');
    last.unlink();
    expect(post(first).text('name')).toBe('INV/2025/00001');
  }));

test.each([
  ['its date', (move) => move.write({ date: '2025-01-01' })],
  ['its number', (move) => move.write({ name: 'X' })],
  ['its total', (move) => move.write({ amount_total: 1 })],
  ['a price', (move) => move.related('invoice_line_ids').write({ price_unit: 5 })],
  ['an account', (move, { account }) => move.related('invoice_line_ids').write({ account_id: account('capital').id })],
  ['a new line', (move) => move.write({ invoice_line_ids: creating([{ name: 'More', price_unit: 1 }]) })],
  ['the loss of a line', (move) => move.write({ invoice_line_ids: [[5]] })],
  [
    'a line from a draft',
    (move, { invoice }) =>
      invoice([{ price_unit: 1 }])
        .related('invoice_line_ids')
        .write({ move_id: move.id }),
  ],
])('a posted invoice refuses a change: %s', (_, change) =>
  books.within((tools) => {
    const move = tools.post(tools.invoice([{ price_unit: 10 }]));
    expect(() => change(move, tools)).toThrow('is posted');
  }),
);

test('the items of a posted entry cannot be moved to another date or state', () =>
  books.within(({ entry, read }) => {
    const item = entry('2025-03-01', { expense: 5, capital: -5 }).related('line_ids').at(0);
    item.write({ date: '2020-01-01', parent_state: 'draft', name: 'A label may change' });
    expect(read(item, 'date', 'parent_state', 'name')).toEqual(['2025-03-01', 'posted', 'A label may change']);
  }));

test('writing the state is the same as posting', () =>
  books.within(({ invoice }) => {
    const move = invoice([{ price_unit: 10 }]);
    move.write({ state: 'posted' });
    expect(move.text('name')).toBe('INV/2025/00001');
    expect(() => invoice([]).write({ state: 'posted' })).toThrow('it has no lines');
    expect(() => invoice([], { state: 'posted' })).toThrow('starts as a draft');
  }));

test('a lock date and an irrevocable journal keep entries posted', () =>
  books.within(({ env, entry, invoice, post, account }) => {
    const early = entry('2025-01-31', { expense: 5, capital: -5 });
    env.company.write({ fiscalyear_lock_date: '2025-01-31' });
    expect(() => early.call('button_draft')).toThrow('locked up to 2025-01-31');
    expect(() => entry('2025-01-31', { expense: 5, capital: -5 })).toThrow('locked up to 2025-01-31');
    account('sale').write({ restrict_mode_hash_table: true });
    expect(() => post(invoice([{ price_unit: 1 }])).call('button_cancel')).toThrow('irrevocable');
    expect(() => account('sale').write({ restrict_mode_hash_table: false })).toThrow('stays irrevocable');
  }));

test('a script that swallows the refusal of an unbalanced entry commits nothing', () => {
  const code = `
try:
    env['account.move'].create({'line_ids': [(0, 0, {'account_id': env.ref('account.1_expense').id, 'debit': 5})]})
except UserError:
    pass`;
  expect(() => books.site.python(code)).toThrow('does not balance');
  expect(books.site.call('account.move', 'search_count', [[]])).toBe(0);
});

test('the items of a draft follow its lines, its partner and its payment terms', () =>
  books.within(({ env, invoice, account, items }) => {
    const move = invoice([{ price_unit: 100, tax_ids: account('sale_tax_template') }, { display_type: 'line_note' }]);
    const debtors = env
      .model('account.account')
      .create({ code: '121', name: 'Debtors', account_type: 'asset_receivable' });
    const other = env.model('res.partner').create({
      name: 'Other',
      property_account_receivable_id: debtors.id,
      property_payment_term_id: env.ref('account.account_payment_term_advance_60days').id,
    });
    move.write({ partner_id: other.id });
    move
      .related('invoice_line_ids')
      .at(0)
      .write({ price_unit: 33.33, tax_ids: [[5]] });
    expect(items(move)).toEqual(['121 10', '121 23.33', '400000 -33.33']);
    expect(
      move
        .related('line_ids')
        .map((item) => item.text('date_maturity'))
        .filter(Boolean),
    ).toEqual(['2025-03-10', '2025-05-09']);
    expect(move.get('invoice_date_due')).toBe('2025-05-09');
    expect(items(move.call('copy'))).toEqual(items(move));
  }));

test('a form shows the totals of an invoice that is not saved', () => {
  const product = books.site.call('product.product', 'create', [{ name: 'Desk', list_price: 200 }]);
  const lines = { fields: { product_id: {}, name: {}, price_subtotal: {} } };
  const values = { move_type: 'out_invoice', invoice_line_ids: [[0, 'new', { product_id: product, quantity: 2 }]] };
  const { value } = books.site.call('account.move', 'onchange', [
    [],
    values,
    [],
    { move_type: {}, company_id: {}, invoice_line_ids: lines, amount_total: {} },
  ]);
  expect(value.amount_total).toBe(460);
  expect(value.invoice_line_ids[0][2]).toMatchObject({ name: 'Desk', price_subtotal: 400 });
});

test('each company has its own chart, and its own accounts on a shared contact', () =>
  books.within(({ env, partner, account, invoice }) => {
    const branch = env.model('res.company').create({ name: 'Branch' });
    const receivable = (company) =>
      partner.withContext({ allowed_company_ids: company.ids }).related('property_account_receivable_id');
    expect(receivable(branch).related('company_id').id).toBe(branch.id);
    expect(receivable(env.company).id).toBe(account('receivable').id);
    const foreign = { price_unit: 1, account_id: branch.related('income_account_id').id };
    expect(() => invoice([foreign])).toThrow('belongs to another company');
  }));

test('an employee reads no entries, and an invoicing user posts and pays but sets nothing up', () => {
  const employee = books.site.user('employee');
  const clerk = books.site.user('clerk', ['account.group_account_invoice']);
  expect(() => books.site.call('account.move', 'search', [[]], {}, employee)).toThrow('may not');
  books.within(({ invoice, post, pay, tax, env }) => {
    const move = post(invoice([{ price_unit: 10 }]));
    pay(move);
    expect(move.get('payment_state')).toBe('paid');
    expect(() => tax({})).toThrow('may not');
    expect(() => env.model('account.chart.template').browse(1).call('try_loading')).toThrow(
      'Only an accounting administrator',
    );
  }, clerk);
});

test('a line whose taxes were taken off has none in a copy or a credit note', () =>
  books.within(({ env, invoice, post }) => {
    const product = env.model('product.product').create({ name: 'Lamp', list_price: 100 });
    const move = post(invoice([{ product_id: product.id, tax_ids: [[5]] }]));
    expect(['copy', '_reverse_moves'].map((method) => move.call(method).get('amount_total'))).toEqual([100, 100]);
  }));

test('writing again what a posted bill has already changes nothing of it', () =>
  books.within(({ env, invoice, post, read }) => {
    const product = env.model('product.product').create({ name: 'Lamp', standard_price: 100 });
    const bill = post(
      invoice([{ product_id: product.id, price_unit: 7 }], { move_type: 'in_invoice', date: '2025-04-01' }),
    );
    bill.write({ invoice_date: '2025-03-10' });
    bill.related('invoice_line_ids').write({ product_id: product.id });
    expect([...read(bill, 'date'), bill.related('invoice_line_ids').get('price_unit')]).toEqual(['2025-04-01', 7]);
  }));

test('prices have the decimals that their precision names', () =>
  books.within(({ env, invoice }) => {
    const total = () => invoice([{ price_unit: 0.1234, quantity: 1000 }]).get('amount_total');
    expect(total()).toBe(120);
    env.ref('product.decimal_price').write({ digits: 4 });
    expect(total()).toBe(123.4);
  }));

test('an entry that would unbalance the balance sheet, or use a deprecated account, is not posted', () =>
  books.within(({ entry, account }) => {
    account('expense').write({ account_type: 'off_balance' });
    account('expense_rent').write({ deprecated: true });
    expect(() => entry('2025-03-01', { expense: 5, capital: -5 })).toThrow('mixes off-balance accounts');
    expect(() => entry('2025-03-01', { expense_rent: 5, capital: -5 })).toThrow('612000 is deprecated');
  }));

test('the first note of a document says which kind it is', () =>
  books.within(({ invoice }) => {
    const note = (type) => invoice([], { move_type: type }).related('message_ids').text('body');
    expect(['out_invoice', 'in_refund'].map(note)).toEqual([
      '<p>Invoice created</p>',
      '<p>Vendor Credit Note created</p>',
    ]);
  }));
