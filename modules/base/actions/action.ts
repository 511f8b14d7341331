import { asValues, defineModel, type Environment, externalIdsOf, fields } from 'inlay';

const SHARED_COLUMNS = 'id, name, type, help, path, binding_model_id, binding_type, binding_view_types';

/** What every kind of action has. Their ids come from one series, so that an id alone names an action. */
export const actionMixin = defineModel({
  name: 'ir.actions.mixin',
  description: 'Action Mixin',
  abstract: true,
  order: 'name, id',
  idSeries: 'ir.actions.actions',
  cached: true,
  fields: {
    name: fields.char({ string: 'Action Name', required: true, translate: true }),
    type: fields.char({ string: 'Action Type', required: true, default: ({ model }) => model.name }),
    help: fields.html({ string: 'Action Description', translate: true }),
    path: fields.char({ string: 'Path in the Address', copy: false }),
    xml_id: fields.char({
      string: 'External ID',
      compute: (actions) => {
        const known = externalIdsOf(actions);
        for (const action of actions) action.set('xml_id', known.get(action.id) ?? false);
      },
    }),
    binding_model_id: fields.many2one('ir.model', {
      onDelete: 'cascade',
      help: "Offers the action in that model's menu of actions.",
    }),
    binding_type: fields.selection(
      [
        ['action', 'Action'],
        ['report', 'Report'],
      ],
      { default: 'action' },
    ),
    binding_view_types: fields.char({ default: 'list,form' }),
  },
});

function allActions({ registry }: Environment): string {
  const kinds = [...registry.models.values()].filter(
    (model) => model.hasTable && model.settings.idSeries === 'ir.actions.actions',
  );
  return kinds
    .map((model) => `SELECT ${SHARED_COLUMNS.replace('type,', `'${model.name}' AS type,`)} FROM ${model.table}`)
    .join(' UNION ALL ');
}

export const irActions = defineModel({
  name: 'ir.actions.actions',
  description: 'Action',
  mixins: ['ir.actions.mixin'],
  query: allActions,
  methods: {
    /** Fills in what a client needs of an action that a method or a script returned. */
    _complete: {
      params: ['action'],
      only: 'typescript',
      run: (_self, args) => ({ type: 'ir.actions.act_window_close', ...asValues(args.action, 'action') }),
    },
  },
});
