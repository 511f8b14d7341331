import { defineModel, fields } from 'inlay';
import { INVOICE_STATUSES } from './invoiced-quantities.js';
import { STATES } from './order.js';

// Quantities are in the product's own unit, and amounts in the company's currency.
const QUERY = `
  SELECT line.id AS id, sale.name AS name, sale.id AS order_id, sale.date_order AS date, sale.state AS state,
    sale.invoice_status AS invoice_status, sale.partner_id AS partner_id, sale.user_id AS user_id,
    sale.team_id AS team_id, sale.company_id AS company_id, sale.pricelist_id AS pricelist_id,
    company.currency_id AS currency_id, customer.country_id AS country_id,
    customer.commercial_partner_id AS commercial_partner_id,
    line.product_id AS product_id, product.id AS product_tmpl_id, product.categ_id AS categ_id,
    product.uom_id AS product_uom, 1 AS nbr, line.discount AS discount,
    line.product_uom_qty * own_unit.factor / sold_unit.factor AS product_uom_qty,
    line.qty_delivered * own_unit.factor / sold_unit.factor AS qty_delivered,
    line.qty_invoiced * own_unit.factor / sold_unit.factor AS qty_invoiced,
    line.qty_to_invoice * own_unit.factor / sold_unit.factor AS qty_to_invoice,
    line.price_subtotal / sale.currency_rate AS price_subtotal,
    line.price_total / sale.currency_rate AS price_total
  FROM sale_order_line line
  JOIN sale_order sale ON sale.id = line.order_id
  JOIN res_company company ON company.id = sale.company_id
  JOIN res_partner customer ON customer.id = sale.partner_id
  JOIN product_product variant ON variant.id = line.product_id
  JOIN product_template product ON product.id = variant.product_tmpl_id
  JOIN uom_uom own_unit ON own_unit.id = product.uom_id
  JOIN uom_uom sold_unit ON sold_unit.id = line.product_uom`;

export const analysis = defineModel({
  name: 'sale.report',
  description: 'Sales Analysis',
  order: 'date desc, id',
  query: QUERY,
  fields: {
    name: fields.char({ string: 'Order Reference' }),
    order_id: fields.many2one('sale.order'),
    date: fields.datetime({ string: 'Order Date' }),
    state: fields.selection(STATES, { string: 'Status' }),
    invoice_status: fields.selection(INVOICE_STATUSES),
    partner_id: fields.many2one('res.partner', { string: 'Customer' }),
    commercial_partner_id: fields.many2one('res.partner', { string: 'Customer Entity' }),
    country_id: fields.many2one('res.country', { string: 'Customer Country' }),
    user_id: fields.many2one('res.users', { string: 'Salesperson' }),
    team_id: fields.many2one('crm.team', { string: 'Sales Team' }),
    company_id: fields.many2one('res.company'),
    pricelist_id: fields.many2one('product.pricelist'),
    currency_id: fields.many2one('res.currency'),
    product_id: fields.many2one('product.product', { string: 'Product Variant' }),
    product_tmpl_id: fields.many2one('product.template', { string: 'Product' }),
    categ_id: fields.many2one('product.category', { string: 'Product Category' }),
    product_uom: fields.many2one('uom.uom', { string: 'Unit' }),
    nbr: fields.integer({ string: 'Lines' }),
    discount: fields.float({ string: 'Discount (%)', aggregator: 'avg' }),
    product_uom_qty: fields.float({ string: 'Ordered' }),
    qty_delivered: fields.float({ string: 'Delivered' }),
    qty_invoiced: fields.float({ string: 'Invoiced' }),
    qty_to_invoice: fields.float({ string: 'To Invoice' }),
    price_subtotal: fields.monetary({ string: 'Untaxed Total' }),
    price_total: fields.monetary({ string: 'Total' }),
  },
});
