// From quotation to order.
import { asIds, defineModel, openWizard, parseJson, type Recordset, UserError, type Values } from 'inlay';
import { isQuotation } from './order.js';

function confirm(orders: Recordset): boolean {
  for (const order of orders) {
    if (!isQuotation(order))
      throw new UserError(`${order.text('name')} is not a quotation, so it cannot be confirmed.`);
    const vague = order
      .related('order_line')
      .filter((line) => !line.text('display_type') && !line.related('product_id').length);
    if (vague.filter((line) => !line.flag('is_downpayment')).length)
      throw new UserError(`A line of ${order.text('name')} has no product.`);
  }
  orders.write({ state: 'sale', date_order: orders.env.transaction.now });
  return true;
}

/** Draft invoices are cancelled with their order. Posted ones stay, and take a credit note. */
function cancel(orders: Recordset): boolean {
  const locked = orders.filter((order) => order.flag('locked')).at(0);
  if (locked.length) throw new UserError(`${locked.text('name')} is locked. Unlock it before you cancel it.`);
  orders.write({ state: 'cancel' });
  const drafts = orders
    .sudo()
    .related('invoice_ids')
    .filter((invoice) => invoice.text('state') === 'draft');
  drafts
    .filter((invoice) => !invoice.related('line_ids.sale_line_ids.order_id').minus(orders).length)
    .call('button_cancel');
  return true;
}

function send(orders: Recordset): Values {
  return openWizard(orders, 'mail.compose.message', 'Send by Email', {
    default_model: 'sale.order',
    default_template_id: orders.env.find('sale.email_template_edi_sale')?.id ?? false,
    mark_so_as_sent: true,
  });
}

function markSent(orders: Recordset): void {
  orders.filter((order) => order.text('state') === 'draft').write({ state: 'sent' });
}

export const workflow = defineModel({
  name: 'sale.order',
  unlink: (orders, next) => {
    const live = orders
      .exists()
      .filter((order) => !['draft', 'cancel'].includes(order.text('state')))
      .at(0);
    if (live.length) throw new UserError(`${live.text('name')} was sent or confirmed. Cancel it before you delete it.`);
    next(orders);
  },
  methods: {
    action_confirm: confirm,
    action_cancel: cancel,
    action_draft: (orders) =>
      orders.filter((order) => ['cancel', 'sent'].includes(order.text('state'))).write({ state: 'draft' }),
    action_quotation_send: send,
    action_quotation_sent: markSent,
    action_lock: (orders) => orders.write({ locked: true }),
    action_unlock: (orders) => orders.write({ locked: false }),
  },
});

export const composer = defineModel({
  name: 'mail.compose.message',
  methods: {
    action_send_mail: (message, args, next) => {
      const result = next(message, args);
      if (message.env.context.mark_so_as_sent && message.text('model') === 'sale.order') {
        markSent(message.env.model('sale.order').browse(asIds(parseJson(message.text('res_ids') || '[]'), 'res_ids')));
      }
      return result;
    },
  },
});
