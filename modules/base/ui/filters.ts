import { defineModel, fields } from 'inlay';

export const filters = defineModel({
  name: 'ir.filters',
  description: 'Saved Filter',
  order: 'model_id, name, id desc',
  fields: {
    name: fields.char({ string: 'Filter Name', required: true }),
    model_id: fields.char({ string: 'Model', required: true }),
    user_id: fields.many2one('res.users', { onDelete: 'cascade', help: 'If empty, every user has the filter.' }),
    action_id: fields.many2one('ir.actions.actions', { onDelete: 'cascade' }),
    domain: fields.text({ default: '[]' }),
    context: fields.text({ default: '{}' }),
    sort: fields.char({ default: '[]' }),
    is_default: fields.boolean({ string: 'Default Filter' }),
    active: fields.boolean({ default: true }),
  },
});
