import { defineModel, fields } from 'inlay';

export const windowAction = defineModel({
  name: 'ir.actions.act_window',
  description: 'Window Action',
  mixins: ['ir.actions.mixin'],
  fields: {
    res_model: fields.char({ string: 'Destination Model', required: true }),
    res_id: fields.integer({ string: 'Record ID' }),
    view_mode: fields.char({ required: true, default: 'list,form' }),
    view_id: fields.many2one('ir.ui.view', { string: 'View' }),
    search_view_id: fields.many2one('ir.ui.view'),
    domain: fields.char({ code: true }),
    context: fields.char({ code: true, default: '{}' }),
    target: fields.char({ default: 'current' }),
    limit: fields.integer({ default: 80 }),
    groups_id: fields.many2many('res.groups', {
      string: 'Groups',
      relationTable: 'ir_act_window_group_rel',
      column1: 'act_id',
      column2: 'gid',
    }),
  },
});
