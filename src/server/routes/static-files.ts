import { catalogOf } from '../../loader/modules/install.js';
import type { Environment } from '../../orm/environment.js';
import { fileResponse } from '../files.js';
import type { Route } from '../http.js';

/** The content at `/<module>/static/...`, for an installed module. */
export function staticFile(env: Environment, module: string, path: string): Buffer | undefined {
  if (catalogOf(env).has(module)) return catalogOf(env).source(module).files.get(`static/${path}`);
  const attachment = env.sudo().find(`${module}.file:${encodeURI(`static/${path}`)}`);
  return attachment?.model.name === 'ir.attachment' ? Buffer.from(attachment.text('datas'), 'base64') : undefined;
}

export const staticRoute: Route = {
  path: '/:module/static/:path{.+}',
  auth: 'none',
  handle: (request) => {
    const { module = '', path = '' } = request.params;
    const bytes = staticFile(request.env, module, path);
    return bytes && fileResponse(request, { name: path.slice(path.lastIndexOf('/') + 1), bytes });
  },
};
