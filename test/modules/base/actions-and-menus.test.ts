import { afterAll, expect, test } from 'vitest';
import { PASSWORD, record, view } from '../../support/site.js';
import { addon, openShop } from '../../views/shop.js';

const site = await openShop();
afterAll(() => site.close());

site.deploy(
  addon(
    'app',
    view('cards', 'x_shop', '<kanban/>'),
    view('sheet', 'x_shop', '<form/>'),
    record('open', 'ir.actions.act_window', {
      name: 'Shops',
      res_model: 'x_shop',
      path: 'shops',
      view_mode: 'list,form,kanban',
      view_id: { ref: 'sheet' },
      view_ids: { eval: "[(0, 0, {'view_mode': 'kanban', 'view_id': ref('cards')})]" },
    }),
    record('hello', 'ir.actions.client', { name: 'Hello', tag: 'hello', params: { eval: "{'times': 2}" } }),
    record('me', 'ir.actions.client', { name: 'Me', tag: 'hello', params: "{'user': uid}" }),
    record('tour', 'web_tour.tour', {
      name: 'walk',
      step_ids: { eval: "[(0, 0, {'trigger': '.o_app', 'run': 'click'})]" },
    }),
    '<menuitem id="root" name="Shop" web_icon="app,static/description/icon.png">',
    '<menuitem id="folder" name="All"><menuitem id="shops" action="open"/></menuitem></menuitem>',
  ),
);

const idOf = (xmlid: string): number => site.run((env) => env.ref(xmlid).id);

function post(path: string, params: object, cookie = ''): Promise<Response> {
  const headers = { 'content-type': 'application/json', cookie };
  return site.fetch(path, { method: 'POST', headers, body: JSON.stringify({ jsonrpc: '2.0', id: 1, params }) });
}

const login = await post('/web/session/authenticate', { db: 'any', login: 'admin', password: PASSWORD });
const cookie = login.headers.get('set-cookie').split(';')[0];
const ask = async (path: string, params: object) => (await post(path, params, cookie)).json();
const load = async (key: unknown) => (await ask('/web/action/load', { action_id: key })).result;

test('an action loads by id, external id and path, with its listed views first', async () => {
  const views = [
    [idOf('app.cards'), 'kanban'],
    [idOf('app.sheet'), 'form'],
    [false, 'list'],
  ];
  for (const key of [idOf('app.open'), String(idOf('app.open')), 'app.open', 'shops']) {
    expect(await load(key)).toMatchObject({ type: 'ir.actions.act_window', xml_id: 'app.open', views });
  }
});

test.each([987_654, 'app.cards', 'nowhere', null])('%s is no action', async (key) => {
  expect((await ask('/web/action/load', { action_id: key })).error.data.message).toMatch(/There is no action/);
});

test('a visitor loads no action and no menus', async () => {
  expect(await (await post('/web/action/load', { action_id: 'app.open' })).json()).toHaveProperty('error');
  expect((await site.fetch('/web/webclient/load_menus')).status).not.toBe(200);
});

test('a server action loads without its code, and what it returns is completed', async () => {
  expect(JSON.stringify(await load('shop.go'))).not.toContain('x_line');
  const { result } = await ask('/web/action/run', { action_id: idOf('shop.go') });
  expect(result.views).toEqual([
    [false, 'list'],
    [false, 'form'],
  ]);
});

test('a client action has its parameters', async () => {
  expect([(await load('app.hello')).params, (await load('app.me')).params]).toEqual([{ times: 2 }, { user: 2 }]);
});

test('a script gets an action by its external id', () => {
  expect(site.python("action = env['ir.actions.actions']._for_xml_id('app.open')").res_model).toBe('x_shop');
  expect(() => site.python("env['ir.actions.actions']._for_xml_id('base.user_admin')")).toThrow(/not an action/);
});

test('a path belongs to one action', () => {
  const create = (path: string) => site.call('ir.actions.client', 'create', [{ name: 'A', tag: 'a', path }]);
  expect(() => create('shops')).toThrow(/another action/);
  expect(() => create('My Shops')).toThrow(/must start with a letter/);
});

test('an app opens its first action, and has the address of its icon', async () => {
  const menus = await (await site.fetch('/web/webclient/load_menus', { headers: { cookie } })).json();
  expect(menus.root.children).toContain(idOf('app.root'));
  expect(menus[idOf('app.root')]).toMatchObject({
    xmlid: 'app.root',
    children: [idOf('app.folder')],
    actionID: idOf('app.open'),
    actionPath: 'shops',
    webIconData: '/app/static/description/icon.png',
  });
});

test('an ordinary user has no Settings app, and every menu of the administrator opens', async () => {
  expect(site.call('ir.ui.menu', 'load_menus', [false], {}, 'clerk').root.children).toEqual([idOf('app.root')]);
  const menus = Object.values(site.call('ir.ui.menu', 'load_menus', [false]));
  const ids = menus.flatMap(({ action }) => /^ir.actions.act_window,(\d+)/.exec(action)?.[1] ?? []);
  expect(ids.length).toBeGreaterThan(20);
  for (const id of ids) {
    const action = await load(id);
    const { models } = site.call(action.res_model, 'get_views', [[...action.views, [false, 'search']]]);
    const fields = Object.keys(models[action.res_model].fields);
    expect(site.call(action.res_model, 'search_read', [[], fields], { limit: 2 })).toBeInstanceOf(Array);
  }
});

test.each([
  'ir.model',
  'ir.model.fields',
  'ir.ui.view',
  'ir.ui.menu',
  'ir.actions.act_window',
  'ir.actions.client',
  'ir.actions.server',
  'ir.model.data',
  'ir.default',
])('the form of a new %s gets its defaults', (model) => {
  const { models } = site.call(model, 'get_view');
  const specification = Object.fromEntries(models[model].map((name: string) => [name, {}]));
  const { value } = site.call(model, 'onchange', [[], {}, [], specification]);
  expect(Object.keys(value)).toEqual(
    expect.arrayContaining(models[model].filter((name: string) => /name$/.test(name))),
  );
});

test('a tour is offered to each user until they have done it', () => {
  const tours = (method: string, args: string[], user: string) => site.call('web_tour.tour', method, args, {}, user);
  expect(tours('get_current_tour', [], 'clerk').steps).toEqual([{ trigger: '.o_app', run: 'click' }]);
  expect(tours('consume', ['walk'], 'clerk')).toBe(false);
  expect(tours('get_current_tour', [], 'boss').name).toBe('walk');
});
