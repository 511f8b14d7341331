import { checkTarget } from '../checks/button.js';
import { context } from '../checks/context.js';
import {
  actionId,
  count,
  each,
  flag,
  groupBy,
  leniently,
  numberField,
  order,
  shownField,
  text,
  viewId,
} from '../checks/names.js';
import type { Check } from '../checks/site.js';
import { attribute } from '../xml.js';
import {
  all,
  BUTTON,
  CLICKABLE_ROOT,
  CONTROLS,
  type ElementRule,
  FIELD,
  nameTag,
  PLAIN,
  unhonoured,
  type ViewType,
} from './view-type.js';

const onCreate: Check = (value, site) => {
  if (value && value !== 'quick_create') actionId(value, site);
};

/** Adds the check of `type="set_cover"` to that of a button or a link. */
function checked(usual: ElementRule['check']): ElementRule['check'] {
  return (site) => {
    usual?.(site);
    if (attribute(site.element, 'type') !== 'set_cover') return;
    const field = site.scope.model.fields.get(attribute(site.element, 'data-field') ?? '');
    if (field?.type === 'many2one' && field.spec.relation === 'ir.attachment') return;
    site.warn('This set_cover is not shown.', 'Name a many2one to ir.attachment in its attribute data-field.');
  };
}

export const kanban: ViewType = {
  label: 'Kanban',
  html: true,
  hiddenBy: 'invisible',
  allFields: true,
  elements: {
    kanban: {
      ...CLICKABLE_ROOT,
      attributes: {
        ...CLICKABLE_ROOT.attributes,
        ...all(flag, 'group_create group_delete group_edit groups_draggable records_draggable'),
        ...all(flag, 'archivable quick_create can_open export_xlsx'),
        ...all(count, 'groups_limit count_limit'),
        default_group_by: each(groupBy),
        default_order: order,
        highlight_color: leniently(shownField),
        quick_create_view: viewId,
        on_create: onCreate,
        examples: unhonoured('no example columns are offered'),
      },
    },
    field: FIELD,
    button: { ...BUTTON, check: checked(BUTTON.check) },
    a: {
      attributes: { ...BUTTON.attributes, ...all(text, 'rel download') },
      check: checked((site) => checkTarget(site, 'name')),
    },
    progressbar: {
      attributes: { field: shownField, sum_field: numberField, colors: text, context },
      required: ['field'],
    },
    templates: PLAIN,
    header: PLAIN,
    ...CONTROLS,
  },
  defaultArch: (model) => `<kanban><templates><t t-name="card">${nameTag(model)}</t></templates></kanban>`,
};
