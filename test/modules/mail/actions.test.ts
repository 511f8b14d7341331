import { afterAll, expect, test } from 'vitest';
import { callsOf } from '../../support/calls.js';
import { openSite, record } from '../../support/site.js';
import { desk, TICKET } from './desk.js';

const ACTION = 'ir.actions.server';
const model_id = { ref: 'model_x_ticket' };
const site = await openSite();
site.deploy(
  desk(
    record('template', 'mail.template', {
      name: 'T',
      model_id,
      subject: 'Hi',
      body_html: '<p>Hello</p>',
      use_default_to: 'True',
    }),
    record('old', ACTION, { name: 'Old', model_id, state: 'email', template_id: { ref: 'template' } }),
  ),
);
afterAll(() => site.close());

const admin = callsOf(site);
const [tickets, template_id, banks] = ['desk.model_x_ticket', 'desk.template', 'base.model_res_bank'].map(admin.ref);
const customer = admin.create('res.partner', { name: 'Customer', email: 'customer@example.com' });
const action = (values) => admin.create(ACTION, { name: 'act', model_id: tickets, ...values });

function runOnTicket(id) {
  const ticket = admin.create(TICKET, { x_partner_id: customer });
  admin.call(ACTION, 'run', [[id]], { context: { active_model: TICKET, active_id: ticket } });
  const mails = admin.call('mail.mail', 'search_read', [
    [
      ['model', '=', TICKET],
      ['res_id', '=', ticket],
    ],
    ['body_html', 'recipient_ids'],
  ]);
  return { mails, ...admin.call(TICKET, 'chatter_get', [[ticket]]) };
}

test('a posted template reaches its recipient as it is, who then follows', () => {
  const { mails, followers } = runOnTicket(action({ state: 'mail_post', template_id }));
  expect(mails).toMatchObject([{ body_html: '<p>Hello</p>', recipient_ids: [customer] }]);
  expect(followers.map(({ partner_id }) => partner_id)).toContain(customer);
});

test('the older kind "email" sends a mail and adds no follower', () => {
  const { mails, followers, messages } = runOnTicket(admin.ref('desk.old'));
  expect([mails.length, followers.length]).toEqual([1, 1]);
  expect(messages[0]).toMatchObject({ message_type: 'email_outgoing', mail_state: 'outgoing' });
});

test('an activity is due after the delay of its action', () => {
  const delay = { activity_date_deadline_range: 52, activity_date_deadline_range_type: 'weeks' };
  const [{ date_deadline }] = runOnTicket(action({ state: 'next_activity', ...delay })).activities;
  expect(Math.round((Date.parse(date_deadline) - Date.now()) / (7 * 86_400_000))).toBe(52);
});

test.each([
  [{ state: 'mail_post' }, 'needs a mail template for x_ticket'],
  [{ state: 'mail_post', template_id, model_id: banks }, 'needs a mail template for res.bank'],
  [{ state: 'followers', model_id: banks }, 'needs messages and followers'],
  [{ state: 'next_activity', model_id: banks }, 'needs activities'],
  [
    { state: 'next_activity', activity_user_type: 'generic', activity_user_field_name: 'x_partner_id' },
    'that holds a user',
  ],
])('%j is refused when it is saved', (values, message) => {
  expect(() => action(values)).toThrow(message);
});
