import { afterAll, expect, test } from 'vitest';
import { callsOf } from '../../support/calls.js';
import { openSite } from '../../support/site.js';

const ACTION = 'ir.actions.server';
const site = await openSite();
afterAll(() => site.close());

const admin = callsOf(site);
const partners = admin.ref('base.model_res_partner');
const action = (values) => admin.create(ACTION, { name: 'act', model_id: partners, ...values });
const run = (id, ids, who = admin) =>
  who.call(ACTION, 'run', [[id]], { context: { active_model: 'res.partner', active_ids: ids } });
const partner = (values = {}) => admin.create('res.partner', { name: 'P', ...values });

test.each([
  [{ update_path: 'color', value: '3' }, 3],
  [{ update_path: 'employee', value: 'False' }, false],
  [{ update_path: 'type', value: 'delivery' }, 'delivery'],
  [{ update_path: 'city', value: false }, false],
  [{ update_path: 'user_id', resource_ref: 'res.users,2' }, 2],
  [{ update_path: 'ref', evaluation_type: 'equation', value: 'record.city.upper()' }, 'GHENT'],
])('an update action with %j', (values, expected) => {
  const id = partner({ city: 'Ghent', employee: true });
  run(action({ state: 'object_write', ...values }), [id]);
  expect(admin.get('res.partner', id, values.update_path)).toBe(expected);
});

test('a create action with lines makes a record for each of its own', () => {
  const line = {
    col1: admin.ref('base.field_res_partner__parent_id'),
    evaluation_type: 'equation',
    value: 'record.id',
  };
  const ids = [partner(), partner()];
  run(action({ state: 'object_create', value: 'Child', fields_lines: [[0, 0, line]] }), ids);
  expect(ids.map((id) => admin.get('res.partner', id, 'child_ids').length)).toEqual([1, 1]);
});

test("an action has the user's rights, also along a path and in its children", () => {
  const ann = callsOf(site, site.user('ann', ['base.group_user', 'base.group_partner_manager']));
  const id = partner({ company_id: 1 });
  expect(() =>
    run(action({ state: 'object_write', update_path: 'company_id.name', value: 'Mine' }), [id], ann),
  ).toThrow('You may not');
  const reserved = action({ code: 'pass', groups_id: [admin.ref('base.group_system')] });
  expect(() => run(action({ state: 'multi', child_ids: [reserved] }), [id], ann)).toThrow('reserved to certain groups');
});

test.each([
  [{ state: 'object_write', update_path: 'parent_id.citty' }, 'has no field citty'],
  [{ state: 'object_write', update_path: 'city.name' }, 'is not a relation'],
  [{ state: 'object_write', update_path: 'city', evaluation_type: 'equation', value: '1 +' }, /syntax|expression/i],
  [
    { state: 'object_create', link_field_id: admin.ref('base.field_res_partner__user_id') },
    'that refers to res.partner',
  ],
  [{ state: 'webhook', webhook_url: 'ftp://localhost/' }, 'http or https'],
])('%j is refused when it is saved', (values, message) => {
  expect(() => action(values)).toThrow(message);
});

test('an action cannot run itself through its children', () => {
  const inner = action({ state: 'multi' });
  const outer = action({ state: 'multi', child_ids: [inner] });
  expect(() => admin.write(ACTION, inner, { child_ids: [outer] })).toThrow('would run itself');
});
