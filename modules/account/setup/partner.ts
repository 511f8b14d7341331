import { Decimal } from 'decimal.js';
import { type Domain, defineModel, each, type FieldSpec, fields, type Recordset, type Values } from 'inlay';
import { groupRecords } from '#internal';
import { plain } from '../money.js';
import { perCompany } from './properties.js';

const ACCOUNTANTS = ['account.group_account_invoice', 'account.group_account_readonly'];

/** A contact person has the values of their company; `companyField` names the default of ours. */
function commercial(name: string, relation: string, string: string, companyField?: string, domain?: string): FieldSpec {
  return perCompany(name, relation, { string, domain }, (one) => {
    const head = one.related('commercial_partner_id');
    if (one.related('parent_id').length && head.id !== one.id) return head.related(name);
    return companyField ? one.env.company.related(companyField) : one.env.model(relation);
  });
}

function total(one: Recordset, model: string, field: string, domain: Domain): Decimal {
  const scope = [['partner_id', 'child_of', one.id], ['company_id', '=', one.env.company.id], ...domain];
  const [row] = one.id > 0 ? groupRecords(one.env.model(model), scope, [], [`${field}:sum`]).rows : [];
  return new Decimal(String(row?.[0] || 0));
}

function outstanding(name: string, string: string, type: string, sign: number): FieldSpec {
  const domain = [
    ['parent_state', '=', 'posted'],
    ['account_id.account_type', '=', type],
  ];
  const value = (one: Recordset): number =>
    plain(total(one, 'account.move.line', 'amount_residual', domain).times(sign));
  return fields.monetary({ string, groups: ACCOUNTANTS, ...each(name, [], value) });
}

const CUSTOMER_DOCUMENTS = ['move_type', 'in', ['out_invoice', 'out_refund']];

function invoiced(one: Recordset): number {
  return plain(total(one, 'account.move', 'amount_untaxed_signed', [['state', '=', 'posted'], CUSTOMER_DOCUMENTS]));
}

function viewInvoices(one: Recordset): Values {
  return {
    type: 'ir.actions.act_window',
    name: 'Invoices',
    res_model: 'account.move',
    view_mode: 'list,form',
    views: [
      [one.env.ref('account.view_invoice_tree').id, 'list'],
      [false, 'form'],
    ],
    domain: [['partner_id', 'child_of', one.id], CUSTOMER_DOCUMENTS],
    context: { default_move_type: 'out_invoice', default_partner_id: one.id },
  };
}

export const partner = defineModel({
  name: 'res.partner',
  fields: {
    property_account_receivable_id: commercial(
      'property_account_receivable_id',
      'account.account',
      'Account Receivable',
      'receivable_account_id',
      "[('account_type', '=', 'asset_receivable')]",
    ),
    property_account_payable_id: commercial(
      'property_account_payable_id',
      'account.account',
      'Account Payable',
      'payable_account_id',
      "[('account_type', '=', 'liability_payable')]",
    ),
    property_account_position_id: commercial(
      'property_account_position_id',
      'account.fiscal.position',
      'Fiscal Position',
    ),
    property_payment_term_id: commercial('property_payment_term_id', 'account.payment.term', 'Customer Payment Terms'),
    property_supplier_payment_term_id: commercial(
      'property_supplier_payment_term_id',
      'account.payment.term',
      'Vendor Payment Terms',
    ),
    customer_rank: fields.integer({
      default: 0,
      copy: false,
      help: 'How many invoices were posted for this customer.',
    }),
    supplier_rank: fields.integer({ default: 0, copy: false, help: 'How many bills were posted from this vendor.' }),
    invoice_ids: fields.one2many('account.move', 'partner_id', { string: 'Invoices', groups: ACCOUNTANTS }),
    currency_id: fields.many2one(
      'res.currency',
      each('currency_id', [], (one) => one.env.company.sudo().related('currency_id')),
    ),
    credit: outstanding('credit', 'Total Receivable', 'asset_receivable', 1),
    debit: outstanding('debit', 'Total Payable', 'liability_payable', -1),
    total_invoiced: fields.monetary({ groups: ACCOUNTANTS, ...each('total_invoiced', [], invoiced) }),
  },
  methods: { action_view_partner_invoices: viewInvoices },
});
