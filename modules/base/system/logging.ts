import { defineModel, type Environment, fields, type Values } from 'inlay';

const KEPT_ENTRIES = 50_000;

/** The log keeps its newest entries only. */
export const irLogging = defineModel({
  name: 'ir.logging',
  description: 'Log Entry',
  order: 'id desc',
  fields: {
    name: fields.char({ required: true }),
    type: fields.selection(
      [
        ['client', 'Client'],
        ['server', 'Server'],
      ],
      { default: 'server' },
    ),
    dbname: fields.char({ string: 'Database Name' }),
    level: fields.char(),
    message: fields.text({ required: true }),
    path: fields.char(),
    func: fields.char({ string: 'Function' }),
    line: fields.char(),
  },
  create: (model, list, next) => {
    const entries = next(model, list);
    const last = entries.ids.findLast((id) => id % 1000 === 0);
    if (last)
      entries
        .sudo()
        .search([['id', '<=', last - KEPT_ENTRIES]])
        .unlink();
    return entries;
  },
});

export function writeLog(env: Environment, values: Values): void {
  env.sudo().replaceContext({}).model('ir.logging').create(values);
}
