// A model with methods, SQL constraints, an inverse and a search.
import {
  asInteger,
  type Domain,
  defineModel,
  fields,
  float,
  type Recordset,
  truthy,
  UserError,
  type Value,
  type Values,
} from 'inlay';

/** A week costs as much as five days. */
const PAID_DAYS = 5;

function searchAvailable(_: Recordset, operator: string, value: Value): Domain {
  if (operator !== '=' && operator !== '!=') throw new UserError('Search available tools with = or !=.');
  const wanted = truthy(value) === (operator === '=');
  return [['loan_ids', wanted ? 'not any' : 'any', [['state', '=', 'open']]]];
}

function quote(tool: Recordset, args: Values): Value {
  const days = asInteger(args.days, 'days');
  const paid = Math.floor(days / 7) * PAID_DAYS + Math.min(days % 7, PAID_DAYS);
  return float(paid * tool.number('daily_price'));
}

export const tool = defineModel({
  name: 'workshop.tool',
  description: 'Tool',
  order: 'name',
  fields: {
    name: fields.char({ required: true }),
    dangerous: fields.boolean(),
    currency_id: fields.many2one('res.currency', { default: ({ env }) => env.company.related('currency_id') }),
    daily_price: fields.monetary(),
    weekly_price: fields.monetary({
      depends: ['daily_price'],
      compute: (tools) => {
        for (const one of tools) one.set('weekly_price', one.number('daily_price') * PAID_DAYS);
      },
      inverse: (tools) => {
        for (const one of tools) one.set('daily_price', one.number('weekly_price') / PAID_DAYS);
      },
    }),
    loan_ids: fields.one2many('workshop.loan', 'tool_id', { string: 'Loans' }),
    available: fields.boolean({
      depends: ['loan_ids.state'],
      compute: (tools) => {
        for (const one of tools)
          one.set('available', !one.related('loan_ids').filterDomain([['state', '=', 'open']]).length);
      },
      search: searchAvailable,
    }),
  },
  sqlConstraints: [
    { name: 'name', unique: ['name'], message: 'There is a tool of this name already.' },
    { name: 'price', check: 'daily_price >= 0', message: 'A price cannot be negative.' },
  ],
  methods: { quote: { params: ['days'], run: quote } },
});
