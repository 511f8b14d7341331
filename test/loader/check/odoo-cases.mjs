// Modules that Inlay accepts, each with the words of its warning, or none if Odoo 18 accepts it too.
// `compare-odoo.mjs` tries them on a real Odoo. An action named `go` is also run there.
import { action, field, model, module, record, view, xml } from '../../conformance/lib/build.mjs';

const partner = { model_id: { ref: 'base.model_res_partner' } };
const script = (code, values) => ({ 'data.xml': xml(action('go', '', code, { ...partner, ...values })) });
const data = (...entries) => ({ 'data.xml': xml(...entries) });
const partnerView = (arch) => data(view('look', 'res.partner', arch));
const sheet = (text) => ({ 'res.partner.csv': text });
const window = (values) =>
  data(record('open', 'ir.actions.act_window', { name: 'Open', res_model: 'res.partner', ...values }));

const CASES = [
  ['closures', script('def scale(n):\n    return [n * x for x in [1]]\nscale(2)')],
  ['closures', script('[[x + y for x in [1]] for y in [2]]')],
  ['closures', script('def pick(n):\n    return user.filtered(lambda one: one.id == n)\npick(1)')],
  ['', script('n = 2\ndef scale(items):\n    return [n * x for x in items]\nscale([1])')],
  ['', script('def pick(n):\n    return user.filtered(lambda one, n=n: one.id == n)\npick(1)')],
  ['assert', script('assert uid')],
  ['global', script('def count():\n    global n\n    n = 1')],
  ['del of an item', script("d = {'a': 1}\ndel d['a']")],
  ['starred name', script('first, *rest = [1, 2]')],
  ['inside a tuple', script('both = (*[uid], 2)')],
  ['beside other arguments', script('max(1, *[uid, 3])')],
  ['', script("max(*[uid, 3])\nboth = [*[uid], 2]\nd = dict(**{'a': 1}, b=2)\ne = {**d}\ndel e")],
  ['yield from', script('def all_of(items):\n    yield from items')],
  [':= inside', script('[(last := x) for x in [1]]')],
  ['', script("if (n := uid):\n    text = f'{n:>4}'\nwhile n > 9:\n    n -= 1\nmatch n:\n    case 1:\n        pass")],
  ['two underscores', script('a__b = 1')],
  ['name reversed', script('reversed([1])')],
  ['name hasattr', script("hasattr(user, 'name')")],
  ['name ValueError', script("try:\n    int('x')\nexcept ValueError:\n    pass")],
  ['', script("try:\n    raise UserError('x')\nexcept Exception as error:\n    text = str(error)\nfinally:\n    pass")],
  ['indented as a whole', script('\n    a = 1\n    b = 2')],
  ['', script('\n    for a in [1]:\n        b = 2')],
  ['JavaScript', script('const a = 1;', { script_language: 'javascript' })],
  ['<tree>', partnerView('<tree><field name="name"/></tree>')],
  ['attrs', partnerView(`<form><field name="name" attrs="{'invisible': [('id', '=', 1)]}"/></form>`)],
  ['', partnerView('<list><field name="name" invisible="id == 1"/></list>')],
  ['Enterprise', partnerView('<gantt date_start="create_date" date_stop="write_date"/>')],
  [
    'type="xml"',
    { 'data.xml': partnerView('<list><field name="name"/></list>')['data.xml'].replace(' type="xml"', '') },
  ],
  ['view mode tree', window({ view_mode: 'tree,form' })],
  ['no field view_type', window({ view_type: 'form' })],
  ['Write groups_id', window({ group_ids: { eval: "[(4, ref('base.group_user'))]" } })],
  ['ref on the list', window({ groups_id: { ref: 'base.group_user' } })],
  ['<act_window>', data('<act_window id="open" name="Open" res_model="res.partner"/>')],
  [
    '.later here',
    data(
      record('first', 'res.partner', { name: 'A', parent_id: { ref: 'later' } }),
      record('later', 'res.partner', { name: 'B' }),
    ),
  ],
  [
    'without on_delete',
    data(model('x_a1'), field('x_a1', 'x_user_id', 'many2one', { relation: 'res.users', required: 'True' })),
  ],
  ['needs x_b2 here', data(model('x_a2'), field('x_a2', 'x_b_id', 'many2one', { relation: 'x_b2' }), model('x_b2'))],
  [
    'needs x_a3.x_name here',
    { 'data.xml': xml(model('x_a3', { order: 'x_name' })).replaceAll('><record', '>\n<record') },
  ],
  [
    'needs x_a4.x_n here',
    data(model('x_a4'), field('x_a4', 'x_m', 'integer', { related: 'x_n' }), field('x_a4', 'x_n', 'integer')),
  ],
  [
    'needs x_a5.x_n here',
    data(model('x_a5'), view('look', 'x_a5', '<list><field name="x_n"/></list>'), field('x_a5', 'x_n', 'integer')),
  ],
  [
    'needs x_a6.x_n here',
    data(
      model('x_a6'),
      field('x_a6', 'x_m', 'integer', { depends: 'x_n', compute: "self['x_m'] = 1" }),
      field('x_a6', 'x_n', 'integer'),
    ),
  ],
  ['by commas', sheet('id;name\none;One\n')],
  ['byte-order mark', sheet('\ufeffid,name\none,One\n')],
  ['UTF-8', sheet(Buffer.from('id,name\none,Caf\xe9\n', 'latin1'))],
  ['', sheet('id,name,parent_id:id\none,Café,\ntwo,Two,one\n')],
  ['the version 17.0.1.0.0', script('pass'), { version: '17.0.1.0.0' }],
  ['the version 1', script('pass'), { version: '1' }],
  ['', script('pass'), { version: '18.0.1.0.0' }],
  ['web_studio', script('pass'), { depends: ['web_studio'] }],
];

export const cases = CASES.map(([warning, files, manifest], index) => {
  const name = `case_${index}`;
  return { name, warning, files: module(name, files, manifest) };
});
