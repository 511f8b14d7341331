// A small module that the tests of views share.
import { action, field, model, module, openSite, record, xml } from '../support/site.js';

export async function openShop() {
  const site = await openSite();
  const total = "for r in self:\n    r['x_total'] = r.x_price * 2";
  const entries = [
    record('boss', 'res.groups', { name: 'Boss' }),
    model('x_shop'),
    model('x_line'),
    field('x_line', 'x_shop_id', 'many2one', { relation: 'x_shop' }),
    field('x_line', 'x_count', 'integer'),
    field('x_shop', 'x_price', 'float'),
    field('x_shop', 'x_total', 'float', { store: { eval: 'False' }, depends: 'x_price', compute: total }),
    field('x_shop', 'x_secret', 'char', { groups: { ref: 'boss' } }),
    field('x_shop', 'x_start', 'date'),
    field('x_shop', 'x_end', 'date'),
    field('x_shop', 'x_parent_id', 'many2one', { relation: 'x_shop' }),
    field('x_shop', 'x_partner_id', 'many2one', { relation: 'res.partner' }),
    field('x_shop', 'x_line_ids', 'one2many', { relation: 'x_line', relation_field: 'x_shop_id' }),
    action(
      'go',
      'x_shop',
      "action = {'type': 'ir.actions.act_window', 'res_model': 'x_line', 'view_mode': 'tree,form'}",
    ),
  ];
  site.deploy(module('shop', { 'shop.xml': xml(...entries) }));
  site.user('clerk');
  site.user('boss', ['base.group_user', 'shop.boss']);
  return site;
}

/** A module that depends on the shop. Its entries start on line 2 of `v.xml`. */
export function addon(name: string, ...entries: string[]) {
  return module(name, { 'v.xml': xml(...entries) }, { depends: ['shop'] });
}

export function extension(id: string, parent: string, arch: string, more = '') {
  return `<record id="${id}" model="ir.ui.view"><field name="inherit_id" ref="${parent}"/>${more}<field name="arch" type="xml">${arch}</field></record>`;
}
