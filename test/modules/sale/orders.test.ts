import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ESTATE } from '../../support/site.js';
import { creating, tools, useBooks } from '../account/books.js';

const books = useBooks('sale_management');

function selling(work, login = 'admin') {
  return books.within((tools) => {
    const { env, partner } = tools;
    const desk = env
      .sudo()
      .model('product.product')
      .create({ name: 'Desk', default_code: 'D1', list_price: 100 })
      .withEnv(env);
    const order = (lines = [{}], values = {}) =>
      env.model('sale.order').create({
        partner_id: partner.id,
        order_line: creating(lines.map((line) => ({ product_id: desk.id, ...line }))),
        ...values,
      });
    const confirmed = (...given) => {
      const made = order(...given);
      made.call('action_confirm');
      return made;
    };
    const bill = (orders, values = {}) => {
      const wizard = env.withContext({ active_ids: orders.ids }).model('sale.advance.payment.inv').create(values);
      return env.model('account.move').browse(wizard.call('create_invoices').res_id);
    };
    return work({ ...tools, desk, order, confirmed, bill });
  }, login);
}

test('a product and its one variant share their reference, and are archived and deleted together', () =>
  books.within(({ env }) => {
    const product = env.model('product.template').create({ name: 'Lamp', default_code: 'L1', standard_price: 4 });
    const variant = product.related('product_variant_id');
    expect([variant.get('display_name'), variant.get('standard_price')]).toEqual(['[L1] Lamp', 4]);
    variant.write({ default_code: 'L2' });
    expect(product.get('default_code')).toBe('L2');
    expect(product.call('copy').related('product_variant_ids').get('display_name')).toBe('Lamp (copy)');
    variant.write({ active: false });
    expect(product.get('active')).toBe(false);
    product.write({ active: true });
    expect(variant.get('active')).toBe(true);
    variant.unlink();
    expect(product.exists().length).toBe(0);
  }));

test('a line in another unit is priced, invoiced and analysed in it', () =>
  selling(({ env, order, confirmed, bill, read }) => {
    const sale = confirmed([{ product_uom: env.ref('uom.product_uom_dozen').id, product_uom_qty: 2 }]);
    expect(read(bill(sale), 'amount_untaxed')).toEqual([2400]);
    const row = env.model('sale.report').search([['order_id', '=', sale.id]]);
    expect(read(row, 'product_uom_qty', 'qty_invoiced', 'price_subtotal')).toEqual([24, 24, 2400]);
    expect(() => order([{ product_uom: env.ref('uom.product_uom_kgm').id }])).toThrow('cannot be sold in this unit');
  }));

test('a pricelist gives the currency and the price, which follows the quantity unless it was typed', () =>
  selling(({ env, order, partner, euro, desk }) => {
    const rules = [
      { compute_price: 'percentage', percent_price: 10 },
      { product_id: desk.id, min_quantity: 10, fixed_price: 30 },
    ];
    const pricelist = env
      .model('product.pricelist')
      .create({ name: 'Europe', currency_id: euro({ '2020-01-01': 0.5 }).id, item_ids: creating(rules) });
    partner.write({ property_product_pricelist: pricelist.id });
    const sale = order([{}, { price_unit: 44 }]);
    const prices = () => sale.related('order_line').map((line) => line.get('price_unit'));
    expect([sale.related('currency_id').text('name'), ...prices()]).toEqual(['EUR', 45, 44]);
    sale.related('order_line').write({ product_uom_qty: 10 });
    expect(prices()).toEqual([30, 44]);
    expect(
      env
        .model('sale.report')
        .search([['order_id', '=', sale.id]])
        .map((row) => row.get('price_subtotal')),
    ).toEqual([600, 880]);
  }));

test('down payments are deducted from the final invoice', () =>
  selling(({ confirmed, bill, post, read }) => {
    const sale = confirmed([{ product_uom_qty: 10 }]);
    bill(sale, { advance_payment_method: 'percentage', amount: 50 }).unlink();
    expect(sale.related('order_line').length).toBe(1);
    const first = post(bill(sale, { advance_payment_method: 'percentage', amount: 20 }));
    const second = post(bill(sale, { advance_payment_method: 'fixed', fixed_amount: 115 }));
    expect([first, second, bill(sale)].map((invoice) => invoice.get('amount_total'))).toEqual([230, 115, 805]);
    expect(read(sale, 'amount_total', 'invoice_status', 'invoice_count')).toEqual([1150, 'invoiced', 3]);
    expect(() => bill(sale, { advance_payment_method: 'percentage', amount: 101 })).toThrow('no more than the order');
  }));

test('a credit note makes its quantities billable again, and a smaller order gives a credit note', () =>
  selling(({ confirmed, bill, post, read }) => {
    const sale = confirmed([{ product_uom_qty: 3 }]);
    post(bill(sale)).call('_reverse_moves', { cancel: true });
    expect(sale.get('invoice_status')).toBe('to invoice');
    post(bill(sale));
    sale.related('order_line').write({ product_uom_qty: 1 });
    expect(read(bill(sale), 'move_type', 'amount_untaxed')).toEqual(['out_refund', 200]);
    expect(sale.get('invoice_status')).toBe('invoiced');
  }));

test('the orders of a customer share an invoice, with only the sections that have lines', () =>
  selling(({ confirmed, bill }) => {
    const section = (name) => ({ display_type: 'line_section', name, product_id: false });
    const orders = confirmed([section('Furniture'), {}, section('Empty')]).union(confirmed());
    const invoice = bill(orders);
    expect(invoice.related('invoice_line_ids').map((line) => line.text('name'))).toEqual([
      'Furniture',
      '[D1] Desk',
      '[D1] Desk',
    ]);
    expect(invoice.text('invoice_origin')).toBe(orders.map((one) => one.text('name')).join(', '));
  }));

test('a locked order does not change, and a cancelled one takes its draft invoice along', () =>
  selling(({ confirmed, bill }) => {
    const sale = confirmed();
    const invoice = bill(sale);
    sale.call('action_lock');
    expect(() => sale.related('order_line').write({ price_unit: 1 })).toThrow('is locked');
    expect(() => sale.call('action_cancel')).toThrow('is locked');
    sale.call('action_unlock');
    sale.call('action_cancel');
    expect(invoice.get('state')).toBe('cancel');
  }));

test('a salesperson drafts the invoices of their own orders, and neither posts them nor sees the orders of others', () => {
  const { site } = books;
  const seller = site.user('seller', ['sales_team.group_sale_salesman']);
  const partner = site.call('res.partner', 'create', [{ name: 'Other' }]);
  site.call('sale.order', 'create', [{ partner_id: partner }]);
  selling(({ env, confirmed, bill, post }) => {
    const invoice = bill(confirmed());
    expect(env.model('sale.order').count()).toBe(1);
    expect(invoice.get('amount_total')).toBe(115);
    expect(() => post(invoice)).toThrow('may not');
  }, seller);
});

test('a template fills a quotation, and sending it marks it as sent', () =>
  selling(({ env, order, desk, partner }) => {
    const lines = creating([
      { display_type: 'line_section', name: 'Office' },
      { product_id: desk.id, product_uom_qty: 2 },
    ]);
    const template = env.model('sale.order.template').create({ name: 'Office', sale_order_template_line_ids: lines });
    const sale = order([], { sale_order_template_id: template.id });
    sale.call('_onchange_sale_order_template_id');
    expect(sale.get('amount_total')).toBe(230);
    partner.write({ email: 'customer@example.com' });
    const { context, res_model: model } = sale.call('action_quotation_send');
    env.withContext(context).model(model).create({}).call('action_send_mail');
    expect(sale.get('state')).toBe('sent');
    expect(
      sale
        .related('message_ids')
        .map((message) => message.text('body'))
        .join(),
    ).toContain('230.00');
  }));

test('a quotation and an invoice print their lines, taxes and totals, as text', () =>
  selling(({ env, confirmed, bill, post }) => {
    const sale = confirmed([{ name: '<i>Oak</i> desk', product_uom_qty: 20, discount: 12.5 }]);
    const print = (report, docids) =>
      String(env.model('ir.actions.report').call('_render_qweb_html', { report_ref: report, docids })[0]);
    for (const page of [
      print('sale.report_saleorder', sale.ids),
      print('account.report_invoice', post(bill(sale)).ids),
    ]) {
      for (const text of ['&lt;i&gt;Oak&lt;/i&gt; desk', '12.5%', 'Tax 15%', '1,750.00', '262.50', '2,012.50'])
        expect(page).toContain(text);
    }
  }));

test('the example lists a property for a confirmed order, and invoices its buyer when an agent sells it', () => {
  books.site.deploy(ESTATE);
  expect(books.site.deploy(join(ESTATE, '../estate_account')).diagnostics).toEqual([]);
  const agent = books.site.user('agent', ['estate.group_agent']);
  selling(({ env, confirmed, partner, read }) => {
    const sale = confirmed();
    for (const method of ['action_cancel', 'action_draft', 'action_confirm']) sale.call(method);
    const property = env
      .model('x_estate.property')
      .search([['x_sale_order_id', '=', sale.id]])
      .ensureOne();
    property.write({ x_partner_id: partner.id, x_selling_price: 300_000 });
    property.withUser(env.model('res.users').search([['login', '=', agent]]).id).write({ x_state: 'sold' });
    expect(read(property.related('x_invoice_id'), 'state', 'amount_untaxed')).toEqual(['draft', 18_100]);
  });
});

test('a line of a form sees the order that it belongs to before that is saved', () => {
  const { site } = books;
  const product = site.call('product.product', 'create', [{ name: 'Lamp', list_price: 10 }]);
  const values = { order_id: { id: false, company_id: 1 }, product_id: false, product_uom_qty: 1 };
  const shown = { product_id: {}, tax_id: {}, price_total: {}, order_id: {} };
  const { value } = site.call('sale.order.line', 'onchange', [[], { ...values, product_id: product }, [], shown]);
  expect(value).toMatchObject({ price_total: 11.5, order_id: false });
});

test('the apps can be uninstalled with posted invoices in them, and installed again', () => {
  const { site } = books;
  site.run((env) => {
    const { invoice, post, pay } = tools(env);
    pay(post(invoice([{ price_unit: 5 }])));
  });
  site.run((env) =>
    env
      .model('ir.module.module')
      .search([['name', '=', 'account']])
      .call('button_immediate_uninstall'),
  );
  expect(site.run((env) => ['sale.order', 'account.move', 'product.product'].map((name) => env.has(name)))).toEqual([
    false,
    false,
    true,
  ]);
  site.install('account');
  books.within(({ invoice, post }) => expect(post(invoice([{ price_unit: 5 }])).get('name')).toBe('INV/2025/00001'));
});
