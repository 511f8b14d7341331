// Packs of credit, and the orders for them. No money moves here: the operator confirms an order once it is paid.
import { defineModel, each, fields, proposed, type Recordset, UserError } from 'inlay';
import { CREDITS, MOST_CREDITS } from './credits.js';

const LOCKED = ['account_id', 'pack_id', 'amount', 'price', 'state'];

export const pack = defineModel({
  name: 'iap.broker.pack',
  description: 'Credit Pack',
  order: 'amount, id',
  fields: {
    name: fields.char({ required: true }),
    service_id: fields.many2one('iap.broker.service', { required: true, index: true, onDelete: 'cascade' }),
    description: fields.text(),
    icon: fields.binary({ help: "If there is none, the service's is shown." }),
    amount: fields.float({ ...CREDITS, string: 'Credits', required: true }),
    price: fields.monetary(),
    currency_id: fields.many2one('res.currency', { related: 'service_id.currency_id' }),
    active: fields.boolean({ default: true }),
  },
  sqlConstraints: [
    {
      name: 'amount',
      check: `amount > 0 AND amount <= ${MOST_CREDITS}`,
      message: 'A pack must hold some credits, and fewer than a billion.',
    },
    { name: 'price', check: 'price >= 0', message: 'A price cannot be negative.' },
  ],
});

function confirm(orders: Recordset): true {
  orders.checkAccess('write');
  for (const one of orders) {
    if (one.text('state') === 'confirmed') continue;
    one.write({ state: 'confirmed' });
    const description = `${one.text('name')}: ${one.related('pack_id').text('name')}`;
    const values = {
      account_id: one.related('account_id').id,
      amount: one.number('amount'),
      kind: 'pack',
      description,
    };
    one.env.sudo().model('iap.broker.entry').create(values);
  }
  return true;
}

function checkOpen(orders: Recordset): void {
  const [closed] = orders.filter((one) => one.text('state') === 'confirmed');
  if (closed) throw new UserError(`The order ${closed.text('name')} is confirmed, and its credits have been given.`);
}

function checkService(one: Recordset): void {
  if (one.related('pack_id.service_id').id !== one.related('account_id.service_id').id) {
    throw new UserError('The pack and the account are of different services.', { field: 'pack_id' });
  }
}

export const order = defineModel({
  name: 'iap.broker.order',
  description: 'Credit Order',
  order: 'id desc',
  searchNames: ['name', 'customer', 'email'],
  fields: {
    name: fields.char({
      ...each('name', ['account_id'], ({ id }) => (id > 0 ? `IAP${String(id).padStart(5, '0')}` : 'New')),
      string: 'Reference',
      store: true,
    }),
    account_id: fields.many2one('iap.broker.account', { required: true, index: true, onDelete: 'cascade' }),
    service_id: fields.many2one('iap.broker.service', { related: 'account_id.service_id', store: true }),
    pack_id: fields.many2one('iap.broker.pack', { required: true, onDelete: 'restrict' }),
    amount: fields.float({
      ...CREDITS,
      ...proposed('amount', ['pack_id'], (one) => one.related('pack_id').number('amount')),
      string: 'Credits',
    }),
    price: fields.monetary(proposed('price', ['pack_id'], (one) => one.related('pack_id').number('price'))),
    currency_id: fields.many2one(
      'res.currency',
      proposed('currency_id', ['pack_id'], (one) => one.related('pack_id.currency_id')),
    ),
    customer: fields.char(),
    email: fields.char(),
    state: fields.selection(
      [
        ['waiting', 'Waiting for Payment'],
        ['confirmed', 'Confirmed'],
        ['cancelled', 'Cancelled'],
      ],
      { string: 'Status', required: true, readonly: true, default: 'waiting', copy: false },
    ),
  },
  constraints: [{ fields: ['account_id', 'pack_id'], check: (orders) => void orders.map(checkService) }],
  write: (orders, values, next) => {
    if (LOCKED.some((name) => name in values)) checkOpen(orders);
    next(orders, values);
  },
  unlink: (orders, next) => {
    if (!orders.env.transaction.uninstalling) checkOpen(orders);
    next(orders);
  },
  methods: {
    action_confirm: confirm,
    action_cancel: (orders) => {
      orders.write({ state: 'cancelled' });
      return true;
    },
  },
});
