// The style sheets, fonts and pictures of a report, read with the rights of the user who prints it.
import { Environment, getAs, type HttpResponse, str, type Transact } from 'inlay';
import type { Allowance } from './limits.js';
import { type Fetch, ORIGIN } from './tab.js';

/** These only give files. Any other route could do something in the user's name. */
const FILE_ROUTES =
  /^\/(web\/(image|content|assets|binary\/company_logo)|report\/barcode|\w+\/static|logo(\.png)?)(\/|$)/;
const NOT_FILES = /^\/(actions|website\/action)\//;

/** The same user and context, in another transaction. */
export function resume(earlier: Environment, { transaction }: Environment): Environment {
  return new Environment(transaction, earlier.uid, earlier.context, earlier.su);
}

export function baseUrl(env: Environment): string {
  return str(env.sudo().model('ir.config_parameter').call('get_param', { key: 'web.base.url', default: '' }));
}

/** Call it in the transaction of `env`. The function that it gives is for after the commit. */
export function resourcesOf(env: Environment, allowance: Allowance): (transact: Transact) => Fetch {
  const origins = [ORIGIN, URL.parse(baseUrl(env))?.origin];
  const read = async (transact: Transact, address: string): Promise<HttpResponse | undefined> => {
    const answer = await transact((current) => getAs(resume(env, current), address), { discard: () => true });
    const response = typeof answer === 'function' ? await answer(transact) : answer;
    allowance.spend(response?.body ?? '');
    return response;
  };
  return (transact) => {
    const known = new Map<string, Promise<HttpResponse | undefined>>();
    return async ({ origin, pathname, search }) => {
      if (!origins.includes(origin) || !FILE_ROUTES.test(pathname) || NOT_FILES.test(pathname)) return undefined;
      const file = known.get(pathname + search) ?? read(transact, pathname + search);
      known.set(pathname + search, file);
      return file;
    };
  };
}
