import {
  type Domain,
  defineModel,
  each,
  type FieldSpec,
  fields,
  type Recordset,
  truthy,
  ValidationError,
  type Value,
} from 'inlay';
import { companyField } from '../setup/company-field.js';
import { computeAll } from './compute-all.js';
import { checkRepartition, completeRepartition, repartitionLists } from './repartition.js';

const USES = [
  ['sale', 'Sales'],
  ['purchase', 'Purchases'],
  ['none', 'Only in a group'],
] as const;

const KINDS = [
  ['percent', 'Percentage'],
  ['fixed', 'Fixed amount per unit'],
  ['division', 'Percentage of the total'],
  ['group', 'Group of taxes'],
] as const;

const SCOPES = [
  ['service', 'Services'],
  ['consu', 'Goods'],
] as const;

const EXIGIBILITIES = [
  ['on_invoice', 'When invoiced'],
  ['on_payment', 'When paid'],
] as const;

export const INCLUSIONS = [
  ['tax_included', 'Tax Included'],
  ['tax_excluded', 'Tax Excluded'],
] as const;

/** What a tax and its template have in common. */
export const TAX_FIELDS: Record<string, FieldSpec> = {
  name: fields.char({ string: 'Tax Name', required: true, translate: true }),
  description: fields.char({ translate: true }),
  invoice_label: fields.char({ string: 'Label on Invoices', translate: true }),
  active: fields.boolean({ default: true }),
  sequence: fields.integer({ default: 1, help: 'Taxes apply in this order.' }),
  type_tax_use: fields.selection(USES, { string: 'Tax Type', required: true, default: 'sale' }),
  tax_scope: fields.selection(SCOPES),
  amount_type: fields.selection(KINDS, { string: 'Tax Computation', required: true, default: 'percent' }),
  amount: fields.float({ digits: [16, 4], default: 0 }),
  price_include_override: fields.selection(INCLUSIONS, {
    string: 'Included in Price',
    help: "When empty, the company's setting decides.",
  }),
  include_base_amount: fields.boolean({ string: 'Raises the Base of Later Taxes' }),
  is_base_affected: fields.boolean({ string: 'Base Raised by Earlier Taxes', default: true }),
  analytic: fields.boolean({ string: 'Include in Analytic Cost' }),
  tax_exigibility: fields.selection(EXIGIBILITIES, { string: 'Tax Is Due', default: 'on_invoice' }),
  tax_group_id: fields.many2one('account.tax.group', { onDelete: 'restrict' }),
  country_id: fields.many2one('res.country'),
};

function isIncluded(one: Recordset): boolean {
  const choice = one.text('price_include_override') || one.sudo().related('company_id').text('account_price_include');
  return choice === 'tax_included';
}

function setIncluded(taxes: Recordset): void {
  for (const one of taxes)
    one.set('price_include_override', one.flag('price_include') ? 'tax_included' : 'tax_excluded');
}

function searchIncluded(_: Recordset, operator: string, value: Value): Domain {
  const byCompany = [
    '&',
    ['price_include_override', '=', false],
    ['company_id.account_price_include', '=', 'tax_included'],
  ];
  const included = ['|', ['price_include_override', '=', 'tax_included'], ...byCompany];
  return truthy(value) === (operator === '=') ? included : ['!', ...included];
}

function checkChildren(taxes: Recordset): void {
  const isGroup = (one: Recordset): boolean => one.text('amount_type') === 'group';
  const parents = taxes.withContext({ active_test: false }).search([['children_tax_ids', 'in', taxes.ids]]);
  const nesting = taxes.union(parents).filter((one) => one.related('children_tax_ids').filter(isGroup).length);
  if (!nesting.length) return;
  const message = `The group of taxes ${nesting.at(0).text('name')} cannot hold another group.`;
  throw new ValidationError(message, { field: 'children_tax_ids' });
}

function checkTransition(taxes: Recordset): void {
  for (const one of taxes.filter((tax) => tax.text('tax_exigibility') === 'on_payment')) {
    if (one.text('amount_type') === 'group' || one.related('cash_basis_transition_account_id').length) continue;
    const message = `The tax ${one.text('name')} is due when paid, so it needs an account to wait on until then.`;
    throw new ValidationError(message, { field: 'cash_basis_transition_account_id' });
  }
}

export const tax = defineModel({
  name: 'account.tax',
  description: 'Tax',
  mixins: ['account.chart.part'],
  order: 'sequence, id',
  searchNames: ['name', 'description', 'invoice_label'],
  fields: {
    ...TAX_FIELDS,
    ...repartitionLists,
    company_id: companyField,
    price_include: fields.boolean({
      string: 'Is in the Price',
      ...each('price_include', ['price_include_override', 'company_id.account_price_include'], isIncluded),
      inverse: setIncluded,
      search: searchIncluded,
    }),
    children_tax_ids: fields.many2many('account.tax', {
      string: 'Taxes in the Group',
      relationTable: 'account_tax_filiation_rel',
      column1: 'parent_tax',
      column2: 'child_tax',
      context: { active_test: false },
    }),
    cash_basis_transition_account_id: fields.many2one('account.account', {
      string: 'Account Until Paid',
      onDelete: 'restrict',
    }),
  },
  constraints: [
    { fields: ['children_tax_ids', 'amount_type'], check: checkChildren },
    { fields: ['tax_exigibility', 'cash_basis_transition_account_id'], check: checkTransition },
  ],
  create: (model, list, next) => {
    const taxes = next(model, list);
    completeRepartition(taxes.sudo());
    checkRepartition(taxes.sudo());
    return taxes;
  },
  write: (taxes, values, next) => {
    next(taxes, values);
    if (Object.keys(repartitionLists).some((name) => name in values)) checkRepartition(taxes.sudo());
  },
  copyValues: (one, overrides, next) => next(one, { name: `${one.text('name')} (copy)`, ...overrides }),
  methods: {
    compute_all: {
      params: ['price_unit', 'currency?', 'quantity?', 'product?', 'partner?', 'is_refund?', 'handle_price_include?'],
      run: computeAll,
    },
  },
});

export const taxGroup = defineModel({
  name: 'account.tax.group',
  description: 'Tax Group',
  order: 'sequence, id',
  fields: {
    name: fields.char({ required: true, translate: true }),
    sequence: fields.integer({ default: 10 }),
    country_id: fields.many2one('res.country'),
    company_id: fields.many2one('res.company', { help: 'When empty, every company may use it.' }),
  },
});
