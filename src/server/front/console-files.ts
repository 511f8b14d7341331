import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { UserError } from '../../orm/errors.js';
import { packageRoot } from '../../paths.js';
import type { Settings } from '../../settings.js';

const BUILT = join(packageRoot, 'dist/console');

const POLICY = [
  "default-src 'self'",
  "font-src 'self' data:",
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'self'",
].join('; ');

/** The host of the map's tiles, as a source of the policy. `{s}` stands for any subdomain. */
function tileSource(template: string | undefined): string {
  if (!template) return '';
  const [, origin] = /^(https?:\/\/(?:\{s\}\.)?[\w.-]+(?::\d+)?)\//.exec(template) ?? [];
  if (origin && ['{z}', '{x}', 'y}'].every((part) => template.includes(part))) return ` ${origin.replace('{s}', '*')}`;
  throw new UserError('INLAY_MAP_TILES must be an address such as https://tiles.example.com/{z}/{x}/{y}.png.');
}

/** The console is one page, at every address that it routes itself, and the files that Vite built for it. */
export function consoleRoutes({ variables }: Settings): Hono {
  const policy = `${POLICY}; img-src 'self' data: blob:${tileSource(variables.INLAY_MAP_TILES)}`;
  const app = new Hono();
  app.on('GET', ['/web', '/web/login', '/odoo', '/odoo/*'], (context) => {
    const headers = {
      'content-security-policy': policy,
      'cache-control': 'no-cache',
      'x-content-type-options': 'nosniff',
    };
    return context.html(readFileSync(join(BUILT, 'index.html'), 'utf8'), 200, headers);
  });
  app.get('/web/console/*', async (context, next) => {
    await next();
    if (context.res.ok) context.header('cache-control', 'public, max-age=31536000, immutable');
  });
  app.get(
    '/web/console/*',
    serveStatic({ root: BUILT, precompressed: true, rewriteRequestPath: (path) => path.slice('/web/console'.length) }),
  );
  return app;
}
