import { afterAll, beforeAll, expect, test } from 'vitest';
import { type Calls, callsOf } from '../../support/calls.js';
import { readPdf } from '../../support/pdf.js';
import { module, record, xml } from '../../support/site.js';
import { letter, openPrinting, type Printing } from '../base/reports/printing.js';

const [TEMPLATE, SECTION, DOCUMENT] = ['document.template', 'document.template.section', 'document.generated'];
const REPORT = 'document_template.report_document_generated';

let printing: Printing;
let admin: Calls;
let clerk: Calls;

beforeAll(async () => {
  printing = await openPrinting({ install: ['document_template'] });
  admin = callsOf(printing.site);
  clerk = callsOf(printing.site, printing.site.user('clerk'));
});
afterAll(() => printing.close());

function template(user: Calls, resModel: string, ...sections) {
  return user.create(TEMPLATE, {
    name: 'Letter',
    res_model: resModel,
    section_ids: sections.map((values) => [0, 0, { name: 'Part', ...values }]),
  });
}

function generated(user: Calls, templateId: number, id: number) {
  const { res_id: document } = user.call(TEMPLATE, 'action_open_document', [[templateId], id]);
  user.call(DOCUMENT, 'action_generate', [[document]]);
  return document;
}

test('text, report and view sections are joined in order, printed, and attached to the record with a note', async () => {
  const data = xml(
    `<template id="card">${letter('<div class="page">Card of <t t-out="o.city"/></div>')}</template>`,
    '<template id="sign"><p>Signed, <t t-out="user.name"/></p></template>',
    record('action', 'ir.actions.report', { name: 'Card', model: 'res.partner', report_name: 'cards.card' }),
  );
  printing.site.deploy(module('cards', { 'a.xml': data }));
  const partner = admin.create('res.partner', { name: 'Ann <b>', city: 'Leeds' });
  const letterId = template(
    admin,
    'res.partner',
    { sequence: 3, content_type: 'view', view_id: admin.ref('cards.sign'), page_break_after: true },
    { sequence: 1, body_html: '<p>Dear <t t-out="o.name"/>,</p>', page_break_after: true },
    { sequence: 2, content_type: 'report', report_id: admin.ref('cards.action') },
  );
  const document = generated(admin, letterId, partner);
  expect(admin.call(DOCUMENT, 'action_print_pdf', [[document]])).toMatchObject({
    report_name: REPORT,
    context: { active_ids: [document] },
  });
  const pages = await readPdf(await printing.get(REPORT, [document]));
  expect(pages.map(({ text }) => text.split('Page ')[1])).toEqual([
    '1 / 2Dear Ann <b>,',
    '2 / 2Card of Leeds Signed, Administrator',
  ]);

  printing.variables.INLAY_CHROMIUM = '/no/such/browser';
  await printing.get(REPORT, [document]);
  admin.write(DOCUMENT, document, { body: '<p>Edited</p>' });
  await printing.get(REPORT, [document]);
  const own = [
    ['res_model', '=', 'res.partner'],
    ['res_id', '=', partner],
  ];
  const files = admin.call('ir.attachment', 'search_read', [own, ['name']], { order: 'id' });
  expect(files.map(({ name }) => name)).toEqual(['Letter: Ann <b>.pdf', 'Letter: Ann <b>.html']);
  const notes = admin.call(
    'mail.message',
    'search_read',
    [
      [
        ['res_id', '=', partner],
        ['body', 'like', 'document'],
      ],
      ['attachment_ids'],
    ],
    { order: 'id' },
  );
  expect(notes.map((note) => note.attachment_ids)).toEqual([[], [files[0].id], [files[1].id]]);
});

test('the Print menu opens one document for each record, and follows its template', () => {
  const [job] = printing.jobs({ x_name: 'Roof' });
  const id = template(clerk, 'x_job');
  const menu = () =>
    clerk.call('x_job', 'get_views', [[[false, 'form']], { toolbar: true }]).views.form.toolbar.print ?? [];
  clerk.call(TEMPLATE, 'create_action', [[id]]);
  clerk.write(TEMPLATE, id, { name: "It's\nnew" });
  expect(menu()).toMatchObject([{ name: "It's\nnew" }]);
  const open = () =>
    clerk.call('ir.actions.server', 'run', [[menu()[0].id]], { context: { active_model: 'x_job', active_id: job } });
  expect(open()).toMatchObject({ res_model: DOCUMENT, res_id: open().res_id });
  expect(() => clerk.create(DOCUMENT, { template_id: id, res_id: job })).toThrow(/already/);
  expect(() => clerk.create(DOCUMENT, { template_id: id, res_id: 9999 })).toThrow();
  expect(() => clerk.write(TEMPLATE, id, { res_model: 'res.partner' })).toThrow(/keeps its model/);
  clerk.call(TEMPLATE, 'unlink_action', [[id]]);
  expect(menu()).toEqual([]);
});

test('a document goes from draft to generated to validated, and is then locked', () => {
  const [job] = printing.jobs({ x_name: 'Roof' });
  const id = clerk.create(DOCUMENT, {
    template_id: template(clerk, 'x_job', { body_html: '<p t-field="o.x_name"></p>' }),
    res_id: job,
  });
  const act = (name: string) => clerk.call(DOCUMENT, `action_${name}`, [[id]]);
  for (const early of ['validate', 'print_pdf']) expect(() => act(early)).toThrow(/must be generated/);
  act('generate');
  act('validate');
  for (const change of [
    () => act('generate'),
    () => clerk.write(DOCUMENT, id, { body: 'x' }),
    () => clerk.call(DOCUMENT, 'unlink', [[id]]),
  ])
    expect(change).toThrow(/is validated/);
  act('reset_to_draft');
  expect(['name', 'state', 'body'].map((name) => clerk.get(DOCUMENT, id, name))).toEqual([
    'Letter: Roof',
    'draft',
    '<div><p>Roof</p></div>',
  ]);
});

test.each([
  '<t t-out="o.sudo().x_name"/>',
  '<t t-out="env[\'res.users\']"/>',
  '<t t-out="o.env.user"/>',
  '<t t-out="user.with_user(1)"/>',
  "<t t-out=\"getattr(o, 'su' + 'do')()\"/>",
  '<t t-out="list(map(o.write, [{}]))"/>',
  '<t t-out="\'{0.env.user.login}\'.format(o)"/>',
  '<t t-out="f\'{o.unlink()}\'"/>',
  '<t t-field="o.sudo().x_name"/>',
  '<a t-attf-href="#{o.sudo()}"></a>',
  '<t t-out="1" t-options-widget="o.sudo()"/>',
  '<t t-call="web.external_layout"/>',
  '<t t-raw="o.x_name"/>',
])('an ordinary user may not write %s', (html) => {
  expect(() => template(clerk, 'x_job', { body_html: html })).toThrow(/Only Settings users/);
});

test("an ordinary user cannot bring in sudo by a default, a view, or an administrator's section", () => {
  const body = '<t t-out="o.sudo().display_name"/>';
  const [own, theirs] = [template(clerk, 'x_job'), template(admin, 'x_job', { body_html: body })];
  const [section] = admin.get(TEMPLATE, theirs, 'section_ids');
  const attempts = [
    () => clerk.create(SECTION, { name: 'a', template_id: own }, { default_body_html: body }),
    () =>
      clerk.create(SECTION, { name: 'a', template_id: own, content_type: 'view', view_id: admin.ref('web.layout') }),
    () => clerk.write(SECTION, section, { template_id: own }),
    () => clerk.write(TEMPLATE, own, { section_ids: [[4, section]] }),
    () => clerk.write(TEMPLATE, theirs, { res_model: 'res.users' }),
    () => clerk.call(TEMPLATE, 'copy', [[theirs]]),
  ];
  for (const attempt of attempts) expect(attempt).toThrow(/Only Settings users/);
  clerk.write(SECTION, section, { sequence: 1 });
});

test("placeholders have the user's rights, and a document is hidden with its record", () => {
  const [job, hidden] = printing.jobs({ x_name: 'Open', x_lines: 2 }, { x_name: 'Hidden' });
  const plain = template(clerk, 'x_job', {
    body_html: '<p t-foreach="o.x_lines" t-as="n" t-out="o.x_name.upper()"></p>',
  });
  expect(clerk.get(DOCUMENT, generated(clerk, plain, job), 'body')).toBe('<div><p>OPEN</p><p>OPEN</p></div>');
  const prying = template(clerk, 'x_job', { body_html: '<t t-out="user.groups_id.model_access.mapped(\'name\')"/>' });
  expect(() => generated(clerk, prying, job)).toThrow(/ir\.model\.access/);

  const document = generated(admin, plain, hidden);
  admin.create('ir.rule', {
    name: 'r',
    model_id: admin.ref('jobs.model_x_job'),
    domain_force: "[('x_name', '!=', 'Hidden')]",
  });
  expect(clerk.search(DOCUMENT, [['id', '=', document]])).toEqual([]);
});

test('the contact widget shows an ordinary author no contact that is hidden from them', () => {
  const parent = admin.create('res.partner', { name: 'Secret Ltd', is_company: true, phone: '555' });
  const child = admin.create('res.partner', { name: 'Sam', parent_id: parent });
  admin.create('ir.rule', {
    name: 'r',
    model_id: admin.ref('base.model_res_partner'),
    domain_force: `[('id', '!=', ${parent})]`,
  });
  const prying = template(clerk, 'res.partner', {
    body_html: `<p t-field="o.parent_id" t-options="{'widget': 'contact'}"></p>`,
  });
  expect(() => generated(clerk, prying, child)).toThrow(expect.objectContaining({ name: 'AccessError' }));
});
