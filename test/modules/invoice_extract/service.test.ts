import { afterAll, expect, test } from 'vitest';
import { openSite } from '../../support/site.js';
import { post } from '../iap_broker/calls.js';
import { DUTCH, ENGLISH, pdf, picture } from './invoices.js';

const variables: Record<string, string> = {};
const site = await openSite({ install: ['invoice_extract'], variables });
afterAll(site.close);
const service = site.run((env) => env.ref('invoice_extract.service').id);
const api = (name: string, params) => post(site.fetch, `/iap/invoice_extract/${name}`, params);
const resultOf = async (id: number, more = {}) => (await api('get_results', { documents_ids: [id], ...more }))[id];

let customers = 0;
function customer(credits = 5) {
  const token = `customer-${++customers}`;
  const id = site.call('iap.broker.account', 'create', [{ service_id: service, account_token: token }]);
  site.call('iap.broker.account', 'add_credit', [[id], credits]);
  const parse = (...files: Buffer[]) =>
    api('parse', {
      account_token: token,
      version: 120,
      documents: files.map((file) => file.toString('base64')),
      user_infos: {},
    });
  async function read(file: Buffer) {
    const { document_id: id } = await parse(file);
    await site.runJobs();
    return { id, ...(await resultOf(id)) };
  }
  const funds = () =>
    site.run((env) => ['balance', 'available'].map((name) => env.model('iap.broker.account').browse(id).get(name)));
  return { token, parse, read, funds };
}

test('a document holds a credit while it waits, and costs it once it is read', async () => {
  const { parse, funds, token } = customer(1);
  const accepted = await parse(picture('x').toBuffer('image/png'), pdf(ENGLISH));
  const id = accepted.document_id;
  expect(accepted).toEqual({ status_code: 0, status_msg: 'Success', document_id: id });
  expect([await resultOf(id), funds()]).toEqual([{ status_code: 1, status_msg: 'Not ready' }, [1, 0]]);
  expect((await parse(pdf(ENGLISH))).status_code).toBe(3);
  await site.runJobs();
  expect((await resultOf(id, { account_token: token })).results[0].total.selected_value.content).toBe(1611);
  expect(funds()).toEqual([0, 0]);
  expect(site.run((env) => env.model('invoice.extract.document').count([['file', '!=', false]]))).toBe(0);

  expect(Number.isSafeInteger(id) && id >= 1e15).toBe(true);
  const unknown = await resultOf(id + 1);
  expect(unknown.status_code).toBe(2);
  expect(await resultOf(id, { account_token: customer().token })).toEqual(unknown);
});

const huge = picture('').toBuffer('image/png');
huge.writeUInt32BE(2_000_000, 16);

test.each([
  ['a text file', Buffer.from('Invoice 12, total 10.00'), 6, /pdf, png, jpg or bmp/],
  ['an empty file', Buffer.alloc(0), 6, /pdf, png, jpg or bmp/],
  ['the first line of a PDF', Buffer.from('%PDF-1.4 and no more'), 6, /damaged/],
  ['a file over the limit', Buffer.concat([pdf(ENGLISH), Buffer.alloc(21 * 2 ** 20)]), 2, /20 MB \(INLAY_EXTRACT_MB\)/],
  ['an image that claims billions of pixels', huge, 2, /100 million pixels/],
])('%s is refused at once, and costs nothing', async (_, file, code, detail) => {
  const { parse, funds } = customer();
  expect(await parse(file)).toMatchObject({ status_code: code, status_detail: expect.stringMatching(detail) });
  expect(funds()).toEqual([5, 5]);
});

test.each([
  ['half a PDF', pdf(ENGLISH).subarray(0, 150), /PDF is damaged/],
  ['a png with its middle overwritten', picture(ENGLISH).toBuffer('image/png').fill(7, 33, 400), /image is damaged/],
  ['a blank jpg', picture('').toBuffer('image/jpeg'), /no text/],
  ['a PDF of 101 pages', pdf(Array(101).fill('x')), /more than 100 pages/],
])('%s fails when it is read, and costs nothing', async (_, file, detail) => {
  const { read, funds } = customer();
  expect(await read(file)).toMatchObject({ status_code: 2, status_detail: expect.stringMatching(detail) });
  expect(funds()).toEqual([5, 5]);
});

test('reading that takes too long is stopped, and costs nothing', async () => {
  const { read, funds } = customer();
  variables.INLAY_EXTRACT_SECONDS = '0.001';
  const outcome = await read(pdf(ENGLISH));
  delete variables.INLAY_EXTRACT_SECONDS;
  expect([outcome.status_detail, funds()]).toEqual([expect.stringContaining('INLAY_EXTRACT_SECONDS'), [5, 5]]);
});

test('a call in the wrong form gets a status, and cannot ask to go free', async () => {
  const documents = [pdf(ENGLISH).toString('base64')];
  const calls = [
    { account_token: 'x' },
    { account_token: 'x', documents: 'text' },
    { documents },
    { documents, account_token: 'x', free: true },
  ];
  const codes = [];
  for (const params of calls) codes.push((await api('parse', params)).status_code);
  expect(codes).toEqual([2, 2, 2, 3]);
  expect((await api('get_results', { documents_ids: 5 })).status_code).toBe(2);
});

test('an archived service is under maintenance', async () => {
  const { parse } = customer();
  site.call('iap.broker.service', 'write', [[service], { active: false }]);
  const { status_code: code } = await parse(pdf(ENGLISH));
  site.call('iap.broker.service', 'write', [[service], { active: true }]);
  expect(code).toBe(9);
});

test('a validation is taken once, and teaches only the account that sent it', async () => {
  const [teacher, other] = [customer(), customer()];
  const { id } = await teacher.read(pdf(DUTCH));
  const values = { supplier: { content: 'De Wit Tweewielers' }, VAT_Number: { content: 'NL123456782B01' } };
  const validate = async (more = {}) => (await api('validate', { document_id: id, values, ...more })).status_code;
  expect([await validate({ account_token: other.token }), await validate(), await validate()]).toEqual([2, 0, 2]);
  await site.runJobs();
  const supplier = async ({ read }) =>
    (await read(pdf(DUTCH.replace('240087', '240088')))).results[0].supplier.selected_value.content;
  expect([await supplier(teacher), await supplier(other)]).toEqual(['De Wit Tweewielers', 'Fietsen De Wit B.V.']);
});

test.each([
  [{ merged_lines: true, date: { content: '2024-03-15 00:00:00' }, due_date: { content: false } }, 0],
  [
    {
      global_taxes: {
        content: [{ amount: 100, tax_amount: 21, tax_amount_type: 'percent', tax_price_include: false }],
      },
    },
    0,
  ],
  [{ invoice_lines: { lines: [{ description: 'Paper', quantity: 4, taxes: [{ amount: 21, type: 'percent' }] }] } }, 0],
  [{ total: { content: 'twelve' } }, 12],
  [{ date: { content: '2024-02-30' } }, 12],
  [{ global_taxes: { content: [{ amount: 100, tax_amount: 21, tax_amount_type: 'some' }] } }, 12],
  [{ invoice_lines: [] }, 12],
  [{ anything: 5 }, 12],
  [[], 12],
])('the validation %j has status %d', async (values, code) => {
  const { document_id } = await api('parse', { account_token: 'integration_token', documents: [''] });
  expect((await api('validate', { document_id, values })).status_code).toBe(code);
});

test('a document is forgotten after its time, and one that never had its turn gives its credit back', async () => {
  const { parse, funds } = customer();
  const { document_id: id } = await parse(pdf(ENGLISH));
  site.run((env) =>
    env
      .sudo()
      .model('invoice.extract.document')
      .search([['reference', '=', String(id)]])
      .write({ state: 'done' }),
  );
  variables.INLAY_EXTRACT_KEEP_DAYS = '-1';
  await site.runJobs();
  delete variables.INLAY_EXTRACT_KEEP_DAYS;
  expect([(await resultOf(id)).status_code, funds()]).toEqual([2, [5, 5]]);
});
