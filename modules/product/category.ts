import { checkNoCycle, defineModel, each, fields, type Recordset } from 'inlay';

function completeName(one: Recordset): string {
  return [one.related('parent_id').text('complete_name'), one.text('name')].filter(Boolean).join(' / ');
}

function countProducts(one: Recordset): number {
  return one.id > 0 ? one.env.model('product.template').count([['categ_id', 'child_of', one.id]]) : 0;
}

export const category = defineModel({
  name: 'product.category',
  description: 'Product Category',
  recName: 'complete_name',
  order: 'complete_name',
  fields: {
    name: fields.char({ required: true }),
    complete_name: fields.char({
      store: true,
      ...each('complete_name', ['name', 'parent_id.complete_name'], completeName),
    }),
    parent_id: fields.many2one('product.category', { string: 'Parent Category', onDelete: 'cascade' }),
    child_id: fields.one2many('product.category', 'parent_id', { string: 'Child Categories' }),
    product_count: fields.integer({ string: 'Products', ...each('product_count', [], countProducts) }),
  },
  write: (categories, values, next) => {
    next(categories, values);
    if ('parent_id' in values) checkNoCycle(categories, 'parent_id');
  },
  methods: {
    name_create: (model, args) => {
      const created = model.create({ name: args.name });
      return [created.id, created.text('display_name')];
    },
  },
});

export const tag = defineModel({
  name: 'product.tag',
  description: 'Product Tag',
  order: 'sequence, id',
  fields: {
    name: fields.char({ required: true, translate: true }),
    sequence: fields.integer({ default: 10 }),
    color: fields.integer(),
  },
  sqlConstraints: [{ name: 'name_uniq', unique: ['name'], message: 'There is a tag of this name already.' }],
});
