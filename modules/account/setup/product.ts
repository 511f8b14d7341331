import { defineModel, type FieldSpec, fields, type Recordset } from 'inlay';
import { perCompany } from './properties.js';

function categoryAccount(name: string, string: string, companyField: string): FieldSpec {
  return perCompany(name, 'account.account', { string }, (one) =>
    one.related('parent_id').length ? one.related('parent_id').related(name) : one.env.company.related(companyField),
  );
}

export const productCategory = defineModel({
  name: 'product.category',
  fields: {
    property_account_income_categ_id: categoryAccount(
      'property_account_income_categ_id',
      'Income Account',
      'income_account_id',
    ),
    property_account_expense_categ_id: categoryAccount(
      'property_account_expense_categ_id',
      'Expense Account',
      'expense_account_id',
    ),
  },
});

function taxes(string: string, use: string, relationTable: string): FieldSpec {
  return fields.many2many('account.tax', {
    string,
    relationTable,
    column1: 'prod_id',
    column2: 'tax_id',
    domain: `[('type_tax_use', '=', '${use}')]`,
    default: ({ env }) => env.companies.sudo().related(`account_${use}_tax_id`),
  });
}

const help = "When empty, that of the product's category is used.";

export const product = defineModel({
  name: 'product.template',
  fields: {
    taxes_id: taxes('Sales Taxes', 'sale', 'product_taxes_rel'),
    supplier_taxes_id: taxes('Purchase Taxes', 'purchase', 'product_supplier_taxes_rel'),
    property_account_income_id: perCompany('property_account_income_id', 'account.account', {
      string: 'Income Account',
      help,
    }),
    property_account_expense_id: perCompany('property_account_expense_id', 'account.account', {
      string: 'Expense Account',
      help,
    }),
  },
});

export function accountOf(one: Recordset, side: 'income' | 'expense'): Recordset {
  const own = one.related(`property_account_${side}_id`);
  return own.length ? own : one.related(`categ_id.property_account_${side}_categ_id`);
}
