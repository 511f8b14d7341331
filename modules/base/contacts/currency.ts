import { Decimal } from 'decimal.js';
import {
  asNumber,
  asRecords,
  dayOf,
  defineModel,
  each,
  fields,
  float,
  type Recordset,
  roundToStep,
  truthy,
  UserError,
  type Value,
  type Values,
} from 'inlay';
import { loadCurrencies } from '../data/currencies.js';
import { conversionRate } from './currency-rate.js';
import { formatNumber, languageOf } from './language.js';

const POSITIONS = [
  ['after', 'After Amount'],
  ['before', 'Before Amount'],
] as const;

function round(one: Recordset, amount: Value | undefined): number {
  return roundToStep(asNumber(amount, 'The amount'), one.ensureOne().sudo().number('rounding'));
}

function decimalPlaces(one: Recordset): number {
  const rounding = one.number('rounding');
  return rounding > 0 && rounding < 1 ? new Decimal(rounding).decimalPlaces() : 0;
}

function format(one: Recordset, args: Values): string {
  const amount = formatNumber(languageOf(one.env), round(one, args.amount), one.number('decimal_places'));
  const parts = [amount.replaceAll(' ', '\u00a0').replace('-', '-\ufeff'), one.text('symbol')];
  return (one.text('position') === 'before' ? parts.reverse() : parts).join('\u00a0');
}

/** The rate between two currencies for the `company` and `date` of a call. */
function rateFor(from: Recordset, to: Recordset, args: Values): Decimal {
  const company = truthy(args.company) ? asRecords(args.company, 'company') : from.env.company;
  return conversionRate(from, to, company, dayOf(from.env, args.date));
}

function convert(self: Recordset, args: Values): Value {
  const given = asRecords(args.to_currency, 'to_currency');
  const [from, to] = [self.length ? self : given, given.length ? given : self];
  const amount = rateFor(from, to, args).times(asNumber(args.from_amount || 0, 'The amount'));
  return float(truthy(args.round ?? true) ? round(to, amount.toNumber()) : amount.toNumber());
}

function currentRate(one: Recordset): number {
  return rateFor(one.env.company.sudo().related('currency_id'), one, { date: one.env.context.date }).toNumber();
}

function checkUnused(currencies: Recordset): void {
  const companies = currencies.env.sudo().model('res.company');
  const user = companies.search([['currency_id', 'in', currencies.ids]], { limit: 1 });
  if (user.length) throw new UserError(`The currency of the company ${user.text('name')} cannot be archived.`);
}

export const currency = defineModel({
  name: 'res.currency',
  description: 'Currency',
  order: 'active desc, name',
  searchNames: ['name', 'full_name'],
  fields: {
    name: fields.char({ string: 'Currency', required: true, size: 3 }),
    full_name: fields.char({ string: 'Name' }),
    symbol: fields.char({ required: true }),
    position: fields.selection(POSITIONS, { string: 'Symbol Position', default: 'after' }),
    rounding: fields.float({ string: 'Rounding Factor', digits: [12, 6], default: 0.01 }),
    decimal_places: fields.integer({ store: true, ...each('decimal_places', ['rounding'], decimalPlaces) }),
    currency_unit_label: fields.char({ string: 'Currency Unit', translate: true }),
    currency_subunit_label: fields.char({ string: 'Currency Subunit', translate: true }),
    active: fields.boolean({ default: true }),
    rate_ids: fields.one2many('res.currency.rate', 'currency_id', { string: 'Rates' }),
    rate: fields.float({
      string: 'Current Rate',
      help: "Its units for one unit of the company's currency.",
      ...each('rate', ['rate_ids.rate', 'rate_ids.name'], currentRate),
      dependsContext: ['date'],
    }),
    inverse_rate: fields.float({
      ...each('inverse_rate', ['rate'], (one) => 1 / one.number('rate')),
      dependsContext: ['date'],
    }),
    date: fields.date(each('date', ['rate_ids.name'], (one) => one.related('rate_ids').at(0).get('name'))),
  },
  sqlConstraints: [
    { name: 'unique_name', unique: ['name'], message: 'There is a currency with this code already.' },
    { name: 'rounding_gt_zero', check: 'rounding > 0', message: 'The rounding factor must be greater than 0.' },
  ],
  write: (currencies, values, next) => {
    next(currencies, values);
    if (values.active !== undefined && !truthy(values.active)) checkUnused(currencies);
  },
  methods: {
    round: { params: ['amount'], run: (one, args) => float(round(one, args.amount)) },
    is_zero: { params: ['amount'], run: (one, args) => round(one, args.amount) === 0 },
    compare_amounts: {
      params: ['amount1', 'amount2'],
      run: (one, args) => Math.sign(round(one, args.amount1) - round(one, args.amount2)),
    },
    format: { params: ['amount'], run: format },
    _convert: { params: ['from_amount', 'to_currency', 'company?', 'date?', 'round?'], run: convert },
    _get_conversion_rate: {
      params: ['from_currency', 'to_currency', 'company?', 'date?'],
      model: true,
      run: (_, args) => {
        const [from, to] = [asRecords(args.from_currency, 'from_currency'), asRecords(args.to_currency, 'to_currency')];
        return float(rateFor(from, to, args).toNumber());
      },
    },
    _load_standard: { model: true, run: loadCurrencies },
  },
});
