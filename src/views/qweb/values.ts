// The names that every template finds defined.
import type { Environment } from '../../orm/environment.js';
import { HostFunction } from '../../orm/scripts/host-object.js';
import { Library, type Values } from '../../orm/values.js';
import { imageDataUri } from './widgets/image.js';

const LIBRARIES = {
  time: 'time',
  datetime: 'datetime',
  relativedelta: 'dateutil.relativedelta.relativedelta',
  json: 'qweb.json',
  quote_plus: 'qweb.quote_plus',
  floor: 'qweb.floor',
  ceil: 'qweb.ceil',
  Markup: 'qweb.Markup',
};

const FIXED: Values = {
  ...Object.fromEntries(Object.entries(LIBRARIES).map(([name, library]) => [name, new Library(library)])),
  true: true,
  false: false,
  image_data_uri: new HostFunction('image_data_uri', ['base64_source'], (args) => imageDataUri(args.base64_source)),
};

export function defaultValues(env: Environment): Values {
  return { ...FIXED, env, lang: env.lang, user_id: env.user.withEnv(env), res_company: env.company.sudo() };
}
