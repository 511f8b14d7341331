import { InlayError, type Recordset, savepoint, type Values } from 'inlay';
import { MONEY_JOURNALS, moneyAccount } from '../ledger/journal.js';
import { Instances } from './instances.js';
import { makeParts } from './parts.js';

/** The company's default accounts, with the fields of a chart that may name each. */
const DEFAULTS: Record<string, string[]> = {
  receivable_account_id: ['property_account_receivable_id'],
  payable_account_id: ['property_account_payable_id'],
  income_account_id: ['property_account_income_id', 'property_account_income_categ_id'],
  expense_account_id: ['property_account_expense_id', 'property_account_expense_categ_id'],
  income_currency_exchange_account_id: ['income_currency_exchange_account_id'],
  expense_currency_exchange_account_id: ['expense_currency_exchange_account_id'],
  transfer_account_id: ['transfer_account_id'],
};

/** Where a chart names no default, its first account of this type serves. */
const TYPES: Record<string, string> = {
  receivable_account_id: 'asset_receivable',
  payable_account_id: 'liability_payable',
  income_account_id: 'income',
  expense_account_id: 'expense',
};

const JOURNALS = [
  { key: 'sale', name: 'Customer Invoices', code: 'INV', type: 'sale', sequence: 5, account: 'income_account_id' },
  { key: 'purchase', name: 'Vendor Bills', code: 'BILL', type: 'purchase', sequence: 6, account: 'expense_account_id' },
  { key: 'bank', name: 'Bank', code: 'BNK1', type: 'bank', sequence: 7 },
  { key: 'cash', name: 'Cash', code: 'CSH1', type: 'cash', sequence: 8 },
  { key: 'general', name: 'Miscellaneous Operations', code: 'MISC', type: 'general', sequence: 9 },
  {
    key: 'exch',
    name: 'Exchange Difference',
    code: 'EXCH',
    type: 'general',
    sequence: 20,
    setting: 'currency_exchange_journal_id',
  },
  {
    key: 'caba',
    name: 'Cash Basis Taxes',
    code: 'CABA',
    type: 'general',
    sequence: 21,
    setting: 'tax_cash_basis_journal_id',
  },
];

function lineage(chart: Recordset): Recordset {
  return chart.length ? chart.union(lineage(chart.related('parent_id'))) : chart;
}

function defaults(made: Instances): Values {
  const accounts = Object.entries(DEFAULTS).map(([name, sources]) => {
    const named = [...made.charts].flatMap((chart) => sources.flatMap((source) => made.ids(chart, source)));
    const typical = made
      .templates('account.account')
      .filter((one) => one.text('account_type') === TYPES[name])
      .at(0);
    return [name, named[0] ?? (typical.length > 0 && made.find(typical).id)];
  });
  const taxes = ['sale', 'purchase'].map((use) => {
    const first = made.templates('account.tax').filter((one) => one.flag('active') && one.text('type_tax_use') === use);
    const [template] = [...first].sort((one, other) => one.number('sequence') - other.number('sequence'));
    return [`account_${use}_tax_id`, template ? made.find(template).id : false];
  });
  return Object.fromEntries([...accounts, ...taxes]);
}

function makeJournals(made: Instances): void {
  const { company } = made;
  for (const { key, account, setting, ...values } of JOURNALS) {
    const known = made
      .search('account.journal', 'template_key', key)
      .union(made.search('account.journal', 'code', values.code))
      .at(0);
    const journal = known.length ? known : known.create({ ...values, company_id: company.id, template_key: key });
    made.name(journal, key);
    if (setting) company.write({ [setting]: journal });
    if (account) journal.write({ default_account_id: company.related(account) });
    if (!MONEY_JOURNALS.includes(values.type)) continue;
    if (!journal.related('default_account_id').length) journal.write({ default_account_id: moneyAccount(journal) });
    if (journal.text('template_key')) journal.related('default_account_id').write({ template_key: key });
  }
}

/** Deletes what an earlier chart made. What something still needs is put out of use instead. */
function retire(company: Recordset, model: string, outOfUse: Values): void {
  const all = company.env.model(model).withContext({ active_test: false });
  for (const record of all.search([
    ['company_id', '=', company.id],
    ['template_key', '!=', false],
  ])) {
    try {
      savepoint(company.env, () => record.unlink());
    } catch (error) {
      if (!(error instanceof InlayError) || error.name !== 'ValidationError') throw error;
      record.write({ ...outOfUse, template_key: false });
    }
  }
}

/** Gives a function that moves the products from the company's present default taxes to those that it has by then. */
function followDefaultTaxes(company: Recordset): () => void {
  const products = company.env.model('product.template').withContext({ active_test: false });
  const moves = Object.entries({ taxes_id: 'account_sale_tax_id', supplier_taxes_id: 'account_purchase_tax_id' }).map(
    ([field, setting]) => {
      const old = company.related(setting).id;
      const users = products.search([[field, 'in', old ? [old] : []]]);
      return (): void => users.write({ [field]: [[3, old], ...company.related(setting).ids.map((id) => [4, id])] });
    },
  );
  return () => {
    for (const move of moves) move();
  };
}

/** Loading the company's own chart again only adds what it lacks. Another chart replaces it. */
export function loadChart(chart: Recordset, given: Recordset): void {
  const env = given.env.sudo().replaceContext({ tracking_disable: true, allowed_company_ids: given.ids });
  const company = given.withEnv(env);
  const made = new Instances(company, lineage(chart.withEnv(env)));
  if (company.related('chart_template_id').id === chart.id) {
    makeParts(made);
    return;
  }
  const moveProducts = followDefaultTaxes(company);
  for (const model of ['account.reconcile.model', 'account.fiscal.position', 'account.tax'])
    retire(company, model, { active: false });
  retire(company, 'account.account', { deprecated: true });
  makeParts(made);
  const currency = made.charts.related('currency_id').at(0);
  company.write({ ...defaults(made), chart_template_id: chart.id, ...(currency.length && { currency_id: currency }) });
  makeJournals(made);
  moveProducts();
  env.invalidate();
}
