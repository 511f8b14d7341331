import { expect, test } from 'vitest';
import { consoleRoutes } from '../../src/server/front/console-files.js';
import { DEFAULT_SETTINGS } from '../../src/settings.js';

const routes = (tiles) => consoleRoutes({ ...DEFAULT_SETTINGS, variables: { INLAY_MAP_TILES: tiles } });

test.each([
  [undefined, "img-src 'self' data: blob:"],
  ['https://{s}.tiles.example.com/{z}/{x}/{y}.png?key=a;b', "img-src 'self' data: blob: https://*.tiles.example.com"],
])('with the tiles %s, the console may load %s', async (tiles, allowed) => {
  const { headers } = await routes(tiles).request('/odoo');
  expect(headers.get('content-security-policy').split('; ')).toContain(allowed);
});

test.each(['tiles.example.com', 'https://example.com/tiles', 'https://a; script-src */{z}/{x}/{y}'])(
  'the tiles %s are refused at the start',
  (tiles) => expect(() => routes(tiles)).toThrow(/INLAY_MAP_TILES must be/),
);
