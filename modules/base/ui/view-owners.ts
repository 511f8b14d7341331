// The views of a model and of a group, as their forms list them.
import { defineModel, fields } from 'inlay';

export const modelViews = defineModel({
  name: 'ir.model',
  fields: {
    view_ids: fields.many2many('ir.ui.view', {
      string: 'Views',
      depends: ['model'],
      compute: (models) => {
        const views = models.env.model('ir.ui.view');
        for (const model of models) model.set('view_ids', views.search([['model', '=', model.text('model') || '-']]));
      },
    }),
  },
});

export const groupViews = defineModel({
  name: 'res.groups',
  fields: {
    view_access: fields.many2many('ir.ui.view', {
      string: 'Views',
      relationTable: 'ir_ui_view_group_rel',
      column1: 'group_id',
      column2: 'view_id',
      groups: ['base.group_system'],
      copy: false,
    }),
  },
});
