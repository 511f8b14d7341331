// Shorthands for tests of the books. Each test runs in a transaction of its own, which is rolled back.
import { afterAll, beforeAll } from 'vitest';
import { openSite, type Site } from '../../support/site.js';

export function useBooks(...install: string[]) {
  const books = {
    site: undefined as Site,
    within: (work, login = 'admin') =>
      books.site.instance.transact(
        (env) => {
          const user = env.model('res.users').search([['login', '=', login]]);
          const result = work(tools(env.withUser(user.id)));
          env.flush();
          return result;
        },
        { discard: () => true },
      ),
  };
  beforeAll(async () => {
    books.site = await openSite({ install });
  }, 60_000);
  afterAll(() => books.site.close());
  return books;
}

export const creating = (lines) => lines.map((line) => [0, 0, line]);

export function tools(env) {
  const account = (name) => env.ref(`account.1_${name}`);
  const partner = env.model('res.partner').create({ name: 'Customer' });
  const post = (moves) => moves.call('_post');
  return {
    env,
    account,
    partner,
    post,
    tax: (values) => env.model('account.tax').create({ name: 'Tax', ...values }),
    /** A draft. */
    invoice: (lines, values = {}) =>
      env.model('account.move').create({
        move_type: 'out_invoice',
        partner_id: partner.id,
        invoice_date: '2025-03-10',
        invoice_line_ids: creating(lines.map((line) => ({ name: 'Work', ...line }))),
        ...values,
      }),
    /** A posted entry, from balances by account name. */
    entry: (date, balances, values = {}) => {
      const lines = Object.entries(balances).map(([name, balance]) => ({
        account_id: account(name).id,
        balance,
        ...values,
      }));
      return post(env.model('account.move').create({ date, line_ids: creating(lines) }));
    },
    pay: (moves, values = {}) => {
      const wizards = env
        .withContext({ active_model: 'account.move', active_ids: moves.ids })
        .model('account.payment.register');
      return wizards.create({ payment_date: '2025-03-20', ...values }).call('_create_payments');
    },
    /** The items of entries as `code balance`, sorted. */
    items: (moves) =>
      moves
        .related('line_ids')
        .filter((item) => item.related('account_id').length)
        .map((item) => `${item.related('account_id').text('code')} ${item.number('balance')}`)
        .sort(),
    read: (record, ...names) => names.map((name) => record.get(name)),
    /** The euro, with rates in euros to the dollar. */
    euro: (rates) => {
      const euro = env.ref('base.EUR');
      euro.write({ active: true, rate_ids: creating(Object.entries(rates).map(([name, rate]) => ({ name, rate }))) });
      return euro;
    },
    figures: (xmlid, options, label = 'balance') => {
      const lines = env.ref(xmlid).call('compute_lines', { options });
      return Object.fromEntries(lines.map((line) => [line.code || line.name, line.values[label]]));
    },
  };
}
