import { describe, expect, test } from 'vitest';
import { creating, useBooks } from './books.js';

const books = useBooks('account');
const INCLUDED = { price_include: true };

describe('compute_all', () => {
  test.each([
    ['a fixed tax of 7 is added to the price', [{ amount_type: 'fixed', amount: 7 }], 100, [100, 7, 107]],
    ['7 percent is 0.07 of the price', [{ amount: 7 }], 100, [100, 7, 107]],
    ['20 percent on 132 is 26.4', [{ amount: 20 }], 132, [132, 26.4, 158.4]],
    ['20 percent within 132 is 22', [{ amount: 20, ...INCLUDED }], 132, [110, 22, 132]],
    ['10 and 20 percent on one base are 10 and 20', [{ amount: 10 }, { amount: 20 }], 100, [100, 10, 20, 130]],
    [
      'a tax that affects the base makes them 10 and 22',
      [{ amount: 10, include_base_amount: true }, { amount: 20 }],
      100,
      [100, 10, 22, 132],
    ],
    [
      'a later tax may refuse the raised base',
      [
        { amount: 10, include_base_amount: true },
        { amount: 20, is_base_affected: false },
      ],
      100,
      [100, 10, 20, 130],
    ],
    [
      'included taxes that build on each other come out in turn',
      [
        { amount: 10, include_base_amount: true, ...INCLUDED },
        { amount: 20, ...INCLUDED },
      ],
      132,
      [100, 10, 22, 132],
    ],
    [
      'two included taxes share their base',
      [
        { amount: 10, ...INCLUDED },
        { amount: 20, ...INCLUDED },
      ],
      130,
      [100, 10, 20, 130],
    ],
    ['a division tax is a share of the total', [{ amount_type: 'division', amount: 10 }], 180, [180, 20, 200]],
    [
      'an included division tax is a share of the price',
      [{ amount_type: 'division', amount: 10, ...INCLUDED }],
      200,
      [180, 20, 200],
    ],
    ['a price can be all tax', [{ amount_type: 'division', amount: 100, ...INCLUDED }], 75.5, [0, 75.5, 75.5]],
    ['a half that floats would lose is rounded up', [{ amount: 10 }], 10.05, [10.05, 1.01, 11.06]],
    ['a fixed tax follows the sign of the price', [{ amount_type: 'fixed', amount: 7 }], -100, [-100, -7, -107]],
  ])('%s', (_, taxes, price, expected) =>
    books.within(({ env, tax }) => {
      const all = env.model('account.tax').union(...taxes.map(tax));
      const result = JSON.parse(JSON.stringify(all.call('compute_all', { price_unit: price })));
      expect([result.total_excluded, ...result.taxes.map((one) => one.amount), result.total_included]).toEqual(
        expected,
      );
    }),
  );
});

const distribution = (...lines) => creating([{ repartition_type: 'base' }, ...lines]);

test('a tax is split among its accounts to the cent', () =>
  books.within(({ tax, invoice, account, items }) => {
    const halves = ['tax_received', 'current_liabilities'].map((name) => ({
      factor_percent: 50,
      account_id: account(name).id,
    }));
    const split = tax({ amount: 5, invoice_repartition_line_ids: distribution(...halves) });
    expect(items(invoice([{ price_unit: 1, tax_ids: split }]))).toEqual([
      '120000 1.05',
      '220000 -0.02',
      '251000 -0.03',
      '400000 -1',
    ]);
  }));

test('a reverse charge is booked on both sides, and adds nothing to the bill', () =>
  books.within(({ tax, invoice, account, items }) => {
    const sides = distribution(
      { account_id: account('tax_paid').id },
      { factor_percent: -100, account_id: account('tax_received').id },
    );
    const reverse = tax({ amount: 21, type_tax_use: 'purchase', invoice_repartition_line_ids: sides });
    const bill = invoice([{ price_unit: 100, tax_ids: reverse }], { move_type: 'in_invoice' });
    expect(items(bill)).toEqual(['131000 21', '210000 -100', '251000 -21', '600000 100']);
    expect(bill.get('amount_total')).toBe(100);
  }));

test('a tax that is due when paid reaches its account as the invoice is paid, and leaves it when that is undone', () =>
  books.within(({ tax, invoice, account, post, pay, env }) => {
    const late = tax({
      amount: 10,
      tax_exigibility: 'on_payment',
      cash_basis_transition_account_id: account('current_liabilities').id,
      invoice_repartition_line_ids: distribution({ account_id: account('tax_received').id }),
    });
    const balances = () => {
      env.invalidate();
      return ['current_liabilities', 'tax_received'].map((name) => account(name).get('current_balance'));
    };
    const sale = post(invoice([{ price_unit: 100, tax_ids: late }]));
    expect(balances()).toEqual([-10, 0]);
    pay(sale, { amount: 36.67 });
    expect(balances()).toEqual([-6.67, -3.33]);
    const rest = pay(sale);
    expect(balances()).toEqual([0, -10]);
    rest.call('action_draft');
    expect(balances()).toEqual([-6.67, -3.33]);
  }));

test('a tax that was corrected by hand stays until its base changes, and is refunded as corrected', () =>
  books.within(({ invoice, account, read, post }) => {
    const bill = invoice([{ price_unit: 100, tax_ids: account('purchase_tax_template') }], { move_type: 'in_invoice' });
    const correct = (debit) =>
      bill
        .related('line_ids')
        .filterDomain([['display_type', '=', 'tax']])
        .write({ debit });
    correct(15.02);
    bill.write({ invoice_date: '2025-03-11' });
    expect(read(bill, 'amount_tax', 'amount_total', 'amount_residual')).toEqual([15.02, 115.02, 115.02]);
    bill.related('invoice_line_ids').write({ quantity: 2 });
    expect(bill.get('amount_tax')).toBe(30);
    correct(29.99);
    expect(post(bill).call('_reverse_moves').get('amount_total')).toBe(229.99);
  }));

test('a plain entry gets the items of its taxes', () =>
  books.within(({ env, account, items }) => {
    const lines = [
      { account_id: account('expense').id, debit: 200, tax_ids: account('purchase_tax_template') },
      { account_id: account('capital').id, credit: 230 },
    ];
    const entry = env.model('account.move').create({ line_ids: creating(lines) });
    expect(items(entry)).toEqual(['131000 30', '300000 -230', '600000 200']);
    expect(items(entry.call('_post').call('_reverse_moves'))).toEqual(['131000 -30', '300000 230', '600000 -200']);
  }));

test('a fiscal position is found by the address, unless the contact has its own', () =>
  books.within(({ env, partner, invoice }) => {
    const france = env.ref('base.fr').id;
    const position = (name, values) =>
      env.model('account.fiscal.position').create({ name, auto_apply: true, ...values });
    position('Business', { country_id: france, vat_required: true, sequence: 1 });
    position('Paris', { country_id: france, zip_from: '75000', zip_to: '75999', sequence: 2 });
    const own = position('Own', { auto_apply: false });
    const found = (values) => {
      partner.write(values);
      return invoice([]).related('fiscal_position_id').text('name');
    };
    expect(
      [{ country_id: france }, { zip: '75011' }, { vat: 'FR1' }, { property_account_position_id: own }].map(found),
    ).toEqual(['', 'Paris', 'Business', 'Own']);
  }));

test('a group cannot hold a group, and a distribution needs its base', () => {
  const nested = ({ tax }) => tax({ amount_type: 'group', children_tax_ids: tax({ amount_type: 'group' }) });
  expect(() => books.within(nested)).toThrow('cannot hold another group');
  expect(() => books.within(({ tax }) => tax({ invoice_repartition_line_ids: creating([{}]) }))).toThrow(
    'one base line',
  );
});
