import { defineModel, fields } from 'inlay';

export const partner = defineModel({
  name: 'res.partner',
  description: 'Contact',
  order: 'name, id desc',
  fields: {
    name: fields.char({ index: true }),
    active: fields.boolean({ default: true }),
    is_company: fields.boolean(),
    parent_id: fields.many2one('res.partner'),
    ref: fields.char(),
    email: fields.char(),
    phone: fields.char(),
    city: fields.char(),
    lang: fields.char({ default: 'en_US' }),
    tz: fields.char(),
  },
});
