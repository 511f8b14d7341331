import { expect, test } from 'vitest';
import { creating, useBooks } from './books.js';

const books = useBooks('account');
const STATUS = ['payment_state', 'amount_residual'];

test('an invoice is paid in parts, and is open again when a payment is withdrawn', () =>
  books.within(({ invoice, post, pay, read, items, partner }) => {
    const move = post(invoice([{ price_unit: 100 }]));
    const first = pay(move, { amount: 30 });
    expect(items(first.related('move_id'))).toEqual(['101401 30', '120000 -30']);
    expect([...read(move, ...STATUS), partner.get('credit')]).toEqual(['partial', 70, 70]);
    expect(read(pay(move), 'amount', 'state', 'name', 'is_reconciled')).toEqual([70, 'paid', 'BNK1/2025/00002', true]);
    expect(read(move, ...STATUS)).toEqual(['paid', 0]);
    expect(() => pay(move)).toThrow('nothing left to pay');
    expect(() => first.write({ amount: 1 })).toThrow('is confirmed');
    first.call('action_draft');
    expect(read(move, ...STATUS)).toEqual(['partial', 30]);
    first.write({ amount: 25 });
    first.call('action_post');
    expect(items(first.related('move_id'))).toEqual(['101401 25', '120000 -25']);
  }));

test('what is paid too much can be used on the next invoice', () =>
  books.within(({ invoice, post, pay, read }) => {
    pay(post(invoice([{ price_unit: 100 }])), { amount: 130 });
    const next = post(invoice([{ price_unit: 50 }]));
    expect(next.get('invoice_has_outstanding')).toBe(true);
    next.call('action_apply_outstanding');
    expect(read(next, ...STATUS, 'invoice_has_outstanding')).toEqual(['partial', 20, false]);
  }));

test('a bill is paid outwards, and several bills with one payment if asked', () =>
  books.within(({ invoice, post, pay, read }) => {
    const bills = () =>
      post(
        invoice([{ price_unit: 10 }], { move_type: 'in_invoice' }).union(
          invoice([{ price_unit: 5 }], { move_type: 'in_invoice' }),
        ),
      );
    expect(
      pay(bills())
        .map((payment) => payment.get('amount'))
        .sort(),
    ).toEqual([10, 5]);
    expect(read(pay(bills(), { group_payment: true }), 'amount', 'payment_type', 'partner_type')).toEqual([
      15,
      'outbound',
      'supplier',
    ]);
  }));

test('a difference is written off on an account, or by a model with its tax', () =>
  books.within(({ env, invoice, post, pay, items, account }) => {
    const writeOff = (values) => {
      const move = post(invoice([{ price_unit: 100 }]));
      const payment = pay(move, { amount: 88.5, payment_difference_handling: 'reconcile', ...values });
      return [move.get('payment_state'), ...items(payment.related('move_id'))];
    };
    const lines = [{ account_id: account('expense_finance').id, tax_ids: account('purchase_tax_template') }];
    const model = env.model('account.reconcile.model').create({ name: 'Fees', line_ids: creating(lines) });
    expect(writeOff({ writeoff_account_id: account('expense').id })).toEqual([
      'paid',
      '101401 88.5',
      '120000 -100',
      '600000 11.5',
    ]);
    expect(writeOff({ reconcile_model_id: model.id })).toEqual([
      'paid',
      '101401 88.5',
      '120000 -100',
      '131000 1.5',
      '620000 10',
    ]);
    expect(() => writeOff({})).toThrow('Choose the account');
  }));

test('a credit note undoes its invoice, in full or in part', () =>
  books.within(({ env, invoice, post, read, items, account }) => {
    const creditNote = (move) => {
      const wizard = env
        .model('account.move.reversal')
        .create({ move_ids: move, date: '2025-04-01', reason: 'Broken' });
      return move.browse(wizard.call('refund_moves').res_id);
    };
    const [whole, part] = [1, 2].map(() =>
      post(invoice([{ price_unit: 50, quantity: 2, tax_ids: account('sale_tax_template') }])),
    );
    const note = post(creditNote(whole));
    expect(read(note, 'name', 'ref')).toEqual(['RINV/2025/00001', 'Reversal of INV/2025/00001: Broken']);
    expect(items(note)).toEqual(['120000 -115', '251000 15', '400000 100']);
    expect(read(whole, ...STATUS)).toEqual(['reversed', 0]);
    const half = creditNote(part);
    half.related('invoice_line_ids').write({ quantity: 1 });
    post(half);
    expect(read(part, ...STATUS)).toEqual(['partial', 57.5]);
  }));

test.each([
  ['a gain', 0.5, -75],
  ['a loss', 1, 25],
])('a payment at another rate books %s, which goes when the payment does', (_, rate, result) =>
  books.within(({ env, invoice, post, pay, read, euro, items, account }) => {
    const move = post(
      invoice([{ price_unit: 100 }], { currency_id: euro({ '2025-03-01': 0.8, '2025-03-15': rate }).id }),
    );
    const balances = () => {
      env.invalidate();
      return ['receivable', `${result < 0 ? 'income' : 'expense'}_currency_exchange`].map((name) =>
        account(name).get('current_balance'),
      );
    };
    expect(items(move)).toEqual(['120000 125', '400000 -125']);
    const payment = pay(move);
    expect([...read(move, ...STATUS, 'amount_residual_signed'), payment.get('is_reconciled')]).toEqual([
      'paid',
      0,
      0,
      true,
    ]);
    expect(balances()).toEqual([0, result]);
    payment.call('action_cancel');
    expect(read(move, ...STATUS, 'amount_residual_signed')).toEqual(['not_paid', 100, 125]);
    expect(balances()).toEqual([125, 0]);
  }),
);

test("an invoice in euros can be paid in the company's dollars", () =>
  books.within(({ env, invoice, post, pay, read, euro }) => {
    const move = post(
      invoice([{ price_unit: 100 }], { currency_id: euro({ '2025-03-01': 0.8, '2025-03-15': 0.5 }).id }),
    );
    const payment = pay(move, { currency_id: env.ref('base.USD').id });
    expect(read(payment, 'amount', 'is_reconciled')).toEqual([200, true]);
    expect(read(move, ...STATUS, 'amount_residual_signed')).toEqual(['paid', 0, 0]);
  }));

test('only posted items of one reconcilable account are reconciled', () =>
  books.within(({ entry, invoice }) => {
    const all = entry('2025-03-01', { expense: 5, capital: -5 }).related('line_ids');
    expect(() => all.call('reconcile')).toThrow('not all on the same account');
    expect(() => all.at(0).call('reconcile')).toThrow('600000 does not allow it');
    expect(() =>
      invoice([{ price_unit: 1 }])
        .related('line_ids')
        .at(-1)
        .call('reconcile'),
    ).toThrow('not posted');
  }));
