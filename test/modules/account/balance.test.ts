import fc from 'fast-check';
import { expect, test } from 'vitest';
import { creating, useBooks } from './books.js';

const books = useBooks('account');
const cents = (amount) => Math.round(amount * 100);
const total = (records, name) => records.map((record) => cents(record.number(name))).reduce((sum, one) => sum + one, 0);
const fraction = (min, max, parts) => fc.integer({ min, max }).map((whole) => whole / parts);

const taxes = fc.record({
  amount_type: fc.constantFrom('percent', 'percent', 'fixed', 'division'),
  amount: fraction(-500, 2500, 100),
  price_include: fc.boolean(),
  include_base_amount: fc.boolean(),
  factors: fc.constantFrom([100], [33.33, 66.67], [100, -100]),
});

const documents = fc.record({
  move_type: fc.constantFrom('out_invoice', 'out_refund', 'in_invoice', 'in_refund'),
  invoice_date: fc.constantFrom('2024-11-30', '2025-02-01', '2025-03-16'),
  foreign: fc.boolean(),
  instalments: fc.boolean(),
  paid: fc.constantFrom(0, 0.37, 1),
  lines: fc.array(
    fc.record({
      price_unit: fraction(-5_000, 900_000, 1000),
      quantity: fraction(1, 2000, 100),
      discount: fc.constantFrom(0, 12.5, 33.33),
      taxes: fc.subarray([0, 1, 2]),
    }),
    { minLength: 1, maxLength: 4 },
  ),
});

function book({ env, invoice, post, pay }, { foreign, instalments, paid, lines, ...values }, available, euro) {
  const move = invoice(
    lines.map(({ taxes: chosen, ...line }) => ({ ...line, tax_ids: chosen.map((index) => available[index].id) })),
    {
      ...values,
      ...(foreign && { currency_id: euro.id }),
      ...(instalments && { invoice_payment_term_id: env.ref('account.account_payment_term_advance_60days').id }),
    },
  );
  const items = move.related('line_ids');
  expect([total(items, 'balance'), total(items, 'amount_currency')]).toEqual([0, 0]);
  expect(total(move, 'amount_untaxed') + total(move, 'amount_tax')).toBe(total(move, 'amount_total'));
  expect(move.get('amount_residual')).toBe(move.get('amount_total'));
  if (env.company.text('tax_calculation_rounding_method') === 'round_per_line') {
    expect(total(move.related('invoice_line_ids'), 'price_total')).toBe(total(move, 'amount_total'));
  }
  if (move.number('amount_total') < 1) return 0;
  post(move);
  if (paid) pay(move, { amount: move.number('amount_total') * paid });
  expect(move.get('payment_state')).toBe({ 0: 'not_paid', 1: 'paid' }[paid] ?? 'partial');
  if (paid === 1) expect(move.get('amount_residual_signed')).toBe(0);
  return 1;
}

test('random invoices balance, and so does the balance sheet', { timeout: 120_000 }, () => {
  let posted = 0;
  const rounding = fc.constantFrom('round_per_line', 'round_globally');
  const property = fc.property(
    fc.tuple(taxes, taxes, taxes),
    fc.array(documents, { minLength: 3, maxLength: 6 }),
    rounding,
    (rules, all, method) =>
      books.within((tools) => {
        tools.env.company.write({ tax_calculation_rounding_method: method });
        const euro = tools.euro({ '2024-01-01': 0.9137, '2025-03-15': 1.0771 });
        const accounts = ['tax_received', 'tax_paid'].map((name) => tools.account(name).id);
        const available = rules.map(({ factors, ...values }) => {
          const shares = factors.map((factor, index) => ({ factor_percent: factor, account_id: accounts[index] }));
          return tools.tax({
            ...values,
            invoice_repartition_line_ids: creating([{ repartition_type: 'base' }, ...shares]),
          });
        });
        for (const document of all) posted += book(tools, document, available, euro);
        for (const day of ['2024-12-31', '2025-03-17', '2025-12-31']) {
          const sheet = tools.figures('account_reports.balance_sheet', { date_to: day });
          expect(sheet.TA).toBe(sheet.LE);
        }
      }),
  );
  fc.assert(property, { seed: 11, numRuns: 20 });
  expect(posted).toBeGreaterThan(50);
});
