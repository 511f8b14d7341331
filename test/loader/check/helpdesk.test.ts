import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readModule } from '../../conformance/lib/zip.mjs';
import { ESTATE, openSite, type Site } from '../../support/site.js';
import { asTexts, contentOf, exported } from '../export/round-trip.js';
import { findings } from './bench.js';

const HELPDESK = join(ESTATE, '../helpdesk');
const install = ['mail', 'base_automation'];

let site: Site;
beforeAll(async () => {
  site = await openSite({ install });
});
afterAll(() => site.close());

test('check finds nothing in the helpdesk, for Inlay or for Odoo', () => {
  expect([...findings(site, HELPDESK), ...findings(site, HELPDESK, { odoo: true })]).toEqual([]);
});

test.each([
  ['models/ticket.xml', '"is_mail_thread">True', '"is_mail_thread">False', 'Set is_mail_thread'],
  ['security/groups.xml', "[(4, ref('base.user_admin'))]", '[]', 'Nobody will see the app Helpdesk'],
  ['actions/automations.xml', '<field name="base_automation_id" ref="automation_stage"/>', '', 'has no actions'],
  ['actions/automations.xml', 'datetime.datetime.now())]', 'datetime.now())]', 'Write datetime.datetime.now.'],
  ['actions/buttons.xml', "== env.ref('helpdesk.stage_new')", "== 'New'", 'a record of x_helpdesk.stage belongs here'],
  ['views/ticket_views.xml', 'invisible="x_closed"', `invisible="x_priority == 'Urgent'"`, "That is the label of '2'."],
  ['views/ticket_views.xml', "('x_late', '=', True)", "('x_priority', '=', '3')", '"3" is not a value'],
  ['views/ticket_views.xml', 't-name="card"', 't-name="ticket"', 'no template for its cards'],
  ['data/setup.xml', '{{ object.x_number }}', '{{ object.x_numbr }}', 'Did you mean x_number?'],
  ['data/setup.xml', '"object.x_name"', '"record.x_name"', 'Its record is named object.'],
])('a slip in %s is found: %s', (path, right, wrong, words) => {
  const files = readModule(HELPDESK);
  files[`helpdesk/${path}`] = files[`helpdesk/${path}`].toString().replace(right, wrong);
  expect(findings(site, files).map(({ message, hint }) => `${message} ${hint}`)).toEqual([
    expect.stringContaining(words),
  ]);
});

test('it passes its tests, and its export is equal to it and passes them too', async () => {
  const { text, result } = site.upload(HELPDESK, { test: true });
  expect([text, result.tests.length]).toEqual(['', 8]);
  const files = exported(site, 'helpdesk');
  const other = await openSite({ install });
  other.deploy(files, { test: true });
  const content = contentOf(site, 'helpdesk');
  expect(contentOf(other, 'helpdesk', Object.keys(content))).toEqual(content);
  expect(asTexts(exported(other, 'helpdesk'))).toEqual(asTexts(files));
  other.close();
});
