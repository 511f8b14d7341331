import { Decimal } from 'decimal.js';
import { defineModel, each, fields, type Recordset } from 'inlay';
import { labelOf } from './template.js';

function salesPrice(one: Recordset): number {
  return Decimal.add(one.number('list_price'), one.number('price_extra')).toNumber();
}

function setSalesPrice(variants: Recordset): void {
  for (const one of variants) {
    one.set('list_price', Decimal.sub(one.number('lst_price'), one.number('price_extra')).toNumber());
  }
}

/** A product is archived with its last variant, and comes back with its first. */
function followActive(variants: Recordset): void {
  for (const product of variants.withContext({ active_test: true }).related('product_tmpl_id')) {
    const active = product.related('product_variant_ids').length > 0;
    if (active !== product.flag('active')) product.write({ active });
  }
}

export const variant = defineModel({
  name: 'product.product',
  description: 'Product Variant',
  mixins: ['mail.thread', 'mail.activity.mixin'],
  delegates: { 'product.template': 'product_tmpl_id' },
  order: 'default_code, name, id',
  searchNames: ['name', 'default_code', 'barcode'],
  fields: {
    product_tmpl_id: fields.many2one('product.template', { string: 'Product', required: true, onDelete: 'cascade' }),
    display_name: fields.char(each('display_name', ['name', 'default_code'], labelOf)),
    active: fields.boolean({ default: true }),
    default_code: fields.char({ string: 'Internal Reference', index: true, copy: false }),
    barcode: fields.char({ copy: false }),
    standard_price: fields.float({ digits: 'Product Price', string: 'Cost', groups: ['base.group_user'] }),
    price_extra: fields.float({
      digits: 'Product Price',
      string: 'Extra Price',
      help: 'What this variant costs more than its product.',
    }),
    lst_price: fields.float({
      digits: 'Product Price',
      string: 'Variant Sales Price',
      ...each('lst_price', ['list_price', 'price_extra'], salesPrice),
      inverse: setSalesPrice,
    }),
  },
  sqlConstraints: [{ name: 'barcode_uniq', unique: ['barcode'], message: 'Another product has this barcode.' }],
  create: (model, list, next) => next(model.withContext({ create_product_product: false }), list).withEnv(model.env),
  write: (variants, values, next) => {
    next(variants, values);
    if ('active' in values) followActive(variants);
  },
  unlink: (variants, next) => {
    const products = variants.exists().withContext({ active_test: false }).related('product_tmpl_id');
    next(variants);
    products.filter((one) => !one.related('product_variant_ids').length).unlink();
  },
  copyValues: (one, overrides, next) =>
    next(one, overrides.product_tmpl_id ? overrides : { name: `${one.text('name')} (copy)`, ...overrides }),
  methods: {
    get_product_multiline_description_sale: (one) =>
      [one.text('display_name'), one.text('description_sale')].filter(Boolean).join('\n'),
  },
});
