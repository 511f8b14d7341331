// The style sheets that pages and reports share.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileResponse, type HttpResponse, type Route, type WebRequest } from 'inlay';
import { staticFile } from '#internal';

/** Where Odoo serves each library, and the npm package that holds it. */
const LIBRARIES = [
  { prefix: '/web/static/lib/bootstrap/', name: 'bootstrap', files: /^dist\/(css|js)\/[\w.-]+$/ },
  { prefix: '/web/static/src/libs/fontawesome/', name: 'font-awesome', files: /^(css|fonts)\/[\w.-]+$/ },
];

function libraryRoute({ prefix, name, files }: (typeof LIBRARIES)[number]): Route {
  const handle = (request: WebRequest): HttpResponse | undefined => {
    const { path = '' } = request.params;
    const file = join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), path);
    if (!files.test(path) || path.includes('..') || !existsSync(file)) return undefined;
    return fileResponse(request, { name: path.slice(path.lastIndexOf('/') + 1), bytes: readFileSync(file) });
  };
  return { path: `${prefix}:path{.+}`, auth: 'none', handle };
}

/** LESS and SCSS are not compiled. What they share with CSS, nesting included, works once their comments are gone. */
function servePlain(request: WebRequest): HttpResponse | undefined {
  const { module = '', path = '' } = request.params;
  const bytes = staticFile(request.env, module, path);
  const name = path.slice(path.lastIndexOf('/') + 1);
  if (!bytes || !/\.(less|scss)$/.test(name)) return bytes && fileResponse(request, { name, bytes });
  const css = bytes.toString().replace(/(^|[\s;{}])\/\/.*$/gm, '$1');
  return fileResponse(request, { name, type: 'text/css; charset=utf-8', bytes: Buffer.from(css) });
}

export const styleRoutes: Route[] = [
  ...LIBRARIES.map(libraryRoute),
  { path: '/web/assets/css/:module/static/:path{.+}', auth: 'none', handle: servePlain },
];
