import { defineModel, fields } from 'inlay';

export const language = defineModel({
  name: 'res.lang',
  description: 'Language',
  cached: true,
  fields: {
    name: fields.char({ required: true }),
    code: fields.char({ required: true }),
    active: fields.boolean(),
    week_start: fields.char(),
  },
});
