import type { Dialect } from '#internal';

/** Up to Odoo 17, goods that are kept in stock had a type of their own. */
export const dialects: Dialect[] = ['product.template', 'product.product'].map((model) => ({
  model,
  renamed: { detailed_type: 'type', image: 'image_1920' },
  retired: ['is_storable', 'service_type', 'expense_policy', 'service_tracking'],
  translate: (values) => {
    if (values.type === 'product') values.type = 'consu';
  },
}));
