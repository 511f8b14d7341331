// The customer's page. Whoever has an account's token is its customer, so there is no login and no cookie.
import {
  asRecords,
  HostFunction,
  HttpError,
  type HttpResponse,
  type Recordset,
  type Route,
  redirect,
  renderTemplate,
  respond,
  str,
  type WebRequest,
} from 'inlay';
import { openAccount } from './account.js';
import { availableOf, balanceOf } from './ledger.js';

const PAGE = '/iap/1/credit';
const ENTRIES_A_PAGE = 50;
/** Anyone can order, so the orders that wait for the operator are bounded. */
const WAITING_LIMITS = { account_id: 5, service_id: 1000 };

/** The token is in the page's address, which must reach neither a cache nor another site. */
const PRIVATE: HttpResponse['headers'] = [
  ['cache-control', 'no-store'],
  ['referrer-policy', 'no-referrer'],
  ['x-robots-tag', 'noindex'],
];

interface Visit {
  service: Recordset;
  token: string;
  address: string;
}

function visitOf({ env, query }: WebRequest): Visit {
  const [name = '', token = ''] = ['service_name', 'account_token'].map((key) => query.get(key) ?? '');
  const service = env.model('iap.broker.service').search([['technical_name', '=', name || '/']]);
  if (!service.length) throw new HttpError(404, 'No service of this name is on offer here.');
  if (!token) throw new HttpError(400, 'The address has no account token. Use the link that your own server gives.');
  return { service, token, address: `${PAGE}?${new URLSearchParams({ service_name: name, account_token: token })}` };
}

function show(request: WebRequest, problem = ''): HttpResponse {
  const { env, query, form } = request;
  const { service, token, address } = visitOf(request);
  const account = asRecords(service.call('_account', { account_token: token }), 'The account');
  const own = ['account_id', '=', account.id];
  const before = Number(/^\d{1,9}$/.exec(query.get('before') ?? '')?.[0]);
  const entries = env
    .model('iap.broker.entry')
    .search([own, ...(before ? [['id', '<', before]] : [])], { limit: ENTRIES_A_PAGE });
  const html = renderTemplate(env, 'iap_broker.shop', {
    title: service.text('name'),
    service,
    address,
    problem,
    entries,
    older: entries.length === ENTRIES_A_PAGE && `${address}&before=${entries.at(-1).id}`,
    balance: balanceOf(account),
    available: availableOf(account),
    orders: env.model('iap.broker.order').search([own, ['state', '=', 'waiting']]),
    customer: form.get('customer') ?? account.text('name'),
    email: form.get('email') ?? '',
    credits: new HostFunction('credits', ['amount'], ({ amount }) =>
      Number(str(amount)).toLocaleString('en', { maximumFractionDigits: 6 }),
    ),
  });
  return respond(html, 'text/html; charset=utf-8', problem ? 422 : 200, PRIVATE);
}

function placeOrder(request: WebRequest): HttpResponse {
  const { service, token, address } = visitOf(request);
  const [packId, customer = '', email = ''] = ['pack_id', 'customer', 'email'].map(
    (key) => request.form.get(key)?.trim() ?? '',
  );
  const pack = service.related('pack_ids').filter((one) => String(one.id) === packId && one.flag('active'));
  if (!pack.length) return show(request, 'Choose one of the packs.');
  if (!customer || customer.length > 200) return show(request, 'Give your name, in at most 200 characters.');
  if (!/^[^\s@]{1,64}@[^\s@]{3,190}$/.test(email))
    return show(request, 'Give an email address at which we can reach you.');
  const account = openAccount(service, token);
  const orders = request.env.model('iap.broker.order');
  const isFull = (field: keyof typeof WAITING_LIMITS, { id }: Recordset): boolean =>
    orders.count([
      ['state', '=', 'waiting'],
      [field, '=', id],
    ]) >= WAITING_LIMITS[field];
  if (isFull('account_id', account) || isFull('service_id', service)) {
    request.discard();
    return show(request, 'Too many orders are waiting to be confirmed. Try again once they have been.');
  }
  if (!account.text('name')) account.write({ name: customer });
  orders.create({ account_id: account.id, pack_id: pack.id, customer, email });
  return redirect(address);
}

export const shopRoutes: Route[] = [
  { path: PAGE, auth: 'none', handle: (request) => show(request) },
  { path: PAGE, auth: 'none', methods: ['POST'], csrf: false, handle: placeOrder },
];
