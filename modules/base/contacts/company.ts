import { defineModel, fields } from 'inlay';

export const company = defineModel({
  name: 'res.company',
  description: 'Company',
  cached: true,
  fields: {
    name: fields.char({ required: true }),
    partner_id: fields.many2one('res.partner'),
    currency_id: fields.many2one('res.currency'),
  },
});
