// A mixin: fields and behaviour for other models to take over.
import { defineModel, fields } from 'inlay';

export const numbered = defineModel({
  name: 'workshop.numbered',
  description: 'Numbered Record',
  abstract: true,
  fields: { number: fields.char({ readonly: true, copy: false }) },
  sqlConstraints: [{ name: 'number', unique: ['number'], message: 'This number is taken.' }],
  create: (model, list, next) => {
    const sequences = model.env.sudo().model('ir.sequence');
    const draw = (): string => String(sequences.call('next_by_code', { sequence_code: model.model.name }));
    return next(
      model,
      list.map((values) => ({ ...values, number: values.number || draw() })),
    );
  },
});
