import { defineModel, fields } from 'inlay';

export const currency = defineModel({
  name: 'res.currency',
  description: 'Currency',
  fields: {
    name: fields.char({ required: true }),
    symbol: fields.char(),
    rounding: fields.float({ default: 0.01 }),
    active: fields.boolean({ default: true }),
  },
});
