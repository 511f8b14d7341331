import { defineModel, fields } from 'inlay';

const DIRECTIVES = ['append', 'prepend', 'after', 'before', 'remove', 'replace', 'include'];

export const asset = defineModel({
  name: 'ir.asset',
  description: 'Asset',
  order: 'sequence, id',
  cached: true,
  fields: {
    name: fields.char({ required: true }),
    bundle: fields.char({ required: true }),
    directive: fields.selection(
      DIRECTIVES.map((name) => [name, name]),
      { default: 'append' },
    ),
    path: fields.char({ required: true }),
    target: fields.char(),
    active: fields.boolean({ default: true }),
    sequence: fields.integer({ default: 16 }),
  },
});
