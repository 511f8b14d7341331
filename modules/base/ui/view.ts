import { checkNoCycle, defineModel, fields, type Recordset, ValidationError } from 'inlay';
import { combinedArch, externalIdsOf, serializeXml, validateViews } from '#internal';
import { createViews, TYPES, writeViews } from './view-values.js';

const INHERITANCE_LIMIT = 100;

function checkParents(views: Recordset): void {
  checkNoCycle(views, 'inherit_id');
  let level = views;
  for (let depth = 0; level.length && depth <= INHERITANCE_LIMIT; depth++) level = level.related('inherit_id');
  if (!level.length) return;
  throw new ValidationError(`Views inherit from each other past the limit of ${INHERITANCE_LIMIT} levels.`, {
    field: 'inherit_id',
  });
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
  create: createViews,
  write: writeViews,
  constraints: [
    { fields: ['inherit_id'], check: checkParents },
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
