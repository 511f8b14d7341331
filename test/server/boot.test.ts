import { expect, test } from 'vitest';
import { ESTATE, openSite } from '../support/site.js';

test('a new installation has its administrator, and takes the example with no warning', async () => {
  const site = await openSite();
  expect(site.python('action = {"login": user.login}').login).toBe('admin');
  expect(site.deploy(ESTATE, { demo: true }).diagnostics).toEqual([]);
  expect((await site.fetch('/estate/static/src/js/tour.js')).status).toBe(200);
});
