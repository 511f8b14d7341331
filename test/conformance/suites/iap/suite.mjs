// The credit broker and the invoice extraction routes, as a service provider's code calls them.
import assert from 'node:assert/strict';
import { module } from '../../lib/build.mjs';

export default async function ({ admin, must }) {
  await admin.deploy(module('provider', {}, { depends: ['iap_broker', 'invoice_extract'] }));
  const newService = async (name, sandbox) => {
    const id = await admin.call('iap.broker.service', 'create', [{ name, technical_name: name, sandbox }]);
    return { id, key: await admin.call('iap.broker.service', 'generate_key', [[id]]) };
  };
  const { id: service, key } = await newService('coal', false);
  const account = await admin.call('iap.broker.account', 'create', [
    { service_id: service, account_token: 'customer' },
  ]);
  await admin.call('iap.broker.account', 'add_credit', [[account], 100]);

  /** The result of a call, or the last part of its exception's name. */
  async function post(path, params) {
    const body = JSON.stringify({ jsonrpc: '2.0', id: null, method: 'call', params });
    const reply = await (
      await admin.http(path, { method: 'POST', headers: { 'content-type': 'application/json' }, body })
    ).json();
    return reply.error ? { failed: reply.error.data.name.split('.').at(-1) } : reply.result;
  }
  const authorize = (credit, more) => post('/iap/1/authorize', { key, account_token: 'customer', credit, ...more });
  const funds = async () =>
    (await admin.rows('iap.broker.account', [['id', '=', account]], ['balance', 'available']))[0];
  const SHORT = { failed: 'InsufficientCreditError' };

  await must('a hold makes credit unavailable until it is cancelled', async () => {
    const token = await authorize(60);
    assert.deepEqual([await funds(), await authorize(60)], [[100, 40], SHORT]);
    await post('/iap/1/cancel', { key, token });
    await post('/iap/1/capture', { key, token });
    assert.deepEqual(await funds(), [100, 100]);
  });
  await must('a partial capture charges once, however often it is sent', async () => {
    const token = await authorize(25);
    for (let i = 0; i < 2; i++) await post('/iap/1/capture', { key, token, credit_to_capture: 10.1 });
    assert.deepEqual(await funds(), [89.9, 89.9]);
  });
  await must('a wrong key', async () =>
    assert.deepEqual(await authorize(1, { key: 'wrong' }), { failed: 'AccessError' }),
  );
  await must('a credit that is not a number', async () =>
    assert.deepEqual(await authorize('1'), { failed: 'TypeError' }),
  );
  await must('a negative credit', async () => assert.ok((await authorize(-5)).failed));
  await must('fifty holds at once never overdraw', async () => {
    const replies = await Promise.all(Array.from({ length: 50 }, () => authorize(10)));
    assert.deepEqual([replies.filter((reply) => !reply.failed).length, await funds()], [8, [89.9, 9.9]]);
  });
  await must('the test tokens work on a sandbox service only', async () => {
    const sandbox = await newService('trial', true);
    const trial = (account_token) => authorize(1, { key: sandbox.key, account_token });
    assert.deepEqual(
      [await trial('000000'), await trial('000111'), typeof (await trial('111111'))],
      [SHORT, SHORT, 'string'],
    );
    assert.deepEqual(await authorize(1, { account_token: '111111' }), SHORT);
  });

  const parse = (account_token, text) =>
    post('/iap/invoice_extract/parse', { account_token, version: 120, documents: [btoa(text)], user_infos: {} });
  await must('extraction needs credit', async () => assert.equal((await parse('nobody', '%PDF-1.4')).status_code, 3));
  await must('the integration token walks the whole flow', async () => {
    const { status_code, document_id } = await parse('integration_token', '%PDF-1.4');
    assert.equal(status_code, 0);
    const answer = (await post('/iap/invoice_extract/get_results', { version: 120, documents_ids: [document_id] }))[
      document_id
    ];
    assert.equal(typeof answer.results[0].total.selected_value.content, 'number');
    assert.equal((await post('/iap/invoice_extract/validate', { document_id, values: { total: 12 } })).status_code, 12);
    assert.equal(
      (await post('/iap/invoice_extract/validate', { document_id, values: { total: { content: 12 } } })).status_code,
      0,
    );
  });
}
