// The `request` of scripts and templates.
import { parse } from 'hono/utils/cookie';
import {
  asInteger,
  asText,
  asValues,
  Bytes,
  bodyText,
  MissingError,
  optional,
  parseJson,
  str,
  stringifyJson,
  truthy,
  UserError,
  type Value,
  type Values,
  type WebRequest,
} from 'inlay';
import { HostObject } from '#internal';
import { functions, multiMap, type Pairs } from './multi-map.js';
import { localAddress, ScriptResponse, SESSION_COOKIE } from './response.js';
import { currentWebsite } from './website.js';

type Render = (template: Value, values: Values) => string;

/** These carry the session and the API key, which no script may read. */
const SECRET_HEADERS = new Set(['cookie', 'authorization', 'proxy-authorization']);

function filesOf({ files }: WebRequest): Pairs {
  return files
    .filter(({ name, bytes }) => name || bytes.length)
    .map(({ field, name, type, bytes }) => {
      const described = { name: field, filename: name, content_type: type, mimetype: type.split(';')[0] };
      const read = functions({ 'read()': () => new Bytes(bytes) });
      return [field, new HostObject('FileStorage', { ...described, content_length: bytes.length, ...read })];
    });
}

/** The form overrides the query. Of several values with one name, the first counts. */
function paramsOf(request: WebRequest): Map<Value, Value> {
  const params = new Map<Value, Value>();
  for (const pairs of [[...request.query], [...request.form], filesOf(request)] as Pairs[])
    for (const [name, [first]] of Map.groupBy(pairs, ([key]) => key)) params.set(name, first?.[1] ?? null);
  return params;
}

function jsonOf(request: WebRequest): Value {
  try {
    return parseJson(bodyText(request));
  } catch (error) {
    throw new UserError(`The body of the request cannot be read. ${(error as Error).message}`);
  }
}

function httpRequest(request: WebRequest): HostObject {
  const { headers, method, path, url } = request;
  const scheme = headers['x-forwarded-proto'] === 'https' ? 'https' : 'http';
  const origin = `${scheme}://${headers.host}`;
  const cookies = Object.entries(parse(headers.cookie ?? '')).filter(([name]) => name !== SESSION_COOKIE);
  const open = Object.entries(headers).filter(([name]) => !SECRET_HEADERS.has(name));
  return new HostObject('HttpRequest', {
    method,
    scheme,
    path,
    full_path: url,
    url: origin + url,
    base_url: origin + url.split('?')[0],
    host: headers.host,
    host_url: `${origin}/`,
    url_root: `${origin}/`,
    query_string: new Bytes(Buffer.from(url.split(/\?(.*)/s)[1] ?? '')),
    remote_addr: request.address,
    referrer: headers.referer,
    user_agent: headers['user-agent'] ?? '',
    content_type: headers['content-type'],
    mimetype: headers['content-type']?.split(';')[0]?.trim() ?? '',
    headers: multiMap('Headers', open, true),
    cookies: new Map(cookies),
    args: multiMap('Query', [...request.query]),
    form: multiMap('Form', [...request.form]),
    files: multiMap('Files', filesOf(request)),
    data: new Bytes(request.body),
    ...functions({
      'get_data(as_text?)': (args) => (truthy(args.as_text) ? bodyText(request) : new Bytes(request.body)),
      'get_json(**)': () => jsonOf(request),
    }),
  });
}

function redirection({ location, code, local = true }: Values): ScriptResponse {
  const given = asText(location, 'The location');
  const headers = { location: truthy(local) ? localAddress(given) : given.replace(/[^!-~]/gu, encodeURIComponent) };
  return new ScriptResponse('', { status: optional(code, asInteger, 'The code') ?? 303, headers });
}

function notFound({ description }: Values): never {
  throw new MissingError(str(description || 'This page does not exist.'));
}

export function requestObject(request: WebRequest, render: Render): HostObject {
  const { env } = request;
  const params = paramsOf(request);
  const http = httpRequest(request);
  const uid = env.hasGroup('base.group_public') ? null : env.uid;
  const withoutToken = new Map([...params].filter(([name]) => name !== 'csrf_token'));
  return new HostObject('Request', {
    env,
    uid: env.uid,
    context: env.context,
    lang: env
      .sudo()
      .model('res.lang')
      .search([['code', '=', env.lang]]),
    db: 'inlay',
    website: currentWebsite(env).withEnv(env),
    httprequest: http,
    cookies: http.attributes.cookies,
    params: withoutToken,
    session: new HostObject('Session', { uid, login: uid && env.user.text('login'), context: env.context }),
    ...functions({
      'get_http_params()': () => params,
      'get_json_data()': () => jsonOf(request),
      'csrf_token(time_limit?)': () => request.session.csrfToken,
      'not_found(description?)': notFound,
      'notfound(description?)': notFound,
      'redirect(location, code?, local?)': redirection,
      'make_response(data, headers?, cookies?, status?)': (args) => new ScriptResponse(args.data ?? '', args),
      'make_json_response(data, headers?, cookies?, status?)': (args) =>
        new ScriptResponse(stringifyJson(args.data), { ...args, mimetype: 'application/json' }),
      'render(template, qcontext?, lazy?, **)': ({ template = null, qcontext, ...rest }) =>
        new ScriptResponse(render(template, asValues(qcontext, 'The values of a template')), rest),
    }),
  });
}
