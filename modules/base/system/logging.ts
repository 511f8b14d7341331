import { defineModel, type Environment, fields, type Values } from 'inlay';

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
});

const KEPT_ENTRIES = 50_000;

/** The log keeps its newest entries only. */
export function writeLog(env: Environment, values: Values): void {
  const entry = env.sudo().replaceContext({}).model('ir.logging').create(values);
  if (entry.id % 1000 === 0) entry.search([['id', '<=', entry.id - KEPT_ENTRIES]]).unlink();
}
