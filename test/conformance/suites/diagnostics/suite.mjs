// Every fault names its file, its line and its cause, at upload wherever it can be known then.
import assert from 'node:assert/strict';
import { action, field, model, module, record, view, xml } from '../../lib/build.mjs';
import { refused } from '../../lib/expect.mjs';

export default async function ({ admin, must }) {
  // Lines 2 and 3 define the model; the faulty entries start on line 4.
  const shop = (...entries) =>
    module('shop', { 'models/shop.xml': xml(model('x_shop'), field('x_shop', 'x_price', 'float'), ...entries) });
  const names =
    (files, ...clues) =>
    async () => {
      try {
        await refused(admin.deploy(files), ...clues);
        assert.equal(await admin.call('ir.model', 'search_count', [[['model', '=', 'x_shop']]]), 0);
      } finally {
        await admin.uninstall('shop');
      }
    };

  await must(
    'a field without the prefix',
    names(shop(field('x_shop', 'cost', 'float')), 'models/shop.xml:4', 'x_cost'),
  );
  await must(
    'an unknown field type',
    names(shop(field('x_shop', 'x_cost', 'flaot')), 'models/shop.xml:4', 'flaot', 'float'),
  );
  await must(
    'an unknown relation',
    names(
      shop(field('x_shop', 'x_owner_id', 'many2one', { relation: 'res.partners' })),
      'models/shop.xml:4',
      'res.partners',
    ),
  );
  await must(
    'a mistyped dependency, with the near name',
    names(
      shop(field('x_shop', 'x_tax', 'float', { depends: 'x_prize', compute: "for r in self:\n    r['x_tax'] = 1" })),
      'models/shop.xml:4',
      'x_prize',
      'x_price',
    ),
  );
  await must(
    'a syntax error, on its line of the XML file',
    names(shop(action('go', 'x_shop', 'a = 1\nb = 2\nif a = b:\n    pass')), 'models/shop.xml:6'),
  );
  await must('an import', names(shop(action('go', 'x_shop', 'a = 1\nimport os')), 'models/shop.xml:5', 'import'));
  await must(
    'a mistyped external id, with the near name',
    names(
      shop(record('access', 'ir.model.access', { name: 'a', model_id: { ref: 'model_x_shops' } })),
      'models/shop.xml:4',
      'model_x_shops',
      /model_x_shop\b/,
    ),
  );
  await must(
    'an unknown field in a record',
    names(shop(record('one', 'x_shop', { x_prise: 1 })), 'models/shop.xml:4', 'x_prise'),
  );
  await must(
    'a value of the wrong type',
    names(shop(record('one', 'x_shop', { x_price: 'cheap' })), 'models/shop.xml:4', 'x_price', 'cheap'),
  );
  await must(
    'an unknown field in a view, on its own line',
    names(
      shop(view('form', 'x_shop', '<form>\n<field name="x_name"/>\n<field name="x_cost"/>\n</form>')),
      'models/shop.xml:6',
      'x_cost',
    ),
  );
  await must(
    'a menu with an unknown action',
    names(shop('<menuitem id="menu" name="Shop" action="action_shop"/>'), 'models/shop.xml:4', 'action_shop'),
  );
  await must(
    'an unclosed tag',
    names(shop('<record id="one" model="x_shop"><field name="x_name">A</record>'), 'models/shop.xml:4'),
  );
  await must(
    'several faults in one answer',
    names(
      shop(
        action('one', 'x_shop', 'import os'),
        action('two', 'x_shop', 'record.x_price = 1'),
        view('list', 'x_shop', '<list><field name="x_cost"/></list>'),
      ),
      'shop.xml:4',
      'shop.xml:5',
      'shop.xml:6',
    ),
  );
  await must(
    'a letter for a digit in the access file',
    names(
      module('shop', {
        'shop.xml': xml(model('x_shop')),
        'ir.model.access.csv':
          'id,name,model_id:id,group_id:id,perm_read,perm_write,perm_create,perm_unlink\na,a,model_x_shop,base.group_user,1,1,1,1\nb,b,model_x_shop,base.group_portal,1,O,0,0\n',
      }),
      'ir.model.access.csv:3',
      'perm_write',
    ),
  );
  await must(
    'a listed file that is missing',
    names(module('shop', {}, { data: ['views/shop.xml'] }), '__manifest__.py', 'views/shop.xml'),
  );
  await must(
    'a glob among the assets',
    names(
      module('shop', { 'static/src/a.js': '' }, { assets: { 'web.assets_backend': ['shop/static/src/*.js'] } }),
      '__manifest__.py',
      '*.js',
    ),
  );
  await must(
    'every missing dependency at once',
    names(module('shop', {}, { depends: ['base', 'no_such_a', 'no_such_b'] }), 'no_such_a', 'no_such_b'),
  );
  await must(
    'models written in Python',
    names(
      module('shop', {
        'models/shop.py': "from odoo import models\n\nclass Shop(models.Model):\n    _name = 'shop.shop'\n",
        'ir.model.access.csv': 'id,name,model_id:id,group_id:id,perm_read\na,a,model_shop_shop,base.group_user,1\n',
      }),
      'models/shop.py',
    ),
  );

  await must('an error at run time names the action and the line', async () => {
    await admin.deploy(
      module('late', {
        'late.xml': xml(
          model('x_late'),
          action('divide', 'x_late', "count = env['x_late'].search_count([])\nshare = 1 / count"),
        ),
      }),
    );
    await refused(
      admin.call('ir.actions.server', 'run', [[await admin.ref('late.divide')]]),
      'ZeroDivisionError',
      'late.divide',
      'late.xml:4',
    );
  });
}
