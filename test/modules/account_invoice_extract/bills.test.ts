import http from 'node:http';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { installation, until } from '../../support/server.js';
import { module, openSite } from '../../support/site.js';
import { DUTCH, ENGLISH, GERMAN, pdf } from '../invoice_extract/invoices.js';

// A site in this process blocks it, and would miss that a server has closed an idle connection.
http.globalAgent = new http.Agent({ keepAlive: false });

const variables: Record<string, string> = {};
const site = await openSite({ install: ['account', 'invoice_extract'], variables });
afterAll(site.close);
afterEach(() => delete variables.INLAY_IAP_SERVICES);
vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });

const clerk = site.user('clerk', ['base.group_user', 'account.group_account_invoice']);
const currencies = site.call('res.currency', 'search', [[['name', 'in', ['EUR', 'GBP']]]], {
  context: { active_test: false },
});
site.call('res.currency', 'write', [currencies, { active: true }]);
for (const amount of [19, 20, 21])
  site.call('account.tax', 'create', [{ name: `In ${amount}`, amount, type_tax_use: 'purchase' }]);

const read = (id: number, ...fields: string[]) => site.call('account.move', 'read', [[id], fields])[0];
const linesOf = (id: number) =>
  site
    .call('account.move.line', 'read', [
      read(id, 'invoice_line_ids').invoice_line_ids,
      ['name', 'quantity', 'price_unit', 'discount'],
    ])
    .map(({ id: _, ...line }) => Object.values(line));

function upload(file: Buffer) {
  const wizard = site.call(
    'account.bill.upload',
    'create',
    [{ file: file.toString('base64'), filename: 'bill.pdf' }],
    {},
    clerk,
  );
  return site.call('account.bill.upload', 'action_upload', [[wizard]], {}, clerk).res_id;
}

async function turn() {
  vi.setSystemTime(Date.now() + 60_000);
  await site.runJobs();
}

async function settle(id: number) {
  await until(async () => {
    await turn();
    return !['waiting_upload', 'waiting_extraction', 'to_validate'].includes(read(id, 'extract_state').extract_state);
  });
  return id;
}

test('an uploaded bill becomes a draft with its vendor, dates, currency, lines and taxes', async () => {
  const bank = [[0, 0, { acc_number: 'DE89 3704 0044 0532 0130 00' }]];
  const vendor = site.call('res.partner', 'create', [
    { name: 'Mueller', vat: 'DE 136 695 976', is_company: true, bank_ids: bank },
  ]);
  const id = await settle(upload(pdf(GERMAN)));
  expect(read(id)).toMatchObject({
    state: 'draft',
    move_type: 'in_invoice',
    partner_id: [vendor, 'Mueller'],
    partner_bank_id: [expect.any(Number), expect.stringContaining('DE89')],
    ref: '2024-0815',
    invoice_date: '2024-03-12',
    invoice_date_due: '2024-04-11',
    currency_id: [expect.any(Number), 'EUR'],
    amount_tax: 883.5,
    amount_total: 5533.5,
    extract_error_message: false,
  });
  expect(linesOf(id)).toEqual([
    ['Aktenschrank', 4, 1250, 10],
    ['Montage', 2.5, 60, 0],
  ]);
});

test('posting a corrected bill teaches the vendor, and the next bill warns of a repeated number and a new account', async () => {
  const first = await settle(upload(pdf(DUTCH)));
  expect(read(first)).toMatchObject({
    partner_id: false,
    amount_total: 1210,
    extract_error_message: expect.stringContaining('No vendor matches Fietsen De Wit'),
  });
  const vendor = site.call('res.partner', 'create', [{ name: 'The bicycle shop' }]);
  site.call('account.move', 'write', [[first], { partner_id: vendor }], {}, clerk);
  site.call('account.move', 'action_post', [[first]], {}, clerk);
  await settle(first);
  expect(read(await settle(upload(pdf(DUTCH))))).toMatchObject({
    partner_id: [vendor, 'The bicycle shop'],
    extract_error_message: expect.stringMatching(/NL91ABNA0417164300 is not one of.*another bill with this number/s),
  });
});

test('a negative total makes a credit note, and what the user has entered stays', async () => {
  const id = upload(
    pdf(
      'Kranich GmbH, Ringstraße 5, 50667 Köln\nGutschrift Nr. 77 vom 01.02.2024\nMwSt. 19% | -19,00\nGesamtbetrag | -119,00 EUR',
    ),
  );
  site.call('account.move', 'write', [[id], { ref: 'mine' }]);
  expect(read(await settle(id))).toMatchObject({
    move_type: 'in_refund',
    ref: 'mine',
    amount_untaxed: 100,
    amount_total: 119,
  });
});

test('a tax that the company does not have becomes a line, so that the total is right', async () => {
  const id = await settle(
    upload(pdf('Kranich GmbH\nInvoice no. 5 of 1 May 2024\nSubtotal | 100.00\nVAT 8.1% | 8.10\nTotal | 108.10')),
  );
  expect(read(id)).toMatchObject({
    amount_total: 108.1,
    extract_error_message: expect.stringContaining('No purchase tax fits'),
  });
  expect(linesOf(id)).toEqual([
    ['Kranich GmbH 5', 1, 100, 0],
    ['Tax 8.1%', 1, 8.1, 0],
  ]);
});

test("a damaged file leaves its cause on the draft, and a customer's invoice is not sent at all", async () => {
  expect(read(await settle(upload(Buffer.from('%PDF-1.4'))))).toMatchObject({
    extract_state: 'error_status',
    extract_error_message: 'The file is damaged.',
  });
  const id = site.call('account.move', 'create', [{ move_type: 'out_invoice' }]);
  site.call('ir.attachment', 'create', [
    { name: 'a.pdf', datas: pdf(ENGLISH).toString('base64'), res_model: 'account.move', res_id: id },
  ]);
  expect(read(id).extract_state).toBe('no_extract_requested');
});

test('with a service on another server, a bill waits for credit, costs one, and outlasts an outage', async () => {
  const provider = await installation().start();
  await provider.admin.deploy(module('setup', {}, { depends: ['invoice_extract'] }));
  variables.INLAY_IAP_SERVICES = `invoice_extract=${provider.url}`;
  const id = await settle(upload(pdf(ENGLISH)));
  expect(read(id).extract_state).toBe('not_enough_credit');

  const shop = new URL(site.call('account.move', 'action_buy_extract_credits', [[id]], {}, clerk).url);
  const [service] = await provider.admin.call('iap.broker.service', 'search', [[]]);
  const values = { service_id: service, account_token: shop.searchParams.get('account_token') };
  await provider.admin.call('iap.broker.account', 'add_credit', [
    [await provider.admin.call('iap.broker.account', 'create', [values])],
    3,
  ]);
  site.call('account.move', 'action_manual_send_for_digitization', [[id]], {}, clerk);
  await turn();
  await until(() => provider.admin.call('invoice.extract.document', 'search_count', [[['state', '=', 'done']]]));
  expect(read(await settle(id))).toMatchObject({ ref: 'HT-20931', amount_total: 1611 });
  expect(site.call('iap.account', 'get_credits', ['invoice_extract'])).toBe(2);

  await provider.stop();
  const waiting = upload(pdf(ENGLISH));
  await turn();
  expect(read(waiting)).toMatchObject({
    extract_state: 'waiting_upload',
    extract_error_message: expect.stringContaining('cannot be reached'),
  });
});
