import { afterAll, beforeAll, expect, test } from 'vitest';
import { action, field, model, module, openSite, record, type Site, xml } from '../support/site.js';

let site: Site;
beforeAll(async () => {
  site = await openSite();
});
afterAll(() => site.close());

const link = (values) => field('x_note', 'x_user_id', 'many2one', values);

test.each([
  [record('a', 'mail.template', { name: 'A' }), `Add 'mail' to "depends"`],
  [link({ relation: 'res.users', tracking: 1 }), 'unless the module depends on mail'],
  [link({ comodel_name: 'res.users' }), 'Write relation.'],
  [link({ default: 1 }), 'a record of ir.default'],
  [link({ relation: { ref: 'base.model_res_users' } }), '<field name="relation">res.users</field>'],
  [link({ model_id: { ref: 'x_note' } }), 'The external id of its record is notes.model_x_note.'],
  [link({ model_id: 'res.partner' }), 'base.model_res_partner. Write it in the attribute ref.'],
  [record('a', 'res.groups', { name: 'A', implied_ids: "[(4, ref('base.group_user'))]" }), 'eval="…"'],
  [field('x_note', 'x_a', 'char') + field('x_note', 'x_a', 'char', { name: 'x_b' }), 'x_b has the same id as x_a'],
  [field('x_note', 'x_a', 'char', { compute: "records['x_a'] = ''" }), 'A compute has its records in self.'],
  [action('go', 'x_note', 'self.unlink()'), 'An action has records'],
  [action('go', 'x_note', 'timedelta(1)'), 'Write datetime.timedelta.'],
  [
    record('a', 'ir.rule', { model_id: { ref: 'model_x_note' }, domain_force: "[('id', '=', self.id)]" }),
    'A rule has user',
  ],
])('mistake %# gets the hint that mends it', (entry, hint) => {
  const { text } = site.upload(module('notes', { 'data.xml': xml(model('x_note'), entry, '<stop/>') }));
  expect(text).toContain(hint);
});

test('an external id in a column of names is recognized', () => {
  const { text } = site.upload(
    module('notes', { 'ir.model.access.csv': 'id,name,model_id\na,A,base.model_res_users' }),
  );
  expect(text).toContain('head the column model_id/id');
});
