import { checkNoCycle, defineModel, fields, type Recordset } from 'inlay';
import { mayVisit } from './page.js';

function isVisible(item: Recordset): boolean {
  if (!item.sudo().related('group_ids').call('_admit')) return false;
  const page = item.sudo().related('page_id');
  return !page.length || mayVisit(item.env, page);
}

export const menu = defineModel({
  name: 'website.menu',
  description: 'Website Menu',
  order: 'sequence, id',
  behaviour: true,
  fields: {
    name: fields.char({ string: 'Menu', required: true, translate: true }),
    url: fields.char({ string: 'URL' }),
    page_id: fields.many2one('website.page', { onDelete: 'cascade', help: 'It leads there, if it has no URL.' }),
    new_window: fields.boolean(),
    sequence: fields.integer({ default: 50 }),
    website_id: fields.many2one('website', { onDelete: 'cascade' }),
    parent_id: fields.many2one('website.menu', {
      string: 'Parent Menu',
      onDelete: 'cascade',
      default: ({ env }) => env.find('website.main_menu') ?? false,
    }),
    child_id: fields.one2many('website.menu', 'parent_id', { string: 'Child Menus' }),
    group_ids: fields.many2many('res.groups', { string: 'Visible to Groups' }),
    is_visible: fields.boolean({
      depends: ['group_ids', 'page_id'],
      compute: (items) => {
        for (const item of items) item.set('is_visible', isVisible(item));
      },
    }),
  },
  constraints: [{ fields: ['parent_id'], check: (items) => checkNoCycle(items, 'parent_id') }],
});
