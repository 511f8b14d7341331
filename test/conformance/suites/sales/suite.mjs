// Sales orders, taxes and invoices, and a module that extends them.
const ORDER = 'sale.order';
const LINE = 'sale.order.line';
const MOVE = 'account.move';
const PROPERTY = 'x_estate.property';
const AMOUNTS = ['amount_untaxed', 'amount_tax', 'amount_total'];

export default async function ({ admin, see, path }) {
  await see('the module deploys', () => admin.deploy(path('estate')));
  const kit = { admin, see, path, ...tools(admin) };
  for (const part of [orders, taxes, invoicing, fiscalPositions, entries, extensions]) await part(kit);
}

function tools(admin) {
  const ref = (name) => admin.ref(`estate.${name}`);
  /** Rows without the noise of binary fractions. */
  const rows = async (...query) =>
    (await admin.rows(...query)).map((row) =>
      row.map((value) => (typeof value === 'number' ? Number(value.toFixed(6)) : value)),
    );
  const read = async (model, id, ...fields) => (await rows(model, [['id', '=', id]], fields))[0];

  /** An order line command; `taxes` replaces the taxes of the product. */
  async function line({ product = 'valuation', quantity = 1, taxes, ...values }) {
    if (taxes) values.tax_id = [[6, 0, await Promise.all(taxes.map((name) => ref(`tax_${name}`)))]];
    return [0, 0, { product_id: await ref(`product_${product}`), product_uom_qty: quantity, ...values }];
  }

  return {
    ref,
    rows,
    read,
    line,
    run: async (name, model, ids) => admin.runAction(await ref(`action_${name}`), model, ids),
    order: async (lines, { partner = 'local', user = admin } = {}) =>
      user.call(ORDER, 'create', [
        {
          partner_id: await ref(`partner_${partner}`),
          order_line: await Promise.all(lines.map(line)),
        },
      ]),
    lines: (order, ...fields) => rows(LINE, [['order_id', '=', order]], fields, { order: 'id' }),
    invoicesOf: async (order) => (await read(ORDER, order, 'invoice_ids'))[0].sort((a, b) => a - b),
    /** The journal items of an entry as sorted `[account code, debit, credit]`. */
    async items(move) {
      const found = await admin.call('account.move.line', 'search_read', [
        [['move_id', '=', move]],
        ['account_id', 'debit', 'credit'],
      ]);
      const item = async ({ account_id, debit, credit }) => [
        ...(await read('account.account', account_id[0], 'code')),
        Number(debit.toFixed(6)),
        Number(credit.toFixed(6)),
      ];
      return (await Promise.all(found.map(item))).sort();
    },
  };
}

async function orders({ admin, see, read, line, order, lines }) {
  const quote = await order([{ quantity: 2 }, { product: 'viewing', quantity: 1.5, price_unit: 40, discount: 10 }]);
  await see('a line takes its description, price and taxes from the product, unless given', () =>
    lines(quote, 'name', 'price_unit', 'price_subtotal', 'price_total'),
  );
  await see('a new order is a quotation with totals', () => read(ORDER, quote, 'state', 'invoice_status', ...AMOUNTS));
  await see('computed fields added to the line and to the order', async () => [
    await lines(quote, 'x_commission'),
    await read(ORDER, quote, 'x_commission'),
  ]);

  const [[first], [second]] = await lines(quote, 'id');
  await admin.call(LINE, 'write', [[first], { product_uom_qty: 5 }]);
  await see('totals and added fields follow a new quantity', () => read(ORDER, quote, ...AMOUNTS, 'x_commission'));
  await admin.call(ORDER, 'write', [
    [quote],
    {
      order_line: [
        [2, second],
        [0, 0, { display_type: 'line_section', name: 'Extras' }],
        await line({ product: 'deed' }),
      ],
    },
  ]);
  await see('and lines that come and go, while a section counts for nothing', () =>
    read(ORDER, quote, ...AMOUNTS, 'x_commission'),
  );

  await see('confirming', () =>
    admin.call(ORDER, 'action_confirm', [[quote]]).then(() => read(ORDER, quote, 'state', 'invoice_status')),
  );
  await see('a confirmed order cannot be confirmed again', () => admin.call(ORDER, 'action_confirm', [[quote]]));
  await see('nor deleted', () => admin.call(ORDER, 'unlink', [[quote]]));
  await see('its copy is a quotation with a number of its own', async () => {
    const [copy] = [await admin.call(ORDER, 'copy', [[quote]])].flat();
    const [name, ...rest] = await read(ORDER, copy, 'name', 'state', 'amount_total');
    return [name !== (await read(ORDER, quote, 'name'))[0], ...rest];
  });
}

async function taxes({ admin, see, read, order }) {
  const totals = async (...lines) => read(ORDER, await order(lines), ...AMOUNTS);
  await see('two percentages share the same base', () =>
    totals({ price_unit: 99.99, quantity: 3, taxes: ['vat21', 'vat6'] }),
  );
  await see('a fixed tax is per unit, whatever the discount', () =>
    totals({ price_unit: 10, quantity: 4, discount: 50, taxes: ['stamp'] }),
  );
  await see('an included tax comes out of the price', () => totals({ price_unit: 100, taxes: ['vat21_included'] }));
  await see('a tax that raises the base of later taxes', () => totals({ price_unit: 100, taxes: ['vat21', 'levy'] }));
  await see('leaves the base of earlier taxes alone', () => totals({ price_unit: 100, taxes: ['late_levy', 'vat21'] }));
  await see('an included fixed tax under an included percentage', () =>
    totals({ price_unit: 12.1, quantity: 2, taxes: ['deposit', 'vat21_included'] }),
  );
  await see('a group applies its children', () => totals({ price_unit: 250, taxes: ['both'] }));
  await see('a negative tax', () => totals({ price_unit: 1000, taxes: ['vat21', 'withholding'] }));
  await see('half a cent rounds away from zero', async () => [
    await totals({ price_unit: 0.5, taxes: ['vat21'] }),
    await totals({ price_unit: -0.5, taxes: ['vat21'] }),
  ]);

  const smallLines = Array(3).fill({ price_unit: 1.07, taxes: ['vat21'] });
  const [company] = await admin.call('res.company', 'search', [[]]);
  const rounding = (method) =>
    admin.call('res.company', 'write', [[company], { tax_calculation_rounding_method: method }]);
  await see('tax is rounded on each line', () => totals(...smallLines));
  await see('or once, where the company says so', () =>
    rounding('round_globally')
      .then(() => totals(...smallLines))
      .finally(() => rounding('round_per_line')),
  );
}

async function invoicing({ admin, see, rows, read, run, order, lines, invoicesOf, items }) {
  const sale = await order([
    { quantity: 3, discount: 10 },
    { product: 'viewing', quantity: 4 },
  ]);
  const billed = (invoice) =>
    rows(
      'account.move.line',
      [
        ['move_id', '=', invoice],
        ['product_id', '!=', false],
      ],
      ['product_id', 'quantity', 'price_unit', 'discount', 'price_subtotal'],
      { order: 'id' },
    );
  await see('a quotation cannot be invoiced', () => run('invoice_orders', ORDER, [sale]));
  await admin.call(ORDER, 'action_confirm', [[sale]]);
  await run('invoice_orders', ORDER, [sale]);
  const [invoice] = await invoicesOf(sale);
  await see('invoicing an order makes a draft that names it', async () => {
    const [origin, ...rest] = await read(
      MOVE,
      invoice,
      'invoice_origin',
      'move_type',
      'state',
      'partner_id',
      'journal_id',
      ...AMOUNTS,
    );
    return [origin === (await read(ORDER, sale, 'name'))[0], ...rest];
  });
  await see('a product billed on delivery is left off', async () => [
    await billed(invoice),
    await lines(sale, 'qty_invoiced', 'qty_to_invoice'),
  ]);
  await see('posting books the receivable, the income and the tax', () =>
    admin.call(MOVE, 'action_post', [[invoice]]).then(() => items(invoice)),
  );

  const [, [viewing]] = await lines(sale, 'id');
  await admin.call(LINE, 'write', [[viewing], { qty_delivered: 4 }]);
  await see('the invoicing wizard bills what was delivered since', async () => {
    const context = { active_model: ORDER, active_id: sale, active_ids: [sale] };
    const wizard = await admin.call('sale.advance.payment.inv', 'create', [{ advance_payment_method: 'delivered' }], {
      context,
    });
    await admin.call('sale.advance.payment.inv', 'create_invoices', [[wizard]], { context });
    return [await billed((await invoicesOf(sale))[1]), await read(ORDER, sale, 'invoice_status')];
  });
  await see('deleting a draft invoice makes its quantities billable again', async () => {
    await admin.call(MOVE, 'unlink', [[(await invoicesOf(sale))[1]]]);
    return [await lines(sale, 'qty_invoiced', 'qty_to_invoice'), await read(ORDER, sale, 'invoice_status')];
  });
}

async function fiscalPositions({ admin, see, read, run, order, lines, invoicesOf, items }) {
  const sale = await order([{}, { product: 'deed' }], { partner: 'foreign' });
  await see("the customer's fiscal position replaces one tax and drops another", async () => [
    await read(ORDER, sale, 'fiscal_position_id'),
    await lines(sale, 'price_subtotal', 'price_total'),
  ]);
  await see('replacing an included tax takes it out of the price', async () =>
    lines(await order([{ product: 'photos' }], { partner: 'foreign' }), 'price_unit', 'price_total'),
  );
  await admin.call(ORDER, 'action_confirm', [[sale]]);
  await run('invoice_orders', ORDER, [sale]);
  await see('and the invoice uses the mapped account', async () => items((await invoicesOf(sale))[0]));
}

async function entries({ admin, see, ref, read, run, items }) {
  const villa = await admin.call(PROPERTY, 'create', [
    { x_name: 'Villa', x_selling_price: 315432.5, x_partner_id: await ref('partner_buyer') },
  ]);
  await run('invoice_buyer', PROPERTY, [villa]);
  const [
    {
      x_invoice_id: [invoice],
    },
  ] = await admin.call(PROPERTY, 'read', [[villa], ['x_invoice_id']]);
  await see('an action invoices the buyer', () =>
    read(MOVE, invoice, 'state', 'payment_state', 'partner_id', ...AMOUNTS, 'amount_residual'),
  );
  await see("its items balance, on the journal's account where there is no product", () => items(invoice));
  await see('a posted invoice cannot be deleted', () => admin.call(MOVE, 'unlink', [[invoice]]));
  await see('an invoice without a customer cannot be posted', async () =>
    run('invoice_buyer', PROPERTY, [await admin.call(PROPERTY, 'create', [{ x_name: 'Unsold' }])]),
  );

  const entry = async (debit, credit) =>
    admin.call(MOVE, 'create', [
      {
        journal_id: await ref('journal_entries'),
        line_ids: [
          [0, 0, { account_id: await ref('account_services'), debit }],
          [0, 0, { account_id: await ref('account_exports'), credit }],
        ],
      },
    ]);
  await see('a balanced entry is posted', async () => {
    const move = await entry(75.25, 75.25);
    await admin.call(MOVE, 'action_post', [[move]]);
    return [await read(MOVE, move, 'move_type', 'state'), await items(move)];
  });
  await see('an unbalanced one is refused, even as a draft', () => entry(75.25, 75.24));
}

async function extensions({ admin, see, path, ref, rows, read, order }) {
  /** The properties made from an order: whether each is named after it, and its type. */
  async function properties(sale) {
    const [orderName] = await read(ORDER, sale, 'name');
    return (await rows(PROPERTY, [['x_sale_order_id', '=', sale]], ['x_name', 'x_property_type_id'])).map(
      ([name, type]) => [name === orderName, type],
    );
  }

  await see('an inheriting view replaces both Confirm buttons', async () => {
    const { views } = await admin.call(ORDER, 'get_views', [[[false, 'form']]]);
    const buttons = views.form.arch.match(/<button\b[^>]*>/g);
    const count = (name, type) =>
      buttons.filter((tag) => tag.includes(` name="${name}"`) && tag.includes(` type="${type}"`)).length;
    return {
      standard: count('action_confirm', 'object'),
      replaced: count('estate.action_confirm_and_create_property', 'action'),
    };
  });
  const seller = await admin.user('seller', ['sales_team.group_sale_salesman']);
  const byButton = await order([{}], { user: seller });
  await see("the button's action confirms a salesperson's order and creates a property", async () => {
    await seller.runAction(await ref('action_confirm_and_create_property'), ORDER, [byButton]);
    return [await read(ORDER, byButton, 'state', 'user_id'), await properties(byButton)];
  });

  await see('a module with a rule on the order state deploys', () => admin.deploy(path('estate_rule')));
  const [one, two, unconfirmed] = [await order([{}]), await order([{}]), await order([{}])];
  await admin.call(ORDER, 'action_confirm', [[one, two]]);
  await admin.call(ORDER, 'action_cancel', [[unconfirmed]]);
  await see('the rule creates a property for each confirmed order only', () =>
    Promise.all([one, two, unconfirmed].map(properties)),
  );
  await admin.call(ORDER, 'write', [[one], { client_order_ref: 'PO-7' }]);
  await see('and none on later edits', () => properties(one));
}
