import { condition } from '../checks/expression.js';
import { count, each, fieldName, flag, groupBy, oneOf, order } from '../checks/names.js';
import {
  all,
  BUTTON,
  CLICKABLE_ROOT,
  CONTROLS,
  DECORATIONS,
  FIELD,
  nameTag,
  PLAIN,
  type ViewType,
} from './view-type.js';

export const list: ViewType = {
  label: 'List',
  hiddenBy: 'column_invisible',
  elements: {
    list: {
      ...CLICKABLE_ROOT,
      attributes: {
        ...CLICKABLE_ROOT.attributes,
        ...DECORATIONS,
        ...all(flag, 'export_xlsx multi_edit open_form_view no_open group_create group_edit group_delete'),
        ...all(count, 'groups_limit count_limit'),
        editable: oneOf('top', 'bottom', '1', '0', 'true', 'false', 'True', 'False'),
        default_group_by: each(groupBy),
        default_order: order,
        expand: condition,
      },
    },
    field: FIELD,
    button: BUTTON,
    groupby: { attributes: { name: fieldName('many2one') }, required: ['name'] },
    header: PLAIN,
    ...CONTROLS,
  },
  defaultArch: (model) => `<list>${nameTag(model)}</list>`,
};
