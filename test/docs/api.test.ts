import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as api from '../../src/index.js';
import { exportedNames } from '../releases/surface.mjs';

test('the manual names every export of the public API', () => {
  const page = readFileSync(new URL('../../docs/trusted-modules.md', import.meta.url), 'utf8');
  const table = page.slice(page.indexOf('## All exports'));
  expect(exportedNames()).toEqual(expect.arrayContaining(Object.keys(api)));
  expect(exportedNames().filter((name) => !new RegExp(`\`${name}[\`(]`).test(table))).toEqual([]);
});
