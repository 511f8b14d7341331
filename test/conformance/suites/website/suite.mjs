// Server actions published as web pages and as a JSON API, called by a visitor.
const PROPERTY = 'x_estate.property';
const OFFER = 'x_estate.property.offer';

export default async function ({ admin, see, path }) {
  await see('the module deploys', () => admin.deploy(path('estate_web')));

  const visit = (page, init) => admin.http(`/website/action/${page}`, init);
  const status = async (page, init) => (await visit(page, init)).status;
  const json = async (page, init) => (await visit(page, init)).json();
  const mediaType = (reply) => reply.headers.get('content-type').split(';')[0];
  const markup = async (reply) =>
    (await reply.text())
      .replace(/ data-oe-[\w-]+="[^"]*"/g, '')
      .replace(/>\s+</g, '><')
      .trim();
  /** The status and the target of a redirect, which may be written with or without this server's address. */
  async function redirect(page, init) {
    const reply = await visit(page, init);
    return [reply.status, reply.headers.get('location')?.replace(admin.url, '')];
  }

  // Pages and the JSON API
  await see('a page lists what the record rules let a visitor read', async () => {
    const reply = await visit('estate');
    return [reply.status, mediaType(reply), await reply.text()];
  });
  await see('the JSON API', async () => {
    const reply = await visit('api-estate');
    return [reply.status, mediaType(reply), await reply.json()];
  });
  const employee = { headers: await (await admin.user('employee')).session() };
  await see('a logged-in user gets their own rights', async () =>
    (await json('api-estate', employee)).map(({ name }) => name),
  );
  await see('a visitor is the public user', () => json('whoami'));
  await see('a session makes it that user', () => json('whoami', employee));
  await see('an action is also found by its external id', () => json('estate_web.action_whoami'));
  await see('a rendered template escapes its values', async () => {
    const reply = await visit(`catalogue?title=${encodeURIComponent('<New> homes')}`);
    return [reply.status, mediaType(reply), await markup(reply)];
  });
  await see('rendering takes a status and headers', async () => {
    const reply = await visit('gone');
    return [reply.status, reply.headers.get('x-estate'), await markup(reply)];
  });

  // Requests
  await see('query parameters are decoded text', () => json('params?city=Li%C3%A8ge&note=a+b%26c&rooms=3&empty='));
  await see('the rest of the path, headers and cookies', () =>
    json('request/north/12', { headers: { 'x-agency': 'Acme', cookie: 'taste=modern' } }),
  );

  // Every method but GET, HEAD and OPTIONS needs the token of the visitor's own session.
  const tokenReply = await visit('token');
  const token = await tokenReply.text();
  const cookie = tokenReply.headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');
  const post = (body, headers = { cookie }) => ({ method: 'POST', headers, body });
  const jsonBody = JSON.stringify({ price: 1.5, rooms: [1, 2], agent: null, firm: true });
  await see('a posted form is merged with the query', () =>
    json('params?page=2', post(new URLSearchParams({ name: 'Zoë', csrf_token: token }))),
  );
  await see('a multipart form', () => {
    const form = new FormData();
    form.set('message', 'Is it still free?');
    form.set('csrf_token', token);
    return json('params', post(form));
  });
  await see('a JSON body, with the token in the query', async () => {
    const reply = await visit(
      `json?csrf_token=${encodeURIComponent(token)}`,
      post(jsonBody, { cookie, 'content-type': 'application/json' }),
    );
    return [reply.status, reply.headers.get('x-estate'), await reply.json()];
  });
  await see('a form without a token is refused', () => status('params', post(new URLSearchParams({ name: 'Zoë' }))));
  await see('so is a JSON body', () => status('json', post(jsonBody, { 'content-type': 'application/json' })));
  await see("and a token from someone else's session", () =>
    status('params', post(new URLSearchParams({ csrf_token: token }), employee.headers)),
  );

  // Responses
  await see('a response with a status, headers and a cookie', async () => {
    const reply = await visit('export');
    const cookies = reply.headers
      .getSetCookie()
      .map((line) => line.split(';')[0])
      .filter((pair) => pair.startsWith('seen='));
    return [reply.status, mediaType(reply), reply.headers.get('x-estate'), cookies, await reply.text()];
  });
  await see('a redirect with its own status', () => redirect(`go?code=301&to=${encodeURIComponent('/homes?page=2')}`));
  await see('a redirect stays on this site', () =>
    redirect(`go?to=${encodeURIComponent('https://example.com/homes')}`),
  );
  await see('a raised not_found is a 404', async () => [
    await status('property?name=Villa'),
    await status('property?name=Barn'),
  ]);
  await see('a mistake in the code is a 500', () => status('broken'));
  await see('an action without a response sends the visitor home', () => redirect('silent'));
  await see('so does an unknown path', () => redirect('nowhere'));
  await see('and an unpublished action, however it is named', async () => {
    const id = await admin.ref('estate_web.action_draft');
    return [await redirect('draft'), await redirect('estate_web.action_draft'), await redirect(id)];
  });
  await admin.call('ir.actions.server', 'write', [
    [await admin.ref('estate_web.action_draft')],
    { website_published: true },
  ]);
  await see('publishing takes effect at once', async () => (await visit('draft')).text());

  // Rights
  await see("only those who may write the action's model can run it", async () => [
    await status('offers'),
    await status('offers', employee),
  ]);
  await see('a visitor cannot read an unpublished property by id', async () =>
    status(`peek?id=${await admin.ref('estate_web.property_barn')}`),
  );
  await see('nor write a published one', async () => [
    await status('haggle'),
    await admin.rows(PROPERTY, [], ['x_expected_price']),
  ]);
  const accept = (offer) => post(new URLSearchParams({ token: offer, csrf_token: token }));
  const offers = () => admin.rows(OFFER, [], ['x_token', 'x_status']);
  await see('with sudo a visitor accepts an offer', async () => [
    await redirect('accept', accept('high')),
    await offers(),
  ]);
  await see('a UserError is a 400 that shows its text and undoes the writes', async () => {
    const reply = await visit('accept', accept('low'));
    return [reply.status, (await reply.text()).includes('Another offer was accepted first.'), await offers()];
  });
}
