import { defineModel, type Recordset, type Values } from 'inlay';
import { contextDefaults } from '#internal';
import { userDefaults } from './default.js';

/** Labels live in `ir.model.fields`, where they can be translated and where those of built-in fields can be changed. */
function translateLabels({ env, model }: Recordset, described: Record<string, Values>): void {
  const labels = env.memo(`labels ${model.name} ${env.lang}`, () => {
    const records = env
      .sudo()
      .model('ir.model.fields')
      .search([['model', '=', model.name]]);
    return records.map((record) => {
      const options = record
        .related('selection_ids')
        .map((option) => [option.text('value'), option.text('name')] as const);
      return {
        name: record.text('name'),
        string: record.text('field_description'),
        help: record.text('help'),
        options: new Map(options),
      };
    });
  });
  for (const { name, string, help, options } of labels) {
    const field = described[name] ?? {};
    if (field.string) field.string = string;
    if (field.help) field.help = help;
    if (field.selection)
      field.selection = (field.selection as [string, string][]).map(([value, label]) => [
        value,
        options.get(value) ?? label,
      ]);
  }
}

export const everyModel = defineModel({
  name: 'base',
  defaults: (model, names, next) => {
    const values = next(model, names);
    const fromContext = contextDefaults(model.env.context);
    for (const [name, value] of userDefaults(model))
      if (names.includes(name) && !fromContext.has(name)) values[name] = value;
    return values;
  },
  deleting: (records, next) => {
    next(records);
    const { env, model, ids } = records;
    for (const [holder, field] of [
      ['ir.model.data', 'model'],
      ['ir.attachment', 'res_model'],
    ] as const) {
      if (model.name !== 'ir.model.data')
        env
          .model(holder)
          .search(
            [
              ['res_id', 'in', ids],
              [field, '=', model.name],
            ],
            { order: 'id' },
          )
          .unlink();
    }
  },
  methods: {
    get_base_url: (self) =>
      self.env.sudo().model('ir.config_parameter').call('get_param', { key: 'web.base.url', default: '' }),
    fields_get: (self, args, next) => {
      const described = next(self, args) as Record<string, Values>;
      if (self.env.translation) translateLabels(self, described);
      return described;
    },
  },
});
