// What a journal item has when it is a line of an invoice. A product proposes its label, account, price and taxes.
import { asNumber, defineModel, fields, proposed, type Recordset, type Value } from 'inlay';
import { isInvoice, isRefund, isSale } from '../ledger/kinds.js';
import { plain, rateBetween } from '../money.js';
import { ofCompany, seenBy } from '../setup/company-field.js';
import { accountOf } from '../setup/product.js';
import { mapAccount, mapPrice, mapTaxes } from '../taxes/fiscal-position.js';

function isPriced(line: Recordset): boolean {
  return (line.text('display_type') || 'product') === 'product' && isInvoice(line.related('move_id'));
}

/** Any other item keeps the value that it has. */
function fromProduct(
  name: string,
  depends: string[],
  value: (line: Recordset, move: Recordset, product: Recordset) => Value,
): ReturnType<typeof proposed> {
  return proposed(name, ['product_id', ...depends], (line) => {
    const move = line.related('move_id');
    if (!isPriced(line)) return line.value(name);
    return value(line, move, seenBy(move.related('company_id'), line.related('product_id')));
  });
}

function proposeLabel(line: Recordset, move: Recordset, product: Recordset): Value {
  const translated = product.withContext({ lang: move.related('partner_id').text('lang') || 'en_US' });
  const description = translated.text(isSale(move) ? 'description_sale' : 'description_purchase');
  return product.length ? [translated.text('display_name'), description].filter(Boolean).join('\n') : line.get('name');
}

function proposeAccount(line: Recordset, move: Recordset, product: Recordset): Recordset {
  const side = isSale(move) ? 'income' : 'expense';
  const usual = move.related('journal_id.default_account_id').union(move.related(`company_id.${side}_account_id`));
  const own = product.length ? accountOf(product, side) : line.related('account_id');
  return mapAccount(move.related('fiscal_position_id'), own.union(usual).at(0));
}

function ownTaxes(line: Recordset, move: Recordset, product: Recordset): Recordset {
  const use = isSale(move) ? 'sale' : 'purchase';
  const taxes = ofCompany(move.related('company_id'), product.related(isSale(move) ? 'taxes_id' : 'supplier_taxes_id'));
  return taxes.length ? taxes : line.related('account_id.tax_ids').filter((tax) => tax.text('type_tax_use') === use);
}

function proposeTaxes(line: Recordset, move: Recordset, product: Recordset): Recordset {
  return mapTaxes(move.related('fiscal_position_id'), ownTaxes(line, move, product));
}

function proposePrice(line: Recordset, move: Recordset, product: Recordset): number {
  if (!product.length) return line.number('price_unit');
  const listed = product.number(isSale(move) ? 'lst_price' : 'standard_price');
  const perUnit = product
    .related('uom_id')
    .call('_compute_price', { price: listed, to_unit: line.related('product_uom_id') });
  const price = mapPrice(
    move.related('fiscal_position_id'),
    asNumber(perUnit, 'The price'),
    ownTaxes(line, move, product),
  );
  const currency = move.related('currency_id');
  const rate = rateBetween(product.related('currency_id'), currency, move.related('company_id'), move.text('date'));
  return plain(rate.times(price));
}

function applyPosition(lines: Recordset): void {
  for (const line of lines.filter((one) => isPriced(one) && one.related('product_id').length)) {
    const move = line.related('move_id');
    const product = seenBy(move.related('company_id'), line.related('product_id'));
    line.write({ account_id: proposeAccount(line, move, product), tax_ids: proposeTaxes(line, move, product) });
  }
}

const PRICE_INPUTS = ['price_unit', 'quantity', 'discount', 'tax_ids', 'currency_id'];

export const invoiceLine = defineModel({
  name: 'account.move.line',
  fields: {
    product_id: fields.many2one('product.product', { onDelete: 'restrict' }),
    product_uom_id: fields.many2one('uom.uom', {
      string: 'Unit',
      onDelete: 'restrict',
      ...proposed('product_uom_id', ['product_id'], (line) => line.related('product_id.uom_id')),
    }),
    quantity: fields.float({ digits: 'Product Unit of Measure', default: 1 }),
    name: fields.text(fromProduct('name', [], proposeLabel)),
    account_id: fields.many2one('account.account', fromProduct('account_id', [], proposeAccount)),
    tax_ids: fields.many2many('account.tax', fromProduct('tax_ids', [], proposeTaxes)),
    price_unit: fields.float({
      digits: 'Product Price',
      string: 'Unit Price',
      aggregator: false,
      ...fromProduct('price_unit', ['product_uom_id'], proposePrice),
    }),
    price_subtotal: fields.monetary({ depends: PRICE_INPUTS }),
    price_total: fields.monetary({ depends: PRICE_INPUTS }),
  },
  methods: {
    _is_priced: { only: 'typescript', run: isPriced },
    _pricing: {
      only: 'typescript',
      run: (line) => ({ quantity: 'quantity', taxes: 'tax_ids', refund: isRefund(line.related('move_id')) }),
    },
    _apply_fiscal_position: { only: 'typescript', run: applyPosition },
  },
});
