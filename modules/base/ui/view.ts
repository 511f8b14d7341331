import {
  asIds,
  asText,
  checkNoCycle,
  combinedArch,
  defineModel,
  externalIdsOf,
  fields,
  modernArch,
  type Recordset,
  rootTagOf,
  serializeXml,
  truthy,
  ValidationError,
  type Values,
  VIEW_TYPES,
} from 'inlay';

/** Odoo's clients also write `arch` under the names `arch_db` and `arch_base`. */
function withModernArch({ env }: Recordset, { arch_db: stored, arch_base: base, ...values }: Values): Values {
  const arch = values.arch ?? base ?? stored;
  const warn = (message: string, line: number): void => env.transaction.loading?.warn(message, { field: 'arch', line });
  if (values.type === 'tree') values.type = 'list';
  return { ...values, arch: truthy(arch) ? modernArch(asText(arch, 'The arch'), warn) : arch };
}

function typeOfArch(arch: string): string {
  const tag = rootTagOf(arch);
  return tag === 't' ? 'qweb' : tag;
}

/** A parent gives its type, and its model unless one is named. A view without a model is a template. */
function withInferred(views: Recordset, values: Values): Values {
  const parent = views.sudo().browse(asIds(values.inherit_id, 'inherit_id'));
  const model = values.model || parent.get('model');
  const ownType = values.type || (model && typeof values.arch === 'string' ? typeOfArch(values.arch) : 'qweb');
  const type = parent.text('type') || String(ownType);
  if (!VIEW_TYPES.has(type)) {
    throw new ValidationError(`There is no type of view named "${type}".`, {
      field: values.type ? 'type' : 'arch',
      hint: `A view that does not inherit starts with one of: ${[...VIEW_TYPES.keys()].join(', ')}.`,
    });
  }
  const mode = parent.length ? values.mode || 'extension' : 'primary';
  return { ...values, model, type, mode, name: values.name || `${model || 'template'} ${type}` };
}

function writeViews(views: Recordset, given: Values, next: (views: Recordset, values: Values) => void): void {
  const values = withModernArch(views, given);
  if (!['arch', 'inherit_id', 'type'].some((name) => values[name] !== undefined)) {
    next(views, values);
    return;
  }
  for (const view of views) {
    const parent = view.related('inherit_id');
    const kept = { name: view.get('name'), model: view.get('model'), arch: view.get('arch'), inherit_id: parent.id };
    const mode = parent.length > 0 && view.get('mode');
    const type = view.text('type') === 'qweb' && 'qweb';
    const changed = Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
    next(view, withInferred(views, { ...kept, mode, type, ...changed }));
  }
}

function computeExternalIds(views: Recordset): void {
  const known = externalIdsOf(views);
  for (const view of views) view.set('xml_id', known.get(view.id) ?? false);
}

export const view = defineModel({
  name: 'ir.ui.view',
  description: 'View',
  order: 'priority, name, id',
  searchNames: ['name', 'key'],
  cached: true,
  fields: {
    name: fields.char({ string: 'View Name', required: true }),
    model: fields.char({ index: true }),
    key: fields.char({ index: true, copy: false }),
    priority: fields.integer({ string: 'Sequence', default: 16, help: 'The lowest comes first.' }),
    type: fields.selection(
      [...VIEW_TYPES].map(([name, { label }]) => [name, label]),
      { string: 'View Type' },
    ),
    arch: fields.text({ string: 'View Architecture', code: true }),
    inherit_id: fields.many2one('ir.ui.view', { string: 'Inherited View', onDelete: 'cascade', index: true }),
    inherit_children_ids: fields.one2many('ir.ui.view', 'inherit_id', { string: 'Inheriting Views' }),
    mode: fields.selection(
      [
        ['primary', 'Base view'],
        ['extension', 'Extension View'],
      ],
      { string: 'Inheritance Mode', help: 'An extension changes its parent. A base view leaves its parent as it is.' },
    ),
    active: fields.boolean({ default: true }),
    xml_id: fields.char({ string: 'External ID', compute: computeExternalIds }),
    groups_id: fields.many2many('res.groups', {
      string: 'Groups',
      help: 'If set, only the members of these groups get the view.',
      relationTable: 'ir_ui_view_group_rel',
      column1: 'view_id',
      column2: 'group_id',
    }),
  },
  create: (views, list, next) =>
    next(
      views,
      list.map((values) => withInferred(views, withModernArch(views, values))),
    ),
  write: writeViews,
  constraints: [{ fields: ['inherit_id'], check: (views) => checkNoCycle(views, 'inherit_id') }],
  methods: {
    get_combined_arch: (one) => {
      one.ensureOne().checkAccess('read');
      return serializeXml(combinedArch(one).root);
    },
  },
});
