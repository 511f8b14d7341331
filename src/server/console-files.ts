import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { packageRoot } from '../paths.js';

const BUILT = join(packageRoot, 'dist/console');

const POLICY = [
  "default-src 'self'",
  "img-src 'self' data: blob:",
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'self'",
].join('; ');

/** The console is one page, at every address that it routes itself, and the files that Vite built for it. */
export function consoleRoutes(): Hono {
  const app = new Hono();
  app.on('GET', ['/web', '/web/login', '/odoo', '/odoo/*'], (context) => {
    const headers = {
      'content-security-policy': POLICY,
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
