import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { callsOf, logIn } from '../support/calls.js';
import { action, model, module, openSite, xml } from '../support/site.js';

const SECRET = 'clerk-Passw0rd';
const KEYS = 'res.users.apikeys';
const site = await openSite();
site.deploy(
  module('notes', {
    'data.xml': xml(
      model('x_note'),
      model('x_wizard', { transient: { eval: 'True' } }),
      action('steal', 'x_note', "env['res.users.apikeys'].generate('mine')"),
    ),
  }),
);
const admin = callsOf(site);
const clerk = callsOf(site, site.user('clerk', undefined, { password: SECRET }));
const [uid] = admin.search('res.users', [['login', '=', 'clerk']]);
const note = clerk.create('x_note', { x_name: 'First' });
const newKey = (...args) => clerk.call(KEYS, 'generate', ['a key', ...args]);
const bearer = (key) => ({ authorization: `Bearer ${key}` });
const session = await logIn(site, 'clerk', SECRET);
afterAll(() => site.close());
afterEach(() => vi.useRealTimers());

function post(path, body, headers = {}) {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  return site.fetch(path, { method: 'POST', headers: { 'content-type': 'application/json', ...headers }, body: text });
}

const rpc = async (path, params, headers = {}) => (await post(path, { id: 7, params }, headers)).json();
const travel = (hours) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + hours * 3600_000 });

describe('/json/2', () => {
  const key = bearer(newKey());

  test.each([
    ['x_note/search', { domain: [['id', '=', note]] }, [note]],
    ['x_note/read', { ids: [note], fields: ['x_name'] }, [{ id: note, x_name: 'First' }]],
    ['x_note/create', { vals_list: [{ x_name: 'a' }, { x_name: 'b' }] }, [expect.any(Number), expect.any(Number)]],
    ['x_note/create', { vals_list: { x_name: 'a' } }, [expect.any(Number)]],
    ['x_note/write', { ids: [note], vals: { x_name: 'First' } }, true],
    ['x_note/default_get', { fields_list: ['x_name'], context: { default_x_name: 'd' } }, { x_name: 'd' }],
    ['res.users/context_get', '', { lang: 'en_US', tz: false, uid }],
  ])('%s answers %j', async (path, body, expected) => {
    const reply = await post(`/json/2/${path}`, body, key);
    expect([reply.status, await reply.json()]).toEqual([200, expected]);
    expect(reply.headers.has('set-cookie')).toBe(false);
  });

  test.each([
    ['no key', 'x_note/create', { vals_list: {} }, {}, 401, 'API key'],
    ['a session', 'x_note/create', { vals_list: {} }, session, 401, 'API key'],
    [
      'a session beside another scheme',
      'x_note/create',
      { vals_list: {} },
      { ...session, authorization: 'Basic YTpi' },
      401,
      'API key',
    ],
    ['a wrong key', 'x_note/create', { vals_list: {} }, bearer('0'.repeat(40)), 401, 'not valid'],
    ['a password for a key', 'x_note/create', { vals_list: {} }, bearer(SECRET), 401, 'not valid'],
    ['a missing right', 'ir.rule/search', { domain: [] }, key, 403, 'may not read'],
    ['a private method', 'x_note/_read_group', { domain: [] }, key, 403, 'private'],
    ['an unknown model', 'x_notes/search', {}, key, 404, 'Did you mean x_note?'],
    ['an unknown method', 'x_note/serch', {}, key, 404, 'Did you mean search?'],
    ['a missing record', 'x_note/write', { ids: [999], vals: { x_name: 'a' } }, key, 404, 'does not exist'],
    ['an unknown argument', 'x_note/search', { domain: [], limt: 1 }, key, 422, 'Did you mean limit?'],
    ['ids for a method of the model', 'x_note/search_count', { ids: [note], domain: [] }, key, 422, 'takes no ids'],
    ['a fault in the second record', 'x_note/create', { vals_list: [{}, { x_nam: 1 }] }, key, 422, 'no field x_nam'],
    ['broken JSON', 'x_note/create', '{', key, 422, 'JSON'],
    ['a list for a body', 'x_note/create', [], key, 422, 'must be a dict'],
  ])('%s is refused, and changes nothing', async (_, path, body, headers, status, message) => {
    const before = admin.search('x_note');
    const reply = await post(`/json/2/${path}`, body, headers);
    expect([reply.status, (await reply.json()).message]).toEqual([status, expect.stringContaining(message)]);
    expect(admin.search('x_note')).toEqual(before);
  });
});

describe('an API key', () => {
  const works = async (key) => (await post('/json/2/res.users/context_get', {}, bearer(key))).ok;

  test('stands for the password in RPC, for its own user, and opens no session', async () => {
    const key = newKey();
    const count = (user) =>
      rpc('/jsonrpc', {
        service: 'object',
        method: 'execute_kw',
        args: ['db', user, key, 'res.company', 'search_count', [[]]],
      });
    expect((await count(uid)).result).toBe(1);
    expect((await count(2)).error.data.name).toBe('odoo.exceptions.AccessDenied');
    expect((await rpc('/web/session/authenticate', { login: 'clerk', password: key })).error.data.name).toBe(
      'odoo.exceptions.AccessDenied',
    );
  });

  test.each([
    ['it is deleted', () => clerk.call(KEYS, 'remove', [[clerk.search(KEYS).at(-1)]])],
    ['it expires', () => travel(72)],
  ])('stops working when %s', async (_, end) => {
    const key = newKey(new Date(Date.now() + 48 * 3600_000).toISOString().slice(0, 10));
    expect(await works(key)).toBe(true);
    end();
    expect(await works(key)).toBe(false);
  });

  test('stops working while its user is archived', async () => {
    const key = callsOf(site, site.user('leaver')).call(KEYS, 'generate', ['k']);
    admin.call('res.users', 'action_archive', [admin.search('res.users', [['login', '=', 'leaver']])]);
    expect(await works(key)).toBe(false);
  });

  test('is shown once by its dialog', async () => {
    const wizard = clerk.create(`${KEYS}.description`, { name: 'From a form' });
    const { context } = clerk.call(`${KEYS}.description`, 'make_key', [[wizard]]);
    expect(await works(context.default_key)).toBe(true);
    expect(JSON.stringify(admin.call(KEYS, 'search_read'))).not.toContain(context.default_key);
  });

  test.each([
    ['by a script', () => admin.call('ir.actions.server', 'run', [[admin.ref('notes.steal')]]), 'generate'],
    [
      'by a portal user',
      () => site.call(KEYS, 'generate', ['k'], {}, site.user('portal', ['base.group_portal'])),
      'Only internal users',
    ],
    ['as a plain record', () => clerk.create(KEYS, { name: 'k', user_id: 2 }), 'may not create'],
    ['with a date in the past', () => newKey('2020-01-01'), 'in the past'],
  ])('cannot be made %s', (_, attempt, message) => expect(attempt).toThrow(message));

  test("is hidden from its user's colleagues", () => {
    admin.call(KEYS, 'generate', ['of the administrator']);
    expect(clerk.search(KEYS, [['user_id', '=', 2]])).toEqual([]);
  });
});

describe('a session', () => {
  const isOpen = async (headers) => (await rpc('/web/session/get_session_info', {}, headers)).error?.code !== 100;

  test("is noted as its user's latest login", async () => {
    const id = admin.create('res.users', { name: 'Fresh', login: 'fresh', password: SECRET });
    expect(admin.get('res.users', id, 'login_date')).toBe(false);
    for (const _ of [1, 2]) await logIn(site, 'fresh', SECRET);
    expect(admin.get('res.users', id, 'login_date')).toMatch(/^20/);
    expect(admin.get('res.users', id, 'log_ids')).toHaveLength(1);
  });

  test('has a cookie that pages cannot read, and that a login replaces', async () => {
    const reply = await post(
      '/web/session/authenticate',
      { params: { login: 'clerk', password: SECRET } },
      { cookie: 'session_id=planted', 'x-forwarded-proto': 'https' },
    );
    expect(reply.headers.get('set-cookie')).toMatch(/^session_id=[\w-]{43};.*HttpOnly; Secure; SameSite=Lax/);
    expect((await reply.json()).result).toMatchObject({ uid, username: 'clerk', is_system: false });
    expect(await isOpen({ cookie: 'session_id=planted' })).toBe(false);
  });

  test.each([
    ['a logout', (headers) => site.fetch('/web/session/logout', { headers })],
    ['destroy', (headers) => rpc('/web/session/destroy', {}, headers)],
    ['a new password', (_, id) => admin.write('res.users', id, { password: 'another' })],
    ['archiving its user', (_, id) => admin.write('res.users', id, { active: false })],
    ['a week', () => travel(7 * 24 + 1)],
  ])('ends with %s', async (name, end) => {
    const id = admin.create('res.users', { name, login: name, password: SECRET });
    const headers = await logIn(site, name, SECRET);
    expect(await isOpen(headers)).toBe(true);
    await end(headers, id);
    expect(await isOpen(headers)).toBe(false);
  });

  test.each([
    ['clerk', 'wrong'],
    ['default', ''],
    ['__system__', ''],
  ])('is not opened for %s with %j', async (login, password) => {
    const reply = await post('/web/session/authenticate', { params: { login, password } });
    expect([(await reply.json()).error.data.name, reply.headers.has('set-cookie')]).toEqual([
      'odoo.exceptions.AccessDenied',
      false,
    ]);
  });
});

describe('/web/dataset', () => {
  const kw = (model, method, args, kwargs = {}) => ({ model, method, args, kwargs });

  test.each([
    ['call_kw', kw('x_note', 'read', [[note]], { fields: ['x_name'] }), [{ id: note, x_name: 'First' }]],
    ['call_kw/x_note/search_count', kw('x_note', 'search_count', [[['id', '=', note]]]), 1],
    [
      'call_button',
      kw('res.users', 'api_key_wizard', [[uid]]),
      expect.objectContaining({ res_model: `${KEYS}.description` }),
    ],
    ['call_button', kw('x_note', 'write', [[note], {}]), false],
  ])('%s answers (%#)', async (path, params, result) => {
    expect(await rpc(`/web/dataset/${path}`, params, session)).toEqual({ jsonrpc: '2.0', id: 7, result });
  });

  test.each([
    [kw('x_note', 'search', [[]]), {}, 'odoo.http.SessionExpiredException'],
    [kw('ir.rule', 'search', [[]]), session, 'odoo.exceptions.AccessError'],
    [kw('x_note', 'sudo', [[note]]), session, 'odoo.exceptions.AccessError'],
    [kw('x_note', 'write', [[999], { x_name: 'a' }]), session, 'odoo.exceptions.MissingError'],
    [kw('x_none', 'search', [[]]), session, 'builtins.KeyError'],
    [kw('x_note', 'search', 'all'), session, 'builtins.TypeError'],
    [
      kw('x_note', 'unlink', [[note]]),
      { ...session, 'content-type': 'text/plain' },
      'werkzeug.exceptions.HTTPException',
    ],
  ])('call_kw refuses %j', async (params, headers, name) => {
    expect((await rpc('/web/dataset/call_kw', params, headers)).error.data.name).toBe(name);
    expect(admin.get('x_note', note, 'x_name')).toBe('First');
  });

  test('resequence numbers the records in the order given, if the user may write them', async () => {
    const ids = admin.create('res.groups', [{ name: 'a' }, { name: 'b' }]).reverse();
    const params = { model: 'res.groups', ids, offset: 4 };
    expect((await rpc('/web/dataset/resequence', params, session)).error.data.name).toBe('odoo.exceptions.AccessError');
    await rpc('/web/dataset/resequence', params, bearer(admin.call(KEYS, 'generate', ['k'])));
    expect(ids.map((id) => admin.get('res.groups', id, 'sequence'))).toEqual([4, 5]);
  });
});

test('the clean-up deletes the transient records that nobody has touched for an hour, and no others', async () => {
  const [, touched] = clerk.create('x_wizard', [{ x_name: 'left' }, { x_name: 'touched' }]);
  travel(1.5);
  clerk.write('x_wizard', touched, { x_name: 'still here' });
  travel(0.75);
  await site.runJobs();
  expect(clerk.search('x_wizard')).toEqual([touched]);
  expect(admin.search('x_note')).toContain(note);
});
