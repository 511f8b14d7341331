import {
  asNumber,
  dayOf,
  defineModel,
  each,
  fields,
  proposed,
  type Recordset,
  truthy,
  type Value,
  type Values,
} from 'inlay';
import { momentOf } from '#internal';

export const STATES = [
  ['draft', 'Quotation'],
  ['sent', 'Quotation Sent'],
  ['sale', 'Sales Order'],
  ['cancel', 'Cancelled'],
] as const;

const VALIDITY_DAYS = 30;

export function isQuotation(one: Recordset): boolean {
  return ['draft', 'sent'].includes(one.text('state'));
}

/** The same records, with the values that they have for the order's company. */
export function forOrder(one: Recordset, records: Recordset): Recordset {
  return records.sudo().withContext({ allowed_company_ids: one.related('company_id').ids });
}

function address(one: Recordset, kind: string): Value {
  const partner = one.related('partner_id');
  return partner.length > 0 && ((partner.call('address_get', { adr_pref: [kind] }) as Values)[kind] ?? false);
}

/** The customer's value, or that of the customer's company. */
function ofCustomer(one: Recordset, name: string): Recordset {
  const partner = forOrder(one, one.related('partner_id'));
  return partner.union(partner.related('commercial_partner_id')).related(name).at(0);
}

function proposeSalesperson(one: Recordset): Recordset | number | false {
  const known = one.id > 0 ? one.related('user_id') : one.related('user_id').browse();
  const chosen = known.union(ofCustomer(one, 'user_id')).at(0);
  return chosen.length ? chosen : one.env.hasGroup('sales_team.group_sale_salesman') && one.env.uid;
}

function proposeTeam(one: Recordset): Value {
  return forOrder(one, one.related('team_id')).call('_get_default_team_id', { user_id: one.related('user_id') });
}

function proposePosition(one: Recordset): Value {
  const [partner, delivery] = [one.related('partner_id'), one.related('partner_shipping_id')];
  return forOrder(one, one.related('fiscal_position_id')).call('_get_fiscal_position', { partner, delivery });
}

function proposePricelist(one: Recordset): Recordset {
  return isQuotation(one) ? ofCustomer(one, 'property_product_pricelist') : one.related('pricelist_id');
}

function currencyRate(one: Recordset): number {
  const [company, currency] = [one.related('company_id'), one.related('currency_id')];
  const pair = { from_currency: company.related('currency_id'), to_currency: currency };
  return asNumber(currency.call('_get_conversion_rate', { ...pair, company, date: one.get('date_order') }), 'The rate');
}

function numbered(model: Recordset, values: Values): Values {
  if (truthy(values.name) && values.name !== 'New') return values;
  const sequences = model.env.sudo().model('ir.sequence');
  return { ...values, name: sequences.call('next_by_code', { sequence_code: 'sale.order' }) || 'New' };
}

/** A method that gives the lines of quotations fresh values. */
function refreshing(lineMethod: string): (orders: Recordset) => void {
  return (orders) => void orders.filter(isQuotation).related('order_line').call(lineMethod);
}

const PRICES = ['price_unit', 'product_uom_qty', 'discount', 'tax_id'].map((name) => `order_line.${name}`);

export const order = defineModel({
  name: 'sale.order',
  description: 'Sales Order',
  mixins: ['mail.thread', 'mail.activity.mixin', 'account.totals.mixin'],
  order: 'date_order desc, id desc',
  searchNames: ['name', 'client_order_ref'],
  fields: {
    name: fields.char({ string: 'Order Reference', required: true, copy: false, index: true, default: 'New' }),
    state: fields.selection(STATES, {
      string: 'Status',
      default: 'draft',
      readonly: true,
      copy: false,
      index: true,
      extra: { tracking: true },
    }),
    type_name: fields.char(
      each('type_name', ['state'], (one) => (one.text('state') === 'sale' ? 'Sales Order' : 'Quotation')),
    ),
    locked: fields.boolean({ copy: false, help: 'The lines of a locked order cannot change.' }),
    company_id: fields.many2one('res.company', { required: true, default: ({ env }) => env.company }),
    partner_id: fields.many2one('res.partner', { string: 'Customer', required: true, extra: { tracking: true } }),
    partner_invoice_id: fields.many2one('res.partner', {
      string: 'Invoice Address',
      onDelete: 'restrict',
      ...proposed('partner_invoice_id', ['partner_id'], (one) => address(one, 'invoice')),
    }),
    partner_shipping_id: fields.many2one('res.partner', {
      string: 'Delivery Address',
      onDelete: 'restrict',
      ...proposed('partner_shipping_id', ['partner_id'], (one) => address(one, 'delivery')),
    }),
    date_order: fields.datetime({
      string: 'Order Date',
      required: true,
      copy: false,
      index: true,
      default: ({ env }) => env.transaction.now,
    }),
    validity_date: fields.date({
      string: 'Expiration',
      copy: false,
      default: ({ env }) => momentOf(env).plus({ days: VALIDITY_DAYS }).toISODate(),
    }),
    is_expired: fields.boolean(
      each(
        'is_expired',
        ['state', 'validity_date'],
        (one) => isQuotation(one) && one.flag('validity_date') && one.text('validity_date') < dayOf(one.env),
      ),
    ),
    commitment_date: fields.datetime({ string: 'Delivery Date', copy: false }),
    client_order_ref: fields.char({ string: 'Customer Reference', copy: false }),
    origin: fields.char({ string: 'Source Document' }),
    reference: fields.char({ string: 'Payment Reference', copy: false }),
    note: fields.html({
      string: 'Terms and Conditions',
      default: ({ env }) => env.company.sudo().get('invoice_terms'),
    }),
    tag_ids: fields.many2many('crm.tag', { string: 'Tags' }),
    user_id: fields.many2one('res.users', {
      string: 'Salesperson',
      domain: "[('share', '=', False)]",
      extra: { tracking: true },
      ...proposed('user_id', ['partner_id'], proposeSalesperson),
    }),
    team_id: fields.many2one('crm.team', { string: 'Sales Team', ...proposed('team_id', ['user_id'], proposeTeam) }),
    payment_term_id: fields.many2one('account.payment.term', {
      string: 'Payment Terms',
      ...proposed('payment_term_id', ['partner_id'], (one) => ofCustomer(one, 'property_payment_term_id')),
    }),
    fiscal_position_id: fields.many2one('account.fiscal.position', {
      onDelete: 'restrict',
      ...proposed('fiscal_position_id', ['partner_id', 'partner_shipping_id'], proposePosition),
    }),
    pricelist_id: fields.many2one('product.pricelist', {
      onDelete: 'restrict',
      ...proposed('pricelist_id', ['partner_id'], proposePricelist),
    }),
    currency_id: fields.many2one('res.currency', {
      store: true,
      onDelete: 'restrict',
      ...each('currency_id', ['pricelist_id', 'company_id'], (one) =>
        one.related('pricelist_id.currency_id').union(one.related('company_id.currency_id')).at(0),
      ),
    }),
    currency_rate: fields.float({
      store: true,
      aggregator: false,
      ...each('currency_rate', ['currency_id', 'date_order'], currencyRate),
    }),
    order_line: fields.one2many('sale.order.line', 'order_id', { string: 'Order Lines', copy: true }),
    tax_totals: fields.json({ depends: [...PRICES, 'currency_id'] }),
    amount_total: fields.monetary({ extra: { tracking: true } }),
  },
  create: (model, list, next) => {
    model.checkAccess('create');
    const orders = next(
      model,
      list.map((values) => numbered(model, values)),
    );
    // The salesperson depends on who acts, so it must not wait for someone else to need it.
    orders.sudo().related('user_id');
    return orders;
  },
  copyValues: (one, overrides, next) => {
    const lines = one.related('order_line').filter((line) => !line.flag('is_downpayment'));
    return next(one, {
      order_line: lines.map((line) => [0, 0, line.model.operations.copyValues(line, {})]),
      ...overrides,
    });
  },
  onchanges: [
    { fields: ['fiscal_position_id'], run: refreshing('_refresh_taxes') },
    { fields: ['pricelist_id'], run: refreshing('_refresh_prices') },
  ],
  methods: {
    _priced_lines: {
      only: 'typescript',
      run: (one) => one.related('order_line').filter((line) => !line.text('display_type')),
    },
    action_update_taxes: refreshing('_refresh_taxes'),
    action_update_prices: refreshing('_refresh_prices'),
  },
});
