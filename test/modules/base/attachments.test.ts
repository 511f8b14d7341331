import { afterAll, describe, expect, test } from 'vitest';
import { callsOf, logIn } from '../../support/calls.js';
import { field, model, module, openSite, record, xml } from '../../support/site.js';

const site = await openSite();
const [A, NOTE] = ['ir.attachment', 'x_note'];
const rule = (id, domain_force, values = {}) =>
  record(id, 'ir.rule', { model_id: { ref: 'model_x_note' }, domain_force, ...values });
site.deploy(
  module('notes', {
    'data.xml': xml(
      model(NOTE),
      field(NOTE, 'x_file', 'binary'),
      field(NOTE, 'x_file_filename', 'char'),
      field(NOTE, 'x_vault', 'binary', { groups: { eval: "[ref('base.group_system')]" } }),
      rule('see', "[('x_name', '!=', 'secret')] if user.id != 2 else []"),
      rule('change', "[('x_name', '=', 'open')] if user.id != 2 else []", { perm_read: { eval: 'False' } }),
    ),
  }),
);
afterAll(() => site.close());

const base64 = (text) => Buffer.from(text, 'latin1').toString('base64');
const PNG = '\x89PNG\r\n\x1a\nrest';
const admin = callsOf(site);
const clerk = callsOf(site, site.user('clerk', undefined, { password: 'clerk-Passw0rd' }));
const session = await logIn(site, 'clerk', 'clerk-Passw0rd');
const files = { x_file: base64(PNG), x_file_filename: 'é.png', x_vault: base64('gold') };
const [open, locked, secret] = admin.create(
  NOTE,
  ['open', 'locked', 'secret'].map((x_name) => ({ x_name, ...files })),
);
const on = (res_id, values = {}) => ({ name: 'a.txt', datas: base64('hello'), res_model: NOTE, res_id, ...values });
const [ofOpen, ofLocked, ofSecret, loose, shared] = admin.create(A, [
  on(open),
  on(locked),
  on(secret),
  on(0),
  on(secret, { public: true }),
]);

test('size, checksum and type follow from the content, however it is given', () => {
  const script =
    "a = env['ir.attachment'].create({'name': 'scan', 'raw': b'%PDF-\\xff', 'file_size': 1})\naction = {'is': [a.mimetype, a.file_size, a.datas.decode(), a.raw == b'%PDF-\\xff', a.copy().raw == a.raw]}";
  expect(site.python(script).is).toEqual(['application/pdf', 6, base64('%PDF-\xff'), true, true]);
  const id = admin.create(A, { name: 'a.txt' });
  admin.write(A, id, { datas: base64('hello') });
  expect(admin.call(A, 'read', [[id]])[0]).toMatchObject({
    mimetype: 'text/plain',
    file_size: 5,
    checksum: 'aaf4c61ddcc5e8a2dabede0f3b482cd9aea9434d',
  });
});

describe('an attachment obeys the access of its record', () => {
  const all = [['id', 'in', [ofOpen, ofLocked, ofSecret, loose, shared]]];

  test('in searches, counts and groups', () => {
    expect(clerk.search(A, all)).toEqual([shared, ofLocked, ofOpen]);
    expect(clerk.call(A, 'read_group', [all, ['file_size:sum'], []])[0].file_size).toBe(15);
    expect(admin.call(A, 'search_count', [all])).toBe(5);
  });

  test.each([
    ['reading that of a hidden record', () => clerk.get(A, ofSecret, 'datas')],
    ["reading somebody else's that has no record", () => clerk.get(A, loose, 'datas')],
    ['changing that of a read-only record', () => clerk.write(A, ofLocked, { name: 'b' })],
    ['changing a public one', () => clerk.write(A, shared, { datas: '' })],
    ['deleting that of a read-only record', () => clerk.call(A, 'unlink', [[ofLocked]])],
    ['adding one to a read-only record', () => clerk.create(A, on(locked))],
    ['adding one to a model without rights', () => clerk.create(A, on(1, { res_model: 'ir.rule' }))],
    ['moving one to a read-only record', () => clerk.write(A, ofOpen, { res_id: locked })],
    ['taking one from a hidden record', () => clerk.write(A, ofSecret, { res_id: open })],
    ['copying that of a hidden record', () => clerk.call(A, 'copy', [[ofSecret], { res_id: open }])],
    ['making a token for a hidden one', () => clerk.call(A, 'generate_access_token', [[ofSecret]])],
  ])('so it refuses %s', (_, attempt) => expect(attempt).toThrow(/^You may not/));

  test('so it allows what the record allows, and goes with it', () => {
    const note = clerk.create(NOTE, { x_name: 'open' });
    const id = clerk.create(A, on(0));
    clerk.write(A, id, { res_id: note });
    expect([clerk.get(A, id, 'res_name'), clerk.get(A, shared, 'res_name')]).toEqual(['open', false]);
    clerk.call(NOTE, 'unlink', [[note]]);
    expect(admin.search(A, [['id', '=', id]])).toEqual([]);
  });

  test('and one that is about itself breaks no search', () => {
    site.run((env) => {
      const made = env.sudo().model(A).create({ name: 'loop' });
      made.write({ res_model: A, res_id: made.id });
    });
    expect(clerk.search(A, [['name', '=', 'loop']])).toEqual([]);
  });
});

describe('downloads', () => {
  const [token] = admin.call(A, 'generate_access_token', [[ofSecret]]);

  test.each([
    [`/web/content/${ofOpen}`, session, 'hello'],
    [`/web/content/${ofOpen}-abc/other.txt?download=true`, session, 'hello'],
    [`/web/content?id=${ofOpen}`, session, 'hello'],
    [`/web/content/${shared}`, {}, 'hello'],
    [`/web/content/${ofSecret}?access_token=${token}`, {}, 'hello'],
    [`/web/content/${NOTE}/${open}/x_file`, session, PNG],
    [`/web/image/${NOTE}/${open}/x_file/64x64`, session, PNG],
    [`/web/image?model=${NOTE}&id=${open}&field=x_file`, session, PNG],
  ])('%s gives the file', async (url, headers, content) => {
    const reply = await site.fetch(url, { headers });
    expect(Buffer.from(await reply.arrayBuffer()).toString('latin1')).toBe(content);
    expect(reply.headers.get('content-security-policy')).toContain('sandbox');
  });

  test.each([
    [`${ofOpen}`, {}],
    [`${ofSecret}`, session],
    [`${ofSecret}?access_token=wrong`, {}],
    [`${ofOpen}?access_token=`, {}],
    [`${NOTE}/${secret}/x_file`, session],
    [`${NOTE}/${open}/x_vault`, session],
    [`${NOTE}/${open}/x_name`, session],
    ['image.mixin/1/image_1920', session],
    ['nothing/1/x', session],
    ['base.nothing', session],
    ['99999999999999999999', session],
  ])('%s is not found, and its image is a placeholder', async (path, headers) => {
    expect((await site.fetch(`/web/content/${path}`, { headers })).status).toBe(404);
    expect(await (await site.fetch(`/web/image/${path}`, { headers })).text()).toContain('<svg');
  });

  test("a field's file has its stored name and its real type", async () => {
    const { headers } = await site.fetch(`/web/content/${NOTE}/${open}/x_file?download=1`, { headers: session });
    expect([headers.get('content-type'), headers.get('content-disposition')]).toEqual([
      'image/png',
      "attachment; filename*=UTF-8''%C3%A9.png",
    ]);
  });

  test('a contact with no image has its initial for an avatar', async () => {
    const id = admin.create('res.partner', { name: '<zed>' });
    expect(await (await site.fetch(`/web/image/res.partner/${id}/avatar_128`, { headers: session })).text()).toContain(
      '>&lt;</text>',
    );
  });
});

test.each([
  [open, session, 200, '"filename":"up.csv","mimetype":"text/csv","size":3'],
  [locked, session, 403, 'may not create'],
  ['x', session, 400, 'is a number'],
  [open, { cookie: session.cookie }, 400, 'CSRF'],
  [open, {}, 401, 'not logged in'],
])('an upload to the record %s (%#) is answered as its rights say', async (id, headers, status, text) => {
  const body = new FormData();
  body.set('model', NOTE);
  body.set('id', String(id));
  body.set('ufile', new Blob(['a,b']), 'up.csv');
  const reply = await site.fetch('/web/binary/upload_attachment', { method: 'POST', headers, body });
  expect([reply.status, await reply.text()]).toEqual([status, expect.stringContaining(text)]);
});
