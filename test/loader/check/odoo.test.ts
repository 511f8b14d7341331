import { afterAll, beforeAll, expect, test } from 'vitest';
import { ESTATE, openSite, type Site } from '../../support/site.js';
import { findings } from './bench.js';
import { cases } from './odoo-cases.mjs';

let site: Site;
beforeAll(async () => {
  site = await openSite();
});
afterAll(() => site.close());

const warnings = (files) => findings(site, files, { odoo: true }).map(({ message, hint }) => `${message} ${hint}`);

test.each(cases.filter(({ warning }) => warning))('$name is warned of with $warning', ({ files, warning }) => {
  expect(warnings(files).join('\n')).toContain(warning);
});

test.each(cases.filter(({ warning }) => !warning))('$name, which Odoo accepts, gets no warning', ({ files }) => {
  expect(warnings(files)).toEqual([]);
});

test('the example can be shipped to Odoo, where its map and its gantt need the Enterprise edition', () =>
  expect(warnings(ESTATE)).toEqual(
    ['map', 'gantt'].map((type) => expect.stringContaining(`the ${type} view only in its Enterprise`)),
  ));
