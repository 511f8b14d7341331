import { defineModel, fields, type Recordset, truthy, UserError, type Values } from 'inlay';
import { checkCompany, companyField } from '../setup/company-field.js';

const TYPES = [
  ['sale', 'Sales'],
  ['purchase', 'Purchase'],
  ['cash', 'Cash'],
  ['bank', 'Bank'],
  ['credit', 'Credit Card'],
  ['general', 'Miscellaneous'],
] as const;

export const MONEY_JOURNALS = ['bank', 'cash', 'credit'];

export function firstJournal(company: Recordset, types: readonly string[]): Recordset {
  const domain = [
    ['company_id', '=', company.id],
    ['type', 'in', types],
  ];
  return company.env.sudo().model('account.journal').search(domain, { limit: 1 });
}

/** A new account for a bank or a till, with the first free code under the chart's prefix. */
export function moneyAccount(journal: Recordset): Recordset {
  const company = journal.related('company_id');
  const chart = company.related('chart_template_id');
  const prefix = chart.text(journal.text('type') === 'cash' ? 'cash_account_code_prefix' : 'bank_account_code_prefix');
  const accounts = journal.env.model('account.account');
  const codeOf = (number: number): string =>
    prefix + String(number).padStart((chart.number('code_digits') || 6) - prefix.length, '0');
  let number = 1;
  while (
    accounts.count([
      ['company_id', '=', company.id],
      ['code', '=', codeOf(number)],
    ])
  )
    number += 1;
  return accounts.create({
    name: journal.text('name'),
    code: codeOf(number),
    account_type: journal.text('type') === 'credit' ? 'liability_credit_card' : 'asset_cash',
    company_id: company.id,
  });
}

/** What posted entries rely on stays as it is. */
function checkChange(journals: Recordset, values: Values): void {
  const loosened = 'restrict_mode_hash_table' in values && !truthy(values.restrict_mode_hash_table);
  const secured = journals.sudo().filter((one) => loosened && one.flag('restrict_mode_hash_table'));
  const domain = [
    ['journal_id', 'in', secured.ids],
    ['state', '=', 'posted'],
  ];
  if (secured.length && secured.env.model('account.move').count(domain, 1)) {
    throw new UserError('A journal with irrevocable entries stays irrevocable.');
  }
}

export const journal = defineModel({
  name: 'account.journal',
  description: 'Journal',
  mixins: ['account.chart.part'],
  order: 'sequence, type, code',
  searchNames: ['name', 'code'],
  fields: {
    name: fields.char({ string: 'Journal Name', required: true, translate: true }),
    code: fields.char({
      string: 'Short Code',
      required: true,
      size: 5,
      help: 'The numbers of its entries start with it.',
    }),
    type: fields.selection(TYPES, { required: true }),
    active: fields.boolean({ default: true }),
    sequence: fields.integer({ default: 10 }),
    color: fields.integer({ string: 'Color Index' }),
    company_id: companyField,
    currency_id: fields.many2one('res.currency', { help: "When empty, it is the company's." }),
    default_account_id: fields.many2one('account.account', { copy: false }),
    bank_account_id: fields.many2one('res.partner.bank', { copy: false }),
    refund_sequence: fields.boolean({ string: 'Number Credit Notes Apart', default: true }),
    restrict_mode_hash_table: fields.boolean({
      string: 'Irrevocable Entries',
      help: 'A posted entry can never be reset to draft; it can only be reversed.',
    }),
  },
  sqlConstraints: [
    {
      name: 'code_company_uniq',
      unique: ['code', 'company_id'],
      message: 'Another journal of the company has this code.',
    },
  ],
  constraints: [
    {
      fields: ['company_id', 'default_account_id'],
      check: (journals) => {
        for (const one of journals) checkCompany(one.related('company_id'), one.related('default_account_id'));
      },
    },
  ],
  create: (model, list, next) => {
    const journals = next(model, list);
    for (const one of journals.withEnv(journals.env.sudo().replaceContext({}))) {
      const lacking = MONEY_JOURNALS.includes(one.text('type')) && !one.related('default_account_id').length;
      if (lacking) one.write({ default_account_id: moneyAccount(one) });
    }
    return journals;
  },
  write: (journals, values, next) => {
    checkChange(journals, values);
    next(journals, values);
  },
});
