import { Environment } from '../orm/environment.js';
import type { Values } from '../orm/values.js';

/** The language and time zone that a user has chosen. */
function userContext(env: Environment, uid: number): Values {
  const user = env.sudo().model('res.users').browse(uid);
  return { lang: user.text('lang') || 'en_US', tz: user.get('tz'), uid };
}

export function userEnvironment(env: Environment, uid: number): Environment {
  return new Environment(env.transaction, uid, userContext(env, uid));
}
