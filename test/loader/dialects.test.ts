import { afterAll, beforeAll, expect, test } from 'vitest';
import { field, model, module, openSite, type Site, xml } from '../support/site.js';

let site: Site;
beforeAll(async () => {
  site = await openSite();
});
afterAll(() => site.close());

test.each([
  ['standard', true],
  ['html_translate', true],
  ['False', false],
])('a field whose translate is %s has it %s', (translate, expected) => {
  site.upload(module('notes', { 'data.xml': xml(model('x_note'), field('x_note', 'x_body', 'text', { translate })) }));
  expect(site.call('x_note', 'fields_get', [['x_body'], ['translate']])).toEqual({ x_body: { translate: expected } });
});
