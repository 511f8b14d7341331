import { defineModel, type FieldSpec, fields, type Recordset, truthy, UserError, type Values } from 'inlay';
import { hasEntries, loadChartOfCountry } from '../charts/choice.js';
import { INCLUSIONS } from '../taxes/tax.js';

const ROUNDINGS = [
  ['round_per_line', 'On each line'],
  ['round_globally', 'Once for the document'],
] as const;

const PERIODS = [
  ['monthly', 'Monthly'],
  ['2_months', 'Every 2 months'],
  ['trimester', 'Quarterly'],
  ['4_months', 'Every 4 months'],
  ['semester', 'Every 6 months'],
  ['year', 'Yearly'],
] as const;

const MONTHS = 'January February March April May June July August September October November December'
  .split(' ')
  .map((name, index) => [String(index + 1), name] as const);

const account = (string: string): FieldSpec => fields.many2one('account.account', { string });

/** The fields of the company that its settings page edits. */
const SETTINGS: Record<string, FieldSpec> = {
  tax_calculation_rounding_method: fields.selection(ROUNDINGS, { string: 'Tax Rounding', default: 'round_per_line' }),
  account_price_include: fields.selection(INCLUSIONS, { string: 'Prices', default: 'tax_excluded' }),
  account_tax_periodicity: fields.selection(PERIODS, { string: 'Tax Period', default: 'monthly' }),
  account_sale_tax_id: fields.many2one('account.tax', { string: 'Default Sales Tax' }),
  account_purchase_tax_id: fields.many2one('account.tax', { string: 'Default Purchase Tax' }),
  fiscalyear_last_day: fields.integer({ string: 'Last Day of the Fiscal Year', default: 31 }),
  fiscalyear_last_month: fields.selection(MONTHS, { string: 'Last Month of the Fiscal Year', default: '12' }),
  fiscalyear_lock_date: fields.date({ string: 'Lock Date', help: 'No entry of this day or earlier can change.' }),
  tax_lock_date: fields.date({ help: 'No entry with taxes of this day or earlier can change.' }),
  receivable_account_id: account('Receivable Account'),
  payable_account_id: account('Payable Account'),
  income_account_id: account('Income Account'),
  expense_account_id: account('Expense Account'),
  income_currency_exchange_account_id: account('Exchange Gain Account'),
  expense_currency_exchange_account_id: account('Exchange Loss Account'),
  transfer_account_id: account('Transfer Account'),
  currency_exchange_journal_id: fields.many2one('account.journal', { string: 'Exchange Difference Journal' }),
  tax_cash_basis_journal_id: fields.many2one('account.journal', { string: 'Cash Basis Journal' }),
  invoice_terms: fields.html({ string: 'Terms and Conditions' }),
};

/** Booked amounts are in the company's currency, and would silently change their meaning. */
function checkCurrencyStays(companies: Recordset, values: Values): void {
  const id = companies.model.field('currency_id').toCell(values.currency_id ?? null, companies.env);
  const booked = companies
    .sudo()
    .filter((one) => one.related('currency_id').id !== id && hasEntries(one))
    .at(0);
  if (booked.length) throw new UserError(`${booked.text('name')} has journal entries, so its currency cannot change.`);
}

export const company = defineModel({
  name: 'res.company',
  fields: {
    ...SETTINGS,
    chart_template_id: fields.many2one('account.chart.template', { string: 'Chart of Accounts', readonly: true }),
  },
  sqlConstraints: [
    {
      name: 'fiscalyear_last_day_range',
      check: 'fiscalyear_last_day BETWEEN 1 AND 31',
      message: 'The last day of the fiscal year is from 1 to 31.',
    },
  ],
  create: (model, list, next) => {
    const companies = next(model, list);
    for (const one of companies.sudo()) loadChartOfCountry(one);
    return companies;
  },
  write: (companies, values, next) => {
    if ('currency_id' in values) checkCurrencyStays(companies, values);
    next(companies, values);
    if (truthy(values.country_id)) for (const one of companies.sudo()) loadChartOfCountry(one);
  },
});

function mirror([name, { default: _, ...spec }]: [string, FieldSpec]): [string, FieldSpec] {
  return [name, { ...spec, related: `company_id.${name}`, readonly: false }];
}

export const settings = defineModel({
  name: 'res.config.settings',
  fields: {
    ...Object.fromEntries(Object.entries(SETTINGS).map(mirror)),
    chart_template_id: fields.many2one('account.chart.template', { related: 'company_id.chart_template_id' }),
  },
});
