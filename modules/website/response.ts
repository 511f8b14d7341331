// The `response` of a script.
import { serialize } from 'hono/utils/cookie';
import {
  asInteger,
  asList,
  asText,
  asValues,
  Bytes,
  type HttpResponse,
  isValues,
  optional,
  str,
  truthy,
  type Value,
  ValueError,
  type Values,
} from 'inlay';
import { brief, HostObject } from '#internal';
import { functions, multiMap } from './multi-map.js';

export const SESSION_COOKIE = 'session_id';
/** The server frames the message itself. */
const FRAMING = new Set(['connection', 'content-length', 'keep-alive', 'trailer', 'transfer-encoding', 'upgrade']);

/** The path, query and fragment of an address, in a form that no browser reads as another site. */
export function localAddress(address: string): string {
  const url = URL.parse(address.toWellFormed(), 'http://site/');
  return url ? `/${url.pathname.replace(/^[/\\]+/, '')}${url.search}${url.hash}` : '/';
}

function checkedHeader(key: Value | undefined, value: Value | undefined): [string, string] {
  const [name, text] = [str(key).toLowerCase(), str(value)];
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) throw new ValueError(`${brief(key)} cannot be the name of a header.`);
  if (/(?!\t)\p{Cc}/u.test(text))
    throw new ValueError(`The header ${name} cannot hold a line break or a control character.`);
  if (name === 'set-cookie' && new RegExp(`^\\s*${SESSION_COOKIE}\\s*=`).test(text))
    throw new ValueError(`A script cannot set the cookie ${SESSION_COOKIE}.`);
  // HTTP carries bytes, which browsers read as UTF-8.
  return [name, Buffer.from(text).toString('latin1')];
}

function cookieText(args: Values): string {
  const name = asText(args.key, 'The name of a cookie');
  if (!/^[\w.-]+$/.test(name)) throw new ValueError(`${brief(name)} cannot be the name of a cookie.`);
  try {
    return serialize(name, str(args.value ?? '').toWellFormed(), {
      path: str(args.path || '/'),
      maxAge: optional(args.max_age, asInteger, 'max_age'),
      secure: truthy(args.secure),
      httpOnly: truthy(args.httponly),
      sameSite: (['Strict', 'None'] as const).find((mode) => mode === args.samesite) ?? 'Lax',
    });
  } catch (error) {
    throw new ValueError(`The cookie ${name} cannot be set: ${(error as Error).message}`);
  }
}

function checkedStatus(given: Value | undefined): number {
  const status = Number.parseInt(str(given || 200), 10);
  if (status >= 200 && status <= 599) return status;
  throw new ValueError(`The status of a response is from 200 to 599, not ${brief(given)}.`);
}

/** `options` may give `status`, `headers`, `cookies`, and `content_type` or `mimetype`. */
export class ScriptResponse extends HostObject {
  readonly #body: string | Uint8Array;
  readonly #status: number;
  readonly #headers: HttpResponse['headers'] = [];

  constructor(body: Value, options: Values) {
    super('Response', {});
    this.#body = body instanceof Bytes ? body.value : asText(body, 'The body of a response');
    this.#status = checkedStatus(options.status);
    this.#add('content-type', options.content_type || `${str(options.mimetype || 'text/html')}; charset=utf-8`);
    const { headers, cookies } = options;
    for (const pair of isValues(headers) ? Object.entries(headers) : asList(headers, 'The headers')) {
      const [name, value] = asList(pair as Value, 'Each header');
      this.#add(name, value);
    }
    for (const [key, value] of Object.entries(asValues(cookies, 'The cookies'))) this.#setCookie({ key, value });
    Object.assign(this.attributes, this.#members());
  }

  toHttp(): HttpResponse {
    return { status: this.#status, body: this.#body, headers: this.#headers.filter(([name]) => !FRAMING.has(name)) };
  }

  #members(): Values {
    const changes = functions({
      'add(key, value)': ({ key, value }) => this.#add(key, value),
      'set(key, value)': ({ key, value }) => this.#add(key, value, true),
      '__setitem__(key, value)': ({ key, value }) => this.#add(key, value, true),
    });
    return {
      status_code: this.#status,
      headers: multiMap('Headers', this.#headers, true, changes),
      ...functions({
        'set_cookie(key, value?, max_age?, **)': (args) => this.#setCookie(args),
        'delete_cookie(key, path?)': (args) => this.#setCookie({ ...args, max_age: 0 }),
      }),
    };
  }

  #add(key: Value | undefined, value: Value | undefined, replace = false): undefined {
    const header = checkedHeader(key, value);
    const earlier = this.#headers.findIndex(([name]) => name === header[0]);
    if (earlier >= 0 && (replace || header[0] === 'content-type')) this.#headers[earlier] = header;
    else this.#headers.push(header);
  }

  #setCookie(args: Values): undefined {
    this.#add('set-cookie', cookieText(args));
  }
}
