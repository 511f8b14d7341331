// The dialog that invoices orders, in full or by a down payment.
import { Decimal } from 'decimal.js';
import {
  asIds,
  asNumber,
  asRecords,
  asValues,
  defineModel,
  each,
  fields,
  type Recordset,
  UserError,
  type Values,
} from 'inlay';
import { createInvoice, showInvoices } from './invoicing.js';

const METHODS = [
  ['delivered', 'Regular invoice'],
  ['percentage', 'Down payment (percentage)'],
  ['fixed', 'Down payment (fixed amount)'],
] as const;

interface Share {
  taxes: Recordset;
  price: Decimal;
}

/** The order's prices by their taxes. A fixed tax is on units, so it waits for the final invoice. */
function sharesOf(order: Recordset): Share[] {
  const shares = new Map<string, Share>();
  for (const line of order
    .related('order_line')
    .filter((one) => !one.text('display_type') && !one.flag('is_downpayment'))) {
    const all = line.related('tax_id');
    const single = all.filter((tax) => tax.text('amount_type') !== 'group').union(all.related('children_tax_ids'));
    const taxes = single.filter((tax) => tax.text('amount_type') !== 'fixed');
    const key = taxes.ids.toSorted().join();
    const price = Decimal.sub(100, line.number('discount'))
      .times(line.number('price_unit'))
      .times(line.number('product_uom_qty'))
      .div(100);
    shares.set(key, { taxes, price: price.plus(shares.get(key)?.price ?? 0) });
  }
  return [...shares.values()].filter(({ price }) => !price.isZero());
}

function totalOf(shares: Share[], currency: Recordset): Decimal {
  const totals = shares.map(({ taxes, price }) =>
    asValues(taxes.call('compute_all', { price_unit: price.toNumber(), currency }), 'The taxes'),
  );
  return Decimal.sum(0, ...totals.map((one) => asNumber(one.total_included, 'The total')));
}

/** A fixed amount includes the taxes. */
function fractionOf(wizard: Recordset, order: Recordset): Decimal {
  const byPercentage = wizard.text('advance_payment_method') === 'percentage';
  const whole = byPercentage ? new Decimal(100) : totalOf(sharesOf(order), order.related('currency_id'));
  const fraction = Decimal.div(wizard.number(byPercentage ? 'amount' : 'fixed_amount'), whole);
  if (fraction.gt(0) && fraction.lte(1)) return fraction;
  throw new UserError('A down payment must be more than nothing, and no more than the order.');
}

function downPayment(wizard: Recordset, given: Recordset): Recordset {
  given.checkAccess('write');
  const order = given.sudo();
  if (order.text('state') !== 'sale') throw new UserError(`Confirm ${order.text('name')} before you invoice it.`);
  if (!sharesOf(order).length) throw new UserError(`${order.text('name')} has nothing to pay for.`);
  const fraction = fractionOf(wizard, order);
  const sequence = Math.max(...order.related('order_line').map((line) => line.number('sequence'))) + 1;
  const shared = { order_id: order.id, name: 'Down payment', is_downpayment: true, product_uom_qty: 0, sequence };
  const lines = order.related('order_line').create(
    sharesOf(order).map(({ taxes, price }) => ({
      ...shared,
      tax_id: taxes,
      price_unit: order.related('currency_id').call('round', { amount: price.times(fraction).toNumber() }),
    })),
  );
  return createInvoice(
    [given],
    lines.map((line) => asValues(line.call('_prepare_invoice_line', { quantity: 1 }), 'The values')),
  );
}

function createInvoices(wizard: Recordset): Values {
  const orders = wizard.related('sale_order_ids');
  if (wizard.text('advance_payment_method') === 'delivered') {
    const options = { final: wizard.flag('deduct_down_payments'), grouped: !wizard.flag('consolidated_billing') };
    return showInvoices(asRecords(orders.call('_create_invoices', options), 'The invoices'));
  }
  return showInvoices(wizard.env.model('account.move').union(...orders.map((order) => downPayment(wizard, order))));
}

export const advancePayment = defineModel({
  name: 'sale.advance.payment.inv',
  description: 'Create Invoices',
  transient: true,
  fields: {
    sale_order_ids: fields.many2many('sale.order', {
      string: 'Orders',
      default: ({ env }) => asIds(env.context.active_ids ?? env.context.active_id, 'active_ids'),
    }),
    count: fields.integer({
      string: 'Number of Orders',
      ...each('count', ['sale_order_ids'], (one) => one.related('sale_order_ids').length),
    }),
    advance_payment_method: fields.selection(METHODS, { string: 'Create', required: true, default: 'delivered' }),
    amount: fields.float({ string: 'Down Payment (%)' }),
    fixed_amount: fields.monetary({ string: 'Down Payment', help: 'With taxes.' }),
    currency_id: fields.many2one(
      'res.currency',
      each('currency_id', ['sale_order_ids'], (one) => one.related('sale_order_ids.currency_id').at(0)),
    ),
    deduct_down_payments: fields.boolean({ default: true }),
    consolidated_billing: fields.boolean({ string: 'One Invoice for Each Customer', default: true }),
  },
  methods: { create_invoices: createInvoices },
});
