// What a script may try with sudo(), and what a caught error leaves behind.
import { beforeAll, expect, test } from 'vitest';
import { field, model, module, openSite, type Site, xml } from '../support/site.js';

let site: Site;
beforeAll(async () => {
  site = await openSite();
});

test.each([
  "env.ref('base.group_system').sudo().unlink()",
  "env.ref('base.user_admin').sudo().unlink()",
  "env['ir.model.data'].sudo().search([('name', '=', 'group_system')]).unlink()",
  "env['ir.model.data'].sudo().search([('name', '=', 'group_user')]).write({'res_id': 999})",
  "env.ref('base.model_res_users').sudo().unlink()",
  "env.ref('base.field_res_users__login').sudo().write({'ttype': 'integer'})",
  "env['ir.audit'].sudo().search([]).unlink() if env['res.groups'].create({'name': 'x'}) else None",
  "env['ir.model.fields'].sudo().create({'model_id': env.ref('base.model_res_partner').id, 'name': 'x_keys', 'ttype': 'many2many', 'relation': 'res.users', 'relation_table': 'inlay_credential', 'column1': 'user_id', 'column2': 'password_hash'})",
])('%s is refused', (code) => {
  expect(() => site.python(code)).toThrow(/built in|in code|cannot be deleted|read-only|another kind/);
});

test('a script that tampers with the list of modules changes no code that the server loads', () => {
  site.python("env['ir.module.module'].sudo().create({'name': 'gone', 'state': 'installed'})");
  expect(site.instance.trustedModules()).toEqual(['base']);
});

test('a script that catches a failed write goes on, and its other changes are kept', () => {
  const code = `
Parameter = env['ir.config_parameter']
first, second = Parameter.create([{'key': 'a', 'value': '1'}, {'key': 'b', 'value': '1'}])
second['value'] = '2'
for attempt in (lambda: second.write({'key': 'a'}), lambda: Parameter.create([{'key': 'c', 'value': '1'}, {'key': 'a', 'value': '1'}])):
    try:
        attempt()
    except ValidationError:
        first['value'] += '!'`;
  site.python(code);
  const rows = site.call('ir.config_parameter', 'search_read', [[['key', 'in', ['a', 'b', 'c']]], ['key', 'value']]);
  expect(rows).toMatchObject([
    { key: 'a', value: '1!!' },
    { key: 'b', value: '2' },
  ]);
});

test('a field that stops being stored needs consent, and a new link table keeps the links', () => {
  const version = (owner, tags) =>
    module('links', {
      'data.xml': xml(
        model('x_link'),
        field('x_link', 'x_owner_id', 'many2one', { relation: 'res.partner', ...owner }),
        field('x_link', 'x_tag_ids', 'many2many', { relation: 'res.partner', ...tags }),
      ),
    });
  site.deploy(version({}, {}));
  const partners = site.call('res.partner', 'create', [[{ name: 'A' }, { name: 'B' }]]);
  site.call('x_link', 'create', [{ x_owner_id: partners[0], x_tag_ids: partners }]);
  const later = version({ store: 'False' }, { relation_table: 'x_link_tags' });
  expect(site.upload(later).text).toMatch(
    /x_owner_id from many2one to res.partner to many2one to res.partner, not stored, would lose/,
  );
  site.deploy(later, { allowDataLoss: true });
  site.call('res.partner', 'unlink', [[partners[0]]]);
  expect(site.call('x_link', 'search_read', [[], ['x_tag_ids']])).toMatchObject([{ x_tag_ids: [partners[1]] }]);
});
