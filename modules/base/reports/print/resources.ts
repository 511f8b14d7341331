// The style sheets, fonts and pictures of a report, read with the rights of the user who prints it.
import { type HttpResponse, str, type Transact } from 'inlay';
import { Environment, getAs } from '#internal';
import type { Allowance } from './limits.js';
import { type Fetch, ORIGIN } from './tab.js';

/** These only give files. Any other route could do something in the user's name. */
const FILE_ROUTES =
  /^\/(web\/(image|content|assets|binary\/company_logo)|report\/barcode|\w+\/static|logo(\.png)?)([/?]|$)/;
const NOT_FILES = /^\/(actions|website\/action)\//;
const OUT_OF_REACH = 'Only the files and pictures of this server can be printed.';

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
  const readOrReport = async (transact: Transact, address: string): Promise<HttpResponse | undefined> => {
    const isFile = FILE_ROUTES.test(address) && !NOT_FILES.test(address);
    const outcome = isFile ? await read(transact, address).catch((error: Error) => error.message) : OUT_OF_REACH;
    if (typeof outcome === 'object' && outcome.status === 200) return outcome;
    const reason = typeof outcome === 'string' ? outcome : 'There is no such file.';
    env.transaction.logger.log('warn', `A report is printed without ${address.slice(0, 200)}. ${reason}`);
    return undefined;
  };
  return (transact) => {
    const known = new Map<string, Promise<HttpResponse | undefined>>();
    return async ({ origin, pathname, search }) => {
      const address = (origins.includes(origin) ? '' : origin) + pathname + search;
      const file = known.get(address) ?? readOrReport(transact, address);
      known.set(address, file);
      return file;
    };
  };
}
