// A program written against 0.1.0. `fill` entered the stored data, and `use` must work on every later release.
import assert from 'node:assert/strict';
import { action, field, model, module, record, view, xml } from '../../conformance/lib/build.mjs';
import { onDisk } from '../../conformance/lib/cli.mjs';

const VALUES = {
  x_name: 'Crème',
  x_count: 3,
  x_price: 2.5,
  x_done: true,
  x_day: '2024-02-29',
  x_file: 'AP8=',
  x_more: { a: [1] },
  x_kind: 'b',
};
const TYPES = {
  x_count: 'integer',
  x_price: 'float',
  x_done: 'boolean',
  x_day: 'date',
  x_file: 'binary',
  x_more: 'json',
};
const NAMES =
  'env, model, record, records, user, uid, time, datetime, dateutil, timezone, float_compare, b64encode, b64decode, Command, UserError, log, _logger';

const crate = (version) => ({
  ...module(
    'crate',
    {
      'data.xml': xml(
        model('x_crate', { is_mail_thread: 'True' }),
        ...Object.entries(TYPES).map(([name, type]) => field('x_crate', name, type)),
        field('x_crate', 'x_kind', 'selection', { selection: "[('a', 'A'), ('b', 'B')]" }),
        field('x_crate', 'x_buyer_ids', 'many2many', { relation: 'res.partner' }),
        field('x_crate', 'x_total', 'float', {
          depends: 'x_count,x_price',
          compute: "for r in self:\n    r['x_total'] = r.x_count * r.x_price",
        }),
        view('form', 'x_crate', '<form><field name="x_name"/></form>'),
        action('tell', 'x_crate', `action = {'version': '${version}', 'names': len([${NAMES}])}`),
        record('page', 'ir.actions.server', {
          name: 'Page',
          model_id: { ref: 'base.model_ir_filters' },
          website_published: 'True',
          website_path: 'crates',
          code: "response = request.make_json_response(env['x_crate'].sudo().search_count([]))",
        }),
      ),
    },
    { version, depends: ['mail', 'website'] },
  ),
  'crate/static/note.txt': 'static',
});

function commands({ admin, cli }) {
  return async (...args) => {
    const { code, output } = await cli(...args, admin.url, '--login', admin.login, '--password', admin.password);
    assert.equal(code, 0, output);
    return output;
  };
}

export async function fill(tools) {
  const { admin } = tools;
  for (const version of ['1.0', '1.1']) await commands(tools)('deploy', onDisk(crate(version)));
  const buyer = await admin.call('res.partner', 'create', [{ name: 'Buyer' }]);
  const id = await admin.call('x_crate', 'create', [{ ...VALUES, x_buyer_ids: [buyer] }]);
  await admin.call('x_crate', 'message_post', [[id]], { body: 'Packed' });
  await admin.call('fixture.parcel', 'create', [{ grams: 1500 }]);
  const product = await admin.call('product.product', 'create', [{ name: 'Crate', list_price: 10, taxes_id: [] }]);
  const order = await admin.call('sale.order', 'create', [
    { partner_id: buyer, order_line: [[0, 0, { product_id: product, product_uom_qty: 3 }]] },
  ]);
  await admin.call('sale.order', 'action_confirm', [[order]]);
  await admin.user('clerk');
}

export async function use(tools) {
  const { admin, cli } = tools;
  const command = commands(tools);
  const tell = async () => admin.call('ir.actions.server', 'run', [[await admin.ref('crate.tell')]]);
  assert.deepEqual(await admin.rows('x_crate', [], [...Object.keys(VALUES), 'x_total']), [
    [...Object.values(VALUES), 7.5],
  ]);
  assert.deepEqual(await admin.rows('sale.order', [], ['state', 'amount_untaxed']), [['sale', 30]]);
  assert.ok(await admin.service('common', 'login', admin.db, 'clerk', 'clerk-Passw0rd'));
  await admin.call('x_crate', 'write', [[1], { x_count: 4 }]);
  assert.deepEqual(await admin.rows('x_crate', [['x_buyer_ids.name', '=', 'Buyer']], ['x_total']), [[10]]);

  assert.equal(await admin.call('fixture.parcel', 'postage', [[1], 3]), 4.5);
  await assert.rejects(admin.call('fixture.parcel', 'create', [{ grams: -1 }]), { kind: 'ValidationError' });
  const session = await admin.session();
  assert.equal(await (await admin.http('/fixture/count', { headers: session })).json(), 1);
  assert.equal(
    await admin.rpc(
      '/web/dataset/call_kw',
      { model: 'x_crate', method: 'search_count', args: [[]], kwargs: {} },
      session,
    ),
    1,
  );
  const headers = {
    authorization: `Bearer ${await admin.call('res.users.apikeys', 'generate', ['key'])}`,
    'content-type': 'application/json',
  };
  assert.deepEqual(
    await (await admin.http('/json/2/x_crate/search', { method: 'POST', headers, body: '{"domain": []}' })).json(),
    [1],
  );
  assert.equal(await (await admin.http('/actions/crates')).json(), 1);
  assert.equal(await (await admin.http('/crate/static/note.txt')).text(), 'static');

  assert.match(await command('history', 'crate'), /1\.0[\s\S]*1\.1/);
  assert.match(await command('deploy', onDisk(crate('1.1')), '--dry-run'), /no change/);
  await command('rollback', 'crate');
  assert.equal((await tell()).version, '1.0');
  await admin.deploy(crate('1.2'));
  assert.equal((await tell()).version, '1.2');
  assert.equal((await cli('check', onDisk(crate('1.2')), '--format', 'json')).code, 0);
}
