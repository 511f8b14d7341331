// What outside clients rely on: JSON-RPC, XML-RPC, web sessions, the web_* methods, import, export and translations.
import { Raw, xmlrpc } from './xmlrpc.mjs';

const DRINK = 'x_cafe.drink';

/** A reply with every `id` replaced by its type. */
const withoutIds = (value) => JSON.parse(JSON.stringify(value, (key, item) => (key === 'id' ? typeof item : item)));

const versionShape = (info) => [
  typeof info.server_version,
  typeof info.server_serie,
  info.server_version_info.slice(0, 2).map((part) => typeof part),
  info.protocol_version,
];

export default async function (kit) {
  const { admin, see, path } = kit;
  const french = await admin.call('res.lang', 'search', [[['code', '=', 'fr_FR']]], {
    context: { active_test: false },
  });
  await admin.call('res.lang', 'write', [french, { active: true }]);
  await see('the module deploys', () => admin.deploy(path('cafe')));
  const tools = { ...kit, guest: await admin.user('guest'), id: (name) => admin.ref(`cafe.${name}`) };
  for (const part of [jsonRpc, xmlRpc, sessions, webReads, translations, webWrites, importAndExport]) await part(tools);
}

async function jsonRpc({ admin, see, id, guest }) {
  const post = async (requestId, params) => {
    const reply = await admin.http('/jsonrpc', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ jsonrpc: '2.0', method: 'call', id: requestId, params }),
    });
    return { status: reply.status, ...(await reply.json()) };
  };
  const execute = (...args) => ({
    service: 'object',
    method: 'execute',
    args: [admin.db, admin.uid, admin.password, ...args],
  });
  await see('common.version describes the server', async () => versionShape(await admin.service('common', 'version')));
  await see('login and authenticate give the id of the user', async () => {
    const [uid] = await admin.call('res.users', 'search', [[['login', '=', 'guest']]]);
    return [
      guest.uid === uid,
      (await admin.service('common', 'authenticate', admin.db, 'guest', guest.password, {})) === uid,
    ];
  });
  await see('authenticate gives false for an unknown login', () =>
    admin.service('common', 'authenticate', admin.db, 'nobody', 'secret', {}),
  );
  await see('execute takes positional arguments, and the reply echoes the request id', () =>
    post('request-7', execute(DRINK, 'search_count', [['x_price', '>', 0]])),
  );
  await see('an error is a normal HTTP reply that names the exception', async () => {
    const {
      status,
      id: requestId,
      result,
      error,
    } = await post(8, execute('ir.actions.server', 'run', [await id('action_close')]));
    return [status, requestId, result, typeof error.code, error.data.name, error.data.message, error.data.arguments];
  });
}

async function xmlRpc({ admin, see, id, guest }) {
  const call = (user, ...args) => xmlrpc(admin, 'object', 'execute_kw', admin.db, user.uid, user.password, ...args);
  const authenticate = async (password) =>
    (await xmlrpc(admin, 'common', 'authenticate', admin.db, 'guest', password, {})).result;
  await see('XML-RPC: version', async () => versionShape((await xmlrpc(admin, 'common', 'version')).result));
  await see('XML-RPC: authenticate', async () => [
    (await authenticate(guest.password)) === guest.uid,
    await authenticate('wrong'),
  ]);
  await see('XML-RPC: each type of value, with false for an empty one', async () =>
    withoutIds(
      await call(guest, DRINK, 'search_read', [[]], {
        fields: ['x_name', 'x_price', 'x_cups', 'x_iced', 'x_since', 'x_size'],
        order: 'x_price desc',
        limit: 2,
      }),
    ),
  );
  await see('XML-RPC: untyped strings, i4 and escaped text are understood', async () => {
    const { result } = await call(admin, 'x_cafe.step', 'create', [
      { x_name: new Raw('Crème &amp; &lt;sucre&#62;'), x_minutes: new Raw('<i4>-2</i4>') },
    ]);
    return withoutIds(await call(admin, 'x_cafe.step', 'read', [[result], ['x_name', 'x_minutes']]));
  });
  await see('XML-RPC: a UserError is fault 2 with its text', async () =>
    call(admin, 'ir.actions.server', 'run', [[await id('action_close')]]),
  );
  await see('XML-RPC: the fault codes for a wrong password, missing rights and an unknown method', async () => [
    (await call({ uid: guest.uid, password: 'wrong' }, DRINK, 'search', [[]])).faultCode,
    (await call(guest, DRINK, 'create', [{ x_name: 'Cocoa' }])).faultCode,
    (await call(admin, DRINK, 'no_such_method', [[]])).faultCode,
  ]);
}

async function sessions({ admin, see, guest }) {
  const authenticate = (password) => admin.rpc('/web/session/authenticate', { db: admin.db, login: 'guest', password });
  const summary = (info) => [
    info.uid === guest.uid,
    info.db === admin.db,
    info.username,
    info.name,
    info.is_admin,
    info.is_system,
    info.user_context.lang,
  ];
  const callKw = (headers, method, args, suffix = '') =>
    admin.rpc(`/web/dataset/call_kw${suffix}`, { model: DRINK, method, args, kwargs: {} }, headers);
  const errorCode = async (headers) => {
    const body = JSON.stringify({
      jsonrpc: '2.0',
      id: 1,
      params: { model: DRINK, method: 'search_count', args: [[]], kwargs: {} },
    });
    const reply = await admin.http('/web/dataset/call_kw', {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body,
    });
    return (await reply.json()).error?.code;
  };
  await see('version_info needs no session', async () =>
    versionShape(await admin.rpc('/web/webclient/version_info', {})),
  );
  await see('session authenticate describes the user', async () => summary(await authenticate(guest.password)));
  await see('session authenticate denies a wrong password', () => authenticate('wrong'));
  const session = await guest.session();
  await see('the session travels in a cookie named session_id', () => /(^|; )session_id=/.test(session.cookie));
  await see('get_session_info describes the same user', async () =>
    summary(await admin.rpc('/web/session/get_session_info', {}, session)),
  );
  await see('call_kw answers with and without model and method in the path', async () => [
    await callKw(session, 'search_count', [[]]),
    await callKw(session, 'search_count', [[]], `/${DRINK}/search_count`),
  ]);
  await see("call_kw has the rights of the session's user", () => callKw(session, 'create', [{ x_name: 'Cocoa' }]));
  await see('call_kw without a session is error 100', () => errorCode({}));
  await see('a destroyed session is error 100', () =>
    admin.rpc('/web/session/destroy', {}, session).then(() => errorCode(session)),
  );
}

async function webReads({ admin, see, id }) {
  const search = async (kwargs) =>
    withoutIds(await admin.call(DRINK, 'web_search_read', [], { domain: [], order: 'x_price desc', ...kwargs }));
  await see('web_search_read gives a page and the full length', () =>
    search({ specification: { x_name: {} }, offset: 1, limit: 1 }),
  );
  await see(
    'web_search_read stops counting at count_limit',
    async () => (await search({ specification: {}, limit: 1, count_limit: 2 })).length,
  );
  await see('web_read follows relations', async () =>
    withoutIds(
      await admin.call(DRINK, 'web_read', [[await id('drink_black'), await id('drink_water')]], {
        specification: {
          x_kind_id: { fields: { display_name: {} } },
          x_step_ids: { fields: { x_name: {}, x_minutes: {} }, order: 'x_minutes desc' },
        },
      }),
    ),
  );
  await see('web_read gives bare ids for relations without fields', async () => {
    const [drink] = await admin.call(DRINK, 'web_read', [[await id('drink_black')], { x_kind_id: {}, x_step_ids: {} }]);
    return [drink.x_kind_id === (await id('kind_coffee')), drink.x_step_ids.map((step) => typeof step)];
  });
  await see('fields_get gives only the attributes asked for that a field has', () =>
    admin.call(DRINK, 'fields_get', [['x_name', 'x_price', 'x_step_ids']], {
      attributes: ['type', 'string', 'help', 'required', 'relation', 'relation_field'],
    }),
  );
}

async function translations({ admin, see, id }) {
  const french = { context: { lang: 'fr_FR' } };
  const names = async (kwargs, domain = []) =>
    (await admin.rows(DRINK, domain, ['x_name'], { order: 'id', ...kwargs })).flat();
  await see('fr.po translates records, and the rest falls back to English', () => names(french));
  await see('fr.po translates labels and selections', () =>
    admin.call(DRINK, 'fields_get', [['x_size'], ['string', 'selection']], french),
  );
  await see('a search matches the language of the context', async () => [
    await names(french, [['x_name', 'ilike', 'noir']]),
    await names({}, [['x_name', 'ilike', 'noir']]),
  ]);
  await admin.call(DRINK, 'write', [[await id('drink_water')], { x_name: 'Eau' }], french);
  await see('a write in French leaves the English', async () => [await names(french), await names({})]);
}

async function webWrites({ admin, see }) {
  const specification = { x_name: {}, x_price: {}, x_step_ids: { fields: { x_name: {} } } };
  const save = (ids, values) => admin.call(DRINK, 'web_save', [ids, values], { specification });
  await see('web_save without ids creates', async () =>
    withoutIds(await save([], { x_name: 'Mocha', x_step_ids: [[0, 'virtual_1', { x_name: 'Stir' }]] })),
  );
  await see('web_save with an id writes', async () =>
    withoutIds(await save(await admin.call(DRINK, 'search', [[['x_name', '=', 'Mocha']]]), { x_price: 4.25 })),
  );
  await see('name_create gives an id and a name', async () => {
    const [kind, name] = await admin.call('x_cafe.kind', 'name_create', ['Juice']);
    return [name, await admin.rows('x_cafe.kind', [['id', '=', kind]], ['x_name'])];
  });
}

async function importAndExport({ admin, see, id }) {
  const exported = async (name, columns) => (await admin.call(DRINK, 'export_data', [[await id(name)], columns])).datas;
  await see('export_data gives external ids, names and typed values', () =>
    exported('drink_green', ['id', 'x_name', 'x_price', 'x_iced', 'x_kind_id', 'x_kind_id/id']),
  );
  await see('export_data puts one2many lines on further rows', () =>
    exported('drink_black', ['x_name', 'x_step_ids/x_name', 'x_step_ids/x_minutes']),
  );
  const load = (...rows) => admin.call(DRINK, 'load', [['id', 'x_name', 'x_cups', 'x_kind_id'], rows]);
  await see('load creates, and updates by external id', async () => {
    const { ids, messages } = await load(['menu.chai', 'Chai', '2', 'Tea'], ['menu.latte', 'Latte', '1', 'Coffee']);
    const again = await load(['menu.chai', 'Masala chai', '5', 'Tea']);
    return [
      messages,
      again.ids[0] === ids[0],
      await admin.rows(DRINK, [['id', 'in', ids]], ['x_name', 'x_cups', 'x_kind_id'], { order: 'id' }),
    ];
  });
  await see('load reports each bad cell and imports nothing', async () => {
    const { ids, messages } = await load(
      ['menu.good', 'Good', '1', ''],
      ['menu.count', 'Count', 'many', ''],
      ['menu.kind', 'Kind', '1', 'Soup'],
    );
    return [ids, messages.map(({ type, record, field }) => [type, record, field]), await admin.ref('menu.good')];
  });
}
