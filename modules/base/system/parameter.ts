import { asText, defineModel, fields, isUnset, type Recordset, type Values } from 'inlay';

function find(self: Recordset, args: Values): Recordset {
  return self.search([['key', '=', asText(args.key, 'key')]]);
}

export const irConfigParameter = defineModel({
  name: 'ir.config_parameter',
  description: 'System Parameter',
  order: 'key',
  recName: 'key',
  fields: {
    key: fields.char({ required: true }),
    value: fields.text({ required: true }),
  },
  sqlConstraints: [{ name: 'key', unique: ['key'], message: 'There is a parameter with this key already.' }],
  methods: {
    get_param: {
      params: ['key', 'default?'],
      model: true,
      run: (self, args) => find(self, args).get('value') || (args.default === undefined ? false : args.default),
    },
    set_param: {
      params: ['key', 'value'],
      model: true,
      run: (self, args) => {
        const known = find(self, args);
        const old = known.get('value');
        if (isUnset(args.value)) known.unlink();
        else if (known.length) known.write({ value: args.value });
        else self.create({ key: args.key, value: args.value });
        return old;
      },
    },
  },
});
