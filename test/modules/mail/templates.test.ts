import { afterAll, describe, expect, test } from 'vitest';
import { callsOf } from '../../support/calls.js';
import { module, openSite, record, xml } from '../../support/site.js';
import { desk, TICKET } from './desk.js';

const site = await openSite();
site.deploy(
  desk(
    record('old', 'mail.template', {
      name: 'Old',
      model_id: { ref: 'model_x_ticket' },
      subject: 'About $' + '{object.x_name | safe}',
      body_html: `<div>\n% if object.x_hours &gt; 1:\n<a href="/t/\${object.x_hours}">\${object.x_name}</a>\n% else:\nshort\n% endif\n</div>`,
    }),
  ),
);
afterAll(() => site.close());

const [admin, ann] = [callsOf(site), callsOf(site, site.user('ann'))];
const model = admin.ref('desk.model_x_ticket');
const template = (values, who = admin) => who.create('mail.template', { name: 'T', model_id: model, ...values });

function sent(id, ticket, who = admin, keywords = {}) {
  const mail = who.call('mail.template', 'send_mail', [[id], ticket], keywords);
  return admin.call('mail.mail', 'read', [[mail]])[0];
}

test("a record's text is never read as markup or as a placeholder", () => {
  const name = '<b>{{ 1 + 1 }}</b>';
  const mail = sent(
    template({ subject: '{{ object.x_name }}', body_html: '<p t-out="object.x_name"/>' }),
    admin.create(TICKET, { x_name: name }),
  );
  expect([mail.subject, mail.body_html]).toEqual([name, '<p>&lt;b&gt;{{ 1 + 1 }}&lt;/b&gt;</p>']);
});

test('placeholders have defaults and formatters', () => {
  const subject =
    "{{ object.x_name ||| Nameless }}|{{ object.x_partner_id.name }}|{{ format_date(object.x_due, 'yyyy/MM/dd') }}|{{ format_amount(5, user.company_id.currency_id) }}|{{ format_duration(1.5) }}|{{ {'a': 1}['a'] }}";
  expect(sent(template({ subject }), admin.create(TICKET, { x_due: '2030-01-02' })).subject).toBe(
    'Nameless||2030/01/02|$\u00a05.00|01:30|1',
  );
});

test("the recipients are the template's, the record's own, or the caller's", () => {
  const partner = admin.create('res.partner', { name: 'Customer' });
  const ticket = admin.create(TICKET, { x_partner_id: partner });
  expect(sent(template({ partner_to: '{{ object.x_partner_id.id }}, 999999, False' }), ticket).recipient_ids).toEqual([
    partner,
  ]);
  expect(sent(template({ use_default_to: true }), ticket).recipient_ids).toEqual([partner]);
  const chosen = { email_to: 'b@example.com', model: 'res.users' };
  expect(sent(template({ email_to: 'a@example.com' }), ticket, ann, { email_values: chosen })).toMatchObject({
    email_to: 'b@example.com',
    model: TICKET,
  });
});

test('a template of Odoo 14 is translated', () => {
  const [long, short] = admin.create(TICKET, [{ x_name: 'A&B', x_hours: 2 }, {}]);
  const mail = sent(admin.ref('desk.old'), long);
  expect([mail.subject, mail.body_html.replaceAll('\n', '')]).toEqual([
    'About A&B',
    '<div><a href="/t/2.0">A&amp;B</a></div>',
  ]);
  expect(sent(admin.ref('desk.old'), short).body_html.replaceAll('\n', '')).toBe('<div>short</div>');
});

test('a fault is refused when the module loads, with its line', () => {
  const broken = record('t', 'mail.template', { name: 'T', subject: '{{ object. }}' });
  expect(site.upload(module('broken', { 'data.xml': xml(broken) }, { depends: ['mail'] })).text).toMatch(
    /broken\/data.xml:2: error/,
  );
  expect(() => template({ body_html: '<p t-if="1 +"/>' })).toThrow('t-if');
});

test('nobody sends a template about a record that they cannot read', () => {
  expect(() => sent(template({}), admin.create(TICKET, { x_private: true }), ann)).toThrow('You may not');
});

test('the composer shows the finished text, and posts what the user made of it with copies of the files', () => {
  const ticket = ann.create(TICKET, { x_name: 'Leak' });
  const file = admin.create('ir.attachment', { name: 'terms.txt', datas: btoa('terms') });
  const id = template({ subject: 'On {{ object.x_name }}', body_html: '<p>Hi</p>', attachment_ids: [file] });
  const context = { default_model: TICKET, default_res_ids: [ticket], default_template_id: id };
  const shown = { model: {}, res_ids: {}, template_id: {}, subject: {}, body: {} };
  const { value } = ann.call('mail.compose.message', 'onchange', [[], {}, [], shown], { context });
  expect(value).toMatchObject({ subject: 'On Leak', body: '<p>Hi</p>' });
  const composer = ann.create('mail.compose.message', { subject: value.subject, body: '<p>Hello</p>' }, context);
  ann.call('mail.compose.message', 'action_send_mail', [[composer]]);
  const [message] = ann.call(TICKET, 'chatter_get', [[ticket]]).messages;
  expect([message.subject, message.body]).toEqual(['On Leak', '<p>Hello</p>']);
  expect(ann.get('ir.attachment', message.attachments[0].id, 'datas')).toBe(btoa('terms'));
});

describe('a user who may not write scripts', () => {
  const editor = callsOf(site, site.user('editor', ['base.group_user', 'mail.group_mail_template_editor']));

  test.each([
    { subject: '{{ object.sudo().x_salary }}' },
    { email_to: "{{ env['res.users'].sudo().search([]).mapped('login') }}" },
    { lang: '{{ object.unlink() }}' },
    { body_html: '<t t-out="object.sudo().x_salary"/>' },
    { body_html: '<p t-att-title="user.write({})"/>' },
    { subject: '{{ object.sudo() }}', editor_id: false },
  ])('cannot save %j', (values) => {
    expect(() => template(values, ann)).toThrow('Only Settings users may put code in a template');
    expect(() => editor.write('mail.template', template({}), values)).toThrow('Only Settings users');
  });

  test('cannot redirect a template that has code, nor edit that of another unless an editor', () => {
    const id = template({ subject: '{{ object.sudo().x_salary }}' });
    expect(() => editor.write('mail.template', id, { email_to: 'me@example.com' })).toThrow('Only Settings users');
    expect(() => ann.write('mail.template', template({}), { subject: 'x' })).toThrow('You may not');
  });

  test('may show fields', () => {
    const id = template(
      {
        subject: '{{ object.x_status }} for {{ user.name }}',
        body_html: '<p><b t-out="object.x_name">x</b> {{ object.x_name }}</p>',
      },
      ann,
    );
    const mail = sent(id, ann.create(TICKET, { x_name: '<i>', x_status: 'open' }), ann);
    expect([mail.subject, mail.body_html]).toEqual(['Open for ann', '<p><b>&lt;i&gt;</b> &lt;i&gt;</p>']);
  });

  test('shows no more than they may read, even when it is sent with all rights, until it is trusted', () => {
    const [id, ticket] = [template({ subject: '{{ object.x_salary }}' }, ann), admin.create(TICKET, { x_salary: 9 })];
    expect(() => site.python(`env['mail.template'].sudo().browse(${id}).send_mail(${ticket})`)).toThrow('x_salary');
    admin.write('mail.template', id, { editor_id: false });
    expect(sent(id, ticket).subject).toBe('9');
  });

  test('cannot attach a file that they cannot read', () => {
    const file = admin.create('ir.attachment', { name: 'secret.txt', datas: btoa('s') });
    expect(() => template({ attachment_ids: [file] }, ann)).toThrow('You may not');
    expect(() => sent(template({}), ann.create(TICKET), ann, { email_values: { attachment_ids: [file] } })).toThrow(
      'You may not',
    );
  });
});
