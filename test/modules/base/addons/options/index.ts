import { defineModule, fields } from 'inlay';

const settings = {
  name: 'res.config.settings',
  fields: {
    default_city: fields.char({ extra: { default_model: 'res.partner' } }),
    module_contacts: fields.boolean(),
    limit: fields.integer({ default: 5, extra: { config_parameter: 'options.limit' } }),
    strict: fields.boolean({ default: true, extra: { config_parameter: 'options.strict' } }),
    home_id: fields.many2one('res.country', { extra: { config_parameter: 'options.home' } }),
  },
};

export default defineModule({ models: [settings] });
