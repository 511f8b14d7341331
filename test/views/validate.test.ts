import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { ValidationError } from '../../src/orm/errors.js';
import { damaged, SEEDED } from '../loader/files/samples.js';
import { record, view } from '../support/site.js';
import { addon, extension, openShop } from './shop.js';

const site = await openShop();
afterAll(() => site.close());

/** Each diagnostic as one line. The module is not kept. */
function check(...entries: string[]): string[] {
  const { diagnostics } = site.upload(addon('trial', ...entries, '<menuitem id="end" action="stop_here"/>'));
  return diagnostics
    .filter(({ message }) => !message.includes('stop_here'))
    .map(({ severity, line, message, hint }) => [`${severity} ${line}:`, message, hint].filter(Boolean).join(' '));
}

const checkArch = (arch: string): string[] => check(view('v', 'x_shop', arch));
const inForm = (inner: string): string => `<form>${inner}</form>`;
const inLines = (inner: string): string => inForm(`<field name="x_line_ids"><list>${inner}</list></field>`);
const filter = (attributes: string): string => `<search><filter name="f" ${attributes}/></search>`;

describe('a view is refused', () => {
  test.each([
    [inForm('<field name="x_prize"/>'), /no field x_prize\. Did you mean x_price\?/],
    [inForm('<field/>'), /needs the attribute name/],
    [inLines('<field name="x_price"/>'), /x_line has no field x_price/],
    [inLines('<field name="x_count" readonly="parent.x_prize"/>'), /x_shop has no field x_prize/],
    [inLines('<field name="x_count" readonly="x_price"/>'), /Did you mean parent.x_price\?/],
    [inForm('<field name="x_price"><list/></field>'), /not a relation/],
    [inForm('<div invisible="x_price ="/>'), /attribute invisible of <div>/],
    [inForm('<field name="x_name" required="x_prize"/>'), /x_prize.*x_price/],
    [inForm(`<field name="x_partner_id" domain="[('emial', '=', x_name)]"/>`), /res.partner has no field emial.*email/],
    [inForm('<field name="x_partner_id" context="[1]"/>'), /not a dict/],
    [inForm('<button type="object" name="action_sell"/>'), /no method action_sell/],
    [inForm('<button type="object" name="_onchange_fields"/>'), /private/],
    [inForm('<button type="action"/>'), /needs the attribute name/],
    [inForm('<button type="action" name="go"/>'), /Did you mean shop.go\?/],
    [inForm('<button type="action" name="shop.boss"/>'), /res.groups.*needs an action/],
    [filter(`domain="[('x_partner_id.nam', '=', 1)]"`), /no field nam/],
    [filter(`domain="[('x_price.name', '=', 1)]"`), /leads nowhere/],
    [filter(`domain="[('x_line_ids', 'any', [('x_price', '=', 1)])]"`), /x_line has no field x_price/],
    [filter(`domain="[('x_name', 'ilke', 'a')]"`), /Did you mean ilike/],
    [filter(`domain="['|', ('x_price', '=', 1)]"`), /too few conditions/],
    [filter(`domain="[('x_price', 1)]"`), /no condition/],
    [filter(`domain="[('x_total', '=', 1)]"`), /not stored/],
    [filter(`context="{'group_by': 'x_strat:month'}"`), /x_strat.*x_start/],
    [filter('date="x_price"'), /of type float/],
    ['<list default_order="x_prize desc"/>', /x_prize/],
    ['<list decoration-info="x_prize"/>', /x_prize/],
    ['<list><groupby name="x_partner_id"><field name="x_price"/></groupby></list>', /res.partner has no field x_price/],
    ['<kanban default_group_by="x_stage"/>', /x_stage/],
    ['<kanban><progressbar field="x_name" sum_field="x_name"/></kanban>', /of type char/],
    ['<graph><field name="x_cost" type="measure"/></graph>', /x_cost/],
    ['<pivot><field name="x_cost" type="row"/></pivot>', /x_cost/],
    ['<calendar/>', /needs the attribute date_start/],
    ['<gantt date_start="x_start" date_stop="x_stop"/>', /x_stop/],
    ['<cohort date_start="x_start" date_stop="x_end" measure="x_cost"/>', /x_cost/],
    ['<grid><field name="x_start" type="col"/></grid>', /type="measure"/],
    ['<activity><field name="x_cost"/></activity>', /x_cost/],
    ['<map res_partner="x_parent_id"/>', /does not lead to res.partner/],
    ['<hierarchy child_field="x_name"/>', /one2many/],
    ['<from/>', /no type of view named "from". Did you mean form\?/],
  ])('%s', (arch, message) => {
    const found = checkArch(arch);
    expect(found).toEqual([expect.stringMatching(message)]);
    expect(found[0]).toMatch(/^error 2:/);
  });

  test('when its model does not exist', () => {
    expect(check(view('v', 'x_shops', '<form/>'))).toEqual([expect.stringMatching(/^error.*Did you mean x_shop\?/)]);
  });
});

describe('a view gets a warning', () => {
  test.each([
    [inForm('<field name="x_name" readonyl="1"/>'), /readonyl has no effect.*readonly/],
    [inForm('<field name="x_name" groups="shop.bos"/>'), /Did you mean shop.boss\?/],
    [inForm(`<field name="x_name" invisible="[('x_price', '=', 1)]"/>`), /always true/],
    [inForm('<field name="x_name" options="{a"/>'), /options/],
    [inForm('<label for="x_nme"/>'), /x_name/],
    [inForm('<button type="action" name="7"/>'), /by the id 7/],
    [inForm('<button type="workflow" name="go"/>'), /"workflow" has no effect/],
    [filter(`domain="[('create_uid', '=', user.id)]"`), /Use uid/],
    ['<list editable="buttom"/>', /Did you mean bottom/],
    ['<list><feild name="x_name"/></list>', /<feild> has no effect.*field/],
    ['<search><field name="x_total"/></search>', /cannot be searched/],
    ['<kanban><templates><t t-name="card" t-if="record.x_prize.value"/></templates></kanban>', /x_price/],
    ['<dashboard><view type="graph"/></dashboard>', /no longer shown/],
  ])('%s', (arch, message) => {
    const found = checkArch(arch);
    expect(found).toEqual([expect.stringMatching(message)]);
    expect(found[0]).toMatch(/^warning 2:/);
  });
});

test.each([
  inForm('<button type="action" name="%(shop.go)d"/><button type="object" name="unlink"/><button special="cancel"/>'),
  inForm(`<p lang="fr" invisible="uid == 1 or context.get('a') or any(n for n in x_line_ids) or active_id"/>`),
  inForm(
    '<app name="shop" string="Shop"><block title="A"><setting help="B"><field name="x_price"/></setting></block></app>',
  ),
  inForm(`<field name="x_partner_id" domain="x_name and [('name', '=', x_name)] or []"/>`),
  filter(`domain="['|', (1, '=', 1), ('x_start', '&lt;', context_today().strftime('%%Y-%%m-%%d'))]"`),
  `<tree colors="red:x_price"><field name="x_name" attrs="{'readonly': [('x_price', '=', 0)]}" modifiers="{}"/></tree>`,
  '<t t-name="any"><field name="whatever"/></t>',
  `<list expand="context.get('expand')"><field name="x_name" optional="hidden"/></list>`,
])('%s is sound', (arch) => {
  expect(checkArch(arch)).toEqual([]);
});

test('every fault is reported once, on its own line, in the view that has it', () => {
  const found = check(
    view(
      'base',
      'x_shop',
      `<form>\n<field name="x_name"\n attrs="{'invisible': [('x_a', '=', 1)]}"/>\n<field name="x_b"/></form>`,
    ),
    extension(
      'one',
      'base',
      '<xpath expr="//sheet"/>\n<field name="x_nme" position="after"/>\n<form><field name="x_c"/></form>',
    ),
    extension('two', 'base', '<form/>', '<field name="mode">primary</field>'),
  );
  expect(found).toEqual([
    expect.stringMatching(/^error 4:.*x_a/),
    expect.stringMatching(/^error 5:.*x_b/),
    expect.stringMatching(/^error 6:.*\/\/sheet/),
    expect.stringMatching(/^error 7:.*x_nme.*x_name/),
    expect.stringMatching(/^error 8:.*x_c/),
  ]);
});

test('a primary view of another model is told which inherited field it lacks', () => {
  const other = '<field name="mode">primary</field><field name="model">x_line</field>';
  expect(
    check(view('base', 'x_shop', '<form>\n<field name="x_price"/></form>'), extension('one', 'base', '<form/>', other)),
  ).toEqual([expect.stringMatching(/^error 4: In the view "base".*v\.xml:3: The model x_line has no field x_price/)]);
});

test('an extension that names another model than its parent has no effect', () => {
  const stray = extension('one', 'base', '<form><field name="x_count"/></form>', '<field name="model">x_line</field>');
  expect(check(view('base', 'x_shop', '<form/>'), stray)).toEqual([expect.stringMatching(/^warning 3:.*no effect/)]);
});

test('an endless chain of extensions is refused', () => {
  const chain = Array.from({ length: 102 }, (_, index) => extension(`v${index + 1}`, `v${index}`, '<form/>'));
  expect(check(view('v0', 'x_shop', '<form/>'), ...chain)[0]).toMatch(/limit of 100 levels/);
});

test('an extension for everybody cannot lean on one for a group', () => {
  const found = check(
    view('base', 'x_shop', '<form/>'),
    extension('one', 'base', '<form><sheet/></form>', '<field name="groups_id" ref="shop.boss"/>'),
    extension('two', 'base', '<sheet><div/></sheet>'),
  );
  expect(found).toEqual([expect.stringMatching(/^error 4:.*no <sheet>/)]);
});

test('a new version may break the extension of another module, with a warning, and the view still opens', () => {
  const parent = (inner: string) => addon('first', view('base', 'x_line', inForm(inner)));
  site.deploy(parent('<field name="x_name"/>'));
  site.deploy(addon('second', extension('one', 'first.base', '<field name="x_name" position="after"><hr/></field>')));
  expect(site.deploy(parent('<field name="x_count"/>')).text).toMatch(/warning.*second\.one.*second\/v\.xml:2/);
  expect(site.call('x_line', 'get_view').arch).toBe('<form><field name="x_count"/></form>');
  expect(site.log.at(-1).message).toMatch(/left out/);
});

test('a view that is saved by hand is checked at once, with its extensions', () => {
  const create = (values: object) => site.call('ir.ui.view', 'create', [{ model: 'x_shop', ...values }]);
  expect(() => create({ arch: '<form>\n<field name="x_no"/></form>' })).toThrow(/no field x_no/);
  expect(() => create({ arch: '<form>' })).toThrow(/never closed/);
  expect(() => create({ arch: '<form/>', type: 'list' })).toThrow(/must start with <list>/);
  const parent = create({ arch: '<form><sheet/></form>' });
  const child = create({ arch: '<sheet><div/></sheet>', inherit_id: parent });
  expect(() => site.call('ir.ui.view', 'write', [[parent], { arch: '<form/>' }])).toThrow(/no <sheet>/);
  expect(() => site.call('ir.ui.view', 'write', [[parent], { inherit_id: child }])).toThrow(/own ancestor/);
});

test('a window action needs its model, and is warned of unknown modes and fields', () => {
  const open = (values: object) =>
    check(record('a', 'ir.actions.act_window', { name: 'A', res_model: 'x_shop', ...values }));
  expect(open({ res_model: 'x_shops' })).toEqual([expect.stringMatching(/^error.*Did you mean x_shop\?/)]);
  expect(open({ context: '{' })).toEqual([expect.stringMatching(/^error/)]);
  expect(open({ view_mode: 'list,kanbna' })).toEqual([expect.stringMatching(/^warning.*Did you mean kanban\?/)]);
  expect(open({ domain: "[('x_prize', '=', active_id)]" })).toEqual([expect.stringMatching(/^warning.*x_price/)]);
});

test('a damaged view is refused with a reason, or else it opens', () => {
  const arch = `<form><header><button type="action" name="shop.go" context="{'a': x_name}"/></header>
    <label for="x_price" groups="!shop.boss"/><field name="x_partner_id" domain="['|', ('name', '=', x_name), ('id', 'any', [])]"/>
    <field name="x_line_ids" mode="kanban" context="{'list_view_ref': 'a.b'}"><list default_order="x_count desc">
    <groupby name="x_shop_id"><field name="x_price"/></groupby><field name="x_name" readonly="parent.x_end"/></list></field></form>`;
  const outcomes = new Set<string>();
  const attempt = (text: string): void => {
    try {
      const id = site.call('ir.ui.view', 'create', [{ model: 'x_shop', priority: 99, arch: text }]);
      outcomes.add(typeof site.call('x_shop', 'get_view', [id], {}, 'clerk').arch);
    } catch (error) {
      outcomes.add(error instanceof ValidationError ? 'refused' : `${error} in ${text}`);
    }
  };
  fc.assert(fc.property(damaged(arch).map(String), attempt), { ...SEEDED, numRuns: 400 });
  expect([...outcomes].sort()).toEqual(['refused', 'string']);
});

test.each([
  ['<calendar date_start="create_date" show_unusual_days="1"/>', /^warning.*ignores the attribute show_unusual_days/],
  ['<gantt date_start="create_date" date_stop="write_date" display_unavailability="1"/>', /^warning.*only weekends/],
  ['<map res_partner="x_partner_id" js_class="tracks"/>', /^warning.*the standard view is shown/],
  ['<kanban><a type="set_cover" data-field="x_partner_id"/></kanban>', /^warning.*set_cover is not shown/],
  [
    '<grid adjustment="object" adjust_name="spread"><field name="create_date" type="col"/><field name="id" type="measure"/></grid>',
    /^warning.*has no method spread/,
  ],
  ['<list banner_route="//example.com/banner"/>', /^warning.*not a path on this server/],
])('%s earns a warning, since the console does not honour it', (arch, warning) => {
  expect(checkArch(arch)).toEqual([expect.stringMatching(warning)]);
});

test('an attribute that the console does not honour earns no warning when it is off', () => {
  expect(checkArch('<map res_partner="x_partner_id" allow_resequence="0" banner_route="/a"/>')).toEqual([]);
});
