import { afterAll, expect, test } from 'vitest';
import { VIEW_TYPES } from '../../src/views/types/index.js';
import { module, view, xml } from '../support/site.js';
import { addon, extension, openShop } from './shop.js';

const site = await openShop();
afterAll(() => site.close());

const idOf = (xmlid: string): number => site.run((env) => env.ref(xmlid).id);
const archOf = (id: number, login = 'admin', context = {}): string =>
  site.call('x_shop', 'get_view', [id], { context }, login).arch;
const create = (arch: string, values = {}): number =>
  site.call('ir.ui.view', 'create', [{ model: 'x_shop', priority: 99, arch, ...values }]);

test.each([...VIEW_TYPES.keys()].filter((type) => !['qweb', 'activity'].includes(type)))(
  'a model without a %s view gets a valid one',
  (type) => {
    const { id, arch } = site.call('x_shop', 'get_view', [false, type]);
    expect([id, arch]).toEqual([false, expect.stringMatching(`^<${type}`)]);
    expect(site.upload(addon(`default_${type}`, view('v', 'x_shop', arch))).text).toBe('');
  },
);

test('a type that the fields do not allow is refused by name', () => {
  expect(() => site.call('x_line', 'get_view', [false, 'calendar'])).toThrow(/x_line has no calendar view/);
  expect(() => site.call('x_line', 'get_view', [false, 'wheel'])).toThrow(/no type of view named "wheel"/);
});

test('the fields that expressions read are added, hidden, to the view that has them', () => {
  const lines = '<list decoration-info="x_count"><field name="x_name" readonly="parent.x_end"/></list>';
  const id = create(`<form><field name="x_line_ids" invisible="x_start">${lines}</field></form>`);
  const { views, models } = site.call('x_shop', 'get_views', [[[id, 'form']]]);
  expect(views.form.arch).toContain('<field name="x_count" column_invisible="True" readonly="True"/></list>');
  expect(views.form.arch).toMatch(
    /<\/field><field name="x_start" invisible="True".*<field name="x_end" invisible="True"/,
  );
  expect([models.x_shop.fields.x_end.type, models.x_line.fields.x_count.type]).toEqual(['date', 'integer']);
});

test('a field that is reserved to a group is neither shown nor added for others', () => {
  const id = create('<form><label for="x_secret"/><field name="x_secret"/><div invisible="x_secret"/></form>');
  expect(archOf(id, 'boss')).toContain('<field name="x_secret"');
  expect(archOf(id, 'clerk')).not.toMatch(/<field|<label/);
});

test('lines without a list get the default one, or the one that their context names', () => {
  site.deploy(
    addon(
      'lines',
      view('counts', 'x_line', '<list><field name="x_count"/></list>').replace(
        '<field',
        '<field name="priority">50</field><field',
      ),
      view('names', 'x_line', '<list><field name="x_name"/></list>'),
    ),
  );
  expect(archOf(create('<form><field name="x_line_ids"/></form>'))).toContain('<list><field name="x_name"/></list>');
  const named = create(`<form><field name="x_line_ids" context="{'tree_view_ref': 'lines.counts'}"/></form>`);
  expect(archOf(named)).toContain('<list><field name="x_count"/></list>');
});

test('a field that feeds a computed one asks for onchange, and a relation tells what the user may do there', () => {
  const arch = archOf(
    create('<form><field name="x_price"/><field name="x_start"/><field name="x_partner_id"/></form>'),
    'clerk',
  );
  expect(arch).toContain('<field name="x_price" on_change="1"/><field name="x_start"/>');
  expect(arch).toContain('can_create="False" can_write="False"');
});

test('a kanban does not offer to change columns that the user may only read', () => {
  const arch = archOf(create('<kanban default_group_by="x_partner_id"/>'), 'clerk');
  expect(arch).toContain('group_create="False" group_edit="False" group_delete="False"');
});

test('a template is stored as it was written', () => {
  const arch = '<t t-name="a"><tree states="b"/></t>';
  expect(site.call('ir.ui.view', 'read', [[create(arch, { model: false })], ['arch']])[0].arch).toBe(arch);
});

test('views and extensions with groups are for their members', () => {
  const forBoss = '<field name="groups_id" ref="shop.boss"/>';
  const special = view('special', 'x_line', '<form><h1/></form>').replace(
    '<field',
    `${forBoss}<field name="priority">1</field><field`,
  );
  site.deploy(
    addon(
      'grouped',
      special,
      view('base', 'x_shop', '<form/>'),
      extension('more', 'base', '<form><hr/></form>', forBoss),
    ),
  );
  expect(['boss', 'clerk'].map((login) => archOf(idOf('grouped.base'), login))).toEqual([
    '<form><hr/></form>',
    '<form/>',
  ]);
  const defaults = ['boss', 'clerk'].map((login) => site.call('x_line', 'get_view', [], {}, login).id);
  expect(defaults).toEqual([idOf('grouped.special'), false]);
});

test("one model does not give out another's views", () => {
  expect(() => archOf(idOf('base.view_server_action_form'), 'clerk')).toThrow(/has no view with the id/);
  expect(() => archOf(987_654)).toThrow(/has no view with the id/);
});

test('an edit shows at once, and the type follows the arch', () => {
  const id = create('<form/>');
  expect(archOf(id)).toBe('<form/>');
  site.call('ir.ui.view', 'write', [[id], { arch: '<tree/>' }]);
  expect(archOf(id)).toBe('<list/>');
  expect(site.call('ir.ui.view', 'read', [[id], ['type', 'mode']])).toEqual([{ id, type: 'list', mode: 'primary' }]);
});

test('terms are translated by the view that they come from, after inheritance', () => {
  const term = (id: string, source: string, translation: string) =>
    `#: model_terms:ir.ui.view,arch_db:french.${id}\nmsgid "${source}"\nmsgstr "${translation}"\n\n`;
  const files = {
    'v.xml': xml(
      view(
        'base',
        'x_shop',
        '<form><group string="Price"><p>\n Pay <b>now</b>\n</p><p>Tea &amp; milk</p></group></form>',
      ),
      extension('more', 'base', '<group string="Price"><p title="Price">Evil</p></group>'),
    ),
    'i18n/fr.po':
      term('base', 'Price', 'Prix') +
      term('base', 'Pay <b>now</b>', 'Payez <b>ici</b>') +
      term('base', 'Tea &amp; milk', 'Thé &amp; lait') +
      term('more', 'Price', 'Tarif') +
      term('more', 'Evil', '<script/>'),
  };
  site.deploy(module('french', files, { depends: ['shop'] }));
  expect(archOf(idOf('french.base'), 'admin', { lang: 'fr_FR' })).toBe(
    '<form><group string="Prix"><p>\n Payez <b>ici</b>\n</p><p>Thé &amp; lait</p><p title="Tarif">&lt;script/&gt;</p></group></form>',
  );
  expect(archOf(idOf('french.base'))).toContain('Pay <b>now</b>');
});
