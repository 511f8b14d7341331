import { defineModel, fields, type Recordset, type Values } from 'inlay';
import { momentOf } from '#internal';

const DISPLAY_TYPES = [
  ['line_section', 'Section'],
  ['line_note', 'Note'],
] as const;

export const template = defineModel({
  name: 'sale.order.template',
  description: 'Quotation Template',
  order: 'sequence, id',
  fields: {
    name: fields.char({ string: 'Quotation Template', required: true }),
    sequence: fields.integer({ default: 10 }),
    active: fields.boolean({ default: true }),
    note: fields.html({ string: 'Terms and Conditions', translate: true }),
    number_of_days: fields.integer({ string: 'Days of Validity' }),
    sale_order_template_line_ids: fields.one2many('sale.order.template.line', 'sale_order_template_id', {
      string: 'Lines',
      copy: true,
    }),
  },
});

export const templateLine = defineModel({
  name: 'sale.order.template.line',
  description: 'Quotation Template Line',
  order: 'sequence, id',
  fields: {
    sale_order_template_id: fields.many2one('sale.order.template', {
      string: 'Template',
      required: true,
      onDelete: 'cascade',
    }),
    sequence: fields.integer({ default: 10 }),
    display_type: fields.selection(DISPLAY_TYPES),
    product_id: fields.many2one('product.product', { onDelete: 'restrict', domain: "[('sale_ok', '=', True)]" }),
    name: fields.text({ string: 'Description', translate: true, help: "When empty, it is the product's." }),
    product_uom_qty: fields.float({ string: 'Quantity', default: 1 }),
  },
});

function orderLine(line: Recordset): Values {
  return {
    sequence: line.number('sequence'),
    display_type: line.get('display_type'),
    product_id: line.related('product_id').id,
    product_uom_qty: line.text('display_type') ? 0 : line.number('product_uom_qty'),
    ...(line.text('name') && { name: line.text('name') }),
  };
}

function applyTemplate(quotation: Recordset): void {
  const chosen = quotation.related('sale_order_template_id');
  if (!chosen.length) return;
  const days = chosen.number('number_of_days');
  quotation.write({
    order_line: [[5], ...chosen.related('sale_order_template_line_ids').map((line) => [0, 0, orderLine(line)])],
    ...(chosen.text('note') && { note: chosen.get('note') }),
    ...(days > 0 && { validity_date: momentOf(quotation.env).plus({ days }).toISODate() }),
  });
}

export const order = defineModel({
  name: 'sale.order',
  fields: { sale_order_template_id: fields.many2one('sale.order.template', { string: 'Quotation Template' }) },
  onchanges: [{ fields: ['sale_order_template_id'], run: applyTemplate }],
  methods: { _onchange_sale_order_template_id: applyTemplate },
});
