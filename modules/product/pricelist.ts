import { defineModel, each, fields, proposed, type Recordset, ValidationError } from 'inlay';
import { productPrice } from './pricing.js';

const SCOPES = [
  ['3_global', 'All Products'],
  ['2_product_category', 'Product Category'],
  ['1_product', 'Product'],
  ['0_product_variant', 'Product Variant'],
] as const;

/** The field that names what a rule covers, for each scope from the narrowest. */
const TARGETS = new Map([
  ['0_product_variant', 'product_id'],
  ['1_product', 'product_tmpl_id'],
  ['2_product_category', 'categ_id'],
]);

const KINDS = [
  ['fixed', 'Fixed Price'],
  ['percentage', 'Discount'],
  ['formula', 'Formula'],
] as const;

const BASES = [
  ['list_price', 'Sales Price'],
  ['standard_price', 'Cost'],
] as const;

function scopeOf(item: Recordset): string {
  return [...TARGETS].find(([, field]) => item.related(field).length)?.[0] ?? '3_global';
}

function nameOf(item: Recordset): string {
  const field = TARGETS.get(item.text('applied_on'));
  return field ? item.related(field).text('display_name') : 'All Products';
}

function checkItems(items: Recordset): void {
  for (const item of items) {
    const field = TARGETS.get(item.text('applied_on'));
    if (field && !item.related(field).length) {
      throw new ValidationError(`This price rule needs a ${item.model.field(field).label.toLowerCase()}.`, { field });
    }
    if (item.text('date_end') && item.text('date_end') < item.text('date_start')) {
      throw new ValidationError('A price rule cannot end before it starts.', { field: 'date_end' });
    }
  }
}

export const pricelist = defineModel({
  name: 'product.pricelist',
  description: 'Pricelist',
  order: 'sequence, id',
  fields: {
    name: fields.char({ required: true, translate: true }),
    display_name: fields.char(
      each('display_name', ['name', 'currency_id'], (one) => {
        return `${one.text('name')} (${one.related('currency_id').text('name')})`;
      }),
    ),
    active: fields.boolean({ default: true }),
    sequence: fields.integer({ default: 16 }),
    currency_id: fields.many2one('res.currency', {
      required: true,
      default: ({ env }) => env.company.related('currency_id'),
    }),
    company_id: fields.many2one('res.company'),
    item_ids: fields.one2many('product.pricelist.item', 'pricelist_id', { string: 'Price Rules', copy: true }),
  },
  methods: {
    _get_product_price: { params: ['product', 'quantity?', 'currency?', 'uom?', 'date?'], run: productPrice },
  },
});

export const pricelistItem = defineModel({
  name: 'product.pricelist.item',
  description: 'Price Rule',
  // The first rule that fits gives the price.
  order: 'applied_on, min_quantity desc, categ_id desc, id desc',
  fields: {
    pricelist_id: fields.many2one('product.pricelist', { required: true, onDelete: 'cascade' }),
    currency_id: fields.many2one('res.currency', { related: 'pricelist_id.currency_id' }),
    name: fields.char(each('name', ['applied_on', ...TARGETS.values()], nameOf)),
    applied_on: fields.selection(SCOPES, {
      string: 'Apply On',
      ...proposed('applied_on', [...TARGETS.values()], scopeOf),
    }),
    categ_id: fields.many2one('product.category', { string: 'Category', onDelete: 'cascade' }),
    product_tmpl_id: fields.many2one('product.template', { string: 'Product', onDelete: 'cascade' }),
    product_id: fields.many2one('product.product', { string: 'Variant', onDelete: 'cascade' }),
    min_quantity: fields.float({ string: 'Min. Quantity', default: 0 }),
    date_start: fields.datetime({ string: 'Start Date' }),
    date_end: fields.datetime({ string: 'End Date' }),
    compute_price: fields.selection(KINDS, { string: 'Price Type', required: true, default: 'fixed' }),
    base: fields.selection(BASES, { string: 'Based On', required: true, default: 'list_price' }),
    fixed_price: fields.float({ digits: 'Product Price' }),
    percent_price: fields.float({ string: 'Discount (%)' }),
    price_discount: fields.float({ string: 'Formula Discount (%)' }),
    price_round: fields.float({ string: 'Round To' }),
    price_surcharge: fields.float({ string: 'Extra Fee' }),
  },
  constraints: [{ fields: ['applied_on', 'date_start', 'date_end'], check: checkItems }],
});

export const partner = defineModel({
  name: 'res.partner',
  fields: { property_product_pricelist: fields.many2one('product.pricelist', { string: 'Pricelist' }) },
});
