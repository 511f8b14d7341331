// What a localization module defines. Loading a chart gives a company its own copy of each template.
import { checkNoCycle, defineModel, each, type FieldSpec, fields, type ModelDefinition, proposed } from 'inlay';
import { ACCOUNT_FIELDS, ACCOUNT_TYPES } from '../ledger/account.js';
import { AMOUNT_TYPES } from '../payments/reconcile-model.js';
import { POSITION_FIELDS } from '../taxes/fiscal-position.js';
import { REPARTITION_FIELDS } from '../taxes/repartition.js';
import { TAX_FIELDS } from '../taxes/tax.js';

const account = (string: string): FieldSpec => fields.many2one('account.account.template', { string });
const tax = (string: string): FieldSpec => fields.many2one('account.tax.template', { string });
const tags = (string: string, relationTable: string): FieldSpec =>
  fields.many2many('account.account.tag', { string, relationTable });
const chartField = fields.many2one('account.chart.template', { string: 'Chart Template', onDelete: 'cascade' });

const part = defineModel({
  name: 'account.chart.part',
  description: 'Record Made by a Chart of Accounts',
  abstract: true,
  fields: {
    template_key: fields.char({ readonly: true, copy: false, help: 'Names the template that it was made from.' }),
  },
});

const chart = defineModel({
  name: 'account.chart.template',
  description: 'Chart of Accounts Template',
  order: 'name',
  fields: {
    name: fields.char({ required: true }),
    parent_id: fields.many2one('account.chart.template', { string: 'Parent Chart', onDelete: 'restrict' }),
    visible: fields.boolean({ string: 'Can Be Chosen', default: true }),
    country_id: fields.many2one('res.country', { help: 'A company of this country gets this chart.' }),
    currency_id: fields.many2one('res.currency'),
    code_digits: fields.integer({ string: 'Digits of a Code', default: 6 }),
    bank_account_code_prefix: fields.char({ string: 'Prefix of Bank Accounts' }),
    cash_account_code_prefix: fields.char({ string: 'Prefix of Cash Accounts' }),
    transfer_account_code_prefix: fields.char({ string: 'Prefix of the Transfer Account' }),
    use_anglo_saxon: fields.boolean({ string: 'Anglo-Saxon Accounting' }),
    complete_tax_set: fields.boolean({ string: 'Complete Set of Taxes', default: true }),
    spoken_languages: fields.char(),
    account_ids: fields.one2many('account.account.template', 'chart_template_id', { string: 'Accounts' }),
    tax_template_ids: fields.one2many('account.tax.template', 'chart_template_id', {
      string: 'Taxes',
      context: { active_test: false },
    }),
    property_account_receivable_id: account('Receivable Account'),
    property_account_payable_id: account('Payable Account'),
    property_account_income_categ_id: account('Income Account'),
    property_account_expense_categ_id: account('Expense Account'),
    property_account_income_id: account('Income Account of Products'),
    property_account_expense_id: account('Expense Account of Products'),
    property_stock_account_input_categ_id: account('Stock Input Account'),
    property_stock_account_output_categ_id: account('Stock Output Account'),
    property_stock_valuation_account_id: account('Stock Valuation Account'),
    income_currency_exchange_account_id: account('Exchange Gain Account'),
    expense_currency_exchange_account_id: account('Exchange Loss Account'),
    transfer_account_id: account('Transfer Account'),
  },
  constraints: [{ fields: ['parent_id'], check: (charts) => checkNoCycle(charts, 'parent_id') }],
});

const accountType = defineModel({
  name: 'account.account.type',
  description: 'Type of Account Template',
  fields: {
    name: fields.char({ required: true }),
    account_type: fields.selection(ACCOUNT_TYPES, { string: 'Type', required: true, default: 'asset_current' }),
  },
});

const accountTemplate = defineModel({
  name: 'account.account.template',
  description: 'Account Template',
  order: 'code, id',
  fields: {
    ...ACCOUNT_FIELDS,
    display_name: fields.char(
      each('display_name', ['code', 'name'], (one) => `${one.text('code')} ${one.text('name')}`),
    ),
    chart_template_id: chartField,
    user_type_id: fields.many2one('account.account.type', { string: 'Named Type' }),
    account_type: fields.selection(ACCOUNT_TYPES, {
      string: 'Type',
      ...proposed(
        'account_type',
        ['user_type_id'],
        (one) => one.related('user_type_id').get('account_type') || one.get('account_type') || 'asset_current',
      ),
    }),
    reconcile: fields.boolean({ string: 'Allow Reconciliation' }),
    tax_ids: fields.many2many('account.tax.template', { string: 'Default Taxes' }),
  },
});

const taxTemplate = defineModel({
  name: 'account.tax.template',
  description: 'Tax Template',
  order: 'sequence, id',
  fields: {
    ...TAX_FIELDS,
    chart_template_id: chartField,
    price_include: fields.boolean({ string: 'Is in the Price' }),
    account_id: account('Tax Account'),
    refund_account_id: account('Tax Account of Refunds'),
    cash_basis_transition_account_id: account('Account Until Paid'),
    tag_ids: tags('Tags', 'account_tax_template_tag_rel'),
    children_tax_ids: fields.many2many('account.tax.template', {
      string: 'Taxes in the Group',
      context: { active_test: false },
    }),
    invoice_repartition_line_ids: fields.one2many('account.tax.repartition.line.template', 'invoice_tax_id', {
      string: 'Distribution for Invoices',
    }),
    refund_repartition_line_ids: fields.one2many('account.tax.repartition.line.template', 'refund_tax_id', {
      string: 'Distribution for Refunds',
    }),
  },
});

const expressions = (string: string, relationTable: string): FieldSpec =>
  fields.many2many('account.report.expression', {
    string,
    relationTable,
    column1: 'line_id',
    column2: 'expression_id',
  });

const repartitionTemplate = defineModel({
  name: 'account.tax.repartition.line.template',
  description: 'Tax Distribution Line Template',
  order: 'sequence, id',
  fields: {
    ...REPARTITION_FIELDS,
    tag_ids: { ...tags('Tax Grids', 'account_repartition_template_tag_rel'), column1: 'line_id' },
    invoice_tax_id: { ...tax('Tax of Invoices'), onDelete: 'cascade' },
    refund_tax_id: { ...tax('Tax of Refunds'), onDelete: 'cascade' },
    account_id: account('Account'),
    plus_report_expression_ids: expressions('Adds To', 'account_repartition_template_plus_rel'),
    minus_report_expression_ids: expressions('Subtracts From', 'account_repartition_template_minus_rel'),
  },
});

const positionField = fields.many2one('account.fiscal.position.template', { required: true, onDelete: 'cascade' });

const positionTemplates = [
  defineModel({
    name: 'account.fiscal.position.template',
    description: 'Fiscal Position Template',
    fields: {
      ...POSITION_FIELDS,
      chart_template_id: chartField,
      tax_ids: fields.one2many('account.fiscal.position.tax.template', 'position_id', { string: 'Tax Mapping' }),
      account_ids: fields.one2many('account.fiscal.position.account.template', 'position_id', {
        string: 'Account Mapping',
      }),
    },
  }),
  defineModel({
    name: 'account.fiscal.position.tax.template',
    description: 'Tax Mapping Template',
    fields: { position_id: positionField, tax_src_id: tax('Tax on Product'), tax_dest_id: tax('Tax to Apply') },
  }),
  defineModel({
    name: 'account.fiscal.position.account.template',
    description: 'Account Mapping Template',
    fields: {
      position_id: positionField,
      account_src_id: account('Account on Product'),
      account_dest_id: account('Account to Use'),
    },
  }),
];

function modelLine(prefix: string, label: string): Record<string, FieldSpec> {
  return {
    [`${prefix}account_id`]: account(`${label}Account`),
    [`${prefix}label`]: fields.char({ string: `${label}Label` }),
    [`${prefix}amount_type`]: fields.selection(AMOUNT_TYPES, { string: `${label}Amount Type`, default: 'percentage' }),
    [`${prefix}amount`]: fields.float({ string: `${label}Amount`, default: 100 }),
    [`${prefix}tax_id`]: tax(`${label}Tax`),
  };
}

const reconcileTemplate = defineModel({
  name: 'account.reconcile.model.template',
  description: 'Reconciliation Model Template',
  fields: {
    name: fields.char({ required: true, translate: true }),
    sequence: fields.integer({ default: 10 }),
    chart_template_id: chartField,
    has_second_line: fields.boolean(),
    ...modelLine('', ''),
    ...modelLine('second_', 'Second '),
  },
});

export const templates: ModelDefinition[] = [
  part,
  chart,
  accountType,
  accountTemplate,
  taxTemplate,
  repartitionTemplate,
  ...positionTemplates,
  reconcileTemplate,
];
