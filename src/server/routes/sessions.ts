import type { Environment } from '../../orm/environment.js';
import { AccessDenied } from '../../orm/errors.js';
import { str, type Value, type Values } from '../../orm/values.js';
import { authenticate } from '../credentials.js';
import { type Route, redirect, type WebRequest } from '../http.js';
import { userEnvironment } from '../user-context.js';
import { DATABASE_NAME, VERSION_INFO } from './services.js';

/** Modules add to it by extending `_session_info` of `res.users`. */
function sessionInfo(request: WebRequest, env: Environment, db: string = DATABASE_NAME): Values {
  const own = env.user.withEnv(env).call('_session_info') as Values;
  return {
    ...VERSION_INFO,
    db,
    uid: env.uid,
    user_context: env.context,
    csrf_token: request.session.csrfToken,
    ...own,
  };
}

/** Mails and reports link to the address at which a Settings user last logged in, unless it is frozen. */
function noteBaseUrl({ headers }: WebRequest, env: Environment): void {
  const parameters = env.sudo().model('ir.config_parameter');
  const known = (key: string): Value => parameters.call('get_param', { key });
  const value = URL.parse(`${headers['x-forwarded-proto'] === 'https' ? 'https' : 'http'}://${headers.host}`)?.origin;
  if (!env.isSystem || !headers.host || !value || known('web.base.url.freeze') || known('web.base.url') === value)
    return;
  parameters.call('set_param', { key: 'web.base.url', value });
}

function logIn(request: WebRequest, params: Values): Values {
  const uid = authenticate(request.env, str(params.login), str(params.password), true);
  if (!uid) throw new AccessDenied();
  request.session.logIn(uid);
  noteBaseUrl(request, userEnvironment(request.env, uid));
  return sessionInfo(request, userEnvironment(request.env, uid), params.db ? str(params.db) : undefined);
}

export const sessionRoutes: Route[] = [
  { path: '/web/webclient/version_info', auth: 'none', call: () => VERSION_INFO },
  { path: '/web/database/list', auth: 'none', call: () => [DATABASE_NAME] },
  { path: '/web/session/authenticate', auth: 'none', call: logIn },
  { path: '/web/session/get_session_info', call: (request) => sessionInfo(request, request.env) },
  { path: '/web/session/check', call: () => null },
  { path: '/web/session/destroy', auth: 'none', call: ({ session }) => void session.logOut() },
  {
    path: '/web/session/logout',
    auth: 'none',
    handle: ({ session }) => {
      session.logOut();
      return redirect('/web/login');
    },
  },
];
