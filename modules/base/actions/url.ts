import { defineModel, fields } from 'inlay';

export const urlAction = defineModel({
  name: 'ir.actions.act_url',
  description: 'URL Action',
  mixins: ['ir.actions.mixin'],
  fields: {
    url: fields.text({ string: 'Action URL', required: true }),
    target: fields.selection(
      [
        ['new', 'New Window'],
        ['self', 'This Window'],
        ['download', 'Download'],
      ],
      { required: true, default: 'new' },
    ),
  },
});
