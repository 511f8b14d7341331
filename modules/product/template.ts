import { defineModel, each, type FieldOptions, fields, proposed, type Recordset, truthy, type Values } from 'inlay';

const TYPES = [
  ['consu', 'Goods'],
  ['service', 'Service'],
] as const;

export function labelOf(product: Recordset): string {
  const code = truthy(product.env.context.display_default_code ?? true) && product.text('default_code');
  return code ? `[${code}] ${product.text('name')}` : product.text('name');
}

function allVariants(templates: Recordset): Recordset {
  return templates.withContext({ active_test: false }).related('product_variant_ids');
}

/** A field of the variant, which a product with only one shows as its own. */
function ofVariant(name: string, string: string): FieldOptions {
  const single = (one: Recordset): Recordset => {
    const variants = allVariants(one);
    return variants.length === 1 ? variants : variants.browse();
  };
  return {
    string,
    ...proposed(name, [`product_variant_ids.${name}`], (one) => (single(one).length ? single(one) : one).get(name)),
    copy: name === 'standard_price',
    inverse: (templates) => {
      for (const one of templates) single(one).write({ [name]: one.get(name) });
    },
  };
}

const VARIANT_FIELDS = ['default_code', 'barcode', 'standard_price'];

function firstVariant(one: Recordset): Values {
  const own = Object.fromEntries(VARIANT_FIELDS.map((name) => [name, one.get(name)]));
  return { ...own, product_tmpl_id: one.id, active: one.flag('active') };
}

function currencyOf(one: Recordset): Recordset {
  const company = one.related('company_id');
  return (company.length ? company : one.env.company).sudo().related('currency_id');
}

export const template = defineModel({
  name: 'product.template',
  description: 'Product',
  mixins: ['mail.thread', 'mail.activity.mixin', 'image.mixin'],
  order: 'is_favorite desc, name',
  searchNames: ['name', 'default_code', 'barcode'],
  fields: {
    name: fields.char({ required: true, translate: true, index: true }),
    display_name: fields.char(each('display_name', ['name', 'default_code'], labelOf)),
    sequence: fields.integer({ default: 1 }),
    active: fields.boolean({ default: true }),
    is_favorite: fields.boolean({ string: 'Favorite' }),
    color: fields.integer({ string: 'Color Index' }),
    type: fields.selection(TYPES, { string: 'Product Type', required: true, default: 'consu' }),
    categ_id: fields.many2one('product.category', {
      string: 'Category',
      required: true,
      default: ({ env }) => env.find('product.product_category_all') ?? false,
    }),
    product_tag_ids: fields.many2many('product.tag', { string: 'Tags' }),
    description: fields.html({ translate: true }),
    description_sale: fields.text({ string: 'Sales Description', translate: true }),
    description_purchase: fields.text({ string: 'Purchase Description', translate: true }),
    sale_ok: fields.boolean({ string: 'Sales', default: true }),
    purchase_ok: fields.boolean({ string: 'Purchase', default: true }),
    list_price: fields.float({ digits: 'Product Price', string: 'Sales Price', default: 1 }),
    standard_price: fields.float({
      digits: 'Product Price',
      ...ofVariant('standard_price', 'Cost'),
      groups: ['base.group_user'],
    }),
    default_code: fields.char(ofVariant('default_code', 'Internal Reference')),
    barcode: fields.char(ofVariant('barcode', 'Barcode')),
    weight: fields.float({ digits: 'Stock Weight' }),
    volume: fields.float({ digits: 'Volume' }),
    uom_id: fields.many2one('uom.uom', {
      string: 'Unit of Measure',
      required: true,
      default: ({ env }) => env.find('uom.product_uom_unit') ?? false,
    }),
    uom_name: fields.char({ string: 'Unit Name', related: 'uom_id.name' }),
    uom_po_id: fields.many2one('uom.uom', {
      string: 'Purchase Unit',
      ...proposed('uom_po_id', ['uom_id'], (one) => one.related('uom_id')),
    }),
    company_id: fields.many2one('res.company'),
    currency_id: fields.many2one('res.currency', each('currency_id', ['company_id'], currencyOf)),
    product_variant_ids: fields.one2many('product.product', 'product_tmpl_id', { string: 'Variants' }),
    product_variant_id: fields.many2one('product.product', {
      string: 'First Variant',
      ...each('product_variant_id', ['product_variant_ids'], (one) => one.related('product_variant_ids').at(0)),
    }),
    product_variant_count: fields.integer({
      string: 'Number of Variants',
      ...each('product_variant_count', ['product_variant_ids'], (one) => one.related('product_variant_ids').length),
    }),
  },
  create: (model, list, next) => {
    const templates = next(model, list);
    if (!truthy(model.env.context.create_product_product ?? true)) return templates;
    const bare = templates.sudo().filter((one) => !allVariants(one).length);
    bare.env.replaceContext({ tracking_disable: true }).model('product.product').create(bare.map(firstVariant));
    return templates;
  },
  write: (templates, values, next) => {
    next(templates, values);
    if (!('active' in values)) return;
    const active = truthy(values.active);
    const following = templates.filter((one) => !active || !one.related('product_variant_ids').length);
    allVariants(following)
      .filter((one) => one.flag('active') !== active)
      .write({ active });
  },
  copyValues: (one, overrides, next) => next(one, { name: `${one.text('name')} (copy)`, ...overrides }),
});
