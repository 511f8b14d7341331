// The small lists that classify contacts.
import { checkNoCycle, defineModel, each, fields, type Recordset } from 'inlay';

function tagPath(tag: Recordset): string {
  const parent = tag.related('parent_id');
  return parent.length ? `${tagPath(parent)} / ${tag.text('name')}` : tag.text('name');
}

export const partnerCategory = defineModel({
  name: 'res.partner.category',
  description: 'Contact Tag',
  order: 'name, id',
  fields: {
    name: fields.char({ required: true, translate: true }),
    display_name: fields.char(each('display_name', ['name', 'parent_id.display_name'], tagPath)),
    color: fields.integer({ default: () => 1 + Math.floor(Math.random() * 11), aggregator: false }),
    active: fields.boolean({ default: true }),
    parent_id: fields.many2one('res.partner.category', { string: 'Category', onDelete: 'cascade' }),
    child_ids: fields.one2many('res.partner.category', 'parent_id', { string: 'Child Tags' }),
    partner_ids: fields.many2many('res.partner', {
      string: 'Partners',
      relationTable: 'res_partner_res_partner_category_rel',
      column1: 'category_id',
      column2: 'partner_id',
      copy: false,
    }),
  },
  constraints: [{ fields: ['parent_id'], check: (tags) => checkNoCycle(tags, 'parent_id') }],
});

export const partnerTitle = defineModel({
  name: 'res.partner.title',
  description: 'Contact Title',
  order: 'name',
  fields: {
    name: fields.char({ string: 'Title', required: true, translate: true }),
    shortcut: fields.char({ string: 'Abbreviation', translate: true }),
  },
});

export const partnerIndustry = defineModel({
  name: 'res.partner.industry',
  description: 'Industry',
  order: 'name',
  fields: {
    name: fields.char({ translate: true }),
    full_name: fields.char({ translate: true }),
    active: fields.boolean({ default: true }),
  },
});
