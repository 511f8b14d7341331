import { defineModel, fields } from 'inlay';

export const view = defineModel({
  name: 'ir.ui.view',
  description: 'View',
  order: 'priority, name, id',
  cached: true,
  fields: {
    name: fields.char({ string: 'View Name', required: true }),
    model: fields.char({ index: true }),
    key: fields.char({ index: true }),
    priority: fields.integer({ string: 'Sequence', default: 16 }),
    type: fields.char({ string: 'View Type' }),
    arch: fields.text({ string: 'View Architecture', code: true }),
    inherit_id: fields.many2one('ir.ui.view', { string: 'Inherited View', onDelete: 'cascade' }),
    mode: fields.char({ default: 'primary' }),
    active: fields.boolean({ default: true }),
    groups_id: fields.many2many('res.groups', {
      string: 'Groups',
      relationTable: 'ir_ui_view_group_rel',
      column1: 'view_id',
      column2: 'group_id',
    }),
  },
});
