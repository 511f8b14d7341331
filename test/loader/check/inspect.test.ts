import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { action, ESTATE, field, model, module, openSite, record, type Site, xml } from '../../support/site.js';
import { findings } from './bench.js';

let site: Site;

beforeAll(async () => {
  site = await openSite();
  const definitions = xml(
    model('x_shelf'),
    model('x_item'),
    field('x_shelf', 'x_width', 'float'),
    field('x_shelf', 'x_depth', 'float'),
    field('x_shelf', 'x_area', 'float', {
      depends: 'x_width,x_depth',
      compute: "for s in self:\n    s['x_area'] = s.x_width * s.x_depth",
    }),
    field('x_item', 'x_shelf_id', 'many2one', { relation: 'x_shelf' }),
    field('x_item', 'x_weight', 'float'),
    field('x_item', 'x_state', 'selection', { selection: "[('new', 'New'), ('done', 'Finished')]" }),
    field('x_shelf', 'x_item_ids', 'one2many', { relation: 'x_item', relation_field: 'x_shelf_id' }),
  );
  site.deploy(module('store', { 'data.xml': definitions }));
});
afterAll(() => site.close());

const check = (...entries) => findings(site, module('extra', { 'data.xml': xml(...entries) }, { depends: ['store'] }));
const said = (found) => found.map(({ severity, message, hint }) => `${severity}: ${message} ${hint ?? ''}`).join('\n');
const inAction = (code, values = {}) =>
  said(check(action('go', 'x_item', code, { model_id: { ref: 'store.model_x_item' }, ...values })));
const inJavaScript = (code) => inAction(code, { script_language: 'javascript' });
const inCompute = (depends, compute, values = {}) =>
  said(
    check(
      field('x_shelf', 'x_total', 'float', { model_id: { ref: 'store.model_x_shelf' }, depends, compute, ...values }),
    ),
  );

const MISTYPED = 'error: The model x_shelf has no field x_widht. Did you mean x_width?';

describe('a mistyped field is found', () => {
  test.each([
    'record.x_shelf_id.x_widht',
    "record['x_shelf_id']['x_widht'] = 1",
    'shelf = records[0].sudo().x_shelf_id\nlog(f"{shelf.x_widht}")',
    "for shelf in env['x_shelf'].search([]).sorted('x_name'):\n    shelf.x_widht",
    '[item.x_shelf_id.x_widht for item in records]',
    'records.filtered(lambda item: item.x_shelf_id.x_widht)',
    "records.mapped('x_shelf_id.x_widht')",
    'records.mapped(lambda item: item.x_shelf_id).x_widht',
    "record.x_shelf_id.write({'x_widht': 1})",
    "env['x_shelf'].create([{'x_widht': n} for n in range(2)])",
    "model.search([('x_weight', '>', 1)] + [('x_shelf_id.x_widht', '>', 1)])",
    "model.search_count(domain=[('x_shelf_id', 'any', [('x_widht', '>', 1)])])",
    "env['x_shelf'].search([], order='id, x_widht desc')",
    "shelf = record.x_shelf_id or env['x_shelf'].browse(1)\nshelf.x_widht",
    "if uid:\n    shelf = record.x_shelf_id\nelse:\n    shelf = env['x_shelf']\nshelf.x_widht",
    'def width():\n    return record.x_shelf_id.x_widht',
    "action = {'type': 'ir.actions.act_window', 'res_model': 'x_shelf', 'domain': [('x_widht', '>', 1)]}",
  ])('in %s', (code) => expect(inAction(code)).toBe(MISTYPED));

  test.each([
    'for (const item of records) log(item.x_shelf_id.x_widht);',
    "const shelf = record.x_shelf_id;\nif (shelf.length) { shelf['x_widht'] = 1; }",
    'records.forEach((item) => { log(1 + item.x_shelf_id?.x_widht); });',
    'const widths = records.map((item) => item.x_shelf_id.x_widht);',
    "env['x_shelf'].create({ x_widht: 1 });",
  ])('in the JavaScript %s', (code) => expect(inJavaScript(code)).toBe(MISTYPED));

  test('on its own line of the file', () => {
    const [found] = check(
      action('go', 'x_item', 'pass\npass\nrecord.x_wieght', { model_id: { ref: 'store.model_x_item' } }),
    );
    expect(found).toMatchObject({ code: 'unknown-field', path: 'extra/data.xml', line: 4, record: 'extra.go' });
  });

  test("in a field's domain and in a saved filter", () => {
    const domain = "[('x_widht', '>', x_weight)]";
    const spare = field('x_item', 'x_spare_id', 'many2one', {
      model_id: { ref: 'store.model_x_item' },
      relation: 'x_shelf',
      domain,
    });
    expect(said(check(spare))).toBe(MISTYPED);
    expect(
      said(check(record('wide', 'ir.filters', { name: 'Wide', model_id: 'x_shelf', domain: "[('x_widht', '>', 1)]" }))),
    ).toBe(MISTYPED);
  });

  test('in the template of a report', () => {
    const template =
      '<template id="label"><t t-foreach="docs" t-as="item"><t t-set="shelf" t-value="item.x_shelf_id"/>\n<p t-field="shelf.x_widht"/></t></template>';
    const found = check(
      template,
      record('print', 'ir.actions.report', { name: 'Label', model: 'x_item', report_name: 'extra.label' }),
    );
    expect([said(found), found[0].line]).toEqual([MISTYPED.replace('error', 'warning'), 3]);
  });
});

test.each([
  ["env['x_shelv']", 'error: There is no model x_shelv. Did you mean x_shelf?'],
  ['records.unlnk()', 'Did you mean unlink?'],
  ['user.partner_id.emial', 'Did you mean email?'],
  ["env.ref('base.user_admn')", 'error: No record has the external id base.user_admn. Did you mean user_admin?'],
  ["env.ref('model_x_item')", 'as in store.model_x_item'],
  ["env.ref('base.user_admin').x_weight", 'The model res.users has no field x_weight.'],
  ["record.x_shelf_id.write({'x_item_ids': [Command.create({'x_wieght': 1})]})", 'Did you mean x_weight?'],
  ["model.search([('x_weight', '=>', 1)])", '"=>" is not an operator'],
  ["if record.x_state == 'don':\n    pass", 'warning: "don" is not a value of x_item.x_state. Did you mean done?'],
  ["record['x_state'] = 'Finished'", "That is the label of 'done'."],
  ['record.x_shelf_id.x_item_ids.x_weight', 'warning: This reads x_weight of what may be several records'],
])('%s is pointed out', (code, message) => expect(inAction(code)).toContain(message));

describe('nothing is said where nothing is sure', () => {
  test.each([
    "if 'x_extra' in record:\n    record.x_extra",
    "if 'x_other' in env:\n    env['x_other'].search([])",
    'try:\n    record.x_extra\nexcept Exception:\n    pass',
    "env.ref('other.thing', raise_if_not_found=False)",
    'thing = record\nif uid:\n    thing = record.x_shelf_id\nthing.x_width',
    'thing = record\nfor n in range(2):\n    if n:\n        thing.x_width\n    thing = record.x_shelf_id',
    'for thing in records:\n    pass\nfor thing in record.x_shelf_id:\n    thing.x_width',
    'def width(record):\n    return record.x_width',
    'def width():\n    return record.x_width\nrecord = record.x_shelf_id',
    'def move():\n    global record\n    record = record.x_shelf_id\nmove()\nrecord.x_width',
    '[record.x_width for record in record.x_shelf_id]',
    'if (record := record.x_shelf_id):\n    record.x_width',
    "records.mapped('x_state').count('done')",
    "records[env.context['name']].x_width",
    "record.env['x_shelf']._fields, records.ids, record._name, record.display_name.upper()",
    "env['ir.model.fields'].create({'name': 'x_new'})\nrecord.x_new",
    "model._read_group([], ['create_date:month'], ['__count', 'x_weight:sum'])",
    'if len(record.x_shelf_id.x_item_ids) == 1:\n    record.x_shelf_id.x_item_ids.x_weight',
  ])('in %s', (code) => expect(inAction(code)).toBe(''));

  test.each([
    'let thing = record;\n[1].forEach(function () { thing = record.x_shelf_id; });\nthing.x_width;',
    'const thing = record.x_shelf_id;\n{ const thing = record; }\nthing.x_width;',
    'const { x_shelf_id: thing } = record;\nthing.x_width;',
    'records.filter((item) => item.x_weight).join;',
    'try { record.x_extra; } catch { log("none"); }',
  ])('in the JavaScript %s', (code) => expect(inJavaScript(code)).toBe(''));

  test('in the example', () => expect(findings(site, ESTATE)).toEqual([]));
});

describe('a compute', () => {
  const sum =
    "for s in self:\n    s['x_total'] = sum(i.x_weight for i in s.x_item_ids.filtered(lambda i: i.x_state == 'new'))";

  test('must depend on all that it reads, and is told what to write', () => {
    expect(inCompute('x_item_ids.x_weight', sum)).toMatch(
      /^warning: The compute reads x_item_ids.x_state.*>x_item_ids.x_weight,x_item_ids.x_state</,
    );
    expect(inCompute('x_item_ids.x_weight,x_item_ids.x_state', sum)).toBe('');
  });

  test('may depend on a computed field or on its inputs', () => {
    expect(inCompute('x_area', "for s in self:\n    s['x_total'] = s.x_width + s.id")).toBe('');
    expect(inCompute('x_width,x_depth', "for s in self:\n    s['x_total'] = s.x_area")).toBe('');
    expect(inCompute('x_width', "for s in self:\n    s['x_total'] = s.x_area")).toContain('reads x_area');
  });

  test('need not depend on what it searches for', () => {
    expect(
      inCompute('', "for s in self:\n    s['x_total'] = self.search([('x_width', '>', 1)], limit=1).x_depth"),
    ).toBe('');
  });

  test.each([
    ["for s in self:\n    if s.x_width:\n        s['x_total'] = 1", 'may not assign x_total'],
    ["for s in self:\n    if not s.x_width:\n        continue\n    s['x_total'] = 1", 'may not assign x_total'],
    ["for s in self:\n    for n in range(int(s.x_width)):\n        s['x_total'] = n", 'may not assign x_total'],
    ['for s in self:\n    x_total = s.x_width', 'never assigns x_total'],
    ["self['x_total'] = self.x_width", 'may be several records'],
  ])('is warned of in %s', (code, message) => expect(inCompute('x_width', code)).toContain(message));

  test.each([
    "for s in self:\n    if s.x_width:\n        s['x_total'] = 1\n    else:\n        s.update({'x_total': 0})",
    "self['x_total'] = 0\nfor s in self:\n    if s.x_width:\n        s['x_total'] = 1",
    "for s in self:\n    s['x_total'] = 0\n    if not s.x_width:\n        continue\n    s['x_total'] += 1",
    "for s in self:\n    if s.x_width < 0:\n        raise Exception('no')\n    else:\n        s['x_total'] = 1",
  ])('assigns its field in %s', (code) => expect(inCompute('x_width', code)).toBe(''));

  test('in JavaScript is held to the same', () => {
    const found = inCompute('x_width', "for (const s of self) { if (s.x_depth) s['x_total'] = 1; }", {
      script_language: 'javascript',
    });
    expect(found).toMatch(/reads x_depth.*\n.*may not assign x_total/);
  });
});

test('a model with no access rights is pointed out, with a row that gives some', () => {
  const closed = record('model_box', 'ir.model', { name: 'Box', model: 'x_box' });
  const [found] = check(closed);
  expect(found).toMatchObject({ code: 'no-access', line: 2 });
  const rights = `id,name,model_id:id,group_id:id,perm_read,perm_write,perm_create,perm_unlink\n${found.hint.split(' ').at(-1)}`;
  expect(findings(site, module('extra', { 'data.xml': xml(closed), 'ir.model.access.csv': rights }))).toEqual([]);
});
