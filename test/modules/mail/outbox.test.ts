import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { callsOf } from '../../support/calls.js';
import { openSite, record } from '../../support/site.js';
import { desk, TICKET } from './desk.js';

const inbox = [];
/** The reply code for each address that the server refuses. */
const refused = new Map();
const refusal = (responseCode) => Object.assign(new Error('Not here'), { responseCode });
const smtp = new SMTPServer({
  onAuth: ({ username, password }, _session, done) =>
    password === 'p@ss' ? done(null, { user: username }) : done(refusal(535)),
  onRcptTo: ({ address }, _session, done) => done(refused.has(address) ? refusal(refused.get(address)) : undefined),
  onData: async (stream, { envelope, secure }, done) => {
    const source = await text(stream);
    inbox.push({ from: envelope.mailFrom.address, to: envelope.rcptTo.map(({ address }) => address), secure, source });
    done();
  },
});
await once(smtp.listen(0, '127.0.0.1'), 'listening');
const address = (password = 'p%40ss') => `smtp://inlay:${password}@127.0.0.1:${smtp.server.address().port}`;

const variables = {};
const site = await openSite({ variables });
const report = (id, body, type = 'qweb-text') =>
  `<template id="${id}_page">${body}</template>` +
  record(id, 'ir.actions.report', {
    name: id,
    model: TICKET,
    report_type: type,
    report_name: `desk.${id}_page`,
  }) +
  record(`${id}_mail`, 'mail.template', {
    name: id,
    model_id: { ref: 'model_x_ticket' },
    email_to: 'a@example.com',
    report_template_ids: { eval: `[(4, ref('${id}'))]` },
  });
site.deploy(
  desk(
    report('slip', '<t t-out="docs.x_name"/>'),
    report('ratio', '<t t-out="1 / docs.x_hours"/>'),
    report('paper', '<p/>', 'qweb-pdf'),
  ),
);
const admin = callsOf(site);

beforeEach(() => {
  inbox.length = 0;
  refused.clear();
  admin.call('mail.mail', 'unlink', [admin.search('mail.mail')]);
  Object.assign(variables, { INLAY_SMTP_URL: address(), INLAY_MAIL_FROM: 'Desk <desk@example.com>' });
});
afterAll(() => {
  site.close();
  smtp.close();
});

const queue = (values) =>
  admin.create('mail.mail', { subject: 'Hi', body_html: '<p>Hello</p>', email_to: 'a@example.com', ...values });
const read = (id) => admin.call('mail.mail', 'read', [[id], ['state', 'attempts', 'status_note']])[0];
const headers = ({ source }) =>
  source
    .split('\r\n\r\n')[0]
    .replace(/\r\n\s+/g, ' ')
    .split('\r\n');

async function tryAgain(id) {
  admin.write('mail.mail', id, { next_attempt: '2000-01-01 00:00:00' });
  await site.runJobs();
}

test('a mail goes out once, over TLS, as HTML and as text, with its files and full links', async () => {
  admin.call('ir.config_parameter', 'set_param', ['web.base.url', 'https://inlay.example.com']);
  const file = admin.create('ir.attachment', { name: 'terms.txt', datas: btoa('The terms') });
  const id = queue({
    body_html: '<p>1 &lt; 2 <a href="/t">see</a></p>',
    email_cc: 'c@example.com',
    attachment_ids: [file],
  });
  await site.runJobs();
  await site.runJobs();
  expect(inbox).toMatchObject([{ from: 'desk@example.com', to: ['a@example.com', 'c@example.com'], secure: true }]);
  for (const part of [
    '1 < 2 see (https://inlay.example.com/t)',
    'href="https://inlay.example.com/t"',
    'filename=terms.txt',
    btoa('The terms'),
  ])
    expect(inbox[0].source).toContain(part);
  expect(read(id)).toMatchObject({ state: 'sent', status_note: false });
});

test('without a server it waits and says why, and goes once there is one', async () => {
  variables.INLAY_SMTP_URL = '';
  const id = queue({ auto_delete: true });
  await site.runJobs();
  expect(read(id)).toMatchObject({
    state: 'outgoing',
    attempts: 0,
    status_note: expect.stringContaining('INLAY_SMTP_URL'),
  });
  variables.INLAY_SMTP_URL = address();
  await site.runJobs();
  expect([inbox.length, admin.search('mail.mail'), admin.search('mail.message', [['subject', '=', 'Hi']])]).toEqual([
    1,
    [],
    [],
  ]);
});

test('nothing goes for a request that fails, nor before its time, nor once cancelled', async () => {
  expect(() =>
    site.python("env['mail.mail'].create({'email_to': 'a@example.com'}).send()\nraise UserError('No')"),
  ).toThrow('No');
  queue({ scheduled_date: '2090-01-01 00:00:00' });
  admin.call('mail.mail', 'cancel', [[queue({})]]);
  await site.runJobs();
  expect(inbox).toEqual([]);
});

test("users' text adds no header and no recipient", async () => {
  const partner = admin.create('res.partner', {
    name: 'Eve" <e@example.org>, x\r\nBcc: f@example.org',
    email: 'eve@example.com',
  });
  queue({
    subject: 'Hi\r\nBcc: g@example.org',
    email_to: false,
    recipient_ids: [partner],
    reply_to: 'r@example.com\r\nX-Evil: 1',
  });
  await site.runJobs();
  expect(inbox.map(({ to }) => to)).toEqual([['eve@example.com']]);
  expect(headers(inbox[0]).filter((line) => /^(Bcc|X-Evil|Subject)/.test(line))).toEqual([
    'Subject: Hi Bcc: g@example.org',
  ]);
});

test('a sender of another domain keeps their name and gets the replies', async () => {
  queue({ email_from: 'Ann <ann@example.org>' });
  await site.runJobs();
  expect(headers(inbox[0])).toEqual(
    expect.arrayContaining(['From: Ann <desk@example.com>', 'Reply-To: Ann <ann@example.org>']),
  );
});

test('another attempt reaches only those whom the first did not', async () => {
  refused.set('b@example.com', 451);
  const id = queue({ email_to: 'a@example.com, b@example.com' });
  await site.runJobs();
  await site.runJobs();
  expect(read(id)).toMatchObject({
    state: 'outgoing',
    attempts: 1,
    status_note: expect.stringContaining('b@example.com'),
  });
  refused.clear();
  await tryAgain(id);
  expect([inbox.map(({ to }) => to), read(id).state]).toEqual([[['a@example.com'], ['b@example.com']], 'sent']);
});

test('a mail that can never go fails at once, with the reason, and holds up no other', async () => {
  refused.set('gone@example.com', 550);
  const ids = [
    queue({ email_to: 'gone@example.com' }),
    queue({ email_to: 'nonsense' }),
    queue({ email_to: false }),
    queue({}),
  ];
  for (const _ of ids) await site.runJobs();
  expect(ids.map(read)).toMatchObject([
    { state: 'exception', status_note: expect.stringContaining('550') },
    { state: 'exception', status_note: '"nonsense" has no valid email address.' },
    { state: 'exception', status_note: 'The mail has no recipient.' },
    { state: 'sent' },
  ]);
});

test('a wrong password is tried six times, and the mail can then be sent again', async () => {
  variables.INLAY_SMTP_URL = address('wrong');
  const id = queue({});
  for (let attempt = 0; attempt < 7; attempt++) await tryAgain(id);
  expect(read(id)).toMatchObject({ state: 'exception', attempts: 6, status_note: expect.stringContaining('535') });
  variables.INLAY_SMTP_URL = address();
  admin.call('mail.mail', 'action_retry', [[id]]);
  await site.runJobs();
  expect(inbox).toHaveLength(1);
});

test("a mail waits for its template's report, and fails if that cannot be printed", async () => {
  const ticket = admin.create(TICKET, { x_name: 'Printed name' });
  const send = (name) => admin.call('mail.template', 'send_mail', [[admin.ref(`desk.${name}_mail`)], ticket]);
  const [broken] = [send('ratio'), send('slip')];
  for (let turn = 0; turn < 3; turn++) await site.runJobs();
  expect(inbox.map(({ source }) => source.includes(btoa('Printed name')))).toEqual([true]);
  expect(read(broken)).toMatchObject({ state: 'exception', status_note: expect.stringContaining('ZeroDivisionError') });
  admin.write(TICKET, ticket, { x_hours: 2 });
  admin.call('mail.mail', 'action_retry', [[broken]]);
  for (let turn = 0; turn < 2; turn++) await site.runJobs();
  expect(inbox[1].source).toContain(btoa('0.5'));
});

test('an address that was put off is tried again, however its domain is spelled', async () => {
  refused.set('b@example.com', 450);
  const id = queue({ email_to: 'a@example.com, b@EXAMPLE.com' });
  await site.runJobs();
  refused.clear();
  await tryAgain(id);
  expect(inbox.map(({ to }) => to)).toEqual([['a@example.com'], ['b@example.com']]);
});

test('a mail goes on waiting for its report when the browser does not start', async () => {
  variables.INLAY_CHROMIUM = 'false';
  const id = admin.call('mail.template', 'send_mail', [[admin.ref('desk.paper_mail')], admin.create(TICKET, {})]);
  await site.runJobs();
  expect(read(id)).toMatchObject({ state: 'outgoing', status_note: expect.stringContaining('did not start') });
});
