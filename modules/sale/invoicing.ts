import {
  asValues,
  defineModel,
  each,
  fields,
  openRecords,
  type Recordset,
  truthy,
  UserError,
  type Values,
} from 'inlay';
import { INVOICE_STATUSES } from './invoiced-quantities.js';

function status(order: Recordset): string {
  const lines = order
    .related('order_line')
    .filter((line) => !line.text('display_type') && !line.flag('is_downpayment'));
  const statuses = lines.map((line) => line.text('invoice_status'));
  if (order.text('state') !== 'sale' || !statuses.length) return 'no';
  return ['to invoice', 'no', 'upselling'].find((one) => statuses.includes(one)) ?? 'invoiced';
}

function invoicesOf(order: Recordset): Recordset {
  return order.related('order_line.invoice_lines.move_id');
}

function invoiceValues(order: Recordset): Values {
  const copied = ['company_id', 'currency_id', 'partner_shipping_id', 'fiscal_position_id', 'team_id'];
  return {
    ...Object.fromEntries(copied.map((name) => [name, order.related(name).id])),
    move_type: 'out_invoice',
    partner_id: order.related('partner_invoice_id').id || order.related('partner_id').id,
    invoice_user_id: order.related('user_id').id,
    invoice_payment_term_id: order.related('payment_term_id').id,
    invoice_origin: order.text('name'),
    ref: order.get('client_order_ref'),
    payment_reference: order.get('reference'),
    narration: order.get('note'),
  };
}

/** A section comes along only if one of its lines does. Down payments are deducted last, from a final invoice. */
function linesToInvoice(order: Recordset, final: boolean): Recordset[] {
  const lines: Recordset[] = [];
  let section: Recordset[] = [];
  for (const line of order.related('order_line')) {
    const quantity = line.number('qty_to_invoice');
    if (line.text('display_type') === 'line_section') section = [line];
    else if (line.text('display_type')) (section.length ? section : lines).push(line);
    else if (quantity > 0 || (final && quantity < 0)) lines.push(...section.splice(0), line);
  }
  return lines.some((line) => !line.text('display_type')) ? lines : [];
}

/** Orders share an invoice when all that it says once is the same for them. */
function groupKey(order: Recordset): string {
  const names = ['company_id', 'partner_invoice_id', 'currency_id', 'fiscal_position_id', 'payment_term_id'];
  return names.map((name) => order.related(name).id).join();
}

/** An invoice that comes to less than nothing is turned into a credit note. */
function turnIfNegative(invoice: Recordset): void {
  if (invoice.number('amount_total') >= 0) return;
  const lines = invoice
    .related('invoice_line_ids')
    .map((line) => [1, line.id, { quantity: 0 - line.number('quantity') }]);
  invoice.write({ move_type: 'out_refund', invoice_line_ids: lines });
}

export function createInvoice(orders: Recordset[], lines: Values[]): Recordset {
  const joined = (name: string): string | false =>
    [...new Set(orders.map((order) => order.text(name)))].filter(Boolean).join(', ') || false;
  const [first] = orders as [Recordset];
  const invoice = first.env
    .sudo()
    .replaceContext({ allowed_company_ids: first.related('company_id').ids })
    .model('account.move')
    .create({
      ...asValues(first.call('_prepare_invoice'), 'The values of the invoice'),
      invoice_origin: joined('name'),
      ref: joined('client_order_ref'),
      invoice_line_ids: lines.map((values, sequence) => [0, 0, { ...values, sequence }]),
    });
  turnIfNegative(invoice);
  return invoice.withEnv(first.env);
}

/** Whoever may change an order may draft its invoice. */
function createInvoices(orders: Recordset, args: Values): Recordset {
  orders.checkAccess('write');
  const lines = (order: Recordset): Recordset[] => linesToInvoice(order.sudo(), truthy(args.final));
  const due = [...orders].filter((order) => lines(order).length).sort((first, second) => first.id - second.id);
  if (!due.length) {
    throw new UserError('There is nothing to invoice.', {
      hint: 'An order must be confirmed, and a product that is invoiced on delivery needs a delivered quantity.',
    });
  }
  const groups = Map.groupBy(due, (order) => (truthy(args.grouped) ? order.id : groupKey(order)));
  const valuesOf = (line: Recordset): Values => asValues(line.call('_prepare_invoice_line'), 'The values of a line');
  const invoices = [...groups.values()].map((group) => createInvoice(group, group.flatMap(lines).map(valuesOf)));
  return orders.env.model('account.move').union(...invoices);
}

export function showInvoices(invoices: Recordset): Values {
  const action = openRecords(invoices, 'Invoices', { default_move_type: 'out_invoice' });
  const list = invoices.env.ref('account.view_invoice_tree').id;
  return invoices.length === 1
    ? action
    : {
        ...action,
        views: [
          [list, 'list'],
          [false, 'form'],
        ],
      };
}

export const invoicing = defineModel({
  name: 'sale.order',
  fields: {
    invoice_status: fields.selection(INVOICE_STATUSES, {
      store: true,
      ...each('invoice_status', ['state', 'order_line.invoice_status'], status),
    }),
    invoice_ids: fields.many2many('account.move', {
      string: 'Invoices',
      computeSudo: true,
      ...each('invoice_ids', ['order_line.invoice_lines'], invoicesOf),
      search: (_, operator, value) => [['order_line.invoice_lines.move_id', operator, value]],
    }),
    invoice_count: fields.integer({
      computeSudo: true,
      ...each('invoice_count', ['order_line.invoice_lines'], (order) => invoicesOf(order).length),
    }),
  },
  methods: {
    _prepare_invoice: invoiceValues,
    _create_invoices: { params: ['grouped?', 'final?', 'date?'], run: createInvoices },
    action_view_invoice: (orders) => showInvoices(orders.related('invoice_ids')),
  },
});
