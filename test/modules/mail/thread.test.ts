import { afterAll, describe, expect, test } from 'vitest';
import { callsOf } from '../../support/calls.js';
import { openSite } from '../../support/site.js';
import { desk, TICKET } from './desk.js';

const site = await openSite();
site.deploy(desk());
afterAll(() => site.close());

const person = (login, groups?) => callsOf(site, site.user(login, groups, { email: `${login}@example.com` }));
const [admin, ann, bob, guest] = [callsOf(site), person('ann'), person('bob'), person('guest', ['base.group_portal'])];
const userOf = (login) => admin.search('res.users', [['login', '=', login]])[0];
const partnerOf = (login) => admin.get('res.users', userOf(login), 'partner_id');
const chatter = (who, id, keywords = {}) => who.call(TICKET, 'chatter_get', [[id]], keywords);
const post = (who, id, body, keywords = {}) => who.call(TICKET, 'chatter_post', [[id], body], keywords)[0];
const changes = (who, id) => chatter(who, id).messages[0].tracking_values.map((one) => [one.field, one.old, one.new]);
const mailedTo = (message) =>
  admin
    .search('mail.mail', [['mail_message_id', '=', message]])
    .flatMap((id) => admin.get('mail.mail', id, 'recipient_ids'));
const upload = (who) => who.create('ir.attachment', { name: 'a.txt', datas: btoa('a') });

describe('messages', () => {
  test('a new record says so, and its creator follows it', () => {
    const { messages, followers, is_follower } = chatter(ann, ann.create(TICKET, { x_hours: 2 }));
    expect(messages.map(({ body, author }) => [body, author.name])).toEqual([['<p>x_ticket created</p>', 'ann']]);
    expect([followers.map(({ name }) => name), is_follower]).toEqual([['ann'], true]);
  });

  test('typed text stays text, and HTML can run nothing', () => {
    const id = ann.create(TICKET);
    post(ann, id, '<b>a</b> &\nb');
    ann.call(TICKET, 'message_post', [[id]], {
      body: '<p onclick="x()">c</p><script>x()</script>',
      body_is_html: true,
    });
    expect(chatter(ann, id, { limit: 2 }).messages.map(({ body }) => body)).toEqual([
      '<p>c</p>',
      '<p>&lt;b&gt;a&lt;/b&gt; &amp;<br>b</p>',
    ]);
    expect(() => post(ann, id, ' ')).toThrow('The message is empty.');
  });

  test('come in pages', () => {
    const id = ann.create(TICKET);
    const [first, second] = [post(ann, id, 'one'), post(ann, id, 'two')];
    expect(chatter(ann, id, { limit: 1 })).toMatchObject({ messages: [{ id: second }], has_more: true });
    expect(chatter(ann, id, { limit: 2, before: second })).toMatchObject({
      messages: [{ id: first }, {}],
      has_more: false,
    });
  });

  test('a comment is mailed to the other followers, and a note only to those it names', () => {
    const id = ann.create(TICKET);
    ann.call(TICKET, 'message_subscribe', [[id], [partnerOf('guest')]]);
    expect(mailedTo(post(bob, id, 'Hello')).sort()).toEqual([partnerOf('ann'), partnerOf('guest')].sort());
    expect(mailedTo(post(bob, id, 'Psst', { note: true }))).toEqual([]);
    expect(mailedTo(post(bob, id, 'Psst', { note: true, partner_ids: [partnerOf('ann')] }))).toEqual([
      partnerOf('ann'),
    ]);
    expect(chatter(bob, id).is_follower).toBe(true);
  });

  test('an upload moves to the record, where its readers can open it', () => {
    const [id, file] = [ann.create(TICKET), upload(ann)];
    post(ann, id, '', { attachment_ids: [file] });
    expect(chatter(bob, id).messages[0].attachments).toEqual([
      { id: file, name: 'a.txt', mimetype: 'text/plain', size: 1 },
    ]);
    expect(bob.get('ir.attachment', file, 'datas')).toBe(btoa('a'));
  });

  test('records are found by their followers and their failed mail', () => {
    const [followed, failed] = ann.create(TICKET, [{}, {}]);
    ann.write(TICKET, followed, { message_partner_ids: [[6, 0, [partnerOf('guest')]]] });
    const [mail] = admin.search('mail.mail', [['mail_message_id', '=', post(bob, failed, 'Hi')]]);
    admin.write('mail.mail', mail, { state: 'exception' });
    const found = (...term) => ann.search(TICKET, [['id', 'in', [followed, failed]], term]);
    expect(found('message_partner_ids', 'in', [partnerOf('guest')])).toEqual([followed]);
    expect([found('message_is_follower', '=', true), found('message_is_follower', '=', false)]).toEqual([
      [failed],
      [followed],
    ]);
    expect([found('message_has_error', '=', true), ann.get(TICKET, failed, 'message_has_error_counter')]).toEqual([
      [failed],
      1,
    ]);
  });

  test('a mail that waits outlives its record', () => {
    const id = ann.create(TICKET);
    const message = post(bob, id, 'Last words');
    ann.call(TICKET, 'unlink', [[id]]);
    expect(mailedTo(message)).toEqual([partnerOf('ann')]);
    expect(
      admin.search('mail.message', [
        ['model', '=', TICKET],
        ['res_id', '=', id],
      ]),
    ).toEqual([]);
  });
});

describe('access', () => {
  test('nothing about a record shows to one who cannot read it', () => {
    const id = ann.create(TICKET, { x_private: true });
    const message = post(ann, id, 'Secret');
    ann.call(TICKET, 'activity_schedule', [[id]]);
    for (const [name, link] of [
      ['mail.message', 'model'],
      ['mail.followers', 'res_model'],
      ['mail.activity', 'res_model'],
    ]) {
      const domain = [
        [link, '=', TICKET],
        ['res_id', '=', id],
      ];
      expect([ann.search(name, domain).length > 0, bob.search(name, domain)]).toEqual([true, []]);
    }
    expect(() => bob.get('mail.message', message, 'body')).toThrow('You may not');
    for (const method of ['chatter_get', 'chatter_follow', 'activity_schedule', 'message_post'])
      expect(() => bob.call(TICKET, method, [[id]])).toThrow('You may not');
    expect(() => bob.create('mail.message', { model: TICKET, res_id: id, body: 'x' })).toThrow('You may not');
    expect(() => bob.create('mail.activity', { res_model: TICKET, res_id: id })).toThrow('You may not');
  });

  test('a reader may post once they follow, and chooses no other follower', () => {
    const id = ann.create(TICKET, { x_locked: true });
    expect(() => post(bob, id, 'Hi')).toThrow('You may not');
    bob.call(TICKET, 'chatter_follow', [[id]]);
    post(bob, id, 'Hi');
    expect(() => bob.call(TICKET, 'message_unsubscribe', [[id], [partnerOf('ann')]])).toThrow('You may not');
    bob.call(TICKET, 'chatter_follow', [[id], false]);
    expect(chatter(bob, id)).toMatchObject({ is_follower: false, can_post: false, can_write: false });
  });

  test('only its author changes a comment, and cannot move it', () => {
    const id = ann.create(TICKET);
    const message = post(ann, id, 'Tpyo');
    ann.write('mail.message', message, { body: 'Typo' });
    expect(() => bob.write('mail.message', message, { body: 'x' })).toThrow('You may not');
    expect(() => ann.write('mail.message', message, { res_id: id + 1 })).toThrow('cannot be changed');
    expect(chatter(ann, id).messages.map((one) => [one.body, one.can_edit])[0]).toEqual(['<p>Typo</p>', true]);
  });

  test('a portal user sees comments only, and posts in their own name', () => {
    const id = ann.create(TICKET);
    ann.call(TICKET, 'message_subscribe', [[id], [partnerOf('guest')]]);
    post(ann, id, 'Note', { note: true });
    post(ann, id, 'Comment');
    guest.call(TICKET, 'message_post', [[id]], {
      body: '<i>Mine</i>',
      body_is_html: true,
      author_id: partnerOf('ann'),
    });
    const { messages, followers } = chatter(guest, id);
    expect(messages.map(({ body, author }) => [body, author.name])).toEqual([
      ['<p>&lt;i&gt;Mine&lt;/i&gt;</p>', 'guest'],
      ['<p>Comment</p>', 'ann'],
    ]);
    expect(followers).toEqual([]);
  });

  test("posting reaches neither another user's file nor the contacts themselves", () => {
    const [id, file] = [bob.create(TICKET), upload(ann)];
    expect(() => post(bob, id, 'x', { attachment_ids: [file] })).toThrow('You may not');
    expect(() => bob.write('mail.message', post(bob, id, 'x'), { attachment_ids: [[4, file]] })).toThrow('You may not');
    expect(() => post(bob, id, 'x', { partner_ids: [[1, partnerOf('ann'), { email: 'bob@example.com' }]] })).toThrow(
      'existing records',
    );
  });
});

describe('tracking', () => {
  test("a transaction's changes become one message, in the order of the fields, with stored computes", () => {
    const id = ann.create(TICKET, { x_hours: 1, x_status: 'open' });
    const tag = admin.create('res.partner.category', { name: 'Urgent' });
    site.run((env) => {
      const ticket = env.model(TICKET).browse(id);
      ticket.write({ x_status: 'solved', x_hours: 7, x_name: 'untracked' });
      ticket.write({ x_hours: 2.5, x_due: '2030-01-02', x_tag_ids: [[4, tag]] });
    }, 'ann');
    expect(chatter(ann, id).messages).toHaveLength(2);
    expect(changes(ann, id)).toEqual([
      ['x_hours', 1, 2.5],
      ['x_status', 'Open', 'Solved'],
      ['x_double', 2, 5],
      ['x_tag_ids', '', 'Urgent'],
      ['x_due', '', '2030-01-02'],
    ]);
  });

  test('a change that is undone, or made with mail_notrack, leaves no message', () => {
    const id = ann.create(TICKET, { x_status: 'open' });
    site.run((env) => {
      for (const status of ['solved', 'open']) env.model(TICKET).browse(id).write({ x_status: status });
    });
    ann.call(TICKET, 'write', [[id], { x_status: 'solved' }], { context: { mail_notrack: true } });
    expect(chatter(ann, id).messages).toHaveLength(1);
  });

  test('the change of a field shows only to those who may read the field', () => {
    const id = ann.create(TICKET);
    admin.write(TICKET, id, { x_salary: 9 });
    expect([changes(admin, id), changes(ann, id)]).toEqual([[['x_salary', 0, 9]], []]);
    expect(() => ann.search('mail.tracking.value')).toThrow('You may not');
  });

  test("a contact's salesperson follows it", () => {
    const id = admin.create('res.partner', { name: 'Customer' });
    admin.write('res.partner', id, { user_id: userOf('bob') });
    const { messages, is_follower } = bob.call('res.partner', 'chatter_get', [[id]]);
    expect([messages[0].tracking_values[0].new, is_follower]).toEqual(['bob', true]);
  });
});

describe('activities', () => {
  const plan = (id, keywords) => ann.call(TICKET, 'activity_schedule', [[id]], keywords)[0];

  test('its user follows the record and is told', () => {
    const id = ann.create(TICKET, { x_name: 'Leak' });
    plan(id, { summary: 'Call <back>', note: '<u>', user_id: userOf('bob'), date_deadline: '2090-01-01' });
    const { activities, is_follower, messages } = chatter(bob, id);
    expect(activities).toMatchObject([
      { type: { name: 'To-Do' }, summary: 'Call <back>', note: '<p>&lt;u&gt;</p>', state: 'planned' },
    ]);
    expect([is_follower, messages.length]).toEqual([true, 1]);
    const [mail] = admin.search('mail.mail', [['subject', 'like', 'Leak']]);
    expect(admin.get('mail.mail', mail, 'body_html')).toContain('To-Do: Call &lt;back&gt; is assigned to you');
  });

  test('a record is in the state of its most pressing activity', () => {
    const [late, planned, idle] = ann.create(TICKET, [{}, {}, {}]);
    for (const id of [late, planned]) plan(id, { date_deadline: '2090-01-01' });
    plan(late, { date_deadline: '2000-01-01', summary: 'Old' });
    const found = (...term) => ann.search(TICKET, [['id', 'in', [late, planned, idle]], term]);
    expect([ann.get(TICKET, late, 'activity_state'), ann.get(TICKET, late, 'activity_summary')]).toEqual([
      'overdue',
      'Old',
    ]);
    expect(['overdue', 'planned', 'today', false].map((state) => found('activity_state', '=', state))).toEqual([
      [late],
      [planned],
      [],
      [idle],
    ]);
    expect(found('activity_state', '!=', 'overdue')).toEqual([planned, idle]);
    expect(found('my_activity_date_deadline', '<', '2001-01-01')).toEqual([late]);
    expect(found('activity_user_id', '=', false)).toEqual([idle]);
  });

  test('finishing one leaves a message, and schedules the next that its type names', () => {
    const next = admin.create('mail.activity.type', { name: 'Remind', delay_count: 1, delay_unit: 'months' });
    const type = admin.create('mail.activity.type', { name: 'Offer', triggered_next_type_id: next, keep_done: true });
    const id = ann.create(TICKET);
    const activity = plan(id, { activity_type_id: type, date_deadline: '2090-01-31' });
    bob.call('mail.activity', 'action_feedback', [[activity]], { feedback: 'Sent <it>' });
    const { activities, messages } = chatter(ann, id);
    expect(messages[0]).toMatchObject({
      body: '<p><b>Offer</b> is done</p><p>Sent &lt;it&gt;</p>',
      author: { name: 'bob' },
      is_note: true,
    });
    expect(activities).toMatchObject([{ type: { name: 'Remind' }, date_deadline: '2090-02-28' }]);
    expect(ann.get('mail.activity', activity, 'state')).toBe('done');
  });

  test('a script reschedules, finishes and removes them by type, and archiving drops them', () => {
    const id = ann.create(TICKET);
    const left = site.python(`
ticket = env['x_ticket'].browse(${id})
call, todo, email = ['mail.mail_activity_data_' + name for name in ('call', 'todo', 'email')]
for kind in (call, todo, email):
    ticket.activity_schedule(kind)
ticket.activity_reschedule([call], date_deadline=datetime.date(2091, 1, 1))
ticket.activity_feedback([todo], feedback='ok')
ticket.activity_unlink([email])
action = {'left': [(one.activity_type_id.name, str(one.date_deadline)) for one in ticket.activity_ids]}`).left;
    expect(left).toEqual([['Call', '2091-01-01']]);
    ann.call(TICKET, 'action_archive', [[id]]);
    expect(chatter(ann, id).activities).toEqual([]);
  });
});

test('a model gets messages later, and they go when its module does', () => {
  const model = admin.create('ir.model', { name: 'Late', model: 'x_late' });
  admin.write('ir.model', model, { is_mail_thread: true });
  site.run((env) => env.sudo().model('x_late').create({}).call('message_post', { body: 'Hi' }));
  expect(admin.search('mail.message', [['model', '=', 'x_late']])).toHaveLength(2);
  admin.call('ir.module.module', 'button_immediate_uninstall', [
    admin.search('ir.module.module', [['name', '=', 'desk']]),
  ]);
  expect(admin.search('mail.message', [['model', '=', TICKET]])).toEqual([]);
  expect(admin.search('mail.followers', [['res_model', '=', TICKET]])).toEqual([]);
});
