// What sales add to products, contacts and invoices.
import { asValues, defineModel, each, fields, openRecords, type Recordset } from 'inlay';

const POLICIES = [
  ['order', 'Ordered quantities'],
  ['delivery', 'Delivered quantities'],
] as const;

export const product = defineModel({
  name: 'product.template',
  fields: { invoice_policy: fields.selection(POLICIES, { string: 'Invoicing Policy', default: 'order' }) },
});

function countOrders(one: Recordset): number {
  const allowed = one.id > 0 && one.env.hasGroup('sales_team.group_sale_salesman');
  return allowed ? one.env.model('sale.order').count([['partner_id', 'child_of', one.id]]) : 0;
}

export const partner = defineModel({
  name: 'res.partner',
  fields: {
    sale_order_ids: fields.one2many('sale.order', 'partner_id', {
      string: 'Sales Orders',
      groups: ['sales_team.group_sale_salesman'],
    }),
    sale_order_count: fields.integer({
      string: 'Number of Sales Orders',
      ...each('sale_order_count', [], countOrders),
    }),
  },
});

const ordersOf = (move: Recordset): Recordset => move.sudo().related('line_ids.sale_line_ids.order_id');

export const invoice = defineModel({
  name: 'account.move',
  fields: {
    team_id: fields.many2one('crm.team', { string: 'Sales Team' }),
    sale_order_count: fields.integer(
      each('sale_order_count', ['line_ids.sale_line_ids'], (move) => ordersOf(move).length),
    ),
  },
  /** A down payment that was never invoiced leaves its order. */
  unlink: (moves, next) => {
    const lines = moves.sudo().exists().related('line_ids.sale_line_ids');
    next(moves);
    lines.filter((line) => line.flag('is_downpayment') && !line.related('invoice_lines').length).unlink();
  },
  methods: { action_view_source_sale_orders: (move) => openRecords(ordersOf(move), 'Sales Orders') },
});

export const invoiceLine = defineModel({
  name: 'account.move.line',
  fields: {
    sale_line_ids: fields.many2many('sale.order.line', {
      string: 'Sales Order Lines',
      relationTable: 'sale_order_line_invoice_rel',
      column1: 'invoice_line_id',
      column2: 'order_line_id',
      readonly: true,
      copy: false,
    }),
  },
  methods: {
    _carried_values: (item, args, next) => ({
      ...asValues(next(item, args), 'The values'),
      sale_line_ids: item.sudo().related('sale_line_ids').ids,
    }),
  },
});

export const settings = defineModel({
  name: 'res.config.settings',
  fields: {
    group_uom: fields.boolean({ string: 'Units of Measure', extra: { implied_group: 'uom.group_uom' } }),
    group_product_pricelist: fields.boolean({
      string: 'Pricelists',
      extra: { implied_group: 'product.group_product_pricelist' },
    }),
    group_product_variant: fields.boolean({
      string: 'Variants',
      extra: { implied_group: 'product.group_product_variant' },
    }),
  },
});
