import { asText, defineModel, fields } from 'inlay';

export const decimalPrecision = defineModel({
  name: 'decimal.precision',
  description: 'Decimal Precision',
  order: 'name',
  cached: true,
  fields: {
    name: fields.char({ string: 'Usage', required: true }),
    digits: fields.integer({ required: true, default: 2 }),
  },
  sqlConstraints: [
    { name: 'name_uniq', unique: ['name'], message: 'This usage has a precision already.' },
    { name: 'digits_range', check: 'digits BETWEEN 0 AND 15', message: 'A precision has 0 to 15 digits.' },
  ],
  methods: {
    precision_get: {
      params: ['application'],
      model: true,
      run: (model, args) => {
        const usage = asText(args.application, 'The usage');
        return model.env.memo(`precision ${usage}`, () => {
          const found = model.sudo().search([['name', '=', usage]]);
          return found.length ? found.number('digits') : 2;
        });
      },
    },
  },
});
