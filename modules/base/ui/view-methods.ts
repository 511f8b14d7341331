// `get_view` and `get_views`, which every model has.
import {
  asInteger,
  asList,
  asText,
  asValues,
  defineModel,
  type Recordset,
  truthy,
  type Value,
  type Values,
} from 'inlay';
import { type PresentedView, presentView } from '#internal';
import { type Binding, bindingsOf } from '../actions/action-bindings.js';

function typeName(type: Value | undefined): string {
  return asText(type || 'form', 'The view type').replace(/^tree$/, 'list');
}

function getView(self: Recordset, id: Value | undefined, type: string): PresentedView {
  self.browse().checkAccess('read');
  return presentView(self.env, { model: self.model, type, id: truthy(id) ? asInteger(id, 'The view id') : undefined });
}

function toolbarOf({ env, model }: Recordset, type: string): Values {
  const { action = [], report = [] } = bindingsOf(env, model.name);
  const fits = ({ binding_view_types: types }: Binding): boolean => !types || types.split(',').includes(type);
  const menus = Object.entries({ print: report.filter(fits), action: action.filter(fits) });
  return Object.fromEntries(menus.filter(([, bindings]) => bindings.length));
}

function savedFilters({ env, model }: Recordset, options: Values): Value {
  const filters = env.model('ir.filters');
  if (!filters.model.methods.has('get_filters') || !env.hasGroup('base.group_user')) return [];
  return filters.call('get_filters', { model: model.name, action_id: options.action_id });
}

function getViews(self: Recordset, args: Values): Values {
  const options = asValues(args.options, 'options');
  const views = new Map<string, Values>();
  const needed = new Map<string, string[]>();
  for (const pair of asList(args.views, 'views')) {
    const [viewId, written] = asList(pair, 'Each item of views');
    const type = typeName(written);
    const { id, arch, models } = getView(self, viewId, type);
    const view: Values = { id, arch, model: self.model.name };
    if (truthy(options.toolbar)) view.toolbar = toolbarOf(self, type);
    if (truthy(options.load_filters) && type === 'search') view.filters = savedFilters(self, options);
    views.set(String(written || type), view);
    for (const [name, fields] of Object.entries(models)) needed.set(name, [...(needed.get(name) ?? []), ...fields]);
  }
  const described = [...needed].map(([name, fields]) => [
    name,
    { fields: self.env.model(name).call('fields_get', { allfields: [...new Set(fields)] }) },
  ]);
  return { views: Object.fromEntries(views), models: Object.fromEntries(described) };
}

export const viewMethods = defineModel({
  name: 'base',
  methods: {
    get_view: {
      params: ['view_id?', 'view_type?', '**'],
      model: true,
      run: (self, args) => ({ ...getView(self, args.view_id, typeName(args.view_type)), model: self.model.name }),
    },
    get_views: { params: ['views', 'options?'], model: true, run: getViews },
    /** The fields whose change in a form runs code. A module that reacts to others adds them. */
    _onchange_fields: { only: 'typescript', run: ({ model }) => model.onchanges.flatMap(({ fields }) => fields) },
    get_formview_action: {
      params: ['access_uid?'],
      run: (record) => ({
        type: 'ir.actions.act_window',
        res_model: record.model.name,
        res_id: record.ensureOne().id,
        views: [[false, 'form']],
        target: 'current',
        context: { ...record.env.context },
      }),
    },
  },
});
