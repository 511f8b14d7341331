// What a product costs under a pricelist.
import { Decimal } from 'decimal.js';
import { asNumber, asRecords, dayOf, float, optional, type Recordset, type Value, type Values } from 'inlay';

function isIn(category: Recordset, ancestor: number): boolean {
  return category.length > 0 && (category.id === ancestor || isIn(category.related('parent_id'), ancestor));
}

function covers(item: Recordset, product: Recordset): boolean {
  const scope = item.text('applied_on');
  if (scope === '0_product_variant') return item.related('product_id').id === product.id;
  if (scope === '1_product') return item.related('product_tmpl_id').id === product.related('product_tmpl_id').id;
  return scope === '3_global' || isIn(product.related('categ_id'), item.related('categ_id').id);
}

function holdsOn(item: Recordset, day: string): boolean {
  return item.text('date_start').slice(0, 10) <= day && day <= (item.text('date_end') || day).slice(0, 10);
}

/** `price` gives an amount of the product's currency in that of the pricelist. */
function itemPrice(item: Recordset, price: (field: string) => Decimal): Decimal {
  const kind = item.text('compute_price');
  if (kind === 'fixed') return new Decimal(item.number('fixed_price'));
  const discount = item.number(kind === 'percentage' ? 'percent_price' : 'price_discount');
  const base = price(item.text('base') === 'standard_price' ? 'standard_price' : 'lst_price');
  const reduced = base.times(Decimal.sub(100, discount)).div(100);
  if (kind === 'percentage') return reduced;
  const step = item.number('price_round');
  return (step ? reduced.toNearest(step) : reduced).plus(item.number('price_surcharge'));
}

/** With no pricelist, this is the sales price in the given unit and currency. */
export function productPrice(pricelist: Recordset, args: Values): Value {
  const { env } = pricelist;
  const given = asRecords(args.product, 'product').sudo();
  const product = given.model.name === 'product.template' ? given.related('product_variant_id') : given;
  const [ownUnit, ownCurrency] = [product.related('uom_id'), product.related('currency_id')];
  const unit = optional(args.uom, asRecords, 'uom') ?? ownUnit;
  const date = dayOf(env, args.date);
  const listCurrency = pricelist.length ? pricelist.sudo().related('currency_id') : ownCurrency;
  const convert = (amount: number, from: Recordset, to: Recordset): number =>
    asNumber(from.call('_convert', { from_amount: amount, to_currency: to, date, round: false }), 'The price');
  const price = (field: string): Decimal => new Decimal(convert(product.number(field), ownCurrency, listCurrency));
  const qty = unit.call('_compute_quantity', { qty: args.quantity ?? 1, to_unit: ownUnit, raise_if_failure: false });
  const item = [...pricelist.sudo().related('item_ids')].find(
    (one) =>
      covers(one, product) && holdsOn(one, date) && Math.abs(asNumber(qty, 'quantity')) >= one.number('min_quantity'),
  );
  const amount = (item ? itemPrice(item, price) : price('lst_price')).toNumber();
  const converted = convert(amount, listCurrency, optional(args.currency, asRecords, 'currency') ?? listCurrency);
  return ownUnit.call('_compute_price', { price: float(converted), to_unit: unit });
}
