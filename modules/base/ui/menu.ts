import { checkNoCycle, defineModel, fields, type Recordset, type Selection } from 'inlay';
import { loadMenus } from './menu-tree.js';

function actionKinds({ env }: Recordset): Selection {
  const kinds = [...env.registry.models.values()].filter(
    (model) => model.hasTable && model.settings.idSeries === 'ir.actions.actions',
  );
  return kinds.map((model) => [model.name, model.description]);
}

function pathOf(item: Recordset): string {
  const names: string[] = [];
  // The limit ends a cycle in a form that is not saved yet.
  for (let at = item; at.length && names.length < 20; at = at.related('parent_id')) names.unshift(at.text('name'));
  return names.join('/');
}

function computePath(name: string): (items: Recordset) => void {
  return (items) => {
    for (const item of items) item.set(name, pathOf(item));
  };
}

export const menu = defineModel({
  name: 'ir.ui.menu',
  description: 'Menu',
  order: 'sequence, id',
  cached: true,
  fields: {
    name: fields.char({ string: 'Menu', required: true, translate: true }),
    complete_name: fields.char({
      string: 'Full Path',
      depends: ['name', 'parent_id.complete_name'],
      compute: computePath('complete_name'),
    }),
    display_name: fields.char({ depends: ['complete_name'], compute: computePath('display_name') }),
    active: fields.boolean({ default: true }),
    sequence: fields.integer({ default: 10 }),
    parent_id: fields.many2one('ir.ui.menu', { string: 'Parent Menu' }),
    child_id: fields.one2many('ir.ui.menu', 'parent_id', { string: 'Submenus' }),
    action: fields.reference(actionKinds),
    web_icon: fields.char({ string: 'Web Icon File', help: 'Such as estate,static/description/icon.png.' }),
    web_icon_data: fields.binary({ string: 'Web Icon Image' }),
    groups_id: fields.many2many('res.groups', {
      string: 'Groups',
      help: 'If set, only the members of these groups see the menu.',
      relationTable: 'ir_ui_menu_group_rel',
      column1: 'menu_id',
      column2: 'gid',
    }),
  },
  constraints: [{ fields: ['parent_id'], check: (items) => checkNoCycle(items, 'parent_id') }],
  methods: {
    load_menus: { params: ['debug?'], model: true, run: loadMenus },
  },
});
