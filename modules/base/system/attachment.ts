import { defineModel, fields } from 'inlay';

export const attachment = defineModel({
  name: 'ir.attachment',
  description: 'Attachment',
  order: 'id desc',
  fields: {
    name: fields.char({ required: true }),
    res_model: fields.char({ string: 'Resource Model' }),
    res_id: fields.many2oneReference('res_model', { string: 'Resource ID', index: true }),
    type: fields.char({ default: 'binary' }),
    url: fields.char({ index: true }),
    public: fields.boolean({ string: 'Is Public' }),
    datas: fields.binary({ string: 'File Content' }),
  },
});
