// How much of an order's line is invoiced, and how much is left to be.
import { Decimal } from 'decimal.js';
import { asNumber, defineModel, each, fields, type Recordset, type Values } from 'inlay';

export const INVOICE_STATUSES = [
  ['no', 'Nothing to Invoice'],
  ['to invoice', 'To Invoice'],
  ['invoiced', 'Fully Invoiced'],
  ['upselling', 'Upselling Opportunity'],
] as const;

/** Drafts count, so that nothing is invoiced twice. Credit notes count against. */
function invoiced(line: Recordset): number {
  const items = line.related('invoice_lines').filter((item) => item.text('parent_state') !== 'cancel');
  const quantities = items.map((item) => {
    const asked = {
      qty: item.number('quantity'),
      to_unit: line.related('product_uom'),
      round: false,
      raise_if_failure: false,
    };
    const quantity = asNumber(item.related('product_uom_id').call('_compute_quantity', asked), 'The quantity');
    return item.text('move_type') === 'out_refund' ? -quantity : quantity;
  });
  return Decimal.sum(0, ...quantities).toNumber();
}

function toInvoice(line: Recordset): number {
  if (line.text('state') !== 'sale' || line.text('display_type')) return 0;
  const due = line.related('product_id').text('invoice_policy') === 'delivery' ? 'qty_delivered' : 'product_uom_qty';
  return Decimal.sub(line.number(due), line.number('qty_invoiced')).toNumber();
}

function status(line: Recordset): string {
  if (line.text('state') !== 'sale') return 'no';
  if (line.number('qty_to_invoice')) return 'to invoice';
  const ordered = line.number('product_uom_qty');
  if (line.related('product_id').text('invoice_policy') === 'order' && line.number('qty_delivered') > ordered)
    return 'upselling';
  return line.number('qty_invoiced') >= ordered ? 'invoiced' : 'no';
}

function invoiceLineValues(line: Recordset, overrides: Values): Values {
  const text = {
    display_type: line.text('display_type') || 'product',
    name: line.get('name'),
    sequence: line.number('sequence'),
  };
  if (line.text('display_type')) return { ...text, ...overrides };
  return {
    ...text,
    product_id: line.related('product_id').id,
    product_uom_id: line.related('product_uom').id,
    quantity: line.number('qty_to_invoice'),
    price_unit: line.number('price_unit'),
    discount: line.number('discount'),
    tax_ids: [[6, 0, line.related('tax_id').ids]],
    sale_line_ids: [[4, line.id]],
    // A down payment is taken back from the account that it was booked on.
    ...(line.flag('is_downpayment') && { account_id: line.related('invoice_lines.account_id').at(0).id }),
    ...overrides,
  };
}

const BILLED = ['quantity', 'product_uom_id', 'parent_state'].map((name) => `invoice_lines.${name}`);

export const invoicedLine = defineModel({
  name: 'sale.order.line',
  fields: {
    qty_delivered: fields.float({ digits: 'Product Unit of Measure', string: 'Delivered', default: 0, copy: false }),
    invoice_lines: fields.many2many('account.move.line', {
      relationTable: 'sale_order_line_invoice_rel',
      column1: 'order_line_id',
      column2: 'invoice_line_id',
      copy: false,
    }),
    qty_invoiced: fields.float({
      digits: 'Product Unit of Measure',
      string: 'Invoiced',
      store: true,
      ...each('qty_invoiced', BILLED, invoiced),
    }),
    qty_to_invoice: fields.float({
      digits: 'Product Unit of Measure',
      string: 'To Invoice',
      store: true,
      ...each('qty_to_invoice', ['state', 'product_id', 'product_uom_qty', 'qty_delivered', 'qty_invoiced'], toInvoice),
    }),
    invoice_status: fields.selection(INVOICE_STATUSES, {
      store: true,
      ...each('invoice_status', ['qty_to_invoice'], status),
    }),
  },
  methods: { _prepare_invoice_line: { params: ['**'], run: invoiceLineValues } },
});
