// The servers that this one may call. They come from its environment, since a script can change anything in its data.
import { type Environment, UserError } from 'inlay';

const PATH = /^(?:\/[\w-]+(?:\.[\w-]+)*)*\/?$/;

function baseAddress(text: string, setting: string): string {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash || url.username || url.password) {
    throw new UserError(`${setting} must give an http or https address with no login and no query.`);
  }
  return url.href.replace(/\/+$/, '');
}

/** The address of each service, from `INLAY_IAP_SERVICES=name=URL,name=URL`. */
export function providers(env: Environment): Map<string, string> {
  const pairs = (env.setting('IAP_SERVICES') ?? '').split(/[\s,]+/).filter(Boolean);
  return new Map(
    pairs.map((pair) => {
      const [, name, address = ''] = /^([\w.-]+)=(.*)$/.exec(pair) ?? [];
      if (!name) throw new UserError('INLAY_IAP_SERVICES must be a list of name=URL, with commas between.');
      return [name, baseAddress(address, `INLAY_IAP_SERVICES, for ${name},`)];
    }),
  );
}

export function notConfigured(service: string): UserError {
  const hint = `The server's operator can add it to INLAY_IAP_SERVICES, as ${service}=URL.`;
  return new UserError(`The service ${service} is not configured on this server.`, { hint });
}

/** An address at or under that of a configured service. */
export function serviceAddress(env: Environment, service: string, path: string): string {
  const base = providers(env).get(service);
  if (!base) throw notConfigured(service);
  if (!PATH.test(path)) {
    throw new UserError(
      'The path of a service call is like /send or /v1/send: letters, digits, _ - and single points.',
    );
  }
  return base + path;
}

/** The broker that `INLAY_IAP_ENDPOINT` names. */
export function remoteBroker(env: Environment): string | undefined {
  const address = env.setting('IAP_ENDPOINT');
  return address && baseAddress(address, 'INLAY_IAP_ENDPOINT');
}

/** Without a broker of its own, a service is taken to be sold by the server that provides it. */
export function brokerOf(env: Environment, service: string): string | undefined {
  const provider = providers(env).get(service);
  return remoteBroker(env) ?? (provider && new URL(provider).origin);
}
