import { Decimal } from 'decimal.js';
import { dayOf, defineModel, each, fields, type Recordset, ValidationError } from 'inlay';

/** The last rate on or before a day, the company's own before a shared one; else the first that is known; else 1. */
function rateOn(currency: Recordset, company: Recordset, day: string): number {
  const rates = currency.env.sudo().model('res.currency.rate');
  const scope = [
    ['currency_id', '=', currency.id],
    ['company_id', 'in', [false, company.sudo().related('root_id').id]],
  ];
  const known = rates.search([...scope, ['name', '<=', day]], { order: 'company_id, name desc', limit: 1 });
  return known.number('rate') || rates.search(scope, { order: 'company_id, name', limit: 1 }).number('rate') || 1;
}

export function conversionRate(from: Recordset, to: Recordset, company: Recordset, day: string): Decimal {
  if (from.id === to.id) return new Decimal(1);
  return new Decimal(rateOn(to, company, day)).dividedBy(rateOn(from, company, day));
}

/** The rate of the company's own currency, which `company_rate` is relative to. */
function baseRate(rate: Recordset): number {
  const own = rate.related('company_id');
  const company = (own.length ? own : rate.env.company).sudo();
  return rateOn(company.related('currency_id'), company, dayOf(rate.env, rate.get('name')));
}

function setRate(name: string, toCompanyRate: (value: number) => number): (rates: Recordset) => void {
  return (rates) => {
    for (const rate of rates) {
      const value = rate.number(name);
      if (value <= 0 && rate.id > 0) throw new ValidationError('A rate must be greater than 0.', { field: name });
      if (value > 0) rate.set('rate', toCompanyRate(value) * baseRate(rate));
    }
  };
}

const fromCompanyRate = setRate('company_rate', (value) => value);
const fromInverseRate = setRate('inverse_company_rate', (value) => 1 / value);
const INPUTS = ['rate', 'name', 'company_id'];

export const currencyRate = defineModel({
  name: 'res.currency.rate',
  description: 'Currency Rate',
  order: 'name desc, id',
  fields: {
    name: fields.date({ string: 'Date', required: true, index: true, default: ({ env }) => dayOf(env) }),
    rate: fields.float({ string: 'Technical Rate', default: 1, aggregator: 'avg' }),
    company_rate: fields.float({
      help: "Units of the currency for one unit of the company's.",
      ...each('company_rate', INPUTS, (rate) => rate.number('rate') / baseRate(rate)),
      inverse: fromCompanyRate,
    }),
    inverse_company_rate: fields.float({
      help: "Units of the company's currency for one unit of this one.",
      ...each('inverse_company_rate', INPUTS, (rate) => baseRate(rate) / (rate.number('rate') || 1)),
      inverse: fromInverseRate,
    }),
    currency_id: fields.many2one('res.currency', { required: true, onDelete: 'cascade' }),
    company_id: fields.many2one('res.company', { default: ({ env }) => env.company.sudo().related('root_id') }),
  },
  sqlConstraints: [
    {
      name: 'unique_name_per_day',
      unique: ['name', 'currency_id', 'company_id'],
      message: 'A currency can have only one rate a day.',
    },
    { name: 'currency_rate_check', check: 'rate > 0', message: 'A rate must be greater than 0.' },
  ],
  onchanges: [
    { fields: ['company_rate'], run: fromCompanyRate },
    { fields: ['inverse_company_rate'], run: fromInverseRate },
  ],
});
