import { defineModel, fields } from 'inlay';

export const menu = defineModel({
  name: 'ir.ui.menu',
  description: 'Menu',
  order: 'sequence, id',
  cached: true,
  fields: {
    name: fields.char({ string: 'Menu', required: true, translate: true }),
    active: fields.boolean({ default: true }),
    sequence: fields.integer({ default: 10 }),
    parent_id: fields.many2one('ir.ui.menu', { string: 'Parent Menu' }),
    child_id: fields.one2many('ir.ui.menu', 'parent_id', { string: 'Submenus' }),
    action: fields.reference(undefined),
    web_icon: fields.char({ string: 'Web Icon File' }),
    groups_id: fields.many2many('res.groups', {
      string: 'Groups',
      relationTable: 'ir_ui_menu_group_rel',
      column1: 'menu_id',
      column2: 'gid',
    }),
  },
});
