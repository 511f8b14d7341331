// Modules written for any Odoo from 10 to 20, or straight from its documentation, load as their authors meant.
import assert from 'node:assert/strict';
import { action, field, model, module, record, view, xml } from '../../lib/build.mjs';
import { refused } from '../../lib/expect.mjs';

export default async function ({ admin, must }) {
  const run = async (xmlid, modelName, ids) => admin.runAction(await admin.ref(xmlid), modelName, ids);
  const arch = async (modelName, type) =>
    (await admin.call(modelName, 'get_views', [[[false, type]]])).views[type].arch;

  for (const [i, version] of ['11.0.1.0', '16.0.1.0.0', 'saas~15.2.1.0', '20.0.1.0.0'].entries()) {
    await must(`version ${version}`, () => admin.deploy(module(`versioned${i}`, {}, { version })));
  }
  await must('__openerp__.py and <openerp>', async () => {
    await admin.deploy({
      'elder/__openerp__.py': "{'name': u'Elder', 'depends': ['base'], 'data': ['data.xml']}",
      'elder/data.xml': `<openerp><data>${model('x_elder')}</data></openerp>`,
    });
    assert.equal(await admin.call('x_elder', 'search_count', [[]]), 0);
  });
  await must('<tree> is a list, and attrs become expressions', async () => {
    await admin.deploy(
      module('woods', {
        'data.xml': xml(
          model('x_wood'),
          field('x_wood', 'x_old', 'boolean'),
          view('tree', 'x_wood', '<tree><field name="x_old"/></tree>'),
          view(
            'form',
            'x_wood',
            `<form><field name="x_old"/><field name="x_name" attrs="{'invisible': [('x_old', '=', True)]}"/></form>`,
          ),
          record('open', 'ir.actions.act_window', {
            name: 'Woods',
            res_model: 'x_wood',
            view_type: 'form',
            view_mode: 'tree,form',
          }),
        ),
      }),
    );
    assert.match(await arch('x_wood', 'list'), /^<list.*x_old/s);
    assert.match(await arch('x_wood', 'form'), /name="x_name"[^>]* invisible="[^"]*x_old/);
  });
  await must('a required many2one restricts deletion unless it says otherwise, as on_delete or ondelete', async () => {
    await admin.deploy(
      module('links', {
        'data.xml': xml(
          model('x_owner'),
          model('x_kept'),
          model('x_gone'),
          field('x_kept', 'x_owner_id', 'many2one', { relation: 'x_owner', required: 'True' }),
          field('x_gone', 'x_owner_id', 'many2one', { relation: 'x_owner', required: 'True', ondelete: 'cascade' }),
        ),
      }),
    );
    const [first, second] = await admin.call('x_owner', 'create', [[{}, {}]]);
    await admin.call('x_kept', 'create', [{ x_owner_id: first }]);
    await admin.call('x_gone', 'create', [{ x_owner_id: second }]);
    await refused(admin.call('x_owner', 'unlink', [[first]]));
    await admin.call('x_owner', 'unlink', [[second]]);
    assert.equal(await admin.call('x_gone', 'search_count', [[]]), 0);
  });
  await must("a model's order may name a field that comes later", async () => {
    await admin.deploy(
      module('ranks', {
        'data.xml': xml(model('x_rank', { order: 'x_level desc' }), field('x_rank', 'x_level', 'integer')),
      }),
    );
    await admin.call('x_rank', 'create', [[{ x_level: 1 }, { x_level: 2 }]]);
    assert.deepEqual(await admin.rows('x_rank', [], ['x_level']), [[2], [1]]);
  });
  await must('a Studio export, with its empty and retired attributes', async () => {
    const no = { eval: 'False' };
    await admin.deploy(
      module(
        'studio_customization',
        {
          'data.xml': xml(
            model('x_visit', { state: 'manual', transient: no, info: 'Visits' }),
            field('x_visit', 'x_studio_Kind', 'selection', {
              model: 'x_visit',
              selection: "[['Site', 'Site'], ['Call', 'Call']]",
              complete_name: no,
              compute: no,
              depends: no,
              domain: '[]',
              groups: { eval: '[(6, 0, [])]' },
              on_delete: no,
              related: no,
              relation: no,
              size: no,
              selectable: { eval: 'True' },
              copy: { eval: 'True' },
              track_visibility: no,
              state: 'manual',
            }),
          ),
        },
        { depends: ['base', 'web_studio'], license: 'OPL-1' },
      ),
    );
    await admin.call('x_visit', 'create', [{ x_studio_Kind: 'Call' }]);
    assert.deepEqual(await admin.rows('x_visit', [], ['x_studio_Kind']), [['Call']]);
  });
  await must('raise Warning', async () => {
    await admin.deploy(
      module('warn', { 'data.xml': xml(model('x_warn'), action('go', 'x_warn', "raise Warning('Mind the gap')")) }),
    );
    await assert.rejects(run('warn.go', 'x_warn', []), { kind: 'UserError', message: 'Mind the gap' });
  });
  await must('an automation that carries its own code', async () => {
    await admin.deploy(
      module(
        'stamp',
        {
          'data.xml': xml(
            model('x_stamp'),
            record('rule', 'base.automation', {
              name: 'Stamp',
              model_id: { ref: 'model_x_stamp' },
              trigger: 'on_create',
              state: 'code',
              code: "record['x_name'] = 'stamped'",
            }),
          ),
        },
        { depends: ['base_automation'] },
      ),
    );
    await admin.call('x_stamp', 'create', [{}]);
    assert.deepEqual(await admin.rows('x_stamp', [], ['x_name']), [['stamped']]);
  });
  await must('group_ids and user_ids, the newer names', async () => {
    await admin.deploy(
      module('renamed', {
        'data.xml': xml(
          model('x_renamed'),
          record('group', 'res.groups', { name: 'Insiders', user_ids: { eval: "[(4, ref('base.user_admin'))]" } }),
          action('go', 'x_renamed', "action = {'ran': True}", { group_ids: { eval: "[(4, ref('group'))]" } }),
        ),
      }),
    );
    const go = await admin.ref('renamed.go');
    assert.equal((await admin.call('ir.actions.server', 'run', [[go]])).ran, true);
    await refused((await admin.user('outsider')).call('ir.actions.server', 'run', [[go]]));
  });
  await must('ir.access.csv, where a row holds a right and its rule', async () => {
    await admin.deploy(
      module('merged', {
        'data.xml': xml(
          record('model_x_memo', 'ir.model', { name: 'Memo', model: 'x_memo' }),
          field('x_memo', 'x_name', 'char'),
        ),
        'security/ir.access.csv': `id,name,model_id,group_id/id,operation,domain\nall,all,x_memo,base.group_system,crud,\nsome,some,x_memo,base.group_user,r,"[('x_name', '=', 'open')]"\n`,
      }),
    );
    await admin.call('x_memo', 'create', [[{ x_name: 'open' }, { x_name: 'closed' }]]);
    const reader = await admin.user('reader');
    assert.deepEqual(await reader.rows('x_memo', [], ['x_name']), [['open']]);
    assert.equal(await admin.call('x_memo', 'search_count', [[]]), 2);
    await refused(reader.call('x_memo', 'create', [{ x_name: 'open' }]));
  });
  await must('a button may name an action that comes later in the module', async () => {
    await admin.deploy(
      module('early', {
        'data.xml': xml(
          model('x_early'),
          view('form', 'x_early', '<form><button name="early.go" type="action" string="Go"/></form>'),
          action('go', 'x_early', 'pass'),
        ),
      }),
    );
    assert.match(await arch('x_early', 'form'), /string="Go"/);
  });
  await must("a field's groups are enforced", async () => {
    await admin.deploy(
      module('pay', {
        'data.xml': xml(
          model('x_pay'),
          field('x_pay', 'x_salary', 'float', { groups: { eval: "[(4, ref('base.group_system'))]" } }),
        ),
      }),
    );
    const id = await admin.call('x_pay', 'create', [{ x_salary: 10 }]);
    const colleague = await admin.user('colleague');
    await assert.rejects(colleague.call('x_pay', 'read', [[id], ['x_salary']]), { kind: 'AccessError' });
    await assert.rejects(colleague.call('x_pay', 'search_count', [[['x_salary', '>', 5]]]), { kind: 'AccessError' });
  });
  await must('a controller answers under /actions, also on a path with a slash', async () => {
    const code =
      "asked = request.get_http_params().get('q')\nresponse = request.make_json_response({'asked': asked}) if asked else request.notfound()";
    await admin.deploy(
      module(
        'feed',
        {
          'data.xml': xml(
            record('go', 'ir.actions.server', {
              name: 'Feed',
              model_id: { ref: 'base.model_ir_filters' },
              state: 'code',
              code,
              website_published: 'True',
              website_path: 'api/feed',
            }),
          ),
        },
        { depends: ['website'] },
      ),
    );
    assert.deepEqual(await (await admin.http('/actions/api/feed?q=1')).json(), { asked: '1' });
    assert.equal((await admin.http('/actions/api/feed')).status, 404);
  });
}
