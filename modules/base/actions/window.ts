import { defineModel, fields, type Recordset, type Value } from 'inlay';
import { checkScript, domainWarnings, RETIRED_TYPES, requireModel, suggestion, VIEW_TYPES } from '#internal';
import { viewModes } from './action-complete.js';

export const TARGETS = [
  ['current', 'Current Window'],
  ['new', 'Dialog'],
  ['fullscreen', 'Full Screen'],
  ['main', 'Main Action of the Window'],
] as const;

/** The listed views come first, then `view_id`, then the other modes with their default views. */
function viewsOf(action: Recordset): Value[] {
  const views = new Map<string, number | false>(
    action.related('view_ids').map((line) => [line.text('view_mode'), line.related('view_id').id || false]),
  );
  const missing = viewModes(action.text('view_mode')).filter((mode) => !views.has(mode));
  const named = action.related('view_id');
  if (missing.includes(named.text('type'))) views.set(named.text('type'), named.id);
  for (const mode of missing) if (!views.has(mode)) views.set(mode, false);
  return [...views].filter(([mode]) => VIEW_TYPES.has(mode)).map(([mode, id]) => [id, mode]);
}

function warnOfModes(action: Recordset): void {
  for (const mode of viewModes(action.text('view_mode')).filter((one) => !VIEW_TYPES.has(one))) {
    const details = { field: 'view_mode', hint: suggestion(mode, VIEW_TYPES.keys()) };
    action.env.transaction.loading?.warn(`There is no type of view named "${mode}", so it is left out.`, details);
  }
}

function checkModel(action: Recordset): void {
  const { env } = action;
  requireModel(env, action.text('res_model'), 'res_model');
  for (const { message, hint } of domainWarnings(env.model(action.text('res_model')), action.text('domain'))) {
    env.transaction.loading?.warn(message, { field: 'domain', hint });
  }
}

function checkAction(action: Recordset): void {
  checkScript(action, 'domain', 'eval');
  checkScript(action, 'context', 'eval');
  warnOfModes(action);
  action.env.transaction.whenLoaded(() => checkModel(action));
}

export const windowAction = defineModel({
  name: 'ir.actions.act_window',
  description: 'Window Action',
  mixins: ['ir.actions.mixin'],
  fields: {
    res_model: fields.char({ string: 'Destination Model', required: true }),
    res_id: fields.integer({ string: 'Record ID', help: 'The record to open, when the only view is a form.' }),
    view_mode: fields.char({ required: true, default: 'list,form', help: 'Types of view, such as list,form.' }),
    mobile_view_mode: fields.char({ default: 'kanban', help: 'The first type of view on a small screen.' }),
    view_id: fields.many2one('ir.ui.view', { string: 'View' }),
    view_ids: fields.one2many('ir.actions.act_window.view', 'act_window_id', { string: 'Views', copy: true }),
    views: fields.json({
      string: 'Resolved Views',
      depends: ['view_ids.view_mode', 'view_ids.view_id', 'view_mode', 'view_id.type'],
      computeSudo: true,
      compute: (actions) => {
        for (const action of actions) action.set('views', viewsOf(action));
      },
    }),
    search_view_id: fields.many2one('ir.ui.view'),
    domain: fields.char({ code: true }),
    context: fields.char({ code: true, default: '{}' }),
    target: fields.selection(TARGETS, { default: 'current' }),
    limit: fields.integer({ default: 80, help: 'The number of records on a page.' }),
    filter: fields.boolean(),
    groups_id: fields.many2many('res.groups', {
      string: 'Groups',
      relationTable: 'ir_act_window_group_rel',
      column1: 'act_id',
      column2: 'gid',
    }),
  },
  constraints: [
    {
      fields: ['res_model', 'view_mode', 'domain', 'context'],
      check: (actions) => {
        for (const action of actions) checkAction(action);
      },
    },
  ],
});

export const windowActionView = defineModel({
  name: 'ir.actions.act_window.view',
  description: 'View of a Window Action',
  order: 'sequence, id',
  recName: 'view_mode',
  fields: {
    sequence: fields.integer(),
    view_mode: fields.selection(
      [...VIEW_TYPES.keys(), ...RETIRED_TYPES]
        .filter((name) => name !== 'search')
        .map((name) => [name, VIEW_TYPES.get(name)?.label ?? `${name} (retired)`]),
      { string: 'View Type', required: true },
    ),
    view_id: fields.many2one('ir.ui.view'),
    act_window_id: fields.many2one('ir.actions.act_window', { string: 'Action', onDelete: 'cascade' }),
  },
});

export const closeAction = defineModel({
  name: 'ir.actions.act_window_close',
  description: 'Closing Action',
  mixins: ['ir.actions.mixin'],
});
