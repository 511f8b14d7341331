import { Decimal } from 'decimal.js';
import { defineModel, each, type FieldSpec, fields, proposed, type Recordset, UserError, ValidationError } from 'inlay';
import { groupRecords } from '#internal';
import { companyField } from '../setup/company-field.js';

export const ACCOUNT_TYPES = [
  ['asset_receivable', 'Receivable'],
  ['asset_cash', 'Bank and Cash'],
  ['asset_current', 'Current Assets'],
  ['asset_non_current', 'Non-current Assets'],
  ['asset_prepayments', 'Prepayments'],
  ['asset_fixed', 'Fixed Assets'],
  ['liability_payable', 'Payable'],
  ['liability_credit_card', 'Credit Card'],
  ['liability_current', 'Current Liabilities'],
  ['liability_non_current', 'Non-current Liabilities'],
  ['equity', 'Equity'],
  ['equity_unaffected', 'Current Year Earnings'],
  ['income', 'Income'],
  ['income_other', 'Other Income'],
  ['expense', 'Expenses'],
  ['expense_depreciation', 'Depreciation'],
  ['expense_direct_cost', 'Cost of Revenue'],
  ['off_balance', 'Off-Balance Sheet'],
] as const;

const GROUPS = [
  ['asset', 'Asset'],
  ['liability', 'Liability'],
  ['equity', 'Equity'],
  ['income', 'Income'],
  ['expense', 'Expense'],
  ['off', 'Off Balance'],
] as const;

const APPLICABILITIES = [
  ['accounts', 'Accounts'],
  ['taxes', 'Taxes'],
  ['products', 'Products'],
] as const;

/** Whether it holds what customers owe, or what is owed to vendors. */
export function isPartnerAccount(one: Recordset): boolean {
  return ['asset_receivable', 'liability_payable'].includes(one.text('account_type'));
}

/** What an account and its template have in common. */
export const ACCOUNT_FIELDS: Record<string, FieldSpec> = {
  name: fields.char({ string: 'Account Name', required: true, translate: true }),
  code: fields.char({ required: true, size: 64, index: true }),
  note: fields.text({ string: 'Internal Notes' }),
  currency_id: fields.many2one('res.currency', { string: 'Account Currency', help: 'Its items must be in it.' }),
  group_id: fields.many2one('account.group'),
  tag_ids: fields.many2many('account.account.tag', { string: 'Tags', domain: "[('applicability', '=', 'accounts')]" }),
};

function checkAccounts(accounts: Recordset): void {
  for (const one of accounts) {
    const code = one.text('code');
    if (!/^[\w.-]+$/.test(code)) {
      throw new ValidationError(`The account code "${code}" may hold only letters, digits, dots and dashes.`, {
        field: 'code',
      });
    }
    if (isPartnerAccount(one) && !one.flag('reconcile')) {
      throw new ValidationError(`The account ${code} is receivable or payable, so it must allow reconciliation.`, {
        field: 'reconcile',
      });
    }
  }
}

function checkItemsStay(accounts: Recordset): void {
  for (const one of accounts) {
    const elsewhere = [
      ['account_id', '=', one.id],
      ['company_id', '!=', one.related('company_id').id],
    ];
    if (!one.env.model('account.move.line').count(elsewhere, 1)) continue;
    throw new ValidationError(
      `The account ${one.text('code')} has journal items, so it cannot move to another company.`,
    );
  }
}

function balanceOf(one: Recordset): number {
  const domain = [
    ['account_id', '=', one.id],
    ['parent_state', '=', 'posted'],
  ];
  const [row] = groupRecords(one.env.model('account.move.line'), domain, [], ['balance:sum']).rows;
  return new Decimal(String(row?.[0] || 0)).toNumber();
}

function freeCode(one: Recordset): string {
  const taken = new Set(
    one
      .sudo()
      .search([['code', '=like', `${one.text('code')}.%`]])
      .map((other) => other.text('code')),
  );
  let number = 1;
  while (taken.has(`${one.text('code')}.${number}`)) number += 1;
  return `${one.text('code')}.${number}`;
}

export const account = defineModel({
  name: 'account.account',
  description: 'Account',
  mixins: ['account.chart.part'],
  order: 'code, id',
  searchNames: ['code', 'name'],
  fields: {
    ...ACCOUNT_FIELDS,
    display_name: fields.char(
      each('display_name', ['code', 'name'], (one) => `${one.text('code')} ${one.text('name')}`),
    ),
    account_type: fields.selection(ACCOUNT_TYPES, { string: 'Type', required: true, default: 'asset_current' }),
    internal_group: fields.selection(GROUPS, {
      store: true,
      ...each('internal_group', ['account_type'], (one) => one.text('account_type').replace(/_.*/, '')),
    }),
    reconcile: fields.boolean({
      string: 'Allow Reconciliation',
      ...proposed('reconcile', ['account_type'], (one) => isPartnerAccount(one) || one.flag('reconcile')),
    }),
    deprecated: fields.boolean({ help: 'Nothing more can be posted to it.' }),
    tax_ids: fields.many2many('account.tax', { string: 'Default Taxes' }),
    company_id: companyField,
    company_ids: fields.many2many('res.company', {
      string: 'Companies',
      ...each('company_ids', ['company_id'], (one) => one.related('company_id')),
      search: (_, operator, value) => [['company_id', operator, value]],
      inverse: (accounts) => {
        for (const one of accounts) {
          if (one.related('company_ids').length !== 1)
            throw new UserError('An account belongs to exactly one company.');
          one.set('company_id', one.related('company_ids'));
        }
      },
    }),
    company_currency_id: fields.many2one('res.currency', { related: 'company_id.currency_id' }),
    current_balance: fields.monetary({
      string: 'Balance',
      currencyField: 'company_currency_id',
      ...each('current_balance', [], balanceOf),
    }),
  },
  constraints: [
    { fields: ['code', 'account_type', 'reconcile'], check: checkAccounts },
    { fields: ['company_id'], check: checkItemsStay },
  ],
  sqlConstraints: [
    {
      name: 'code_company_uniq',
      unique: ['code', 'company_id'],
      message: 'Another account of the company has this code.',
    },
  ],
  copyValues: (one, overrides, next) =>
    next(one, { code: freeCode(one), name: `${one.text('name')} (copy)`, ...overrides }),
});

export const accountTag = defineModel({
  name: 'account.account.tag',
  description: 'Account Tag',
  fields: {
    name: fields.char({ string: 'Tag Name', required: true, translate: true }),
    applicability: fields.selection(APPLICABILITIES, { required: true, default: 'accounts' }),
    color: fields.integer({ string: 'Color Index' }),
    active: fields.boolean({ default: true }),
    tax_negate: fields.boolean({ string: 'Negate Tax Balance' }),
    country_id: fields.many2one('res.country'),
  },
});

export const accountGroup = defineModel({
  name: 'account.group',
  description: 'Account Group',
  order: 'code_prefix_start, id',
  fields: {
    name: fields.char({ required: true, translate: true }),
    code_prefix_start: fields.char(),
    code_prefix_end: fields.char(),
    parent_id: fields.many2one('account.group', { onDelete: 'cascade' }),
  },
});
