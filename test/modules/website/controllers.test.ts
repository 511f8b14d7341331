import { afterAll, beforeAll, expect, test } from 'vitest';
import { issueApiKey } from '../../../src/server/credentials.js';
import { logIn } from '../../support/calls.js';
import { module, openSite, PASSWORD, record, type Site, xml } from '../../support/site.js';

let site: Site;
let admin: Record<string, string>;
let count = 0;

beforeAll(async () => {
  site = await openSite({ install: ['website'] });
  admin = await logIn(site, 'admin', PASSWORD);
});
afterAll(() => site.close());

/** Publishes code, and gives its address. */
function publish(code: string, values = {}) {
  const name = `site${++count}`;
  const own = {
    name,
    model_id: { ref: 'base.model_ir_filters' },
    website_published: 'True',
    website_path: name,
    ...values,
  };
  site.deploy(
    module(name, { 'a.xml': xml(record('go', 'ir.actions.server', { ...own, code })) }, { depends: ['website'] }),
  );
  return `/actions/${own.website_path}`;
}

const json = (expression: string, values = {}) =>
  publish(`response = request.make_json_response(${expression})`, values);

test('the longest path wins, and the rest of the address is left to the script', async () => {
  json("'shop'", { website_path: 'shop' });
  json('request.httprequest.path', { website_path: '/shop/cart/' });
  const bodies = ['shop/carts', 'shop/cart/7'].map(async (path) => (await site.fetch(`/actions/${path}`)).json());
  expect(await Promise.all(bodies)).toEqual(['shop', '/actions/shop/cart/7']);
});

test('a failure shows a visitor nothing of the script, and the administrator its line', async () => {
  const address = publish("env['res.partner'].sudo().create({'name': 'Half done'})\nsecret = 1 / 0");
  const [visitor, own] = [await site.fetch(address), await site.fetch(address, { headers: admin })];
  expect([visitor.status, own.status]).toEqual([500, 500]);
  expect(await visitor.text()).not.toMatch(/secret|ZeroDivision|a\.xml/);
  expect(await own.text()).toMatch(/ZeroDivisionError.*a\.xml:3\s+secret = 1 \/ 0/s);
  const [entry] = site.call('ir.logging', 'search_read', [[['path', '=', address]], ['message']]);
  expect(entry.message).toContain('a.xml:3');
  expect(site.call('res.partner', 'search_count', [[['name', '=', 'Half done']]])).toBe(0);
});

test("a user's text stays text in an error page", async () => {
  const reply = await site.fetch(`${publish("raise UserError(request.params['q'])")}?q=<script>`);
  expect([reply.status, await reply.text()]).toEqual([400, expect.stringContaining('>&lt;script&gt;</p>')]);
});

test.each(['//other.example/a', '/\\other.example/a', 'https://other.example//a', '/\t/other.example/a', '/.//a'])(
  'a redirect to %j stays on the site',
  async (to) => {
    const address = publish("response = request.redirect(request.params['to'])");
    expect((await site.fetch(`${address}?${new URLSearchParams({ to })}`)).headers.get('location')).toBe('/a');
  },
);

test("a user's text cannot add a header or a cookie", async () => {
  const header = publish("response = request.make_response('', [('X-Name', request.params['q'])])");
  const cookie = publish(
    "response = request.make_response('')\nresponse.set_cookie('name', request.params['q'], httponly=True)",
  );
  const query = `?${new URLSearchParams({ q: 'a\r\nSet-Cookie: b=c; Path=/' })}`;
  const refused = await site.fetch(header + query);
  expect([refused.status, refused.headers.get('set-cookie')]).toEqual([500, null]);
  expect((await site.fetch(cookie + query)).headers.getSetCookie()).toEqual([
    'name=a%0D%0ASet-Cookie%3A%20b%3Dc%3B%20Path%3D%2F; Path=/; HttpOnly; SameSite=Lax',
  ]);
});

test('a script neither reads nor sets the session, and does not see an API key', async () => {
  const key = site.run((env) =>
    issueApiKey(env.model('res.users.apikeys').sudo().create({ name: 'test', user_id: env.uid })),
  );
  const address = json('[request.httprequest.headers.keys(), request.httprequest.cookies, user.login]');
  const headers = { cookie: `${admin.cookie}; taste=mild`, authorization: `Bearer ${key}` };
  expect(await (await site.fetch(address, { method: 'POST', headers })).json()).toEqual([
    ['host'],
    { taste: 'mild' },
    'admin',
  ]);
  expect((await site.fetch(address, { method: 'POST', headers: { authorization: 'Bearer wrong' } })).status).toBe(401);
  const planted = await site.fetch(publish("response = request.make_response('', cookies={'session_id': 'x'})"));
  expect([planted.status, planted.headers.get('set-cookie')]).toEqual([500, null]);
});

test('a form brings repeated fields and files, and headers are read in any case', async () => {
  const body = new FormData();
  for (const size of ['S', 'M']) body.append('size', size);
  body.append('plan', new File(['attic'], 'plan.txt'));
  const address = publish(`
http = request.httprequest
plan = request.params['plan']
response = request.make_json_response([http.form.getlist('size'), plan.filename, plan.read().decode(), 'X-CSRF-Token' in http.headers])
response.headers['X-Host'] = http.headers['HOST']`);
  const reply = await site.fetch(address, { method: 'POST', headers: admin, body });
  expect([await reply.json(), reply.headers.get('x-host')]).toEqual([
    [['S', 'M'], 'plan.txt', 'attic', true],
    'localhost',
  ]);
});

test('a body that is no JSON is the fault of the caller', async () => {
  const reply = await site.fetch(json('request.get_json_data()'), { method: 'POST', headers: admin, body: '{"a":' });
  expect([reply.status, await reply.text()]).toEqual([400, expect.stringContaining('not valid JSON')]);
});

test('a script in JavaScript gets the same request', async () => {
  const code =
    "response = request.make_json_response({ q: request.params.q, host: request.httprequest.headers['Host'] }, { status: 201 });";
  const reply = await site.fetch(`${publish(code, { script_language: 'javascript' })}?q=1`);
  expect([reply.status, await reply.json()]).toEqual([201, { q: '1', host: 'localhost' }]);
});

test('the right that lets visitors run actions of ir.filters reaches no filter', async () => {
  const id = site.call('ir.filters', 'create', [{ name: 'Shared', model_id: 'res.partner' }]);
  expect((await site.fetch(publish(`model.browse(${id}).write({'name': 'Mine'})`))).status).toBe(403);
});

test('a page is shown in the layout, with its menu, to those who may see it', async () => {
  const page = (id, values) =>
    record(id, 'website.page', {
      name: id,
      url: `/${id}`,
      arch: `<t t-call="website.layout"><h1>On ${id}</h1></t>`,
      ...values,
    }) + record(`menu_${id}`, 'website.menu', { name: `To ${id}`, page_id: { ref: id } });
  const pages = [
    page('open', { is_published: 'True' }),
    page('draft', {}),
    page('later', { is_published: 'True', date_publish: '2999-01-01 00:00:00' }),
    page('members', { is_published: 'True', visibility: 'connected' }),
  ];
  site.deploy(module('pages', { 'a.xml': xml(...pages) }, { depends: ['website'] }));
  const statuses = (headers) =>
    Promise.all(
      ['open/', 'draft', 'later', 'members'].map(async (path) => (await site.fetch(`/${path}`, { headers })).status),
    );
  expect([await statuses({}), await statuses(admin)]).toEqual([
    [200, 404, 404, 303],
    [200, 200, 200, 200],
  ]);
  const html = await (await site.fetch('/open')).text();
  expect(html).toMatch(/^<!DOCTYPE html>.*<title>open \| My Website<\/title>.*<h1>On open<\/h1>/s);
  expect(html.match(/To \w+/g)).toEqual(['To open']);
});

test('the home page can be another address, and a page cannot hide the console', async () => {
  expect(await (await site.fetch('/')).text()).toContain('<h1>My Website</h1>');
  site.run((env) => env.ref('website.default_website').write({ homepage_url: '/actions/shop' }));
  expect((await site.fetch('/')).headers.get('location')).toBe('/actions/shop');
  expect(() => site.call('website.page', 'create', [{ name: 'x', url: '/web/image', arch: '<t/>' }])).toThrow(
    /cannot be the address/,
  );
});
