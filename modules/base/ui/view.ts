import {
  asIds,
  asText,
  checkNoCycle,
  combinedArch,
  defineModel,
  externalIdsOf,
  fields,
  modernArch,
  RETIRED_TYPES,
  type Recordset,
  rootTagOf,
  serializeXml,
  suggestion,
  truthy,
  ValidationError,
  type Value,
  type Values,
  VIEW_TYPES,
  validateViews,
} from 'inlay';

/** Odoo's clients also write `arch` under the names `arch_db` and `arch_base`. */
function withModernArch({ env }: Recordset, { arch_db: stored, arch_base: base, ...values }: Values): Values {
  const arch = values.arch ?? base ?? stored;
  const warn = (message: string, line: number): void => env.transaction.loading?.warn(message, { field: 'arch', line });
  if (values.type === 'tree') values.type = 'list';
  return { ...values, arch: truthy(arch) ? modernArch(asText(arch, 'The arch'), warn) : arch };
}

const TYPES = new Map([
  ...[...VIEW_TYPES].map(([name, { label }]) => [name, label] as const),
  ...RETIRED_TYPES.map((name) => [name, `${name} (retired)`] as const),
]);

/** The root tag tells. Any other markup is a template, unless it is meant for a model. */
function typeOfArch(arch: Value | undefined, model: Value): string {
  const tag = typeof arch === 'string' && arch ? rootTagOf(arch) : undefined;
  if (!tag) return model ? 'form' : 'qweb';
  return TYPES.has(tag) || (model && tag !== 't') ? tag : 'qweb';
}

/** A parent gives its type, and its model unless one is named. */
function withInferred(views: Recordset, values: Values): Values {
  const parent = views.sudo().browse(asIds(values.inherit_id, 'inherit_id'));
  const model = values.model || parent.get('model');
  const type = parent.text('type') || String(values.type || typeOfArch(values.arch, model));
  if (!TYPES.has(type)) {
    throw new ValidationError(`There is no type of view named "${type}".`, {
      field: values.type ? 'type' : 'arch',
      hint:
        suggestion(type, VIEW_TYPES.keys()) ??
        `Set inherit_id, or start with one of: ${[...VIEW_TYPES.keys()].join(', ')}.`,
      code: 'view',
    });
  }
  const mode = parent.length ? values.mode || 'extension' : 'primary';
  return { ...values, model, type, mode, name: values.name || `${model || 'template'} ${type}` };
}

function writeViews(views: Recordset, given: Values, next: (views: Recordset, values: Values) => void): void {
  const values = withModernArch(views, given);
  const isDraft = views.ids.some((id) => id < 0);
  if (isDraft || ['arch', 'inherit_id', 'type'].every((name) => values[name] === undefined)) {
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
    type: fields.selection([...TYPES], { string: 'View Type' }),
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
  constraints: [
    { fields: ['inherit_id'], check: (views) => checkNoCycle(views, 'inherit_id') },
    { fields: ['arch', 'model', 'type', 'inherit_id', 'mode', 'priority', 'groups_id'], check: validateViews },
    // Switching a view off is the way out of a broken one, so nothing stands in its way.
    { fields: ['active'], check: (views) => validateViews(views.filter((one) => one.flag('active'))) },
  ],
  methods: {
    get_combined_arch: (one) => {
      one.ensureOne().checkAccess('read');
      return serializeXml(combinedArch(one).root);
    },
  },
});
