import { Decimal } from 'decimal.js';
import { defineModel, each, fields, proposed, type Recordset, UserError, ValidationError, type Value } from 'inlay';
import { forOrder, isQuotation, STATES } from './order.js';

const DISPLAY_TYPES = [
  ['line_section', 'Section'],
  ['line_note', 'Note'],
] as const;

const PRICE_INPUTS = ['price_unit', 'product_uom_qty', 'discount', 'tax_id', 'currency_id'];

function ownTaxes(one: Recordset): Recordset {
  const company = one.related('order_id.company_id');
  return one
    .sudo()
    .related('product_id.taxes_id')
    .filter((tax) => tax.related('company_id').id === company.id);
}

function proposeTaxes(one: Recordset): Value {
  return one
    .sudo()
    .related('order_id.fiscal_position_id')
    .call('map_tax', { taxes: ownTaxes(one) });
}

function proposeLabel(one: Recordset): Value {
  const product = one
    .related('product_id')
    .withContext({ lang: one.related('order_id.partner_id').text('lang') || 'en_US' });
  return product.length ? product.call('get_product_multiline_description_sale') : one.get('name');
}

function priceFor(one: Recordset, quantity: number): number {
  const order = one.sudo().related('order_id');
  const [product, currency] = [forOrder(order, one.related('product_id')), order.related('currency_id')];
  if (!product.length) return one.number('price_unit');
  const uom = one.related('product_uom').union(product.related('uom_id')).at(0);
  const asked = { product, quantity, uom, currency, date: order.get('date_order') };
  const listed = forOrder(order, order.related('pricelist_id')).call('_get_product_price', asked);
  const price = order.related('fiscal_position_id').call('_map_price', { price: listed, taxes: ownTaxes(one) });
  return Number(one.model.field('price_unit').toCell(price, one.env));
}

function proposePrice(one: Recordset): number {
  return one.number('qty_invoiced') ? one.number('price_unit') : priceFor(one, one.number('product_uom_qty'));
}

/** A price that the pricelist gives for some quantity follows the quantity. One that was typed stays. */
function followQuantity(lines: Recordset): void {
  for (const one of lines.filter(
    (line) => line.related('product_id').length && isQuotation(line.related('order_id')),
  )) {
    const steps = new Set(
      one
        .sudo()
        .related('order_id.pricelist_id.item_ids')
        .map((item) => item.number('min_quantity')),
    );
    const listed = [0, ...steps].some((step) => priceFor(one, step) === one.number('price_unit'));
    if (steps.size && listed) one.set('price_unit', proposePrice(one));
  }
}

function refresh(name: string, propose: (one: Recordset) => Value): (lines: Recordset) => void {
  return (lines) => {
    for (const one of lines.filter((line) => line.related('product_id').length)) one.set(name, propose(one));
  };
}

function checkUnlocked(lines: Recordset): void {
  const locked = lines
    .sudo()
    .filter((one) => !one.flag('is_downpayment'))
    .related('order_id')
    .filter((order) => order.flag('locked'));
  if (locked.length) throw new UserError(`${locked.at(0).text('name')} is locked, so its lines cannot change.`);
}

function checkLines(lines: Recordset): void {
  for (const one of lines) {
    const product = one.related('product_id');
    if (one.text('display_type') && product.length)
      throw new ValidationError('A section or a note cannot have a product.');
    if (!product.length || one.related('product_uom.category_id').id === product.related('uom_id.category_id').id)
      continue;
    const message = `${product.text('name')} is counted in ${product.text('uom_name')}, and cannot be sold in this unit.`;
    throw new ValidationError(message, { field: 'product_uom' });
  }
}

function checkProductStays(lines: Recordset, value: Value): void {
  const id = lines.model.field('product_id').toCell(value, lines.env);
  const billed = lines
    .sudo()
    .filter((one) => one.related('product_id').id !== id && (one.flag('qty_invoiced') || one.flag('qty_delivered')));
  if (billed.length) throw new UserError('The product of a line that is delivered or invoiced cannot change.');
}

export const line = defineModel({
  name: 'sale.order.line',
  description: 'Sales Order Line',
  mixins: ['account.priced.line.mixin'],
  order: 'order_id.id, sequence, id',
  fields: {
    order_id: fields.many2one('sale.order', { string: 'Order', required: true, onDelete: 'cascade', copy: false }),
    sequence: fields.integer({ default: 10 }),
    display_type: fields.selection(DISPLAY_TYPES),
    is_downpayment: fields.boolean({ string: 'Is a Down Payment' }),
    product_id: fields.many2one('product.product', { onDelete: 'restrict', domain: "[('sale_ok', '=', True)]" }),
    product_template_id: fields.many2one('product.template', {
      string: 'Product Template',
      related: 'product_id.product_tmpl_id',
    }),
    name: fields.text({ string: 'Description', ...proposed('name', ['product_id'], proposeLabel) }),
    product_uom_qty: fields.float({ digits: 'Product Unit of Measure', string: 'Quantity', default: 1 }),
    product_uom: fields.many2one('uom.uom', {
      string: 'Unit',
      onDelete: 'restrict',
      ...proposed('product_uom', ['product_id'], (one) => one.related('product_id.uom_id')),
    }),
    price_unit: fields.float({
      digits: 'Product Price',
      string: 'Unit Price',
      aggregator: false,
      ...proposed('price_unit', ['product_id', 'product_uom'], proposePrice),
    }),
    tax_id: fields.many2many('account.tax', {
      string: 'Taxes',
      onDelete: 'restrict',
      context: { active_test: false },
      ...proposed('tax_id', ['product_id'], proposeTaxes),
    }),
    price_subtotal: fields.monetary({ depends: PRICE_INPUTS }),
    price_total: fields.monetary({ depends: PRICE_INPUTS }),
    price_tax: fields.monetary({
      string: 'Tax',
      store: true,
      ...each('price_tax', ['price_total', 'price_subtotal'], (one) =>
        Decimal.sub(one.number('price_total'), one.number('price_subtotal')).toNumber(),
      ),
    }),
    customer_lead: fields.float({ string: 'Lead Time' }),
    state: fields.selection(STATES, { string: 'Order Status', related: 'order_id.state', store: true }),
    currency_id: fields.many2one('res.currency', { related: 'order_id.currency_id', store: true }),
    company_id: fields.many2one('res.company', { related: 'order_id.company_id', store: true }),
    order_partner_id: fields.many2one('res.partner', {
      string: 'Customer',
      related: 'order_id.partner_id',
      store: true,
    }),
    salesman_id: fields.many2one('res.users', { string: 'Salesperson', related: 'order_id.user_id', store: true }),
  },
  constraints: [{ fields: ['display_type', 'product_id', 'product_uom'], check: checkLines }],
  onchanges: [{ fields: ['product_uom_qty'], run: followQuantity }],
  create: (model, list, next) => {
    const lines = next(
      model,
      list.map((values) => (values.display_type ? { ...values, product_uom_qty: 0, price_unit: 0 } : values)),
    );
    checkUnlocked(lines);
    return lines;
  },
  write: (lines, values, next) => {
    if (['product_id', 'product_uom', 'name', ...PRICE_INPUTS].some((name) => name in values)) checkUnlocked(lines);
    if (values.product_id !== undefined) checkProductStays(lines, values.product_id);
    next(lines, values);
    if ('product_uom_qty' in values && !('price_unit' in values)) followQuantity(lines);
  },
  unlink: (lines, next) => {
    const sold = lines
      .sudo()
      .exists()
      .filter((one) => one.text('state') === 'sale' && !one.text('display_type'));
    if (sold.filter((one) => !one.flag('is_downpayment') || one.related('invoice_lines').length).length) {
      throw new UserError('A line of a confirmed order cannot be deleted. Set its quantity to 0 instead.');
    }
    next(lines);
  },
  methods: {
    _is_priced: { only: 'typescript', run: (one) => !one.text('display_type') },
    _pricing: { only: 'typescript', run: () => ({ quantity: 'product_uom_qty', taxes: 'tax_id' }) },
    _refresh_taxes: { only: 'typescript', run: refresh('tax_id', proposeTaxes) },
    _refresh_prices: { only: 'typescript', run: refresh('price_unit', proposePrice) },
  },
});
