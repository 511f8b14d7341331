import { afterAll, beforeAll, expect, test } from 'vitest';
import { exportCustomizations, exportModule } from '../../../src/loader/export/export.js';
import { action, ESTATE, field, model, module, openSite, record, type Site, view, xml } from '../../support/site.js';
import { findings } from '../check/bench.js';
import { asTexts, asUpload, contentOf, exported } from './round-trip.js';

let here: Site;
let there: Site;

beforeAll(async () => {
  [here, there] = [await openSite(), await openSite()];
  // So that no id is the same on both.
  there.deploy(
    module('first', {
      'data.xml': xml(model('x_first'), action('a', 'x_first', 'pass'), record('p', 'res.partner', { name: 'P' })),
    }),
  );
});
afterAll(() => [here, there].map((site) => site.close()));

function carryOver(name) {
  const files = exported(here, name);
  there.deploy(files);
  expect(asTexts(exported(there, name))).toEqual(asTexts(files));
  return asTexts(files);
}

test('the example, edited on the server, arrives equal on another and can be shipped to Odoo', () => {
  here.deploy(ESTATE, { demo: true });
  here.run((env) => {
    env.ref('estate.action_mark_sold').write({ code: "log('a < b & ]]> c')" });
    env.ref('estate.field_property_postcode').write({ field_description: 'ZIP', index: false });
  });
  expect(findings(there, exported(here, 'estate'), { odoo: true }).map(({ message }) => message)).toEqual(
    ['map', 'gantt'].map((type) => `Odoo 18 has the ${type} view only in its Enterprise edition.`),
  );
  const files = carryOver('estate');
  const content = contentOf(there, 'estate');
  expect(Object.keys(content).length).toBeGreaterThan(100);
  expect(contentOf(here, 'estate', Object.keys(content))).toEqual(content);
  expect(content.field_property_postcode.field_description).toBe('ZIP');
  expect(Object.keys(files).filter((path) => files[path].includes('Canal house</field>'))).toEqual([
    'estate/demo/properties.xml',
  ]);
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(['estate/static/src/js/tour.js', 'estate/tests/test_offers.py']),
  );
});

test('ids inside texts, circles, lines, files, calls and changes to other modules survive', () => {
  const data = xml(
    model('x_node'),
    field('x_node', 'x_next_id', 'many2one', { relation: 'x_node' }),
    field('x_node', 'x_owner_id', 'many2one', { relation: 'res.partner' }),
    field('x_node', 'x_previous_ids', 'one2many', { relation: 'x_node', relation_field: 'x_next_id' }),
    field('x_node', 'x_file', 'binary'),
    field('x_node', 'x_note', 'text'),
    field('x_node', 'x_on', 'boolean'),
    record('on', 'ir.default', { field_id: { ref: 'field_x_node_x_on' }, json_value: 'true' }),
    record('owner', 'res.partner', { name: 'Owner' }),
    record('owned', 'ir.default', {
      field_id: { ref: 'field_x_node_x_owner_id' },
      json_value: { eval: "ref('owner')" },
    }),
    record('a', 'x_node', {
      x_name: 'A',
      x_on: { eval: 'False' },
      x_file: 'AAEC',
      x_note: { eval: "' two\\r\\n lines \\x01'" },
    }),
    `<data noupdate="1">${record('b', 'x_node', { x_name: 'B', x_next_id: { ref: 'a' }, x_previous_ids: { eval: "[(0, 0, {'x_name': 'C'})]" } })}</data>`,
    record('a', 'x_node', { x_next_id: { ref: 'b' } }),
    record('open', 'ir.actions.act_window', {
      name: 'Open',
      res_model: 'x_node',
      domain: { eval: "[('x_owner_id', '=', ref('owner'))]" },
    }),
    view(
      'form',
      'x_node',
      `<form><p>100%%%% sure</p><field name="x_next_id" context="{'default_x_owner_id': %(owner)d}"/></form>`,
    ),
    record('base.main_partner', 'res.partner', { phone: '123' }),
    '<function model="ir.config_parameter" name="set_param" eval="(\'graph.size\', \'9\')"/>',
  );
  here.deploy(module('graph', { 'data.xml': data }));
  carryOver('graph');
  there.run((env) => {
    const [a, b, owner] = ['a', 'b', 'owner'].map((name) => env.ref(`graph.${name}`));
    expect(a.read(['x_on', 'x_file', 'x_note'])).toMatchObject([{ x_on: false, x_note: ' two\r\n lines \x01' }]);
    expect([a.text('x_file'), a.related('x_next_id').id, b.related('x_next_id').id]).toEqual(['AAEC', b.id, a.id]);
    expect(
      b
        .related('x_previous_ids')
        .map((one) => one.text('x_name'))
        .sort(),
    ).toEqual(['A', 'C']);
    expect(env.model('x_node').create({}).related('x_owner_id').id).toBe(owner.id);
    expect(env.ref('graph.open').text('domain')).toBe(`[('x_owner_id', '=', ${owner.id})]`);
    expect(env.ref('graph.form').text('arch')).toMatch(new RegExp(`100%% sure.*'default_x_owner_id': ${owner.id}}`));
    expect(env.ref('base.main_partner').text('phone')).toBe('123');
    expect(env.model('ir.config_parameter').call('get_param', { key: 'graph.size' })).toBe('9');
  });
  expect(contentOf(there, 'graph').b.noupdate).toBe(true);
});

test('a link to a record of no module is left out with a warning', () => {
  here.deploy(module('links', { 'data.xml': xml(record('child', 'res.partner', { name: 'Child' })) }));
  here.run((env) =>
    env.ref('links.child').write({ parent_id: env.model('res.partner').create({ name: 'Customer' }).id }),
  );
  const { warnings } = here.run((env) => exportModule(env, 'links'));
  expect(warnings).toContain(
    'The field parent_id of links.child is exported without "Customer" (res.partner), which is demo data or belongs to no module.',
  );
});

test('neither demo data nor a key that the operator has entered gets into the data files', () => {
  const files = {
    'data.xml': xml(
      record('shop', 'res.partner', { name: 'Shop' }),
      record('key', 'ir.config_parameter', { key: 'shop.key', value: 'none' }),
    ),
    'demo.xml': xml(
      record('chain', 'res.partner', { name: 'Chain' }),
      record('shop', 'res.partner', { parent_id: { ref: 'chain' } }),
    ),
  };
  here.deploy(module('shop', files, { data: ['data.xml'], demo: ['demo.xml'] }), { demo: true });
  here.run((env) => env.ref('shop.key').write({ value: 'secret' }));
  there.deploy(exported(here, 'shop'));
  expect(there.run((env) => [env.ref('shop.key').text('value'), env.ref('shop.shop').related('parent_id').id])).toEqual(
    ['none', 0],
  );
});

test('the options that a mixin brings, and the lines of a tax, are not made twice', () => {
  const lines = { eval: "[(0, 0, {'repartition_type': 'base'}), (0, 0, {'repartition_type': 'tax'})]" };
  const tax = record('vat', 'account.tax', {
    name: 'VAT',
    amount: 21,
    invoice_repartition_line_ids: lines,
    refund_repartition_line_ids: lines,
  });
  const data = xml(model('x_call', { is_mail_thread: 'True', is_mail_activity: 'True' }), tax);
  here.deploy(module('calls', { 'data.xml': data }, { depends: ['account', 'mail'] }));
  carryOver('calls');
  expect(there.run((env) => env.ref('calls.vat').related('invoice_repartition_line_ids').length)).toBe(2);
});

test('what was made in the console becomes a module, without business data', () => {
  here.deploy(module('kinds', { 'data.xml': xml(model('x_kind')) }));
  expect(() => here.run((env) => exportCustomizations(env, 'mine'))).toThrow('There are no customizations');
  here.run((env) => {
    const make = (name, values) => env.model(name).create(values).id;
    const model_id = make('ir.model', { name: 'Visit', model: 'x_visit' });
    const group_id = make('res.groups', { name: 'Guides', users: [env.uid] });
    const stage = make('ir.model.fields', {
      model_id,
      name: 'x_stage',
      ttype: 'selection',
      selection: "[('new', 'New'), ('done', 'Done')]",
    });
    make('ir.model.fields', { model_id, name: 'x_kind_id', ttype: 'many2one', relation: 'x_kind' });
    make('ir.model.fields', { model_id: env.ref('base.model_res_partner').id, name: 'x_vip', ttype: 'boolean' });
    make('ir.default', { field_id: stage, json_value: '"new"' });
    make('ir.model.access', {
      name: 'Visits',
      model_id,
      group_id,
      perm_read: true,
      perm_write: true,
      perm_create: true,
    });
    const finish = make('ir.actions.server', {
      name: 'Finish',
      model_id,
      state: 'code',
      code: "record['x_stage'] = 'done'",
    });
    make('ir.cron', { name: 'Tidy up', model_id, state: 'code', code: 'pass' });
    make('ir.ui.view', {
      name: 'Visit',
      model: 'x_visit',
      arch: `<form><button type="action" name="${finish}" string="Go"/></form>`,
    });
    make('ir.ui.menu', {
      name: 'Visits',
      action: `ir.actions.act_window,${make('ir.actions.act_window', { name: 'Visits', res_model: 'x_visit' })}`,
    });
    make('x_visit', { x_name: 'A secret visit' });
  });
  const files = asUpload(
    'mine',
    here.run((env) => exportCustomizations(env, 'mine')),
  );
  expect(Object.values(asTexts(files)).join()).not.toContain('secret');
  expect(asTexts(files)['mine/__manifest__.py']).toContain("'depends': ['base', 'kinds']");
  there.deploy({ ...exported(here, 'kinds'), ...files });
  there.run((env) => {
    const visit = env.model('x_visit').create({ x_name: 'First' });
    const [, button] = /name="(\d+)"/.exec(env.ref('mine.view_visit').text('arch'));
    expect(visit.text('x_stage')).toBe('new');
    env
      .model('ir.actions.server')
      .browse(Number(button))
      .withContext({ active_model: 'x_visit', active_id: visit.id })
      .call('run');
    expect([visit.text('x_stage'), env.user.get('x_vip')]).toEqual(['done', false]);
    expect(env.ref('mine.menu_visits').value('action').text('res_model')).toBe('x_visit');
    expect(env.model('ir.actions.server').count([['name', '=', 'Tidy up']])).toBe(1);
  });
});

test('only Settings users export, and only what was uploaded', () => {
  expect(() => here.run((env) => exportModule(env, 'base'))).toThrow('comes with the server');
  expect(() => here.run((env) => exportModule(env, 'nothing'))).toThrow('No module named nothing');
  const clerk = here.user('clerk');
  for (const write of [exportModule, exportCustomizations])
    expect(() => here.run((env) => write(env, 'any'), clerk)).toThrow('Settings group');
});
