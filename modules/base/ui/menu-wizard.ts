import { defineModel, fields, MissingError, type Recordset } from 'inlay';

function activeModel({ env }: Recordset): Recordset {
  const { active_model: model, active_id: id } = env.context;
  return env.model('ir.model').browse(model === 'ir.model' && typeof id === 'number' ? id : []);
}

function createMenu(wizard: Recordset): void {
  const { env } = wizard;
  const [name, model] = [wizard.text('name'), activeModel(wizard)];
  if (!model.length) throw new MissingError('Open this window from the model that the menu is for.');
  const action = env
    .model('ir.actions.act_window')
    .create({ name, res_model: model.text('model'), view_mode: 'list,form' });
  env
    .model('ir.ui.menu')
    .create({ name, parent_id: wizard.related('menu_id').id || false, action: `${action.model},${action.id}` });
}

/** Gives a model a window action and a menu in one step. */
export const menuWizard = defineModel({
  name: 'wizard.ir.model.menu.create',
  description: 'New Menu',
  transient: true,
  fields: {
    name: fields.char({ string: 'Menu Name', required: true, default: (wizards) => activeModel(wizards).get('name') }),
    menu_id: fields.many2one('ir.ui.menu', { string: 'Parent Menu', onDelete: 'cascade' }),
  },
  methods: { menu_create: createMenu },
});
